package org.wallcheck.check.internal.mapping;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.wallcheck.check.WallcheckException;
import org.wallcheck.check.internal.idealise.Shapes;
import org.wallcheck.check.internal.settings.Rule;
import org.wallcheck.engine.model.Axis;
import org.wallcheck.engine.model.Box;
import org.wallcheck.engine.model.Carrier;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.PlacedLoad;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.engine.model.SlabShape;
import org.wallcheck.engine.model.Wall;

/** Turns the rules under [[extra_loads]] into loads on the elements that they name. */
final class ExtraLoads {
    /** A place must be this near to a wall's or a beam's axis to be on it, in m. */
    private static final double NEAR = 0.5;

    private final Rule rule;
    private final Options values;
    private final String kind;
    private final @Nullable Point from;
    private final @Nullable Point to;

    /** Throws if the rule does not say enough. */
    ExtraLoads(Rule rule) throws WallcheckException {
        this.rule = rule;
        values = rule.values();
        kind = values.text("kind", "");
        from = point("x", "y");
        to = point("to_x", "to_y");
        require(!kind.isEmpty(), "needs kind = \"point\", \"line\" or \"area\"");
        require(!rule.selectors().isEmpty(), "needs the name, type or guid of the element that it is on");
        require(values.has("permanent") || values.has("imposed"), "needs permanent or imposed");
        require(
                kind.equals("point") ? to == null : (from == null) == (to == null),
                kind.equals("point")
                        ? "is at a point, and so takes no to_x and to_y"
                        : "needs all of x, y, to_x and to_y, or none");
    }

    /** Returns the loads. A load that lands nowhere would be missed in silence, so that is refused. */
    List<PlacedLoad> on(List<Item> items) throws WallcheckException {
        List<PlacedLoad> loads = new ArrayList<>();
        boolean named = false;
        for (Item item : items) {
            if (item.same.stream().anyMatch(copy -> rule.matches(Rule.Labels.of(copy.element(), item.material)))) {
                named = true;
                addOn(item, loads);
            }
        }
        require(named, "matches nothing in the model");
        require(
                !loads.isEmpty(),
                "lands on nothing: an area load needs a slab, a line on a slab needs its ends, and a place must be on the element, in the model's x and y in m");
        // A point on the joint of two elements is still one load.
        return kind.equals("point") && from != null
                ? loads.stream()
                        .filter(load -> loads.stream()
                                .takeWhile(other -> !other.equals(load))
                                .noneMatch(other -> Math.abs(other.top() - load.top()) < NEAR))
                        .toList()
                : loads;
    }

    private void addOn(Item item, List<PlacedLoad> loads) {
        if (item.part instanceof Wall wall) {
            add(item, along(wall.shape().axis()), wall.shape().bounds(), loads);
        } else if (item.part instanceof Carrier bar) {
            add(
                    item,
                    along(new Axis(List.of(bar.shape().start(), bar.shape().end()))),
                    bar.shape().bounds(),
                    loads);
        } else if (item.part instanceof Slab slab) {
            List<SlabShape.Plate> plates = slab.shape().plates();
            for (SlabShape.Plate plate : kind.equals("point") && from == null ? plates.subList(0, 1) : plates) {
                add(item, within(plate.plan()), slab.shape().bounds(), loads);
            }
        }
    }

    private void add(Item item, @Nullable Geometry plan, Box bounds, List<PlacedLoad> loads) {
        double size = plan == null || plan.isEmpty()
                ? 0
                : switch (kind) {
                    case "point" -> 1;
                    case "line" -> plan.getLength();
                    default -> plan.getArea();
                };
        if (plan != null && size > 1e-6) {
            loads.add(new PlacedLoad(
                    item.id,
                    plan,
                    bounds.maxZ(),
                    bounds.maxZ(),
                    PlacedLoad.Fixing.STANDS,
                    item.id,
                    size * values.number("permanent", 0),
                    size * values.number("imposed", 0)));
        }
    }

    private @Nullable Geometry along(Axis axis) {
        if (kind.equals("area")) {
            return null;
        }
        if (from == null) {
            return Shapes.line(kind.equals("line") ? axis.points() : List.of(axis.pointAt(axis.length() / 2)));
        }
        double start = axis.stationOf(from);
        if (to == null) {
            return axis.pointAt(start).distance(from) > NEAR ? null : Shapes.line(List.of(axis.pointAt(start)));
        }
        double end = axis.stationOf(to);
        if (Math.max(Math.abs(axis.offsetOf(from, start)), Math.abs(axis.offsetOf(to, end))) > NEAR) {
            return null;
        }
        List<Point> points = new ArrayList<>(List.of(axis.pointAt(Math.min(start, end))));
        for (int vertex = 0; vertex < axis.points().size(); vertex++) {
            if ((axis.stationOfVertex(vertex) - start) * (axis.stationOfVertex(vertex) - end) < 0) {
                points.add(axis.points().get(vertex));
            }
        }
        points.add(axis.pointAt(Math.max(start, end)));
        return Shapes.line(points);
    }

    private @Nullable Geometry within(Polygon slab) {
        if (from == null) {
            return kind.equals("area") ? slab : kind.equals("point") ? slab.getInteriorPoint() : null;
        }
        Geometry place = to == null ? Shapes.line(List.of(from)) : Shapes.line(List.of(from, to));
        return OverlayNGRobust.overlay(slab, kind.equals("area") ? place.getEnvelope() : place, OverlayNG.INTERSECTION);
    }

    private @Nullable Point point(String x, String y) throws WallcheckException {
        require(values.has(x) == values.has(y), "needs both " + x + " and " + y);
        return values.has(x) ? new Point(values.number(x, 0), values.number(y, 0)) : null;
    }

    private void require(boolean holds, String fault) throws WallcheckException {
        if (!holds) {
            throw new WallcheckException(rule.place() + ": this [[extra_loads]] rule " + fault);
        }
    }
}
