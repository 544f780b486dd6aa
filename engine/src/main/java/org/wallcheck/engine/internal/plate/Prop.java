package org.wallcheck.engine.internal.plate;

import java.util.ArrayList;
import java.util.List;
import org.wallcheck.engine.model.Point;

/**
 * A straight support that only pushes and restrains no rotation. It is a point where its two ends are the same.
 *
 * @param stiffness in kN/m, of each of as many equal lengths, from its start
 */
public record Prop(Point start, Point end, List<Double> stiffness) {
    /** The length of beam that has one stiffness, in m. */
    private static final double BEAM_PART = 0.25;

    public Prop {
        stiffness = List.copyOf(stiffness);
        boolean stiff = !stiffness.isEmpty();
        for (double part : stiffness) {
            stiff &= part > 0 && Double.isFinite(part);
        }
        if (!stiff) {
            throw new IllegalArgumentException("A prop needs a stiffness above zero, but has " + stiffness);
        }
    }

    /** Returns a wall, with its stiffness in kN/m for each m of its length. */
    public static Prop line(Point start, Point end, double stiffness) {
        return new Prop(start, end, List.of(stiffness * start.distance(end)));
    }

    /** Returns a column, with its stiffness in kN/m. */
    public static Prop point(Point at, double stiffness) {
        return new Prop(at, at, List.of(stiffness));
    }

    /**
     * Returns a length of beam, as springs that sink under an even load as the beam would if its spans were simple.
     *
     * @param rigidity EI in kNm²
     * @param seats where it rests, in m from the start and in rising order; they may lie beyond either end
     * @param stiffest what it has over a seat, in kN/m for each m
     */
    public static Prop beam(Point start, Point end, double rigidity, double[] seats, double stiffest) {
        double length = start.distance(end);
        int parts = 1 + (int) (length / BEAM_PART + 0.0137);
        List<Double> stiffness = new ArrayList<>(parts);
        for (int part = 0; part < parts; part++) {
            double sag = sag(seats, length * (part + 0.5) / parts) / rigidity;
            stiffness.add(length / parts / (sag + 1 / stiffest));
        }
        return new Prop(start, end, stiffness);
    }

    /** Returns EI times the deflection under 1 kN/m, in a simple span or on a cantilever of the length up to there. */
    private static double sag(double[] seats, double at) {
        int next = 0;
        while (next < seats.length && seats[next] < at) {
            next++;
        }
        if (next == 0 || next == seats.length) {
            return Math.pow(at - seats[Math.max(0, next - 1)], 4) / 8;
        }
        double span = seats[next] - seats[next - 1];
        double x = at - seats[next - 1];
        return x * (span * span * span - 2 * span * x * x + x * x * x) / 24;
    }

    public double length() {
        return start.distance(end);
    }

    /** Returns the point a share of the way from its start. */
    Point at(double share) {
        return start.plus(end.minus(start), share);
    }
}
