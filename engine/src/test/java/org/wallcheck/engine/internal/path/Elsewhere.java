package org.wallcheck.engine.internal.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.wallcheck.engine.internal.demand.LoadPath;
import org.wallcheck.engine.internal.demand.WallDemand;
import org.wallcheck.engine.model.Axis;
import org.wallcheck.engine.model.BarShape;
import org.wallcheck.engine.model.Box;
import org.wallcheck.engine.model.Building;
import org.wallcheck.engine.model.Carrier;
import org.wallcheck.engine.model.Extent;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.engine.model.SlabShape;
import org.wallcheck.engine.model.Storey;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.model.WallShape;
import org.wallcheck.engine.result.Finding;

/** The same building on another site: turned, moved and raised. Its load path must be the same. */
final class Elsewhere {
    private static final double DEGREES = 143;
    private static final double COS = Math.cos(Math.toRadians(DEGREES));
    private static final double SIN = Math.sin(Math.toRadians(DEGREES));
    private static final Point SHIFT = new Point(310, -170);
    private static final double RISE = 41;

    private Elsewhere() {}

    /** Returns whether a building has only what can be moved here: walls, slabs and bars. */
    static boolean canMove(Building building) {
        return building.unread().isEmpty()
                && building.loads().isEmpty()
                && building.rooms().isEmpty();
    }

    static Building moved(Building building) {
        return new Building(
                building.storeys().stream()
                        .map(storey -> new Storey(storey.name(), storey.level() + RISE))
                        .toList(),
                building.groundLevel() + RISE,
                building.walls().stream().map(Elsewhere::moved).toList(),
                building.slabs().stream().map(Elsewhere::moved).toList(),
                building.carriers().stream().map(Elsewhere::moved).toList(),
                List.of());
    }

    /** Loads may differ by a few per cent, as a slab's grid starts from another corner. */
    static void assertSame(LoadPath here, LoadPath there) {
        for (int i = 0; i < here.walls().size(); i++) {
            WallDemand wall = here.walls().get(i);
            WallDemand other = there.walls().get(i);
            String name = wall.wall().id().name() + " on another site";
            assertThat(facts(other)).as(name).isEqualTo(facts(wall));
            double[] expected = figures(wall);
            double[] found = figures(other);
            for (int at = 0; at < expected.length; at++) {
                assertThat(found[at])
                        .as("figure %d of %s", at, name)
                        .isCloseTo(expected[at], within(0.03 * Math.abs(expected[at]) + 0.02));
            }
        }
        assertThat(there.findings().stream().map(Finding::rule))
                .as("findings on another site")
                .isEqualTo(here.findings().stream().map(Finding::rule).toList());
    }

    private static List<Object> facts(WallDemand wall) {
        List<Object> facts = new ArrayList<>(Arrays.asList(
                wall.bearingReason().code(),
                wall.outside(),
                wall.unreliable().keySet(),
                wall.lintels().size(),
                wall.wall().shape().recesses().size()));
        wall.piers()
                .forEach(pier -> facts.addAll(Arrays.asList(
                        pier.id(),
                        pier.head(),
                        pier.crossWalls().size(),
                        pier.points().size(),
                        pier.grounded(),
                        pier.doubt() == null ? null : pier.doubt().code())));
        return facts;
    }

    private static double[] figures(WallDemand wall) {
        DoubleStream.Builder figures =
                DoubleStream.builder().add(wall.loads().base().total());
        wall.piers()
                .forEach(pier -> figures.add(pier.height())
                        .add(pier.wind())
                        .add(pier.backfill())
                        .add(pier.joinedLength())
                        .add(pier.base().total()));
        wall.lintels()
                .forEach(lintel -> figures.add(lintel.depth())
                        .add(lintel.startReaction().total())
                        .add(lintel.endBearing()));
        return figures.build().toArray();
    }

    private static Point turned(Point direction) {
        return new Point(COS * direction.x() - SIN * direction.y(), SIN * direction.x() + COS * direction.y());
    }

    private static Point moved(Point point) {
        return turned(point).plus(SHIFT);
    }

    private static Polygon moved(Polygon plan) {
        return (Polygon) new AffineTransformation(COS, -SIN, SHIFT.x(), SIN, COS, SHIFT.y()).transform(plan);
    }

    private static Extent raised(Extent extent) {
        return new Extent(extent.from(), extent.to(), extent.bottom() + RISE, extent.top() + RISE);
    }

    private static Wall moved(Wall wall) {
        WallShape shape = wall.shape();
        List<Point> axis = shape.axis().points().stream().map(Elsewhere::moved).toList();
        WallShape other = new WallShape(
                new Axis(axis),
                shape.thickness(),
                shape.solid().stream()
                        .map(piece -> new WallShape.Trapezoid(
                                piece.from(),
                                piece.to(),
                                piece.bottomFrom() + RISE,
                                piece.bottomTo() + RISE,
                                piece.topFrom() + RISE,
                                piece.topTo() + RISE))
                        .toList(),
                shape.openings().stream()
                        .map(opening -> new WallShape.NamedOpening(opening.guid(), raised(opening.extent())))
                        .toList(),
                shape.recesses().stream()
                        .map(recess -> new WallShape.Recess(raised(recess.extent()), recess.side(), recess.depth()))
                        .toList(),
                Bounds.around(
                        axis,
                        shape.thickness(),
                        shape.bounds().minZ() + RISE,
                        shape.bounds().maxZ() + RISE),
                shape.cause(),
                shape.volume());
        return new Wall(
                wall.id(),
                other,
                wall.core(),
                wall.material(),
                wall.system(),
                wall.bearing(),
                wall.external(),
                wall.weight(),
                wall.fireRating(),
                wall.options());
    }

    private static Slab moved(Slab slab) {
        SlabShape shape = slab.shape();
        SlabShape.Plate plate = shape.plates().get(0);
        Polygon plan = moved(plate.plan());
        Envelope box = plan.getEnvelopeInternal();
        SlabShape other = new SlabShape(
                List.of(new SlabShape.Plate(
                        plan, moved(plate.origin()), plate.level() + RISE, turned(plate.slope()), plate.depth())),
                new Box(
                        box.getMinX(),
                        box.getMinY(),
                        shape.bounds().minZ() + RISE,
                        box.getMaxX(),
                        box.getMaxY(),
                        shape.bounds().maxZ() + RISE),
                shape.volume(),
                shape.treads().stream()
                        .map(tread -> new SlabShape.Tread(moved(tread.plan()), tread.level() + RISE))
                        .toList());
        Double direction = slab.direction() == null ? null : slab.direction() + DEGREES;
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

    private static Carrier moved(Carrier carrier) {
        BarShape shape = carrier.shape();
        Box bounds = Bounds.around(
                List.of(moved(shape.start()), moved(shape.end())),
                shape.width(),
                shape.bounds().minZ() + RISE,
                shape.bounds().maxZ() + RISE);
        BarShape other = new BarShape(
                moved(shape.start()),
                moved(shape.end()),
                shape.width(),
                shape.bottomStart() + RISE,
                shape.bottomEnd() + RISE,
                shape.depth(),
                bounds,
                shape.volume());
        return new Carrier(carrier.id(), carrier.kind(), other, carrier.material(), carrier.weight());
    }
}
