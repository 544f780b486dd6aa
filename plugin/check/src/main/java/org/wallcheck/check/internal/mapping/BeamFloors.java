package org.wallcheck.check.internal.mapping;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.MinimumDiameter;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.wallcheck.check.internal.idealise.Shapes;
import org.wallcheck.engine.model.BarShape;
import org.wallcheck.engine.model.Carrier;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.engine.model.SlabShape;

/** Finds the floors that a model draws only as beams: planks side by side, and joists with nothing on them. Sizes are in m. */
final class BeamFloors {
    private static final double NARROWEST_PLANK = 0.25;
    private static final double JOINT = 0.1;

    /** Flat beams that are together narrower than this are a ring beam or a band. */
    private static final double NARROWEST_FLOOR = 1.1;

    private static final int LEAST_JOISTS = 4;
    private static final double WIDEST_JOIST = 0.25;
    private static final double SHALLOWEST_JOIST = 0.08;
    private static final double DEEPEST_JOIST = 0.6;
    private static final double SHORTEST_JOIST = 1.5;
    private static final double WIDEST_SPACING = 1.3;
    private static final double BOARDS = 0.022;

    /** A floor or roof this near to a beam is the one that the beam carries. */
    private static final double BUILD_UP = 0.5;

    /** The boards that some joists must carry. */
    record Boarding(List<Carrier> joists, SlabShape.Plate plate) {}

    private BeamFloors() {}

    /** Returns the beams that are planks. */
    static List<Carrier> planks(List<Carrier> beams, Predicate<Carrier> typedAsPlank) {
        List<Carrier> flat = beams.stream()
                .filter(beam -> typedAsPlank.test(beam)
                        || (beam.shape().width()
                                >= Math.max(NARROWEST_PLANK, beam.shape().depth())))
                .toList();
        return new Neighbours<>(flat, beam -> beam.shape().bounds())
                .groups(JOINT, BeamFloors::touch).stream()
                        .filter(group -> group.stream().anyMatch(typedAsPlank)
                                || (group.size() > 1
                                        && group.stream()
                                                        .mapToDouble(beam ->
                                                                beam.shape().width())
                                                        .sum()
                                                >= NARROWEST_FLOOR))
                        .flatMap(List::stream)
                        .toList();
    }

    /** Returns the boarding of each field of joists or rafters that has no slab. */
    static List<Boarding> boardings(List<Carrier> beams, List<Slab> slabs) {
        List<Carrier> slim = beams.stream().filter(BeamFloors::mayBeJoist).toList();
        if (slim.size() < LEAST_JOISTS) {
            return List.of();
        }
        Neighbours<Slab> floors = new Neighbours<>(slabs, slab -> slab.shape().bounds());
        List<Carrier> bare =
                slim.stream().filter(beam -> !isCovered(beam.shape(), floors)).toList();
        List<Boarding> boardings = new ArrayList<>();
        for (List<Carrier> joists : new Neighbours<>(bare, beam -> beam.shape().bounds())
                .groups(WIDEST_SPACING, (one, other) -> bay(one.shape(), other.shape()) != null)) {
            if (joists.size() >= LEAST_JOISTS) {
                board(joists, boardings);
            }
        }
        return boardings;
    }

    private static void board(List<Carrier> joists, List<Boarding> boardings) {
        List<Geometry> bays = new ArrayList<>();
        Neighbours<Carrier> field =
                new Neighbours<>(joists, beam -> beam.shape().bounds());
        for (Carrier joist : joists) {
            bays.add(Shapes.plan(joist.shape()));
            for (Carrier other : field.near(joist.shape().bounds(), WIDEST_SPACING)) {
                Polygon bay = other.id().key() > joist.id().key() ? bay(joist.shape(), other.shape()) : null;
                if (bay != null) {
                    bays.add(bay);
                }
            }
        }
        BarShape first = joists.get(0).shape();
        Point slope = direction(first).times((first.bottomEnd() - first.bottomStart()) / length(first));
        for (Polygon plan : Shapes.polygons(DouglasPeuckerSimplifier.simplify(OverlayNGRobust.union(bays), 0.005))) {
            if (new MinimumDiameter(plan).getLength() >= NARROWEST_FLOOR) {
                boardings.add(new Boarding(
                        joists, new SlabShape.Plate(plan, first.start(), topAt(first, first.start()), slope, BOARDS)));
            }
        }
    }

