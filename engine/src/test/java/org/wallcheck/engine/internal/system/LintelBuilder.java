package org.wallcheck.engine.internal.system;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.demand.Actions;
import org.wallcheck.engine.internal.demand.HeadLoad;
import org.wallcheck.engine.internal.demand.Lintel;
import org.wallcheck.engine.internal.demand.PointLoad;
import org.wallcheck.engine.internal.demand.Strip;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Extent;
import org.wallcheck.engine.model.Identity;

/** See {@link Fixtures#lintel}. */
public final class LintelBuilder {
    private final double span;
    private final double depth;
    private final List<PointLoad> points = new ArrayList<>();
    private double startBearing = 0.5;
    private double endBearing = 0.5;
    private HeadLoad load = HeadLoad.ZERO;
    private double selfWeight;
    private @Nullable Cause doubt;

    LintelBuilder(double span, double depth) {
        this.span = span;
        this.depth = depth;
    }

    /** Sets the length of wall at each end; 0 makes a cantilever. */
    public LintelBuilder bearings(double start, double end) {
        startBearing = start;
        endBearing = end;
        return this;
    }

    public LintelBuilder load(Actions above, Actions left, Actions right) {
        load = new HeadLoad(above, left, right);
        return this;
    }

    /** Puts a beam on its top and on the left 150 mm of a 400 mm wall. Only the systems of blocks read it apart. */
    public LintelBuilder point(double intoOpening, double length, Actions actions) {
        Identity beam = new Identity(3000, "beam", "Beam", "Ground");
        points.add(new PointLoad(beam, 1 + intoOpening, 2.1 + depth, length, 0.15, 0.125, actions));
        return this;
    }

    public LintelBuilder selfWeight(double value) {
        selfWeight = value;
        return this;
    }

    public LintelBuilder doubt(String value) {
        doubt = Cause.given(value);
        return this;
    }

    public Lintel build() {
        Actions total = load.sum().plus(Actions.ofPermanent(selfWeight)).times(span);
        double atStart = startBearing <= 0 ? 0 : endBearing <= 0 ? 1 : 0.5;
        return new Lintel(
                "L1",
                "Ground",
                new Extent(1, 1 + span, 2.1, 2.1 + depth),
                "opening",
                1.2,
                startBearing > 0 ? "P1" : null,
                endBearing > 0 ? "P2" : null,
                startBearing,
                endBearing,
                load,
                selfWeight,
                List.copyOf(points),
                total.times(atStart),
                total.times(1 - atStart),
                doubt,
                List.of(new Strip(1, 1 + span, load)));
    }
}
