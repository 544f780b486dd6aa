package org.wallcheck.ifc.internal.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.wallcheck.ifc.internal.step.Unreadable;

/** The work in the plane z = 0 that JTS does. A file without such profiles never loads it. */
public final class Outlines {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private Outlines() {}

    /** Returns the strip of a given width about a line. */
    public static List<Region> strip(List<Vector3D> line, double width) {
        Coordinate[] points = line.stream()
                .map(point -> new Coordinate(point.getX(), point.getY()))
                .toArray(Coordinate[]::new);
        BufferParameters square = new BufferParameters(1, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, 5);
        return points.length < 2
                ? List.of()
                : regions(BufferOp.bufferOp(FACTORY.createLineString(points), width / 2, square));
    }

    static List<Region> repaired(Region region) {
        try {
            List<Geometry> holes = new ArrayList<>();
            for (double[] ring : region.rings().subList(1, region.rings().size())) {
                holes.add(area(ring));
            }
            Geometry outline = area(region.rings().get(0));
            return regions(
                    holes.isEmpty()
                            ? outline
                            : OverlayNGRobust.overlay(outline, OverlayNGRobust.union(holes), OverlayNG.DIFFERENCE));
        } catch (TopologyException e) {
            throw Unreadable.shape("its profile crosses itself");
        }
    }

    private static Geometry area(double[] ring) {
        Coordinate[] points = new Coordinate[ring.length / 3 + 1];
        Arrays.setAll(points, i -> new Coordinate(ring[3 * i % ring.length], ring[3 * i % ring.length + 1]));
        return GeometryFixer.fix(FACTORY.createPolygon(points));
    }

    private static List<Region> regions(Geometry geometry) {
        List<Region> regions = new ArrayList<>();
        for (int i = 0; i < geometry.getNumGeometries(); i++) {
            if (geometry.getGeometryN(i) instanceof Polygon polygon && !polygon.isEmpty()) {
                List<double[]> rings = new ArrayList<>(List.of(ring(polygon.getExteriorRing())));
                for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
                    rings.add(ring(polygon.getInteriorRingN(hole)));
                }
                regions.add(Region.of(rings));
            }
        }
        return regions;
    }

    private static double[] ring(LinearRing ring) {
        return Rings.of(Arrays.stream(ring.getCoordinates())
                .map(point -> Vector3D.of(point.x, point.y, 0))
                .toList());
    }
}
