package org.wallcheck.engine.internal.plate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A strip of even stiffness over rigid supports, by Clapeyron's three-moment equation. Places are in m along it. */
public final class ContinuousBeam {
    private final double[] supports;
    /** The numbers of the supports that it rests on, in order. */
    private final int[] touching;

    /** So many kN, spread evenly from one place to another. A point load starts where it ends. */
    public record Load(double from, double to, double force) {}

    private ContinuousBeam(double[] supports, int[] touching) {
        this.supports = supports;
        this.touching = touching;
    }

    /** Returns a beam that is held down on two or more supports, given in rising order. */
    public static ContinuousBeam over(double... supports) {
        int[] all = new int[supports.length];
        boolean rising = supports.length >= 2;
        for (int i = 1; i < supports.length; i++) {
            all[i] = i;
            rising &= supports[i] > supports[i - 1];
        }
        if (!rising) {
            throw new IllegalArgumentException(
                    "A beam needs two or more supports in rising order, not " + Arrays.toString(supports));
        }
        return new ContinuousBeam(supports.clone(), all);
    }

    /**
     * Returns the beam on the supports that some loads press it on. What holds it down is a load over a support. A beam
     * that would tip stays on its last two supports, and pulls on one.
     */
    public ContinuousBeam settle(List<Load> loads) {
        ContinuousBeam beam = this;
        for (int pass = 0; pass < 10 * supports.length; pass++) {
            int changed = beam.worstPull(loads);
            changed = changed >= 0 ? changed : beam.firstSunk(loads);
            if (changed < 0) {
                break;
            }
            beam = beam.toggled(changed);
        }
        return beam;
    }

    private int worstPull(List<Load> loads) {
        double[] reactions = reactions(loads);
        int worst = -1;
        for (int support : touching) {
            worst = reactions[support] < (worst < 0 ? -1e-9 : reactions[worst]) ? support : worst;
        }
        return touching.length > 2 ? worst : -1;
    }

    /** Returns a support that was let go of too soon: the beam would sink into it, so it would push if it were there. */
    private int firstSunk(List<Load> loads) {
        for (int support = 0; support < supports.length; support++) {
            if (Arrays.binarySearch(touching, support) < 0 && toggled(support).reactions(loads)[support] > 1e-9) {
                return support;
            }
        }
        return -1;
    }

    private ContinuousBeam toggled(int support) {
        int[] others = new int[supports.length];
        int count = 0;
        for (int i = 0; i < supports.length; i++) {
            if (Arrays.binarySearch(touching, i) >= 0 != (i == support)) {
                others[count++] = i;
            }
        }
        return new ContinuousBeam(supports, Arrays.copyOf(others, count));
    }

    /** Returns each support's reaction, in kN. */
    public double[] reactions(List<Load> loads) {
        int last = touching.length - 1;
        double[] reactions = new double[supports.length];
        double[] hogging = new double[last + 1];
        // 6·EI times the kink that the loads would make over each support, were the spans simply supported.
        double[] kinks = new double[last + 1];
        for (Load load : loads) {
            for (int span = spanAt(load.from); span <= spanAt(load.to); span++) {
                double from = span < 0 ? load.from : Math.max(load.from, at(span));
                double to = span == last ? load.to : Math.min(load.to, at(span + 1));
                double force = load.to > load.from ? load.force * (to - from) / (load.to - load.from) : load.force;
                if (span < 0 || span == last) {
                    int end = Math.max(0, span);
                    reactions[touching[end]] += force;
                    hogging[end] += force * Math.abs((from + to) / 2 - at(end));
                } else {
                    double far = force * ((from + to) / 2 - at(span)) / length(span);
                    reactions[touching[span]] += force - far;
                    reactions[touching[span + 1]] += far;
                    kinks[span] += force * kink(at(span + 1) - to, at(span + 1) - from, length(span));
                    kinks[span + 1] += force * kink(from - at(span), to - at(span), length(span));
                }
            }
        }
        findMoments(hogging, kinks);
        for (int span = 0; span < last; span++) {
            double shear = (hogging[span + 1] - hogging[span]) / length(span);
            reactions[touching[span]] -= shear;
            reactions[touching[span + 1]] += shear;
        }
        return reactions;
    }

    /** Returns 6·EI times the slope at a simple span's end, for 1 kN between two distances from its other end. */
    private static double kink(double near, double far, double span) {
        return (near + far) / 2 * (span * span - (near * near + far * far) / 2) / span;
    }

    /** Solves a·M(i-1) + 2(a + b)·M(i) + b·M(i+1) = kink(i) for the inner moments, with those at the ends given. */
    private void findMoments(double[] hogging, double[] kinks) {
        int last = hogging.length - 1;
        double[] onNext = new double[last];
        for (int i = 1; i < last; i++) {
            double before = length(i - 1);
            double diagonal = 2 * (before + length(i)) - before * onNext[i - 1];
            onNext[i] = length(i) / diagonal;
            hogging[i] = (kinks[i] - before * hogging[i - 1]) / diagonal;
        }
        for (int i = last - 1; i > 0; i--) {
            hogging[i] -= onNext[i] * hogging[i + 1];
        }
    }

    /** Returns the kN that each support gains if a free load is taken off every span and overhang that relieves it. */
    public double[] patternGains(List<Load> free) {
        double[] gains = new double[supports.length];
        for (int span = -1; span < supports.length; span++) {
            double start = span < 0 ? Double.NEGATIVE_INFINITY : supports[span];
            double end = span + 1 < supports.length ? supports[span + 1] : Double.POSITIVE_INFINITY;
            double[] reactions = reactions(between(free, start, end));
            for (int i = 0; i < gains.length; i++) {
                gains[i] += Math.max(0, -reactions[i]);
            }
        }
        return gains;
    }

    private static List<Load> between(List<Load> loads, double start, double end) {
        List<Load> parts = new ArrayList<>();
        for (Load load : loads) {
            double from = Math.max(load.from, start);
            double to = Math.min(load.to, end);
            if (to > from) {
                parts.add(new Load(from, to, load.force * (to - from) / (load.to - load.from)));
            } else if (load.from == load.to && load.from >= start && load.from < end) {
                parts.add(load);
            }
        }
        return parts;
    }

    /** Returns the number of the last touching support at or before a place, or -1. */
    private int spanAt(double place) {
        int span = -1;
        while (span + 1 < touching.length && at(span + 1) <= place) {
            span++;
        }
        return span;
    }

    private double at(int touched) {
        return supports[touching[touched]];
    }

    private double length(int span) {
        return at(span + 1) - at(span);
    }
}
