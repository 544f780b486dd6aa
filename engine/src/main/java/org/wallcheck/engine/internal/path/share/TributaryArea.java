package org.wallcheck.engine.internal.path.share;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.path.actions.Flow;
import org.wallcheck.engine.internal.path.actions.Flows;
import org.wallcheck.engine.internal.path.geometry.Rounding;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Support;
import org.wallcheck.engine.internal.path.parts.Transfer;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Side;

/** The plan area that one support takes from a deck, on each side of each of some equal lengths of it: its bins. */
public final class TributaryArea {
    /** The very greatest depth is at an end, where the area beyond the support is heaped; so this rank counts. */
    private static final double TYPICAL = 0.85;

    private final Support support;
    private final boolean continuous;
    private final int bins;
    private final double binsPerMetre;
    private final double[] left;
    private final double[] right;

    /** The first moment of the cantilevered area about each bin, along x and then y, in m³; empty if there is none. */
    private double[] moments = {};

    TributaryArea(Support support, boolean continuous) {
        this.support = support;
        this.continuous = continuous;
        bins = binsOf(support);
        binsPerMetre = bins / Math.max(support.length(), 1e-9);
        left = new double[bins];
        right = new double[bins];
    }

    static int binsOf(Support support) {
        return Rounding.parts(support.length(), Tolerance.CELL * 2 / 3);
    }

    public Support support() {
        return support;
    }

    /** Returns whether the deck carries a moment over the support. */
    public boolean continuous() {
        return continuous;
    }

    public int bins() {
        return bins;
    }

    /** Returns the m² that one bin takes from one side. */
    public double area(Side side, int bin) {
        return (side == Side.LEFT ? left : right)[bin];
    }

    public double area() {
        double area = 0;
        for (int bin = 0; bin < bins; bin++) {
            area += left[bin] + right[bin];
        }
        return area;
    }

    /** Returns the greatest depth of area on one side, in m. */
    public double depth(Side side) {
        double[] areas = (side == Side.LEFT ? left : right).clone();
        Arrays.sort(areas);
        return areas[(int) (TYPICAL * (bins - 1))] * binsPerMetre;
    }

    Bins from(Side side) {
        return new Bins(side == Side.LEFT ? left : right);
    }

    Point middleOf(int bin) {
        return support.start().plus(support.direction(), support.length() * (bin + 0.5) / bins);
    }

    double binLength() {
        return support.length() / bins;
    }

    boolean hasCantilever() {
        return moments.length > 0;
    }

    Point moment(int bin) {
        return new Point(moments[2 * bin], moments[2 * bin + 1]);
    }

    /** Adds what an area load in kN/m² puts on the support. */
    void send(Flow load, List<Transfer> transfers) {
        transfers.add(new Transfer.Line(support, Side.LEFT, Flows.of(load, left)));
        transfers.add(new Transfer.Line(support, Side.RIGHT, Flows.of(load, right)));
    }

    /**
     * Adds an area that arrives around a station over a width.
     *
     * @param fromLeft the share of it that comes from the left
     * @param arm from the support to the area, if that is a cantilever
     */
    void add(double station, double width, double fromLeft, double added, @Nullable Point arm) {
        double first = Rounding.clamp((station - width / 2) * binsPerMetre, 0, bins - 1e-6);
        double last = Rounding.clamp((station + width / 2) * binsPerMetre, first + 1e-7, bins);
        double density = added / (last - first);
        double from = first;
        for (int bin = (int) first; from < last; bin++) {
            double to = bin + 1 < last ? bin + 1 : last;
            double part = density * (to - from);
            left[bin] += part * fromLeft;
            right[bin] += part * (1 - fromLeft);
            if (arm != null) {
                moments = hasCantilever() ? moments : new double[2 * bins];
                moments[2 * bin] += part * arm.x();
                moments[2 * bin + 1] += part * arm.y();
            }
            from = to;
        }
    }
}
