package org.wallcheck.engine.internal.demand;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Extent;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.result.WallLoads;

/**
 * A wall with its loads. One that neither bears nor faces wind or soil has no piers or lintels.
 *
 * @param bearingReason why it bears or does not
 * @param outside the face open to the weather or the soil; null for an inner wall
 * @param penetrations holes too small to need a lintel, which leave their pier whole in this model
 * @param unsupported whether it stands on nothing; the load path has made the finding
 * @param unreliable by member id, why its load is too uncertain for its strength either to pass or to fail
 * @param bracing by pier id, what acts in its plane; a bent pier has one for each leg
 */
public record WallDemand(
        Wall wall,
        boolean bearing,
        Cause bearingReason,
        @Nullable Side outside,
        List<Pier> piers,
        List<Lintel> lintels,
        List<Extent> penetrations,
        WallLoads loads,
        boolean unsupported,
        Map<String, Cause> unreliable,
        Map<String, List<InPlane>> bracing) {

    /** Takes a wall that braces nothing. */
    public WallDemand(
            Wall wall,
            boolean bearing,
            Cause bearingReason,
            @Nullable Side outside,
            List<Pier> piers,
            List<Lintel> lintels,
            List<Extent> penetrations,
            WallLoads loads,
            boolean unsupported,
            Map<String, Cause> unreliable) {
        this(
                wall,
                bearing,
                bearingReason,
                outside,
                piers,
                lintels,
                penetrations,
                loads,
                unsupported,
                unreliable,
                Map.of());
    }

    /** Returns whether it needs a verdict: it bears, or wind or soil act on it. */
    public boolean checked() {
        return bearing || !piers.isEmpty();
    }

    public WallDemand withMembers(List<Pier> otherPiers, List<Lintel> otherLintels) {
        return new WallDemand(
                wall,
                bearing,
                bearingReason,
                outside,
                otherPiers,
                otherLintels,
                penetrations,
                loads,
                unsupported,
                unreliable,
                bracing);
    }
}
