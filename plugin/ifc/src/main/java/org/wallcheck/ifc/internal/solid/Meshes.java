package org.wallcheck.ifc.internal.solid;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.jspecify.annotations.Nullable;
import org.wallcheck.ifc.Mesh;
import org.wallcheck.ifc.internal.step.Ints;

/** Turns solids into the triangles that leave this module. */
public final class Meshes {
    private static final double GRID = 1e-8;

    private Meshes() {}

    /** Returns the solids in world coordinates. The placement must not mirror. */
    public static Mesh of(List<Solid> solids, AffineTransformMatrix3D placement) {
        int corners = 0;
        for (Solid solid : solids) {
            for (Face face : solid.faces()) {
                corners += face.points.length / 3;
            }
        }
        Vertices vertices = new Vertices(corners, GRID);
        Ints triangles = new Ints(2 * corners);
        for (Solid solid : solids) {
            for (Face face : solid.faces()) {
                addFan(face.points, vertices, triangles);
            }
        }
        return new Mesh(Rings.moved(vertices.points(), placement), triangles.toArray());
    }

    private static void addFan(double[] ring, Vertices vertices, Ints triangles) {
        int first = vertices.number(ring, 0);
        int previous = first;
        for (int i = 3; i < ring.length; i += 3) {
            int next = vertices.number(ring, i);
            if (previous != first && next != first && next != previous) {
                triangles.add(first);
                triangles.add(previous);
                triangles.add(next);
            }
            previous = next;
        }
    }

    /** Returns a mesh from elsewhere, wound outwards, or null if it encloses no volume. */
    public static @Nullable Mesh solid(Mesh mesh) {
        List<Shells.Patch> patches = new ArrayList<>();
        for (int i = 0; i < mesh.triangles().length; i += 3) {
            double[] triangle = new double[9];
            for (int corner = 0; corner < 3; corner++) {
                System.arraycopy(mesh.points(), 3 * mesh.triangles()[i + corner], triangle, 3 * corner, 3);
            }
            patches.add(Shells.Patch.flat(new Region(List.of(triangle))));
        }
        Solid solid = Shells.close(patches);
        return solid == null || solid.faces().isEmpty() ? null : of(List.of(solid), AffineTransformMatrix3D.identity());
    }

    public static Mesh joined(List<Mesh> meshes) {
        double[] points = new double
                [meshes.stream().mapToInt(mesh -> mesh.points().length).sum()];
        Ints triangles = new Ints();
        int filled = 0;
        for (Mesh mesh : meshes) {
            System.arraycopy(mesh.points(), 0, points, filled, mesh.points().length);
            for (int vertex : mesh.triangles()) {
                triangles.add(vertex + filled / 3);
            }
            filled += mesh.points().length;
        }
        return new Mesh(points, triangles.toArray());
    }
}
