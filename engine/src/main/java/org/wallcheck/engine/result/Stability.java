package org.wallcheck.engine.result;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Point;

/**
 * How the building takes the wind. Forces are characteristic, in kN.
 *
 * @param storeys from the top down; empty where the wind is zero
 * @param windShears by a wall's key, the greatest shear in its plane at its foot from wind alone
 */
public record Stability(List<Storey> storeys, Map<Integer, Double> windShears) {
    public static final Stability NONE = new Stability(List.of(), Map.of());

    /**
     * One storey of one building, or of a part between movement joints.
     *
     * @param level world z of its foot
     * @param stiff whether its floor shares the wind by the walls' stiffness
     * @param loadCentre where the winds along its two axes cross
     * @param stiffnessCentre null if its walls do not brace it both ways
     * @param working how its wind, lean and sway follow
     */
    public record Storey(
            String name,
            double level,
            boolean stiff,
            Point loadCentre,
            @Nullable Point stiffnessCentre,
            List<Direction> directions,
            List<Share> walls,
            List<Formula> working) {}

    /**
     * What acts on a storey along one of its two axes.
     *
     * @param wind on everything above the storey's mid-height
     * @param lean from the structure being out of plumb
     * @param sway the number of EN 1996-1-1 5.4; null where no wall braces this way
     */
    public record Direction(
            Point along, double wind, double lean, @Nullable Double sway, double swayLimit) {}

    /**
     * The wind that one bracing pier takes.
     *
     * @param shears the greatest with the wind along each of the storey's axes
     */
    public record Share(Identity wall, Point start, Point end, List<Double> shears) {}

    /** Returns a wall's shear, or null if it braces nothing. */
    public @Nullable Double windShear(Identity wall) {
        return windShears.get(wall.key());
    }
}
