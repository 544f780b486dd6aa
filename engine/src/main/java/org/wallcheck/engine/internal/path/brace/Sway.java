package org.wallcheck.engine.internal.path.brace;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.result.Formula;

/** Whether a storey's sway may be ignored, EN 1996-1-1 5.4. */
final class Sway {
    /** The number at which a cantilever buckles under an even load: √7.84. */
    static final double BUCKLING = 2.8;

    /** How many times stiffer than assumed the walls may be. */
    static final double STIFFER = 4;

    /** E in kN/m² of the weakest ordinary concrete, of blocks filled with it, and of masonry with no known grade. */
    private static final double CONCRETE = 25e6;

    private static final double FILLED_BLOCKS = 5e6;
    private static final double WEAK_MASONRY = 1.5e6;

    /** E in kN/m² for each MPa of f_k, by the lowest K_E of any annex. */
    private static final double BY_STRENGTH = 700e3;

    private Sway() {}

    /**
     * Returns h_tot·√(N_Ed/ΣEI) along a direction, or null if no wall braces that way. Walls that the floors keep from
     * turning buckle within their storey, at no less than a cantilever of its height under an even load.
     */
    static @Nullable Double number(Storey storey, Point along, boolean coupled) {
        Formula line = line("Sway", storey, along, coupled);
        return line == null ? null : line.result();
    }

    /** Returns the same with its working, under a name. */
    static @Nullable Formula line(String name, Storey storey, Point along, boolean coupled) {
        double rigidity = 0;
        for (ShearWall wall : storey.walls) {
            double cosine = wall.direction().dot(along);
            if (Math.abs(cosine) >= Tolerance.PARALLEL) {
                rigidity += modulus(wall.panel()) * wall.inertia() * cosine * cosine;
            }
        }
        double height = storey.height() + (coupled ? 0 : storey.summit - storey.head);
        double load = Math.max(0, storey.weight.severity());
        return rigidity > 0
                ? new Formula(
                        name + " = {2}·√({0}/({0}·1000)) = {2}",
                        height,
                        load,
                        rigidity / 1000,
                        height * Math.sqrt(load / rigidity))
                : null;
    }

    static double limit(Storey storey) {
        return 0.2 + 0.1 * Math.min(4, storey.carries);
    }

    private static double modulus(Panel panel) {
        Wall wall = panel.wall();
        if (ShearWalls.isConcrete(panel)) {
            return CONCRETE;
        }
        if (wall.system() != null && !wall.system().equals("masonry")) {
            return FILLED_BLOCKS;
        }
        List<Material.Grade> grades = wall.material().grades();
        double weakest = grades.isEmpty() ? 0 : grades.get(0).options().number("fk", 0);
        // No ordinary masonry has less than 0.3 of its units' strength.
        double fk = wall.options()
                .number("fk", Math.max(weakest, 0.3 * wall.options().number("fb", 0)));
        return fk > 0 ? BY_STRENGTH * fk : WEAK_MASONRY;
    }
}
