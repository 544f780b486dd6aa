package org.wallcheck.engine.internal.path;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.algorithm.locate.PointOnGeometryLocator;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.wallcheck.engine.internal.path.Cells.Cell;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.engine.model.SlabShape;

/** One plate of a slab or a roof. */
final class Deck extends Node {
    /** A plate steeper than this many degrees is pitched. */
    private static final double LEVEL_PITCH = 7;

    private static final int MOST_SAMPLES = 600;
    private static final double GOLDEN_RATIO = 1.618033988749895;

    final Slab slab;
    final SlabShape.Plate plate;
    final double area;
    final SpaceIndex.Space space;
    /** The direction of its longest edge. */
    final Point lie;
    /** Coarse cells, for what needs no precision. */
    final List<Cell> samples = new ArrayList<>();
    /** kN/m² of plan. */
    final double[] areaLoad = Flow.none();
    /** The weight, in kN, of each wall that stands on it clear of its supports. */
    final Map<Panel, Double> walls = new LinkedHashMap<>();

    Slab.@Nullable Use use;
    /** How far its joists reach below its underside. */
    double joistDepth;

    double joistWeight;

    @Nullable
    Point joistDirection;
    /** What it rests on. */
    List<Support> supports = new ArrayList<>();
    /** What holds down its back span where that lies in a neighbouring slab. */
    List<Support> anchors = new ArrayList<>();
    /** The decks that it lies on as a whole, as a finish floor does. */
    List<Deck> hosts = new ArrayList<>();
    /** Where load goes that no support takes. */
    Sink sink;
    /** Whether it lies on the soil wherever it does not span. */
    boolean partlyOnGround;

    @Nullable
    Sharing sharing;

    private final Convex hull;
    /** Null where the plan is its own hull. */
    private final @Nullable PointOnGeometryLocator locator;

    private final boolean sloped;
    private final List<Standing> standing = new ArrayList<>();
    private @Nullable Supports lastAmong;

    private record Standing(Point at, double width, double[] flow) {}

    Deck(Slab slab, SlabShape.Plate plate, Sink nowhere) {
        super(slab.id());
        this.slab = slab;
        this.plate = plate;
        Polygon plan = plate.plan();
        area = plan.getArea();
        use = slab.use();
        sink = nowhere;
        hull = new Convex(plan.getExteriorRing().getCoordinates());
        locator = hull.area - area < 1e-6
                ? null
                : plan.getNumPoints() > 24 ? new IndexedPointInAreaLocator(plan) : new SimplePointInAreaLocator(plan);
        sloped = plate.pitch() > LEVEL_PITCH;
        double lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        Point longest = new Point(0, 0);
        List<Point> outline = outline();
        for (int i = 0; i + 1 < outline.size(); i++) {
            lowest = Math.min(lowest, plate.bottomAt(outline.get(i)));
            highest = Math.max(highest, plate.topAt(outline.get(i)));
            Point edge = outline.get(i + 1).minus(outline.get(i));
            longest = edge.length() > longest.length() + Slack.EPSILON ? edge : longest;
        }
        lie = longest.unit();
        space = new SpaceIndex.Space(plan.getEnvelopeInternal(), lowest, highest);
        Cells.rows(plan, lie, Slack.clamp(Math.sqrt(area) / 4, 0.65, 2), List.of())
                .forEach(samples::addAll);
    }

    /** Returns some of its supports as a set that can be asked about; the same ones again cost nothing. */
    Supports among(List<Support> some) {
        Supports known = lastAmong;
        if (known == null || !known.are(some)) {
            known = new Supports(some);
            lastAmong = known;
        }
        return known;
    }

    /** Returns the outer ring, with its first point again at the end. */
    List<Point> outline() {
        List<Point> points = new ArrayList<>();
        for (Coordinate corner : plate.plan().getExteriorRing().getCoordinates()) {
            points.add(new Point(corner.x, corner.y));
        }
        return points;
    }

    boolean covers(Point point) {
        return covers(point.x(), point.y());
    }

    /** Returns whether it covers a point, or one this far to either side of it. */
    boolean reaches(Point point, Point across, double distance) {
        double x = across.x() * distance;
        double y = across.y() * distance;
        return isWithin(point, distance)
                && (covers(point) || covers(point.x() + x, point.y() + y) || covers(point.x() - x, point.y() - y));
    }

