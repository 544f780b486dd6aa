package org.wallcheck.check.internal.mapping;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.triangulate.polygon.PolygonTriangulator;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.SlabShape;
import org.wallcheck.ifc.IfcBody;
import org.wallcheck.ifc.IfcElement;
import org.wallcheck.ifc.Mesh;

/** Makes an element of a floor or roof that the model implies, or the settings give, so that it is mapped as any slab. */
final class Undrawn {
    private static final String DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$";
    private static final int GUID_LENGTH = 22;

    private Undrawn() {}

    /** Takes the elements that it lies on, which a viewer shows in its place. */
    static IfcElement slab(String name, SlabShape.Plate plate, List<IfcElement> under) {
        Mesh mesh = mesh(plate);
        IfcElement first = under.get(0);
        List<String> guids = under.stream()
                .flatMap(element -> element.body().drawnBy().stream())
                .toList();
        return new IfcElement(
                -1,
                guid(first.guid() + " "
                        + Math.round(100 * plate.plan().getEnvelopeInternal().getMinX()) + " "
                        + Math.round(100 * plate.plan().getEnvelopeInternal().getMinY())),
                "IFCSLAB",
                IfcElement.Kind.SLAB,
                name,
                name,
                "",
                null,
                first.storey(),
                Map.of(),
                List.of(),
                null,
                new IfcBody(mesh, mesh.volume(), first.body().reader(), null, false, null, guids),
                List.of());
    }

    private static String guid(String seed) {
        UUID id = UUID.nameUUIDFromBytes(seed.getBytes(StandardCharsets.UTF_8));
        BigInteger bits = new BigInteger(id.toString().replace("-", ""), 16);
        StringBuilder guid = new StringBuilder();
        for (int digit = GUID_LENGTH - 1; digit >= 0; digit--) {
            guid.append(DIGITS.charAt(bits.shiftRight(6 * digit).intValue() & 63));
        }
        return guid.toString();
    }

    /** Each triangle of the plan gives a top, a bottom and three sides; the sides between two of them cancel. */
    static Mesh mesh(SlabShape.Plate plate) {
        Geometry triangles = PolygonTriangulator.triangulate(plate.plan());
        int[] prism = {0, 2, 1, 3, 4, 5, 0, 1, 4, 0, 4, 3, 1, 2, 5, 1, 5, 4, 2, 0, 3, 2, 3, 5};
        double[] points = new double[18 * triangles.getNumGeometries()];
        int[] faces = new int[prism.length * triangles.getNumGeometries()];
        for (int i = 0; i < triangles.getNumGeometries(); i++) {
            Coordinate[] ring = triangles.getGeometryN(i).getCoordinates();
            boolean anticlockwise = Orientation.isCCW(ring);
            for (int vertex = 0; vertex < 6; vertex++) {
                Coordinate corner = ring[anticlockwise ? vertex % 3 : 2 - vertex % 3];
                int at = 18 * i + 3 * vertex;
                points[at] = corner.x;
                points[at + 1] = corner.y;
                points[at + 2] = plate.bottomAt(new Point(corner.x, corner.y)) + (vertex < 3 ? 0 : plate.depth());
            }
            for (int n = 0; n < prism.length; n++) {
                faces[prism.length * i + n] = 6 * i + prism[n];
            }
        }
        return new Mesh(points, faces);
    }
}
