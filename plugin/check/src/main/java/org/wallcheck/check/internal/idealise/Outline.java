package org.wallcheck.check.internal.idealise;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.UnaryUnionNG;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.wallcheck.engine.model.Point;

/** The plan of a set of upward faces, in the faces' own coordinates. */
final class Outline {
    static final GeometryFactory FACTORY = new GeometryFactory();
    /** Corners are matched on a grid of this many steps to the metre. */
    private static final double GRID = 1e5;

    private Outline() {}

    private record Corner(long x, long y) {
        Corner(Point point) {
            this(Math.round(point.x() * GRID), Math.round(point.y() * GRID));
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
        Polygon traced = trace(faces, upward);
        return traced != null ? List.of(traced) : unite(faces, upward);
    }

    /** Follows the edges that no two faces share: far quicker than a union, where the faces tile one polygon. */
    private static @Nullable Polygon trace(Faces faces, List<Integer> upward) {
        Map<Corner, List<Corner>> edges = new LinkedHashMap<>();
        for (int face : upward) {
            for (int corner = 0; corner < 3; corner++) {
                Corner from = new Corner(faces.plan(face, corner));
                Corner to = new Corner(faces.plan(face, (corner + 1) % 3));
                List<Corner> back = edges.get(to);
                if (!from.equals(to) && (back == null || !back.remove(from))) {
                    edges.computeIfAbsent(from, key -> new ArrayList<>(2)).add(to);
                }
            }
        }
        List<LinearRing> shells = new ArrayList<>();
        List<LinearRing> holes = new ArrayList<>();
        for (Map.Entry<Corner, List<Corner>> start : edges.entrySet()) {
            while (!start.getValue().isEmpty()) {
                Coordinate[] ring = follow(edges, start.getKey());
                double area = Area.ofRingSigned(ring);
                if (ring.length >= 4 && Math.abs(area) > 1e-4) {
                    (area < 0 ? shells : holes).add(FACTORY.createLinearRing(ring));
                }
            }
        }
        if (shells.size() != 1) {
            return null;
        }
        Polygon polygon = FACTORY.createPolygon(shells.get(0), holes.toArray(new LinearRing[0]));
        return (upward.size() <= 2 && polygon.getNumPoints() <= 5) || polygon.isValid() ? polygon : null;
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
        List<Geometry> triangles = new ArrayList<>();
        for (int face : upward) {
            Coordinate[] ring = new Coordinate[4];
            for (int corner = 0; corner < 4; corner++) {
                ring[corner] = new Corner(faces.plan(face, corner % 3)).coordinate();
            }
            if (Area.ofRing(ring) > 1e-9) {
                triangles.add(FACTORY.createPolygon(ring));
            }
        }
        List<Polygon> parts = new ArrayList<>();
        if (triangles.isEmpty()) {
            return parts;
        }
        Geometry union =
                DouglasPeuckerSimplifier.simplify(UnaryUnionNG.union(triangles, new PrecisionModel(1e4)), 3e-4);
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
