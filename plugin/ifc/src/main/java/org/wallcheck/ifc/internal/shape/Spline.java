package org.wallcheck.ifc.internal.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.wallcheck.ifc.internal.step.Entity;
import org.wallcheck.ifc.internal.step.Unreadable;

/** A B-spline or Bézier curve, rational or not. */
record Spline(int degree, List<Vector3D> controls, double[] weights, double[] knots) {
    private static final int HIGHEST_DEGREE = 25;

    static Spline of(Entity curve, Context context) {
        int degree = (int) curve.number(0);
        List<Vector3D> controls = Curves.all(curve, 1, context);
        if (degree < 1 || degree > HIGHEST_DEGREE || controls.size() <= degree) {
            throw curve.broken("has a degree that does not fit its control points");
        }
        boolean bezier = curve.type().endsWith("BEZIERCURVE");
        double[] weights = curve.numbers(bezier ? 5 : 8);
        if (weights.length != controls.size()) {
            weights = new double[controls.size()];
            Arrays.fill(weights, 1);
        }
        double[] knots = new double[controls.size() + degree + 1];
        if (bezier) {
            Arrays.setAll(
                    knots, i -> Math.max(0, Math.min(Math.floorDiv(i - 1, degree), (controls.size() - 1) / degree)));
        } else {
            fill(curve, knots);
        }
        return new Spline(degree, controls, weights, knots);
    }

    private static void fill(Entity curve, double[] knots) {
        double[] counts = curve.numbers(5);
        double[] values = curve.numbers(6);
        int filled = 0;
        for (int i = 0; i < Math.min(counts.length, values.length); i++) {
            for (int copy = 0; copy < counts[i] && filled < knots.length; copy++) {
                knots[filled++] = values[i];
            }
        }
        if (filled < knots.length) {
            throw curve.unread("has too few knots");
        }
    }

    List<Vector3D> points(Context context) {
        List<Vector3D> points = new ArrayList<>(List.of(at(knots[degree])));
        for (int span = degree; span < controls.size(); span++) {
            int chords = degree == 1 ? 1 : context.chords(1, Math.PI / 2);
            for (int i = 1; i <= chords && knots[span + 1] > knots[span]; i++) {
                points.add(at(span, knots[span] + (knots[span + 1] - knots[span]) * i / chords));
            }
        }
        return points;
    }

    Vector3D at(double parameter) {
        int span = degree;
        while (span + 1 < controls.size() && knots[span + 1] <= parameter) {
            span++;
        }
        return at(span, parameter);
    }

    // De Boor's recurrence, in homogeneous coordinates.
    private Vector3D at(int span, double parameter) {
        int first = span - degree;
        double[] weight = Arrays.copyOfRange(weights, first, span + 1);
        Vector3D[] point = new Vector3D[degree + 1];
        Arrays.setAll(point, i -> controls.get(first + i).multiply(weights[first + i]));
        for (int round = 1; round <= degree; round++) {
            for (int i = degree; i >= round; i--) {
                double width = knots[span + 1 + i - round] - knots[first + i];
                double share = width == 0 ? 0 : (parameter - knots[first + i]) / width;
                point[i] = point[i - 1].lerp(point[i], share);
                weight[i] = weight[i - 1] + share * (weight[i] - weight[i - 1]);
            }
        }
        Vector3D result = point[degree].multiply(1 / weight[degree]);
        if (!result.isFinite()) {
            throw Unreadable.broken("a spline has weights of zero");
        }
        return result;
    }
}
