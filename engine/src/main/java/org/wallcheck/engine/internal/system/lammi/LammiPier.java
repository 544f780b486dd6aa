package org.wallcheck.engine.internal.system.lammi;

import java.util.ArrayList;
import java.util.List;
import org.wallcheck.engine.internal.code.Combination;
import org.wallcheck.engine.internal.code.Combinations;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.demand.PointLoad;
import org.wallcheck.engine.internal.system.BlockPiers;
import org.wallcheck.engine.internal.system.Calculation;
import org.wallcheck.engine.internal.system.Checks;
import org.wallcheck.engine.internal.system.Subject;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Figure;
import org.wallcheck.engine.result.Formula;

/** Gathers a pier's checks, and holds those of its size, bars and bearings: 7.1, 7.4, 10 and 11. */
final class LammiPier {
    private LammiPier() {}

    static Calculation check(Subject subject, Pier pier, double width) {
        Calculation held = check(subject, pier, width, false);
        return pier.head() == Pier.Head.FREE ? BlockPiers.withFreeHead(check(subject, pier, width, true), held) : held;
    }

    private static Calculation check(Subject subject, Pier pier, double width, boolean cantilever) {
        Strut strut = Strut.of(subject, pier, cantilever);
        Bars bars = Settings.bars(subject.options(), pier);
        LeafChecks leaves = new LeafChecks(strut);
        List<Check> checks = new ArrayList<>();
        List<Figure> figures = new ArrayList<>();
        checks.add(leaves.vertical());
        checks.addAll(leaves.bending());
        checks.add(height(pier, strut, bars));
        if (Settings.retains(pier) && bars != Bars.NONE) {
            checks.addAll(new Basement(subject, pier, strut, width).checks(cantilever));
        }
        double eccentricity =
                BlockPiers.worst(strut.cases(), LeafCase::eccentricity).eccentricity();
        if (Settings.retains(pier) || eccentricity > Core.GREATEST_PLAIN_ECCENTRICITY) {
            checks.add(leastBars(pier, Settings.retains(pier) ? bars : strut.bars(), eccentricity));
        }
        if (Strut.narrow(pier)) {
            checks.add(leastWidth(subject, pier));
        }
        if (Strut.columnBars(pier) > 0) {
            figures.add(new Figure(
                    "column-bars",
                    "Upright 10 mm bars required in each leaf",
                    Core.GUIDE + "7.4 and 11",
                    Strut.columnBars(pier),
                    "",
                    List.of()));
        }
        for (PointLoad point : pier.points()) {
            checks.add(localBearing(subject, point, strut.bars(), width));
        }
        return new Calculation(checks, figures);
    }

    private static Check height(Pier pier, Strut strut, Bars bars) {
        double allowed = bars.greatestLength();
        return Checks.limit(
                "height",
                "Effective length and slenderness",
                Core.GUIDE + "7.1, tables 4 and 6",
                Math.abs(strut.length() - allowed) <= Table.ROUNDING ? allowed : strut.length(),
                allowed,
                "m",
                List.of(
                        new Formula("L_0 = β·L_w = {2}·{2} = {2} m", strut.beta(), pier.height(), strut.length()),
                        bars == Bars.NONE
                                ? new Formula("Without upright bars L_0 ≤ 3.60 m, which is λ ≤ 86 at t_ef = 145 mm")
                                : new Formula("With {0} mm²/m table 6 ends at {2} m", bars.area, allowed)));
    }

    private static Check leastBars(Pier pier, Bars bars, double eccentricity) {
        return Checks.limit(
                "upright-bars",
                "Least upright bars in each leaf",
                Core.GUIDE + "7.1, 8.2 and 11",
                Bars.D8_400.area,
                bars.area,
                "mm²/m",
                List.of(
                        Settings.retains(pier)
                                ? new Formula("A wall that retains {2} m of soil needs 8@400", pier.backfill())
                                : new Formula("e_02 = {1} mm > 20 mm needs 8@400", 1000 * eccentricity)));
    }

    private static Check leastWidth(Subject subject, Pier pier) {
        double least = Settings.smallHouse(subject.options(), subject.design().path()) ? Core.COURSE : Strut.NARROW;
        double length = pier.joinedLength();
        return Checks.limit(
                "pier-width",
                "Least length of a pier",
                Core.GUIDE + "7.4",
                least,
                Math.abs(length - least) <= Table.ROUNDING ? least : length,
                "m",
                List.of(new Formula("b = {3} m, against 0.4 m, or 0.2 m in a small house", length)));
    }

    /** A beam bears on one core, unless it lies right across an inner wall. */
    private static Check localBearing(Subject subject, PointLoad point, Bars bars, double width) {
        Combination combination = Combinations.governing(subject.design().combinations(), point.load());
        boolean bothLeaves = subject.demand().outside() == null && point.width() >= width - Table.ROUNDING;
        double force = combination.of(point.load()) / (bothLeaves ? 2 : 1);
        double along = point.length();
        double across = Math.min(point.width(), Core.THICKNESS);
        double k = Core.concentration(along, across);
        double strength = (bars == Bars.NONE ? Core.FCD_PLAIN : Core.FCD)
                * Settings.concrete(subject.options()).fck()
                / Core.FCK;
        double resistance = 1000 * k * along * across * strength;
        return Checks.strength(
                "local-bearing",
                "Bearing under " + point.source().label(),
                Core.GUIDE + "10",
                force,
                resistance,
                "kN",
                List.of(
                        new Formula("One leaf, " + combination.name()),
                        new Formula(
                                "k = min(√(1 + h_h/a·√(t_c/b)), 3) = min(√(1 + 200/{0}·√(74/{0})), 3) = {2}",
                                1000 * along, 1000 * across, k),
                        new Formula(
                                "N_Rd = k·a·b·f_cd = {2}·{0}·{0}·{1}/1000 = {1} kN",
                                k, 1000 * along, 1000 * across, strength, resistance)));
    }
}
