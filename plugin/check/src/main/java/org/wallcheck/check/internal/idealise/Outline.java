package org.wallcheck.check.internal.idealise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.overlayng.UnaryUnionNG;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.wallcheck.engine.model.Point;

/** The plan of a set of upward faces, in the faces' own coordinates. */
final class Outline {
    static final GeometryFactory FACTORY = new GeometryFactory();
    /** Corners are matched on a grid of this many steps to the metre. */
    private static final double GRID = 1e5;
    /** A corner this many steps from an edge lies on it. */
    private static final double ON_EDGE = 2.5;

    private Outline() {}

    private record Corner(long x, long y) {
        Corner(Point point) {
            this(Math.round(point.x() * GRID), Math.round(point.y() * GRID));
        }

        Point towards(Corner other) {
            return new Point((double) (other.x - x), (double) (other.y - y));
        }

        Coordinate coordinate() {
            return new Coordinate(x / GRID, y / GRID);
        }

        // Written out because a record's generated ones are slow to start and these run at once.
        @Override
        public int hashCode() {
            return Long.hashCode(x * 1_000_003 + y);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Corner corner && corner.x == x && corner.y == y;
        }
    }

    static List<Polygon> of(Faces faces, List<Integer> upward) {
        List<Polygon> traced = trace(faces, upward);
        return isSound(traced) ? traced : unite(faces, upward);
    }

    /** Follows the edges that no two faces share: far quicker than a union, but right only where they do not overlap. */
    private static List<Polygon> trace(Faces faces, List<Integer> upward) {
        Map<Corner, List<Corner>> edges = new LinkedHashMap<>();
        for (int face : upward) {
            for (int corner = 0; corner < 3; corner++) {
                Corner from = new Corner(faces.plan(face, corner));
                Corner to = new Corner(faces.plan(face, (corner + 1) % 3));
                add(edges, from, to);
            }
        }
        cancelOverlaps(edges);
        List<LinearRing> shells = new ArrayList<>();
        List<LinearRing> holes = new ArrayList<>();
        for (Map.Entry<Corner, List<Corner>> start : edges.entrySet()) {
            while (!start.getValue().isEmpty()) {
                Coordinate[] ring = follow(edges, start.getKey());
                double area = Area.ofRingSigned(ring);
                if (ring.length >= 4 && Math.abs(area) > 1e-8) {
                    (area < 0 ? shells : holes).add(FACTORY.createLinearRing(withoutStraights(ring)));
                }
            }
        }
        // Each hole goes to the smallest shell around it.
        shells.sort(Comparator.comparingDouble(shell -> Area.ofRing(shell.getCoordinates())));
        List<Polygon> polygons = new ArrayList<>();
        for (LinearRing shell : shells) {
            List<LinearRing> inner = shells.size() == 1
                    ? holes
                    : holes.stream().filter(hole -> isWithin(hole, shell)).toList();
            polygons.add(FACTORY.createPolygon(shell, inner.toArray(new LinearRing[0])));
            holes.removeAll(new HashSet<>(inner));
        }
        return polygons;
    }

    private static boolean isSound(List<Polygon> polygons) {
        return (polygons.size() == 1 && polygons.get(0).getNumPoints() <= 4)
                || (!polygons.isEmpty()
                        && FACTORY.createMultiPolygon(polygons.toArray(new Polygon[0]))
                                .isValid());
    }

    private static boolean isWithin(LinearRing hole, LinearRing shell) {
        return shell.getEnvelopeInternal().covers(hole.getEnvelopeInternal())
                && Arrays.stream(hole.getCoordinates())
                        .allMatch(corner -> PointLocation.isInRing(corner, shell.getCoordinates()));
    }

    private static void add(Map<Corner, List<Corner>> edges, Corner from, Corner to) {
        List<Corner> back = edges.get(to);
        if (!from.equals(to) && (back == null || !back.remove(from))) {
            edges.computeIfAbsent(from, key -> new ArrayList<>(2)).add(to);
        }
    }

