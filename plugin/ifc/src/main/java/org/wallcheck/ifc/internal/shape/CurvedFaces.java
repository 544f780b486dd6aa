package org.wallcheck.ifc.internal.shape;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.wallcheck.ifc.internal.solid.Bounds;
import org.wallcheck.ifc.internal.solid.Rings;
import org.wallcheck.ifc.internal.solid.Shells;
import org.wallcheck.ifc.internal.solid.Tolerances;
import org.wallcheck.ifc.internal.step.Entity;

/** The edges of advanced B-reps, and their faces on cylinders and extruded curves, which unroll into a plane. */
final class CurvedFaces {
    private CurvedFaces() {}

    static double[] ring(Entity loop, Context context) {
        List<Vector3D> points = new ArrayList<>();
        for (Entity oriented : loop.all(0)) {
            Entity edge = oriented.get(2);
            Vector3D from = context.point(edge.get(0).get(0));
            Vector3D to = context.point(edge.get(1).get(0));
            List<Vector3D> chain = edge.has(2)
                    ? Curves.between(edge.get(2), from, to, !edge.isFalse(3), context)
                    : new ArrayList<>(List.of(from, to));
            if (oriented.isFalse(3)) {
                Collections.reverse(chain);
            }
            if (!points.isEmpty() && Curves.last(points).distance(chain.get(0)) > Tolerances.CURVE_GAP) {
                throw loop.unread("has edges that do not meet");
            }
            points.addAll(chain);
        }
        return Rings.of(points);
    }

    static Shells.Patch patch(Entity surface, List<double[]> rings, Context context) {
        List<double[]> unrolled = new ArrayList<>();
        for (double[] ring : rings) {
            unrolled.add(
                    switch (surface.type()) {
                        case "IFCCYLINDRICALSURFACE" -> onCylinder(surface, ring, unrolled, context);
                        case "IFCSURFACEOFLINEAREXTRUSION" -> onExtrusion(surface, ring, context);
                        default -> throw surface.unsupported();
                    });
        }
        Shells.Patch patch = Shells.Patch.ruled(rings, unrolled);
        if (patch == null) {
            throw surface.unread("bears a face whose edges cross");
        }
        return patch;
    }

    private static double[] onCylinder(Entity surface, double[] ring, List<double[]> before, Context context) {
        double[] flat = Rings.moved(ring, Frames.position(surface, 0, context).inverse());
        double previous =
                before.isEmpty() ? 0 : Bounds.of(before.get(0)).centre().getY();
        for (int i = 0; i < flat.length; i += 3) {
            double angle = StrictMath.atan2(flat[i + 1], flat[i]);
            previous += Math.IEEEremainder(angle - previous, 2 * Math.PI);
            flat[i] = flat[i + 2];
            flat[i + 1] = previous;
            flat[i + 2] = 0;
        }
        if (flat.length < 9 || Math.abs(previous - flat[1]) > Math.PI) {
            throw surface.unread("bears a face that goes all round it without a seam");
        }
        return flat;
    }

    private static double[] onExtrusion(Entity surface, double[] ring, Context context) {
        List<Vector3D> section = Curves.points(surface.get(0).get(2), context);
        AffineTransformMatrix3D inverse = Frames.position(surface, 1, context).inverse();
        Vector3D direction = Frames.direction(surface.get(2));
        context.spend((long) section.size() * ring.length / 30);
        section.replaceAll(point -> point.reject(direction));
        double[] flat = new double[ring.length];
        for (int i = 0; i < ring.length; i += 3) {
            Vector3D point = inverse.apply(Rings.point(ring, i));
            flat[i] = point.dot(direction);
            flat[i + 1] = Curves.nearest(section, point.reject(direction));
        }
        return flat;
    }
}
