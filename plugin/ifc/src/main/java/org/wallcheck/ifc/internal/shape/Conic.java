package org.wallcheck.ifc.internal.shape;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.wallcheck.ifc.internal.solid.Rings;
import org.wallcheck.ifc.internal.solid.Tolerances;
import org.wallcheck.ifc.internal.step.Entity;

/** A circle or an ellipse about the origin of a frame, with semi-axes along its x and y. */
record Conic(AffineTransformMatrix3D frame, double a, double b) {
    private static final double TURN = 2 * Math.PI;
    private static final double SAME_ANGLE = 1e-9;

    static Conic of(Entity curve, Context context) {
        double a = context.length(curve, 1);
        double b = context.length(curve, 2, a);
        if (a <= 0 || b <= 0) {
            throw curve.broken("has no radius");
        }
        return new Conic(Frames.position(curve, 0, context), a, b);
    }

    static double[] ring(double a, double b, Context context) {
        return Rings.of(new Conic(Frames.IDENTITY, a, b).arc(0, TURN, context));
    }

    /** Returns the arc from the first of three points through the second to the third. */
    static List<Vector3D> through(List<Vector3D> points, Context context) {
        Vector3D u = points.get(0).vectorTo(points.get(1));
        Vector3D v = points.get(0).vectorTo(points.get(2));
        Vector3D normal = u.cross(v);
        if (normal.norm() <= Tolerances.POINT * (v.norm() + Tolerances.POINT)) {
            return points;
        }
        Vector3D toCentre =
                v.multiply(u.normSq()).subtract(v.normSq(), u).cross(normal).multiply(0.5 / normal.normSq());
        double radius = toCentre.norm();
        Conic circle = new Conic(
                Frames.frame(points.get(0).add(toCentre), normal.normalize(), toCentre.negate()), radius, radius);
        List<Vector3D> arc = circle.between(0, circle.angle(points.get(2)), true, context);
        arc.set(0, points.get(0));
        arc.set(arc.size() - 1, points.get(2));
        return arc;
    }

    double angle(Vector3D point) {
        Vector3D local = frame.inverse().apply(point);
        return StrictMath.atan2(local.getY() / b, local.getX() / a);
    }

    /** Equal angles give the whole curve. */
    List<Vector3D> between(double start, double end, boolean forward, Context context) {
        double sweep = (forward ? end - start : start - end) % TURN;
        sweep += sweep < SAME_ANGLE ? TURN : 0;
        return arc(start, forward ? sweep : -sweep, context);
    }

    List<Vector3D> arc(double start, double sweep, Context context) {
        int chords = context.chords(Math.max(a, b), sweep);
        List<Vector3D> points = new ArrayList<>(chords + 1);
        for (int i = 0; i <= chords; i++) {
            double angle = start + sweep * i / chords;
            points.add(frame.apply(Vector3D.of(a * StrictMath.cos(angle), b * StrictMath.sin(angle), 0)));
        }
        return points;
    }
}
