package org.wallcheck.engine.internal.path;

import java.util.Arrays;
import org.wallcheck.engine.model.Point;

/** The plan area that one support takes from a deck, bin by bin along it and side by side. */
final class Tribute {
    private static final double[] NO_MOMENT = {};

    final Support support;
    /** Whether the deck carries a moment over it. */
    final boolean continuous;

    final int bins;
    /** m² from its left and from its right, for each bin. */
    final double[] left;

    final double[] right;
    /** The first moment of the cantilevered area about each bin, along x and then y, in m³; empty if there is none. */
    double[] moment = NO_MOMENT;

    final Point direction;
    final double length;
    /** The m² of its load that cantilevers elsewhere have lifted off it. */
    double lifted;

    private final double binsPerMetre;

    Tribute(Support support, boolean continuous) {
        this.support = support;
        this.continuous = continuous;
        direction = support.direction();
        length = support.length();
        bins = Slack.parts(length, Slack.CELL * 2 / 3);
        binsPerMetre = bins / Math.max(length, 1e-9);
        left = new double[bins];
        right = new double[bins];
    }

    Point at(int bin) {
        return support.start().plus(direction, length * (bin + 0.5) / bins);
    }

    double binLength() {
        return length / bins;
    }

    double area() {
        double area = 0;
        for (int bin = 0; bin < bins; bin++) {
            area += left[bin] + right[bin];
        }
        return area;
    }

    /** Adds an area that arrives around a station over a width, from a place given by its arm from there. */
    void add(double station, double width, double armX, double armY, double added, boolean cantilever) {
        double[] side = direction.x() * armY - direction.y() * armX >= 0 ? left : right;
        double first = Slack.clamp((station - width / 2) * binsPerMetre, 0, bins - 1e-6);
        double last = Slack.clamp((station + width / 2) * binsPerMetre, first + 1e-7, bins);
        double density = added / (last - first);
        double from = first;
        for (int bin = (int) first; from < last; bin++) {
            double to = bin + 1 < last ? bin + 1 : last;
            double part = density * (to - from);
            side[bin] += part;
            if (cantilever) {
                moment = moment.length > 0 ? moment : new double[2 * bins];
                moment[2 * bin] += part * armX;
                moment[2 * bin + 1] += part * armY;
            }
            from = to;
        }
    }

    /** Returns the greatest depth of area on one side, in m. */
    double depth(double[] side) {
        double sum = 0;
        for (double area : side) {
            sum += area;
        }
        if (sum == 0) {
            return 0;
        }
        double[] areas = side.clone();
        Arrays.sort(areas);
        // The very greatest is at an end, where the area beyond the support is heaped.
        return areas[(int) (0.85 * (bins - 1))] * binsPerMetre;
    }
}
