package org.wallcheck.check.internal.idealise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.UnaryUnionNG;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** The plan of a set of upward faces, in the faces' own coordinates. */
final class Outline {
    static final GeometryFactory FACTORY = new GeometryFactory();

    private Outline() {}

    /**
     * Follows the edges that bound the faces. Where that leaves any doubt, JTS unites them, which is slower.
     */
    static List<Polygon> of(Faces faces, List<Integer> upward) {
        Boundary boundary = new Boundary(faces, upward);
        boolean simple = boundary.dropCovered();
        List<Polygon> traced = polygons(boundary);
        return simple || isSound(traced) ? withoutSlivers(traced) : unite(faces, upward);
    }

    private static List<Polygon> trace(Faces faces, List<Integer> upward) {
        return polygons(new Boundary(faces, upward));
    }

    private static List<Polygon> polygons(Boundary boundary) {
        List<LinearRing> shells = new ArrayList<>();
        List<LinearRing> holes = new ArrayList<>();
        for (Coordinate[] ring : boundary.rings()) {
            double area = Area.ofRingSigned(ring);
            if (ring.length >= 4 && Math.abs(area) > 1e-8) {
                (area < 0 ? shells : holes).add(FACTORY.createLinearRing(withoutStraights(ring)));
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

    private static Coordinate[] withoutStraights(Coordinate[] ring) {
        List<Coordinate> kept = new ArrayList<>();
        for (int i = 0; i + 1 < ring.length; i++) {
            Coordinate before = kept.isEmpty() ? ring[ring.length - 2] : kept.get(kept.size() - 1);
            if (new LineSegment(before, ring[i + 1]).distance(ring[i]) > Corner.ON_EDGE / Corner.GRID) {
                kept.add(ring[i]);
            }
        }
        if (kept.size() < 3) {
            return ring;
        }
        kept.add(kept.get(0));
        return kept.toArray(new Coordinate[0]);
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
        if (!pieces.isEmpty()) {
            Geometry union = UnaryUnionNG.union(new ArrayList<>(pieces), new PrecisionModel(1e4));
            for (Object part : PolygonExtracter.getPolygons(DouglasPeuckerSimplifier.simplify(union, 3e-4))) {
                parts.add((Polygon) part);
            }
        }
        return withoutSlivers(parts);
    }

    private static List<Polygon> withoutSlivers(List<Polygon> plan) {
        List<Polygon> parts = new ArrayList<>();
        for (Polygon part : plan) {
            if (part.getArea() > 1e-4) {
                parts.add(part.getNumInteriorRing() == 0 ? part : withoutSlivers(part));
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
