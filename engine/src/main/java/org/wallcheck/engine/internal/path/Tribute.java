package org.wallcheck.engine.internal.path;

import java.util.Arrays;
import org.wallcheck.engine.model.Point;

/** The plan area that one support takes from a deck, bin by bin along it and side by side. */
final class Tribute {
    final Support support;
    /** Whether the deck carries a moment over it. */
    final boolean continuous;

    final int bins;
    /** m² from its left, then from its right, for each bin. */
    final double[] area;
    /** The first moment of the cantilevered area about each bin, along x and then y, in m³. */
    final double[] moment;
    /** The m² of its load that cantilevers elsewhere have lifted off it. */
    double lifted;

    private final Point direction;
    private final double length;

    Tribute(Support support, boolean continuous) {
        this.support = support;
        this.continuous = continuous;
        direction = support.direction();
        length = support.length();
        bins = Slack.parts(length, Slack.CELL / 2);
        area = new double[2 * bins];
        moment = new double[2 * bins];
    }

    Point at(int bin) {
        return support.start().plus(direction.times(length * (bin + 0.5) / bins));
    }

    double binLength() {
        return length / bins;
    }

    /** Adds an area centred at {@code from}, which arrives around {@code at} over a width. */
    void add(Point from, Point at, double width, double added, boolean cantilever) {
        Point arm = from.minus(at);
        int side = direction.cross(arm) >= 0 ? 0 : 1;
        double station = at.minus(support.start()).dot(direction);
        double size = Math.max(binLength(), 1e-9);
        double first = Slack.clamp((station - width / 2) / size, 0, bins - 1e-6);
        double last = Slack.clamp((station + width / 2) / size, first + 1e-7, bins);
        for (int bin = (int) first; bin < last; bin++) {
            double part = added * (Math.min(last, bin + 1) - Math.max(first, bin)) / (last - first);
            area[2 * bin + side] += part;
            if (cantilever) {
                moment[2 * bin] += part * arm.x();
                moment[2 * bin + 1] += part * arm.y();
            }
        }
    }

    /** Returns the greatest depth of area on one side, in m. */
    double depth(Point towards) {
        int side = direction.cross(towards) >= 0 ? 0 : 1;
        double[] depths = new double[bins];
        for (int bin = 0; bin < bins; bin++) {
            depths[bin] = area[2 * bin + side] / Math.max(binLength(), 1e-9);
        }
        Arrays.sort(depths);
        // The very greatest is at an end, where the area beyond the support is heaped.
        return depths[(int) (0.85 * (bins - 1))];
    }
}
