package org.wallcheck.engine.internal.system.precast;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The partitions' weight on one plank, as point loads in kN for each m of its width. Lengths are in m. */
final class PlankLoads {
    /** A line load is cut into this many point loads; an even number keeps the moment at its middle exact. */
    private static final int PIECES = 20;

    private final double span;
    private final List<double[]> points = new ArrayList<>();

    PlankLoads(double span) {
        this.span = span;
    }

    void addPoint(double load, double at) {
        points.add(new double[] {load, Math.max(0, Math.min(span, at))});
    }

    /** Adds a total load spread evenly about a point, moved as little as keeps it on the span. */
    void addLine(double load, double middle, double length) {
        double loaded = Math.min(length, span);
        double from = Math.max(0, Math.min(span - loaded, middle - loaded / 2));
        for (int i = 0; i < PIECES; i++) {
            addPoint(load / PIECES, from + loaded * (i + 0.5) / PIECES);
        }
    }

    /** Returns the greatest moment of a simple span, in kNm/m. */
    double spanMoment() {
        points.sort(Comparator.comparingDouble(point -> point[1]));
        double shear = 0;
        for (double[] point : points) {
            shear += point[0] * (span - point[1]) / span;
        }
        double moment = 0;
        double at = 0;
        for (double[] point : points) {
            if (shear <= 0) {
                break;
            }
            moment += shear * (point[1] - at);
            shear -= point[0];
            at = point[1];
        }
        return moment;
    }

    /** Returns the greater end moment of a span fixed at both ends, in kNm/m. */
    double fixedEndMoment() {
        double start = 0;
        double end = 0;
        for (double[] point : points) {
            double a = point[1];
            double b = span - a;
            start += point[0] * a * b * b / (span * span);
            end += point[0] * a * a * b / (span * span);
        }
        return Math.max(start, end);
    }
}
