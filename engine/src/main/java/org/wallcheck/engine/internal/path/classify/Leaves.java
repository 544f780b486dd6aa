package org.wallcheck.engine.internal.path.classify;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.path.geometry.Plan;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.internal.path.parts.Parts;
import org.wallcheck.engine.model.Point;

/** The walls that stand just in front of a panel's faces, where a wall is drawn leaf by leaf. */
public final class Leaves {
    /** A leaf whose core is thinner than this, in m, may be a facing. */
    public static final double THICKEST_FACING = 0.16;
    /** Leaves whose cores differ by less than this, in m, are equally sturdy. */
    private static final double ALIKE = 0.03;

    private static final int MOST_LEAVES = 4;

    private final Panel panel;
    private final List<Panel> near;

    public Leaves(Parts parts, Panel panel, double level) {
        this.panel = panel;
        near = parts.panelIndex().near(panel.space().plan(), 2 * Tolerance.CAVITY, level, level);
        boolean straight = panel.axis().points().size() == 2;
        near.removeIf(other -> other.wallNumber() == panel.wallNumber()
                || (straight
                        && other.axis().points().size() == 2
                        && !Plan.parallel(panel.directionAt(0), other.directionAt(0))));
    }

    /** Returns whether a leaf hands the wind and soil on it to the wall behind, which is as sturdy or is known to bear. */
    public static boolean leansOn(Panel leaf, Panel behind) {
        if (behind.isCoating()) {
            return leaf.isCoating();
        }
        boolean known = Boolean.TRUE.equals(behind.wall().bearing()) || behind.isFramed();
        return !leaf.isSolid()
                || (behind.isSolid() && leaf.core() <= behind.core() + ALIKE)
                || (known && leaf.core() < THICKEST_FACING);
    }

    /** Returns how far from the axis the last leaf that leans on the panel ends, or nothing if a sturdier wall shields it. */
    OptionalDouble outerFace(Point on, Point outward) {
        double reach = panel.half();
        for (int leaf = 0; leaf < MOST_LEAVES; leaf++) {
            Panel front = inFront(on, outward, reach);
            if (front == null) {
                break;
            }
            if (!leansOn(front, panel)) {
                return OptionalDouble.empty();
            }
            reach = distance(front, on, outward) + front.half();
        }
        return OptionalDouble.of(reach);
    }

    /** Returns the nearest parallel wall across a cavity from a face that lies so far from the axis. */
    public @Nullable Panel inFront(Point on, Point outward, double face) {
        Panel nearest = null;
        double least = Tolerance.CAVITY + Tolerance.EPSILON;
        for (Panel other : near) {
            double distance = distance(other, on, outward);
            double cavity = distance - other.half() - face;
            if (distance > face && cavity < least) {
                least = cavity;
                nearest = other;
            }
        }
        return nearest;
    }

    /** Returns how far ahead a parallel wall's axis lies, or minus one if it does not pass there. */
    private static double distance(Panel other, Point on, Point outward) {
        double station = other.axis().stationOf(on);
        Point offset = other.axis().pointAt(station).minus(on);
        return Plan.parallel(outward.left(), other.axis().directionAt(station))
                        && Math.abs(outward.cross(offset)) < Tolerance.CAVITY
                ? offset.dot(outward)
                : -1;
    }
}
