package org.wallcheck.ifc.internal.solid;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.jspecify.annotations.Nullable;

/** Faces that enclose a volume. Their edges need not match end to end. */
public final class Solid implements Bounds.Bounded {
    private final List<Face> faces;
    private final Bounds bounds;
    private volatile @Nullable BoxTree<Face> tree;

    public Solid(List<Face> faces) {
        this.faces = faces;
        this.bounds = Bounds.around(faces);
    }

    public List<Face> faces() {
        return faces;
    }

    @Override
    public Bounds bounds() {
        return bounds;
    }

    public double volume() {
        return Moments.of(this).volume();
    }

    public static double volume(List<Solid> solids) {
        double volume = 0;
        for (Solid solid : solids) {
            volume += solid.volume();
        }
        return volume;
    }

    /** Returns this solid, turned inside out if its faces look inwards. */
    public Solid outward() {
        return volume() >= 0 ? this : flipped();
    }

    Solid flipped() {
        List<Face> flipped = new ArrayList<>(faces.size());
        for (Face face : faces) {
            flipped.add(face.flipped());
        }
        return new Solid(flipped);
    }

    /** Returns the solid transformed, and still wound outwards if that mirrors it. */
    public Solid moved(AffineTransformMatrix3D transform) {
        double[] matrix = transform.toArray();
        boolean mirrored = !transform.preservesOrientation();
        List<Face> moved = new ArrayList<>(faces.size());
        for (Face face : faces) {
            double[] ring = Rings.moved(face.points, matrix);
            Face.add(mirrored ? Rings.reversed(ring) : ring, moved);
        }
        return new Solid(moved);
    }

    BoxTree<Face> tree() {
        BoxTree<Face> built = tree;
        if (built == null) {
            built = new BoxTree<>(faces);
            tree = built;
        }
        return built;
    }

    boolean contains(double[] point) {
        if (!bounds.holds(point[0], point[1], point[2], 0)) {
            return false;
        }
        List<Face> ahead = tree().along(point[0], point[1], point[2]);
        int winding = 0;
        for (int i = 0; i < ahead.size(); i++) {
            winding += ahead.get(i).crossing(point);
        }
        return winding > 0;
    }
}