    private boolean covers(double x, double y) {
        return !hull.excludes(x, y, 1e-6)
                && (locator == null || locator.locate(new Coordinate(x, y)) != Location.EXTERIOR);
    }

    /** Returns its samples or, of a vast deck, some hundreds of them, taken at uneven steps lest they all fall in a line. */
    List<Cell> someSamples() {
        if (samples.size() <= MOST_SAMPLES) {
            return samples;
        }
        List<Cell> some = new ArrayList<>(MOST_SAMPLES);
        for (int i = 0; i < MOST_SAMPLES; i++) {
            some.add(samples.get((int) (samples.size() * (i * GOLDEN_RATIO % 1))));
        }
        return some;
    }

    /** Returns the share of its area whose points pass a test. */
    double share(Predicate<Point> test) {
        double passed = 0;
        for (Cell cell : samples) {
            passed += test.test(cell.centre()) ? cell.area() : 0;
        }
        // A count of even cells often lands just on a threshold, where rounding noise must not decide.
        return Math.round(1e4 * passed / area) / 1e4;
    }

    boolean isSloped() {
        return sloped;
    }

    boolean isFloorLike() {
        return use != Slab.Use.FINISH && use != Slab.Use.STAIR;
    }

    /** Returns whether it is concrete or may be, and so holds a wall's head stiffly. */
    boolean isHeavy() {
        Material.Kind kind = slab.material().kind();
        return joistDirection == null
                && (kind == Material.Kind.CONCRETE
                        || kind == Material.Kind.MASONRY
                        || (kind == Material.Kind.UNKNOWN && !isSloped()));
    }

    /** Returns the node that takes what stands on it. */
    Node floor() {
        return use == Slab.Use.GROUND ? sink : this;
    }

    @Override
    double top() {
        return space.top();
    }

    @Override
    List<Node> targets() {
        List<Node> targets = new ArrayList<>(hosts);
        supports.forEach(support -> targets.add(support.node()));
        anchors.forEach(support -> targets.add(support.node()));
        return targets;
    }

    @Override
    void forget(Node target) {
        hosts.removeIf(host -> host == target);
        supports.removeIf(support -> support.node() == target);
        anchors.removeIf(support -> support.node() == target);
    }

    @Override
    void take(Node from, Point at, double width, double[] flow, double factor) {
        double[] kept = Flow.none();
        Flow.add(kept, flow, factor);
        standing.add(new Standing(at, width, kept));
        if (from instanceof Panel panel && sharing != null && sharing.supports.distance(at) > Slack.FLOOR_ZONE) {
            walls.merge(panel, kept[Flow.PERMANENT], Double::sum);
        }
    }

    @Override
    void pass() {
        if (sharing != null && sharing.spans.strained()) {
            areaLoad[Flow.STRAINED] = Flow.total(areaLoad);
            standing.forEach(load -> load.flow()[Flow.STRAINED] = Flow.total(load.flow()));
        }
        if (sharing != null) {
            sharing.sendArea();
        } else {
            samples.forEach(cell -> drop(cell.centre(), cell.along(), areaLoad, cell.area()));
        }
        for (Standing load : standing) {
            if (sharing != null) {
                sharing.sendPoint(load.at(), load.width(), load.flow());
            } else {
                drop(load.at(), load.width(), load.flow(), 1);
            }
        }
        standing.clear();
    }

    private void drop(Point at, double width, double[] flow, double factor) {
        Node under = hosts.isEmpty() ? sink : hosts.get(0).floor();
        for (Deck host : hosts) {
            if (host.covers(at)) {
                under = host.floor();
                break;
            }
        }
        send(under, at, width, flow, factor);
    }

    /** Returns false if a point is surely further than a distance from it. */
    boolean isWithin(Point point, double distance) {
        return !hull.excludes(point.x(), point.y(), distance + Slack.EPSILON);
    }

    /** Returns the distances along a line between which it may come within a margin of the deck. */
    double[] stretchNear(Point from, Point direction, double margin) {
        return hull.clip(from, direction, margin + Slack.EPSILON);
    }
}