    private static boolean mayBeJoist(Carrier beam) {
        BarShape bar = beam.shape();
        // Beyond 60 degrees they are the studs or braces of a wall.
        return bar.width() < WIDEST_JOIST
                && bar.depth() >= SHALLOWEST_JOIST
                && bar.depth() <= DEEPEST_JOIST
                && length(bar) >= SHORTEST_JOIST
                && Math.abs(bar.bottomEnd() - bar.bottomStart()) < 1.75 * length(bar);
    }

    private static boolean isCovered(BarShape bar, Neighbours<Slab> floors) {
        Point middle = bar.start().plus(bar.end()).times(0.5);
        double top = topAt(bar, middle);
        Geometry spot = Shapes.line(List.of(middle));
        return floors.near(bar.bounds(), 0).stream()
                .flatMap(slab -> slab.shape().plates().stream())
                .anyMatch(plate -> plate.bottomAt(middle) < top + BUILD_UP
                        && plate.topAt(middle) > top - bar.depth() / 2
                        && plate.plan().isWithinDistance(spot, JOINT));
    }

    private static boolean touch(Carrier one, Carrier other) {
        BarShape a = one.shape();
        BarShape b = other.shape();
        double apart = Math.abs(direction(a).cross(b.start().minus(a.start())));
        double[] shared = shared(a, b);
        return isInPlane(a, b, JOINT)
                && Math.abs(apart - (a.width() + b.width()) / 2) <= JOINT
                && shared[1] - shared[0] > Math.min(length(a), length(b)) / 2;
    }

    /** Returns the plan between two joists, or null if they are no neighbours. */
    private static @Nullable Polygon bay(BarShape a, BarShape b) {
        Point along = direction(a);
        double apart = along.cross(b.start().minus(a.start()));
        double[] shared = shared(a, b);
        if (!isInPlane(a, b, JOINT / 2)
                || Math.abs(apart) > WIDEST_SPACING
                || Math.abs(apart) < 0.01
                || shared[1] - shared[0] < 1) {
            return null;
        }
        Point from = a.start().plus(along, shared[0]);
        Point to = a.start().plus(along, shared[1]);
        return Shapes.polygon(from, to, to.plus(along.left(), apart), from.plus(along.left(), apart));
    }

    private static boolean isInPlane(BarShape a, BarShape b, double play) {
        return Math.abs(direction(a).cross(direction(b))) < 0.02
                && Math.abs(topAt(a, b.start()) - topAt(b, b.start())) <= play
                && Math.abs(topAt(a, b.end()) - topAt(b, b.end())) <= play;
    }

    /** Returns the stations of one bar between which the other lies beside it. */
    private static double[] shared(BarShape a, BarShape b) {
        double start = b.start().minus(a.start()).dot(direction(a));
        double end = b.end().minus(a.start()).dot(direction(a));
        return new double[] {Math.max(0, Math.min(start, end)), Math.min(length(a), Math.max(start, end))};
    }

    private static double topAt(BarShape bar, Point point) {
        return bar.bottomStart()
                + bar.depth()
                + (bar.bottomEnd() - bar.bottomStart())
                        * point.minus(bar.start()).dot(direction(bar))
                        / length(bar);
    }

    static Point direction(BarShape bar) {
        return bar.end().minus(bar.start()).unit();
    }

    private static double length(BarShape bar) {
        return bar.start().distance(bar.end());
    }
}
