package org.wallcheck.engine.internal.system.section;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.wallcheck.engine.internal.demand.HeadLoad;
import org.wallcheck.engine.internal.demand.Lintel;
import org.wallcheck.engine.internal.demand.PointLoad;
import org.wallcheck.engine.internal.demand.Section;
import org.wallcheck.engine.internal.demand.Strip;

/**
 * The statics of a lintel under design loads: simply supported, or a cantilever. Lengths are in m from the opening's
 * start, and forces in kN.
 */
public final class SimpleSpan {
    /** A load is cut into this many slices where its effect does not follow a straight line. */
    private static final int SLICES = 20;

    private final Lintel lintel;
    private final double span;
    private final List<Patch> patches = new ArrayList<>();

    /** A force that lies evenly over a length. */
    private record Patch(double from, double to, double force, boolean point) {
        double middle() {
            return (from + to) / 2;
        }

        /** Returns the part of it that lies before a place. */
        double before(double x) {
            return force * Math.max(0, Math.min(1, (x - from) / (to - from)));
        }

        /** Returns that part's moment about the place. */
        double momentAt(double x) {
            return before(x) * (x - (from + Math.min(x, to)) / 2);
        }
    }

    public SimpleSpan(Lintel lintel) {
        this.lintel = lintel;
        span = lintel.span();
    }

    /** Adds an even load in kN/m over the whole span. */
    public SimpleSpan withEven(double load) {
        patches.add(new Patch(0, span, load * span, false));
        return this;
    }

    /** Adds the lintel's strips, each at the design value in kN/m that a function gives it. */
    public SimpleSpan withStrips(ToDoubleFunction<HeadLoad> design) {
        double start = lintel.extent().from();
        for (Strip strip : lintel.strips()) {
            double force = design.applyAsDouble(strip.load()) * (strip.to() - strip.from());
            patches.add(new Patch(strip.from() - start, strip.to() - start, force, false));
        }
        return this;
    }

    /**
     * Adds a point load. What has spread past the opening goes straight into the piers; a bearing that lies partly
     * over the opening counts in full.
     *
     * @param spread how much wider than its bearing it has become on its way down
     */
    public SimpleSpan withPoint(PointLoad point, double force, double spread) {
        double x = point.station() - lintel.extent().from();
        double width = Math.max(Section.TOUCH, point.length() + spread);
        double from = Math.min(Math.max(0, x - width / 2), span - Section.TOUCH);
        double to = Math.max(Math.min(span, x + width / 2), from + Section.TOUCH);
        patches.add(new Patch(from, to, spread > 0 ? force * (to - from) / width : force, true));
        return this;
    }

    public double total() {
        return patches.stream().mapToDouble(Patch::force).sum();
    }

    /** Returns the greater reaction. */
    public double reaction() {
        return lintel.cantilever() ? total() : Math.max(startReaction(0), total() - startReaction(0));
    }

    /** Returns the greatest moment in kNm, with the supports so far behind the opening's faces. */
    public double moment(double setBack) {
        if (lintel.cantilever()) {
            boolean atStart = lintel.startBearing() > 0;
            return patches.stream()
                    .mapToDouble(patch -> patch.force * (setBack + (atStart ? patch.middle() : span - patch.middle())))
                    .sum();
        }
        double reaction = startReaction(setBack);
        double x = whereShearEnds(reaction);
        return reaction * (setBack + x)
                - patches.stream().mapToDouble(patch -> patch.momentAt(x)).sum();
    }

    /** Returns the even load in kN/m that gives the same greatest moment. */
    public double evenByMoment() {
        return (lintel.cantilever() ? 2 : 8) * moment(0) / (span * span);
    }

    /** Returns the even load in kN/m that gives the same greater reaction. */
    public double evenByReaction() {
        return (lintel.cantilever() ? 1 : 2) * reaction() / span;
    }

    /**
     * Returns the greater shear of a simple span for an effective depth d. Spread load within d of a support goes
     * straight into it, EN 1992-1-1 6.2.1(8). So does part of a point load within 2d, where 6.2.2(6) applies.
     */
    public double shear(double depth, boolean relieved) {
        return Math.max(shearAt(true, depth, relieved), shearAt(false, depth, relieved));
    }

    private double shearAt(boolean start, double depth, boolean relieved) {
        double shear = 0;
        for (Patch patch : patches) {
            double near = start ? patch.from : span - patch.to;
            double length = patch.to - patch.from;
            shear += patch.force * (1 - (near + length / 2) / span);
            if (!patch.point) {
                shear -= patch.force * Math.max(0, Math.min(1, (depth - near) / length));
            }
            for (int slice = 0; patch.point && relieved && slice < SLICES; slice++) {
                double a = near + length * (slice + 0.5) / SLICES;
                shear -= patch.force / SLICES * (1 - a / span) * (1 - Math.max(0.25, Math.min(1, a / (2 * depth))));
            }
        }
        return Math.max(0, shear);
    }

    private double startReaction(double setBack) {
        return patches.stream()
                .mapToDouble(patch -> patch.force * (span + setBack - patch.middle()) / (span + 2 * setBack))
                .sum();
    }

    /** The shear falls in straight lines between the loads' edges. */
    private double whereShearEnds(double reaction) {
        double[] edges = patches.stream()
                .flatMapToDouble(patch -> DoubleStream.of(patch.from, patch.to))
                .sorted()
                .toArray();
        double last = 0;
        double carried = 0;
        for (double edge : edges) {
            double sum =
                    patches.stream().mapToDouble(patch -> patch.before(edge)).sum();
            if (sum >= reaction && sum > carried) {
                return last + (edge - last) * (reaction - carried) / (sum - carried);
            }
            last = edge;
            carried = sum;
        }
        return last;
    }
}
