package org.wallcheck.engine.internal.assess;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.code.HeadJoint;
import org.wallcheck.engine.internal.code.Limits;
import org.wallcheck.engine.internal.demand.Lintel;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.demand.WallDemand;
import org.wallcheck.engine.model.Box;
import org.wallcheck.engine.model.Extent;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.model.WallShape;

/** Draws a wall again with wider piers, deeper lintels or a thicker core. Lengths are in m. */
final class Rebuilding {
    /** Edges nearer than this are one. */
    private static final double TOUCHING = 1e-4;

    private Rebuilding() {}

    /** Returns the lintel over the widest opening beside a pier, which is the side on which it grows. */
    static @Nullable Lintel widestBeside(WallDemand wall, Pier pier) {
        return beside(wall, pier).max(Comparator.comparingDouble(Lintel::span)).orElse(null);
    }

    static Stream<Lintel> beside(WallDemand wall, Pier pier) {
        return wall.lintels().stream()
                .filter(lintel ->
                        pier.id().equals(lintel.startPier()) || pier.id().equals(lintel.endPier()));
    }

    static boolean growsAtStart(WallDemand wall, Pier pier) {
        Lintel lintel = widestBeside(wall, pier);
        return lintel != null ? pier.id().equals(lintel.endPier()) : !pier.endsAtOpening();
    }

    /** Returns whether every opening keeps at least half its width. */
    static boolean leavesOpenings(WallDemand wall, Change change) {
        Map<String, Double> lost = new HashMap<>();
        for (Pier pier : wall.piers()) {
            double growth = pier.stretch() == null ? change.growth(pier.id()) : 0;
            Lintel lintel = growth > 0 ? widestBeside(wall, pier) : null;
            if (lintel != null && Limits.above(lost.merge(lintel.id(), growth, Double::sum), lintel.span() / 2)) {
                return false;
            }
        }
        return true;
    }

    /**
     * Returns the wall in its new shape, with its old settings. One whose floors are drawn only up to its face keeps its
     * thickness, as they would then seem to rest on just what was added.
     */
    static Wall built(WallDemand demand, Change change) {
        Wall wall = demand.wall();
        WallShape drawn = wall.shape();
        List<WallShape.Trapezoid> solid = drawn.solid();
        for (Pier pier : demand.piers()) {
            double growth = change.growth(pier.id());
            if (growth > 0 && pier.stretch() == null) {
                Extent own = pier.extent();
                Lintel lintel = widestBeside(demand, pier);
                double from = growsAtStart(demand, pier) ? own.from() - growth : own.to();
                double top = lintel == null ? own.top() : lintel.extent().bottom();
                solid = filled(solid, new Extent(from, from + growth, own.bottom(), top));
            }
        }
        for (Lintel lintel : demand.lintels()) {
            double growth = change.growth(lintel.id());
            Extent own = lintel.extent();
            if (growth > 0) {
                solid = filled(solid, new Extent(own.from(), own.to(), own.bottom() - growth, own.bottom()));
            }
        }
        double larger = solid.stream().mapToDouble(WallShape.Trapezoid::area).sum() / drawn.area();
        Wall.Core core = wall.core();
        double added = demand.piers().stream().anyMatch(HeadJoint::bearingUndrawn)
                ? 0
                : change.thickness(core.thickness()) - core.thickness();
        Box box = drawn.bounds();
        Box bounds = new Box(
                box.minX() - added / 2,
                box.minY() - added / 2,
                box.minZ(),
                box.maxX() + added / 2,
                box.maxY() + added / 2,
                box.maxZ());
        double volume = (drawn.volume() + added * drawn.area()) * larger;
        WallShape shape = new WallShape(
                drawn.axis(),
                drawn.thickness() + added,
                solid,
                drawn.openings(),
                drawn.recesses(),
                bounds,
                drawn.cause(),
                volume);
        double gained = added * Math.min(wall.material().unitWeight() * drawn.area(), wall.weight() / core.thickness());
        return new Wall(
                wall.id(),
                shape,
                new Wall.Core(core.thickness() + added, core.offset()),
                wall.material(),
                wall.system(),
                wall.bearing(),
                wall.external(),
                (wall.weight() + gained) * larger,
                wall.fireRating(),
                wall.options());
    }

    private static List<WallShape.Trapezoid> filled(List<WallShape.Trapezoid> solid, Extent block) {
        TreeSet<Double> edges = new TreeSet<>();
        for (WallShape.Trapezoid piece : solid) {
            edges.add(piece.from());
            edges.add(piece.to());
        }
        edges.add(block.from());
        edges.add(block.to());
        List<WallShape.Trapezoid> filled = new ArrayList<>();
        double from = edges.first();
        for (double to : edges) {
            if (to - from > TOUCHING) {
                filled.addAll(strip(solid, block, from, to));
                from = to;
            }
        }
        return filled;
    }

    /** Returns the pieces between two stations from the lowest up, with those that the block touches made one. */
    private static List<WallShape.Trapezoid> strip(
            List<WallShape.Trapezoid> solid, Extent block, double from, double to) {
        double middle = (from + to) / 2;
        boolean inBlock = middle > block.from() && middle < block.to();
        WallShape.Trapezoid joined =
                new WallShape.Trapezoid(from, to, block.bottom(), block.bottom(), block.top(), block.top());
        List<WallShape.Trapezoid> pieces = new ArrayList<>();
        for (WallShape.Trapezoid piece : solid) {
            if (middle < piece.from() || middle > piece.to()) {
                continue;
            }
            WallShape.Trapezoid cut = new WallShape.Trapezoid(
                    from, to, piece.bottomAt(from), piece.bottomAt(to), piece.topAt(from), piece.topAt(to));
            if (inBlock
                    && Math.max(cut.topFrom(), cut.topTo()) > block.bottom() - TOUCHING
                    && Math.min(cut.bottomFrom(), cut.bottomTo()) < block.top() + TOUCHING) {
                joined = new WallShape.Trapezoid(
                        from,
                        to,
                        Math.min(joined.bottomFrom(), cut.bottomFrom()),
                        Math.min(joined.bottomTo(), cut.bottomTo()),
                        Math.max(joined.topFrom(), cut.topFrom()),
                        Math.max(joined.topTo(), cut.topTo()));
            } else {
                pieces.add(cut);
            }
        }
        if (inBlock) {
            pieces.add(joined);
        }
        pieces.sort(Comparator.comparingDouble(piece -> piece.bottomAt(middle)));
        return pieces;
    }
}
