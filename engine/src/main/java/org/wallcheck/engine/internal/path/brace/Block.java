package org.wallcheck.engine.internal.path.brace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.wallcheck.engine.internal.path.geometry.Rounding;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.internal.path.parts.Part;
import org.wallcheck.engine.internal.path.parts.Parts;
import org.wallcheck.engine.model.Point;

/** A building that stands for itself, or a part of one between movement joints. Lengths are in m. */
public final class Block {
    private static final double LEAST_STOREY = 1.9;

    /** A wall belongs to the storey whose level is at most this far above its foot. */
    private static final double BELOW_FLOOR = 0.7;

    private final Point axis;
    private final double ground;
    private final double top;
    private final Interval[] sides = {Interval.EMPTY, Interval.EMPTY};
    private final double[] levels;

    /** Takes its walls and columns, and world z of its highest point. */
    Block(Parts parts, List<Part> uprights, double top) {
        this.top = top;
        axis = mainDirection(uprights);
        ground = parts.building().groundLevelAt(Ties.middle(uprights.get(0)));
        for (Part upright : uprights) {
            Arrays.setAll(sides, way -> sides[way].with(Interval.of(upright, axis(way))));
        }
        levels = levels(uprights);
    }

    /** Returns the first or the second of the directions in which the wind blows, square to its walls. */
    Point axis(int way) {
        return way == 0 ? axis : axis.left();
    }

    public double ground() {
        return ground;
    }

    /** Returns its height over the ground. */
    public double height() {
        return Math.max(Tolerance.NIB, top - ground);
    }

    /** Returns its size along the axis that is nearer to a direction. */
    public double size(Point direction) {
        return Math.max(Tolerance.NIB, sides[way(direction)].length());
    }

    /** Returns how far a point is from its nearer end, along the axis that is nearer to a direction. */
    public double fromEnd(Point point, Point direction) {
        int way = way(direction);
        double station = point.dot(axis(way));
        return Math.max(0, Math.min(station - sides[way].from(), sides[way].to() - station));
    }

    /** Returns the angle by which it is taken to lean, EN 1996-1-1 5.3. */
    double lean() {
        return 1 / (100 * Math.sqrt(Math.max(1, height())));
    }

    /** Returns the highest storey that an upright reaches into; -1 for a foundation wall under them all. */
    int storeyOf(Part upright) {
        int storey = -1;
        while (storey + 1 < levels.length && reaches(upright, levels[storey + 1])) {
            storey++;
        }
        return storey;
    }

    double level(int storey) {
        return levels[storey];
    }

    private static boolean reaches(Part upright, double level) {
        double least =
                Ties.foot(upright) + BELOW_FLOOR >= level - Tolerance.EPSILON ? Tolerance.NIB : Tolerance.LOW_WALL;
        return upright.top() > level + least + Tolerance.EPSILON;
    }

    private int way(Point direction) {
        return Math.abs(direction.dot(axis)) >= Math.abs(direction.cross(axis)) ? 0 : 1;
    }

    /** The feet on which most wall stands, no two closer than a storey. */
    private static double[] levels(List<Part> uprights) {
        Map<Long, Double> lengths = new TreeMap<>();
        boolean anyTall = uprights.stream().anyMatch(Block::isTall);
        for (Part upright : uprights) {
            if (isTall(upright) || !anyTall) {
                double length = upright instanceof Panel panel ? panel.length() : 1;
                lengths.merge(Math.round(1000 * Ties.foot(upright)), length, Double::sum);
            }
        }
        List<Double> levels = new ArrayList<>();
        for (Map.Entry<Long, Double> foot :
                Rounding.sorted(List.copyOf(lengths.entrySet()), entry -> -Rounding.rank(entry.getValue()))) {
            double level = foot.getKey() / 1000.0;
            if (levels.stream().allMatch(other -> Math.abs(other - level) > LEAST_STOREY)) {
                levels.add(level);
            }
        }
        return levels.stream().mapToDouble(Double::doubleValue).sorted().toArray();
    }

    private static boolean isTall(Part upright) {
        return upright.top() - Ties.foot(upright) > Tolerance.LOW_WALL;
    }

    /** The direction, to a degree, that most wall runs along or square to. */
    private static Point mainDirection(List<Part> uprights) {
        double[] lengths = new double[90];
        double[] angles = new double[lengths.length];
        for (Part upright : uprights) {
            if (upright instanceof Panel panel) {
                Point along = panel.axis().directionAt(panel.length() / 2);
                double angle = Math.toDegrees(StrictMath.atan2(along.y(), along.x()));
                long whole = Math.round(angle);
                int degree = Math.floorMod(whole + 45, lengths.length);
                lengths[degree] += panel.length();
                angles[degree] += panel.length() * (angle - whole);
            }
        }
        int most = 45;
        for (int degree = 0; degree < lengths.length; degree++) {
            most = lengths[degree] > lengths[most] + Tolerance.EPSILON ? degree : most;
        }
        double angle = Math.toRadians(most - 45 + (lengths[most] > 0 ? angles[most] / lengths[most] : 0));
        return new Point(StrictMath.cos(angle), StrictMath.sin(angle));
    }
}
