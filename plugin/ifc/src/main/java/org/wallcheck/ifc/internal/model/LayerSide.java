package org.wallcheck.ifc.internal.model;

import java.util.List;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.wallcheck.ifc.IfcLayer;
import org.wallcheck.ifc.Mesh;
import org.wallcheck.ifc.internal.solid.Rings;

/**
 * Finds the way in which a layer set runs through its body. The set starts at the reference line, so a body that lies
 * on the other side of that line is mirrored, whatever the stated sense.
 */
final class LayerSide {
    /** The share of its thickness by which a body may miss the place of its layers. */
    private static final double PLAY = 0.2;

    private LayerSide() {}

    /** Returns the world direction from the first layer to the last, or null. The axis is in the element's coordinates. */
    static @Nullable Vector3D of(Materials.Build build, Bodies.Built built, List<Vector3D> axis) {
        Vector3D stated = build.direction();
        AffineTransformMatrix3D placement = built.placement();
        if (stated == null || placement == null) {
            return null;
        }
        Mesh mesh = built.body().mesh();
        if (mesh == null || Double.isNaN(build.start()) || build.layers().size() < 2) {
            return placement.applyVector(stated);
        }
        Vector3D origin = Vector3D.ZERO;
        if (axis.size() == 2 && stated.getY() != 0) {
            origin = axis.get(0);
            Vector3D run = axis.get(0).vectorTo(axis.get(1));
            if (Math.abs(run.getY()) > 0.01 * run.norm()) {
                stated = Vector3D.of(-run.getY(), run.getX(), 0).withNorm(1).multiply(stated.getY());
            }
        }
        Vector3D across = placement.applyVector(stated);
        return isMirrored(build, mesh, placement.apply(origin), across) ? across.negate() : across;
    }

    private static boolean isMirrored(Materials.Build build, Mesh mesh, Vector3D origin, Vector3D across) {
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
        for (int at = 0; at < mesh.points().length; at += 3) {
            double offset = origin.vectorTo(Rings.point(mesh.points(), at)).dot(across);
            least = Math.min(least, offset);
            greatest = Math.max(greatest, offset);
        }
        double thickness =
                build.layers().stream().mapToDouble(IfcLayer::thickness).sum();
        double middle = (least + greatest) / 2;
        double expected = build.start() + thickness / 2;
        double play = PLAY * thickness;
        return Math.abs(middle - expected) > play
                && (Math.abs(middle + expected) < play || Math.abs(middle - expected + thickness) < play);
    }
}