    /** Divides each edge at the corners that lie on it, so that edges which do not match end to end cancel too. */
    private static void cancelOverlaps(Map<Corner, List<Corner>> edges) {
        edges.values().removeIf(List::isEmpty);
        if (edges.size() <= 4) {
            return;
        }
        STRtree corners = new STRtree();
        List<Corner[]> whole = new ArrayList<>();
        edges.forEach((from, onward) -> {
            corners.insert(new Envelope(from.x(), from.x(), from.y(), from.y()), from);
            onward.forEach(to -> whole.add(new Corner[] {from, to}));
        });
        edges.clear();
        for (Corner[] edge : whole) {
            Envelope around = new Envelope(edge[0].x(), edge[1].x(), edge[0].y(), edge[1].y());
            around.expandBy(ON_EDGE);
            Point run = edge[0].towards(edge[1]);
            TreeMap<Double, Corner> between = new TreeMap<>();
            corners.query(around, item -> {
                Point offset = edge[0].towards((Corner) item);
                if (Math.abs(run.cross(offset)) <= ON_EDGE * run.length()
                        && run.dot(offset) > 0
                        && run.dot(offset) < run.dot(run)) {
                    between.put(run.dot(offset), (Corner) item);
                }
            });
            Corner from = edge[0];
            for (Corner next : between.values()) {
                add(edges, from, next);
                from = next;
            }
            add(edges, from, edge[1]);
        }
    }

    private static Coordinate[] withoutStraights(Coordinate[] ring) {
        List<Coordinate> kept = new ArrayList<>();
        for (int i = 0; i + 1 < ring.length; i++) {
            Coordinate before = kept.isEmpty() ? ring[ring.length - 2] : kept.get(kept.size() - 1);
            if (new LineSegment(before, ring[i + 1]).distance(ring[i]) > ON_EDGE / GRID) {
                kept.add(ring[i]);
            }
        }
        if (kept.size() < 3) {
            return ring;
        }
        kept.add(kept.get(0));
        return kept.toArray(new Coordinate[0]);
    }

    private static Coordinate[] follow(Map<Corner, List<Corner>> edges, Corner start) {
        List<Coordinate> ring = new ArrayList<>();
        Corner at = start;
        List<Corner> onward = edges.get(at);
        while (onward != null && !onward.isEmpty()) {
            ring.add(at.coordinate());
            at = onward.remove(onward.size() - 1);
            onward = at.equals(start) ? null : edges.get(at);
        }
        ring.add(start.coordinate());
        return ring.toArray(new Coordinate[0]);
    }

    private static List<Polygon> unite(Faces faces, List<Integer> upward) {
        // Layers of one slab overlap, but each mostly traces by itself.
        Map<Long, List<Integer>> levels = new TreeMap<>();
        upward.forEach(
                face -> levels.computeIfAbsent(Math.round(1000 * faces.centreZ(face)), level -> new ArrayList<>())
                        .add(face));
        Set<Geometry> pieces = new LinkedHashSet<>();
        for (List<Integer> level : levels.values()) {
            List<Polygon> traced = trace(faces, level);
            if (isSound(traced)) {
                traced.forEach(piece -> pieces.add(piece.norm()));
            } else {
                level.forEach(face -> trace(faces, List.of(face)).forEach(pieces::add));
            }
        }
        List<Polygon> parts = new ArrayList<>();
        if (pieces.isEmpty()) {
            return parts;
        }
        Geometry union = DouglasPeuckerSimplifier.simplify(
                UnaryUnionNG.union(new ArrayList<>(pieces), new PrecisionModel(1e4)), 3e-4);
        for (Object part : PolygonExtracter.getPolygons(union)) {
            Polygon polygon = withoutSlivers((Polygon) part);
            if (polygon.getArea() > 1e-4) {
                parts.add(polygon);
            }
        }
        return parts;
    }

    private static Polygon withoutSlivers(Polygon polygon) {
        List<LinearRing> holes = new ArrayList<>();
        for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
            LinearRing hole = polygon.getInteriorRingN(i);
            if (Area.ofRing(hole.getCoordinates()) > 0.001 * hole.getLength()) {
                holes.add(hole);
            }
        }
        return FACTORY.createPolygon(polygon.getExteriorRing(), holes.toArray(new LinearRing[0]));
    }
}
