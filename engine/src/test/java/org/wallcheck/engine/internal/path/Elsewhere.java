package org.wallcheck.engine.internal.path;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.wallcheck.engine.model.Axis;
import org.wallcheck.engine.model.BarShape;
import org.wallcheck.engine.model.Box;
import org.wallcheck.engine.model.Building;
import org.wallcheck.engine.model.Carrier;
import org.wallcheck.engine.model.Extent;
import org.wallcheck.engine.model.PlacedLoad;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Room;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.engine.model.SlabShape;
import org.wallcheck.engine.model.Storey;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.model.WallShape;

/** The same building drawn another way: on another site, in a mirror, or with every wall and beam from its other end. */
enum Elsewhere {
    HERE(0, 0, false, false),
    TURNED_AND_REVERSED(143, 41, false, true),
    MIRRORED(-58, -17, true, false);

    final double rise;
    final boolean reversed;
    private final boolean mirrored;
    private final AffineTransformation turning;
    private final AffineTransformation moving;

    Elsewhere(double degrees, double rise, boolean mirrored, boolean reversed) {
        this.rise = rise;
        this.mirrored = mirrored;
        this.reversed = reversed;
        turning = AffineTransformation.scaleInstance(1, mirrored ? -1 : 1).rotate(Math.toRadians(degrees));
        moving = new AffineTransformation(turning).translate(7.3 * rise, -4.1 * rise);
    }

    /** Returns whether each wall's left face becomes its right. */
    boolean swapsSides() {
        return mirrored != reversed;
    }

    /** Returns the building, or nothing if it has an unread element, whose box cannot be turned. */
    Optional<Building> of(Building building) {
        return !building.unread().isEmpty()
                ? Optional.empty()
                : Optional.of(new Building(
                        building.storeys().stream()
                                .map(storey -> new Storey(storey.name(), storey.level() + rise))
                                .toList(),
                        building.groundLevel() + rise,
                        building.walls().stream().map(this::moved).toList(),
                        building.slabs().stream().map(this::moved).toList(),
                        building.carriers().stream().map(this::moved).toList(),
                        List.of(),
                        List.of(),
                        building.loads().stream().map(this::moved).toList(),
                        List.of(),
                        building.rooms().stream()
                                .map(room ->
                                        new Room(moving.transform(room.plan()), room.level() + rise, room.category()))
                                .toList()));
    }

    Point turned(Point direction) {
        return transformed(turning, direction);
    }

    Point moved(Point point) {
        return transformed(moving, point);
    }

    private static Point transformed(AffineTransformation how, Point point) {
        Coordinate there = how.transform(new Coordinate(point.x(), point.y()), new Coordinate());
        return new Point(there.x, there.y);
    }

    private Polygon moved(Polygon plan) {
        return (Polygon) moving.transform(plan);
    }

    private PlacedLoad moved(PlacedLoad load) {
        return new PlacedLoad(
                load.id(),
                moving.transform(load.plan()),
                load.bottom() + rise,
                load.top() + rise,
                load.fixing(),
                load.on(),
                load.permanent(),
                load.imposed());
    }

    private Extent moved(Extent extent, double length) {
        return new Extent(
                reversed ? length - extent.to() : extent.from(),
                reversed ? length - extent.from() : extent.to(),
                extent.bottom() + rise,
                extent.top() + rise);
    }

    private WallShape.Trapezoid moved(WallShape.Trapezoid piece, double length) {
        double start = reversed ? piece.to() : piece.from();
        double end = reversed ? piece.from() : piece.to();
        return new WallShape.Trapezoid(
                reversed ? length - start : start,
                reversed ? length - end : end,
                piece.bottomAt(start) + rise,
                piece.bottomAt(end) + rise,
                piece.topAt(start) + rise,
                piece.topAt(end) + rise);
    }

    private Wall moved(Wall wall) {
        WallShape shape = wall.shape();
        double length = shape.axis().length();
        List<Point> axis =
                new ArrayList<>(shape.axis().points().stream().map(this::moved).toList());
        if (reversed) {
            Collections.reverse(axis);
        }
        WallShape other = new WallShape(
                new Axis(axis),
                shape.thickness(),
                shape.solid().stream()
                        .map(piece -> moved(piece, length))
                        .sorted(Comparator.comparingDouble(WallShape.Trapezoid::from))
                        .toList(),
                shape.openings().stream()
                        .map(opening -> new WallShape.NamedOpening(opening.guid(), moved(opening.extent(), length)))
                        .toList(),
                shape.recesses().stream()
                        .map(recess -> new WallShape.Recess(
                                moved(recess.extent(), length),
                                swapsSides() ? recess.side().opposite() : recess.side(),
                                recess.depth()))
                        .toList(),
                Bounds.around(
                        axis,
                        shape.thickness(),
                        shape.bounds().minZ() + rise,
                        shape.bounds().maxZ() + rise),
                shape.cause(),
                shape.volume());
        return new Wall(
                wall.id(),
                other,
                new Wall.Core(
                        wall.core().thickness(),
                        (swapsSides() ? -1 : 1) * wall.core().offset()),
                wall.material(),
                wall.system(),
                wall.bearing(),
                wall.external(),
                wall.weight(),
                wall.fireRating(),
                wall.options());
    }

    private Slab moved(Slab slab) {
        SlabShape shape = slab.shape();
        SlabShape.Plate plate = shape.plates().get(0);
        Polygon plan = moved(plate.plan());
        Envelope box = plan.getEnvelopeInternal();
        SlabShape other = new SlabShape(
                List.of(new SlabShape.Plate(
                        plan, moved(plate.origin()), plate.level() + rise, turned(plate.slope()), plate.depth())),
                new Box(
                        box.getMinX(),
                        box.getMinY(),
                        shape.bounds().minZ() + rise,
                        box.getMaxX(),
                        box.getMaxY(),
                        shape.bounds().maxZ() + rise),
                shape.volume(),
                shape.treads().stream()
                        .map(tread -> new SlabShape.Tread(moved(tread.plan()), tread.level() + rise))
                        .toList());
        Double direction = slab.direction() == null ? null : Double.valueOf(turned(slab.direction()));
        return new Slab(
                slab.id(),
                other,
                slab.material(),
                slab.weight(),
                slab.use(),
                slab.spans(),
                direction,
                slab.continuous(),
                slab.category(),
                slab.finishes(),
                slab.imposed(),
                slab.partitions(),
                slab.options());
    }

    private double turned(double degrees) {
        Point direction = turned(new Point(Math.cos(Math.toRadians(degrees)), Math.sin(Math.toRadians(degrees))));
        return Math.toDegrees(Math.atan2(direction.y(), direction.x()));
    }

    private Carrier moved(Carrier carrier) {
        BarShape shape = carrier.shape();
        Point start = moved(reversed ? shape.end() : shape.start());
        Point end = moved(reversed ? shape.start() : shape.end());
        BarShape other = new BarShape(
                start,
                end,
                shape.width(),
                (reversed ? shape.bottomEnd() : shape.bottomStart()) + rise,
                (reversed ? shape.bottomStart() : shape.bottomEnd()) + rise,
                shape.depth(),
                Bounds.around(
                        List.of(start, end),
                        shape.width(),
                        shape.bounds().minZ() + rise,
                        shape.bounds().maxZ() + rise),
                shape.volume());
        return new Carrier(carrier.id(), carrier.kind(), other, carrier.material(), carrier.weight());
    }
}
