package org.wallcheck.check.internal.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wallcheck.check.internal.run.CheckedBuilding;
import org.wallcheck.engine.model.Building;
import org.wallcheck.engine.model.Carrier;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.ifc.Mesh;

/** The bodies for the 3D view, read by scene.js. Bodies that differ only in their position share one shape. */
final class MeshData {
    private MeshData() {}

    static void write(CheckedBuilding checked, DataWriter data) throws IOException {
        Map<Shape, Integer> shapes = new LinkedHashMap<>();
        data.open().open();
        for (Identity id : drawn(checked.building())) {
            Mesh mesh = checked.element(id).body().mesh();
            if (mesh != null && mesh.triangles().length > 0) {
                double[] points = mesh.points();
                Shape shape = new Shape(mesh);
                Integer known = shapes.putIfAbsent(shape, shapes.size());
                data.open().whole(id.key()).whole(known == null ? shapes.size() - 1 : known);
                data.point(points[0], points[1]).milli(points[2]).end();
            }
        }
        data.end().open();
        for (Shape shape : shapes.keySet()) {
            data.open();
            numbers(shape.millimetres, data);
            numbers(shape.triangles, data);
            data.end();
        }
        data.end().end();
    }

    private static List<Identity> drawn(Building building) {
        List<Identity> drawn = new ArrayList<>();
        for (Wall wall : building.walls()) {
            drawn.add(wall.id());
        }
        for (Slab slab : building.slabs()) {
            drawn.add(slab.id());
        }
        for (Carrier carrier : building.carriers()) {
            drawn.add(carrier.id());
        }
        return drawn;
    }

    private static void numbers(int[] numbers, DataWriter data) throws IOException {
        data.open();
        for (int number : numbers) {
            data.whole(number);
        }
        data.end();
    }

    /** A mesh measured from its first vertex. */
    private static final class Shape {
        private final int[] millimetres;
        private final int[] triangles;

        Shape(Mesh mesh) {
            double[] points = mesh.points();
            millimetres = new int[points.length];
            for (int i = 0; i < points.length; i++) {
                millimetres[i] = (int) Math.round((points[i] - points[i % 3]) * 1000);
            }
            triangles = mesh.triangles();
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Shape shape
                    && Arrays.equals(millimetres, shape.millimetres)
                    && Arrays.equals(triangles, shape.triangles);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(millimetres);
        }
    }
}
