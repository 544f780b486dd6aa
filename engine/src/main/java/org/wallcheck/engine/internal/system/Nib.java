package org.wallcheck.engine.internal.system;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.code.Combination;
import org.wallcheck.engine.internal.code.DesignLoad;
import org.wallcheck.engine.internal.code.Limits;
import org.wallcheck.engine.internal.demand.CrossWall;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.demand.WallDemand;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Formula;

/**
 * A short bit of wall between an opening and a cross wall that it is bonded to. It is no pier of its own: its load
 * spreads into the cross wall, and the two make one section in which each keeps the other from buckling. Lengths are
 * in m.
 */
public record Nib(Subject wall, Pier pier, CrossWall cross, WallDemand crossDemand) {
    /** A lintel's bearing reaches the cross wall over a nib of up to this length. */
    private static final double LONGEST = 0.25;
    /** Load spreads at 60°, so by this much sideways for each m down. */
    private static final double SPREAD = 0.577;
    /** Φ for a load at the edge of the section's kern, t/6 from its middle. */
    private static final double PHI = 2.0 / 3;

    /** Returns a pier as a nib, or null if it is not one. */
    public static @Nullable Nib of(Subject wall, Pier pier, Predicate<CrossWall> bonded) {
        if (!pier.startsAtOpening() && !pier.endsAtOpening()) {
            return null;
        }
        for (CrossWall cross : pier.crossWalls()) {
            double half = cross.wall().core().thickness() / 2;
            double before =
                    pier.startsAtOpening() ? cross.station() - pier.extent().from() : 0;
            double after = pier.endsAtOpening() ? pier.extent().to() - cross.station() : 0;
            boolean near = Limits.atMost(Math.max(before, after) - half, LONGEST) || Slivers.is(wall, pier);
            WallDemand demand = wall.design().walls().get(cross.wall().id().key());
            if (near && demand != null && Limits.atLeast(cross.length(), pier.height() / 5) && bonded.test(cross)) {
                Nib nib = new Nib(wall, pier, cross, demand);
                if (!nib.crossPiers().isEmpty()) {
                    return nib;
                }
            }
        }
        return null;
    }

    /** Returns the cross wall with its own settings. */
    public Subject crossWall() {
        Wall other = cross.wall();
        return new Subject(crossDemand, other.options(), other.core().thickness(), wall.design());
    }

    /** Returns the check of the joint section at the foot, for the lesser design strength of the two walls in MPa. */
    public Check check(String clause, double strength, List<Formula> strengthLines) {
        Combination combination = Collections.max(wall.design().combinations(), Comparator.comparingDouble(this::load));
        double crossThickness = cross.wall().core().thickness();
        double area = pier.length() * wall.thickness() + flange() * crossThickness;
        double resistance = 1000 * PHI * area * strength;
        List<Formula> lines = new ArrayList<>();
        lines.add(combination.heading("at the foot"));
        lines.add(DesignLoad.onPier(combination, pier, 1));
        lines.add(new Formula("N_c = {1} kN/m (the cross wall's own design load)", crossLoad(combination)));
        lines.add(new Formula(
                "b = min(l_c, h/2·tan(30°), 6·t_c) = min({3}, {3}/2·tan(30°), 6·{3}) = {3} m, of the cross wall",
                cross.length(), pier.height(), crossThickness, flange()));
        lines.add(new Formula(
                "N = N_Ed·L + N_c·b = {1}·{4} + {1}·{3} = {1} kN",
                combination.of(pier, 1), pier.length(), crossLoad(combination), flange(), load(combination)));
        lines.addAll(strengthLines);
        lines.add(new Formula(
                "N_Rd = 2/3·(L·t + b·t_c)·f_d = 2/3·({4}·{0} + {3}·{0})·{3} = {1} kN, with the load at the kern's edge",
                pier.length(), 1000 * wall.thickness(), flange(), 1000 * crossThickness, strength, resistance));
        return Checks.strength(
                "vertical",
                "Vertical load, with the cross wall",
                clause,
                load(combination),
                resistance,
                "kN",
                List.copyOf(lines));
    }

    private double flange() {
        return Math.min(
                cross.length(),
                Math.min(pier.height() / 2 * SPREAD, 6 * cross.wall().core().thickness()));
    }

    private double load(Combination combination) {
        return combination.of(pier, 1) * pier.length() + crossLoad(combination) * flange();
    }

    private double crossLoad(Combination combination) {
        return crossPiers().stream()
                .mapToDouble(each -> combination.of(each, 1))
                .max()
                .orElse(0);
    }

    /** Returns the cross wall's piers within reach of the junction. */
    private List<Pier> crossPiers() {
        Point junction = wall.wall().shape().axis().pointAt(cross.station());
        double station = cross.wall().shape().axis().stationOf(junction);
        double level = pier.extent().bottom() + pier.height() / 2;
        double reach = wall.wall().shape().thickness() + flange();
        return crossDemand.piers().stream()
                .filter(each -> each.extent().bottom() < level && each.extent().top() > level)
                .filter(each ->
                        each.extent().from() < station + reach && each.extent().to() > station - reach)
                .toList();
    }
}
