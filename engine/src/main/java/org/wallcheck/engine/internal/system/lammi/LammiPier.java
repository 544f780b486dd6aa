package org.wallcheck.engine.internal.system.lammi;

import java.util.ArrayList;
import java.util.List;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.demand.PointLoad;
import org.wallcheck.engine.internal.demand.Section;
import org.wallcheck.engine.internal.system.BlockPiers;
import org.wallcheck.engine.internal.system.Calculation;
import org.wallcheck.engine.internal.system.Checks;
import org.wallcheck.engine.internal.system.Heads;
import org.wallcheck.engine.internal.system.Subject;
import org.wallcheck.engine.internal.system.section.Seats;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Figure;
import org.wallcheck.engine.result.Formula;

/** Gathers a pier's checks, and holds those of its size and bars: 7.1, 7.4 and 11. */
final class LammiPier {
    private LammiPier() {}

    static Calculation check(Subject subject, Pier pier, Section section) {
        boolean cantilever = !Heads.propped(subject, pier);
        boolean bears = subject.demand().bearing();
        Strut strut = new Strut(subject, pier, section, cantilever);
        Bars bars = Settings.bars(subject.options(), pier);
        LeafChecks leaves = new LeafChecks(strut);
        List<Check> checks = new ArrayList<>();
        List<Figure> figures = new ArrayList<>();
        checks.add(leaves.vertical());
        checks.addAll(leaves.bending());
        checks.add(height(strut, bars));
        if (Settings.retains(pier) && bars != Bars.NONE) {
            checks.addAll(new Basement(subject, pier, strut, section.body().width()).checks(cantilever));
        }
        double eccentricity =
                BlockPiers.worst(strut.cases(), LeafCase::eccentricity).eccentricity();
        if (Settings.retains(pier)
                || Core.needsBars(eccentricity)
                || (bears && Strut.column(pier) && strut.bars() == Bars.NONE)) {
            checks.add(leastBars(pier, Settings.retains(pier) ? bars : strut.bars(), eccentricity));
        }
        if (bears && Strut.narrow(pier)) {
            checks.add(leastWidth(subject, pier));
        }
        if (Strut.columnBars(subject.options(), pier) > 0) {
            figures.add(new Figure(
                    "column-bars",
                    "Upright 10 mm bars required in each leaf",
                    Core.GUIDE + "7.4 and 11",
                    Strut.columnBars(subject.options(), pier),
                    "",
                    List.of()));
        }
        for (PointLoad point : pier.concentrated()) {
            double room = Seats.room(subject.demand(), pier, point, Core.COURSE);
            checks.add(LocalBearing.check(subject, section, point, room, strut.bars() != Bars.NONE));
        }
        return new Calculation(checks, figures);
    }

    private static Check height(Strut strut, Bars bars) {
        double allowed = bars.greatestLength();
        List<Formula> lines = new ArrayList<>(strut.lengthLines());
        lines.add(
                bars == Bars.NONE
                        ? new Formula("Without upright bars L_0 ≤ 3.60 m, which is λ ≤ 86 at t_ef = 145 mm")
                        : new Formula("With {0} mm²/m table 6 ends at {2} m", bars.area, allowed));
        double length = Math.abs(strut.length() - allowed) <= Table.ROUNDING ? allowed : strut.length();
        return Checks.limit(
                "height",
                "Effective length and slenderness",
                Core.GUIDE + "7.1, tables 4 and 6",
                length,
                allowed,
                "m",
                lines);
    }

    private static Check leastBars(Pier pier, Bars bars, double eccentricity) {
        return Checks.limit(
                "upright-bars",
                "Least upright bars in each leaf",
                Core.GUIDE + "7.1, 7.4, 8.2 and 11",
                Bars.D8_400.area,
                bars.area,
                "mm²/m",
                List.of(
                        Settings.retains(pier)
                                ? new Formula("A wall that retains {2} m of soil needs 8@400", pier.backfill())
                                : Core.needsBars(eccentricity)
                                        ? new Formula(
                                                "e_02 = {1} mm, and above 20 mm a leaf needs 8@400",
                                                1000 * eccentricity)
                                        : new Formula(
                                                "A pier of {2} m is a column, which needs bars", pier.joinedLength())));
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
}
