package org.wallcheck.engine.internal.path.loading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.algorithm.MinimumDiameter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.wallcheck.engine.internal.path.actions.Action;
import org.wallcheck.engine.internal.path.actions.Flow;
import org.wallcheck.engine.internal.path.geometry.Cells;
import org.wallcheck.engine.internal.path.geometry.Plan;
import org.wallcheck.engine.internal.path.geometry.Rounding;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.internal.path.parts.Part;
import org.wallcheck.engine.internal.path.parts.Parts;
import org.wallcheck.engine.internal.path.parts.Transfer;
import org.wallcheck.engine.model.Axis;
import org.wallcheck.engine.model.PlacedLoad;
import org.wallcheck.engine.model.Point;
import org.wallcheck.work.Cores;

/** Puts the building's placed loads on the parts that take them. What lies on the soil is no load on the building. */
final class PlacedLoads {
    private static final int MOST_CELLS = 300;

    /** A piece of a load's plan, with its width in m and its share of the load. */
    private record Piece(Point at, double width, double share) {}

    private PlacedLoads() {}

    static void add(Parts parts, Levels levels, Map<Part, PartLoad> loads) {
        List<PlacedLoad> placed = parts.building().loads();
        if (placed.isEmpty()) {
            return;
        }
        Seats seats = new Seats(parts);
        Map<Part, List<Transfer>> byPart = new LinkedHashMap<>();
        for (List<Transfer> transfers : Cores.map(placed, load -> transfers(load, seats))) {
            transfers.forEach(transfer -> byPart.computeIfAbsent(transfer.to(), to -> new ArrayList<>())
                    .add(transfer));
        }
        byPart.forEach((part, transfers) ->
                loads.computeIfPresent(part, (same, load) -> load.plus(transfers, levels.ofCeiling(part.top()))));
    }

    private static List<Transfer> transfers(PlacedLoad load, Seats seats) {
        Flow whole = Flow.of(Action.PERMANENT, load.permanent())
                .with(Action.IMPOSED, load.imposed())
                .with(Action.ACCOMPANYING, load.imposed());
        List<Transfer.Patch> seated = new ArrayList<>();
        List<Piece> overhanging = new ArrayList<>();
        for (Piece piece : pieces(load.plan())) {
            Part seat = seats.at(load, piece.at());
            if (seat == null) {
                overhanging.add(piece);
            } else {
                seated.add(new Transfer.Patch(seat, piece.at(), piece.width(), whole.times(piece.share())));
            }
        }
        List<Transfer> transfers = new ArrayList<>();
        Geometry base = base(load, seated);
        seated.forEach(patch -> put(patch, load, base, transfers));
        // A body is stiff: what overhangs its seat goes to that seat, and only one that touches nothing falls.
        for (Piece piece : overhanging) {
            Transfer.Patch nearest = seated.stream()
                    .min(Comparator.comparingDouble(patch -> patch.at().distance(piece.at())))
                    .orElse(null);
            Part seat = nearest != null ? nearest.to() : seats.deckBelow(load, piece.at());
            if (seat != null) {
                put(
                        new Transfer.Patch(seat, piece.at(), piece.width(), whole.times(piece.share())),
                        load,
                        base,
                        transfers);
            }
        }
        return transfers;
    }

    /** Returns the plan within which a body spans between its seats. One that is fixed to a wall spans nothing. */
    private static Geometry base(PlacedLoad load, List<Transfer.Patch> seated) {
        boolean fixed = load.on() != null || load.fixing() == PlacedLoad.Fixing.CLINGS;
        Coordinate[] feet = seated.stream()
                .filter(patch -> !fixed)
                .map(patch -> patch.to() instanceof Panel wall
                        ? wall.axis().pointAt(wall.axis().stationOf(patch.at()))
                        : patch.at())
                .map(foot -> new Coordinate(foot.x(), foot.y()))
                .toArray(Coordinate[]::new);
        return Plan.FACTORY.createMultiPointFromCoords(feet).convexHull();
    }

    /** On a wall a point load is a bearing, and what stands out from the face and from its base brings its moment. */
    private static void put(Transfer.Patch patch, PlacedLoad load, Geometry base, List<Transfer> transfers) {
        if (!(patch.to() instanceof Panel wall)) {
            transfers.add(patch);
            return;
        }
        transfers.add(
                load.plan().getDimension() == 0
                        ? new Transfer.Reaction(
                                wall, patch.at(), wall.top(), null, wall.core(), Tolerance.NIB, false, patch.total())
                        : patch);
        double station = wall.axis().stationOf(patch.at());
        double offset = wall.axis().offsetOf(patch.at(), station);
        double arm = Math.abs(offset) - wall.half();
        if (arm > Tolerance.JOINT && !spansOver(base, patch.at())) {
            transfers.add(new Transfer.Moment(
                    wall,
                    patch.at(),
                    Math.max(patch.width(), Tolerance.NIB),
                    wall.axis().directionAt(station).left().times(Math.signum(offset)),
                    patch.total().times(arm)));
        }
    }

    private static boolean spansOver(Geometry base, Point point) {
        return !base.isEmpty()
                && base.isWithinDistance(
                        Plan.FACTORY.createPoint(new Coordinate(point.x(), point.y())), Tolerance.EPSILON);
    }

    private static List<Piece> pieces(Geometry plan) {
        List<Piece> pieces = new ArrayList<>();
        double size = Math.max(Tolerance.CELL, Math.sqrt(plan.getArea() / MOST_CELLS));
        for (int i = 0; i < plan.getNumGeometries(); i++) {
            Geometry part = plan.getGeometryN(i);
            List<Point> points = Arrays.stream(part.getCoordinates())
                    .map(corner -> new Point(corner.x, corner.y))
                    .toList();
            if (part instanceof Polygon polygon) {
                Coordinate[] across =
                        new MinimumDiameter(polygon).getSupportingSegment().getCoordinates();
                Point along = new Point(across[1].x - across[0].x, across[1].y - across[0].y).unit();
                Cells.rows(polygon, along, size, List.of())
                        .forEach(row -> row.forEach(cell ->
                                pieces.add(new Piece(cell.centre(), cell.along(), cell.area() / plan.getArea()))));
            } else if (plan.getDimension() == 0) {
                pieces.add(new Piece(points.get(0), Tolerance.NIB, 1.0 / plan.getNumGeometries()));
            } else if (plan.getDimension() == 1 && points.size() > 1) {
                Axis line = new Axis(points);
                int count = Rounding.parts(line.length(), Tolerance.CELL / 3);
                double step = line.length() / count;
                for (int n = 0; n < count; n++) {
                    pieces.add(new Piece(line.pointAt((n + 0.5) * step), step, step / plan.getLength()));
                }
            }
        }
        return pieces;
    }
}
