package org.wallcheck.engine.internal.system.masonry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.wallcheck.engine.internal.code.Combinations;
import org.wallcheck.engine.internal.code.DesignLoad;
import org.wallcheck.engine.internal.code.Limits;
import org.wallcheck.engine.internal.demand.Lintel;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.demand.PointLoad;
import org.wallcheck.engine.internal.system.BoughtLintel;
import org.wallcheck.engine.internal.system.Checks;
import org.wallcheck.engine.internal.system.Subject;
import org.wallcheck.engine.model.Extent;
import org.wallcheck.engine.model.Resolution;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Formula;
import org.wallcheck.engine.result.Status;

/** Concentrated loads from beams, columns, lintels and short walls, EN 1996-1-1 6.1.3. Lengths are in m and loads in kN. */
final class Bearings {
    static final String CLAUSE = "EN 1996-1-1 6.1.3";

    private Bearings() {}

    /** Returns the check of the worst of a pier's point loads, of which it has at least one. */
    static Check points(Subject subject, Pier pier, Strength strength) {
        double padstone = subject.options().number(Keys.PADSTONE, 0);
        double t = subject.thickness();
        Extent extent = pier.extent();
        double beyond = Math.max(0, pier.joinedLength() - pier.length());
        List<Bearing> bearings = new ArrayList<>();
        boolean eccentric = false;
        for (PointLoad point : pier.concentrated()) {
            double length = Math.min(Math.max(point.length(), padstone), pier.length() + beyond);
            double width = padstone > 0 ? t : Math.min(point.width(), t);
            double clear = Math.max(0, pier.length() - length);
            double before = Math.max(0, Math.min(clear, point.station() - length / 2 - extent.from()));
            Formula line = DesignLoad.force(
                    Combinations.governing(subject.design().combinations(), point.load()), point.load());
            double load = line.result();
            double height = Math.max(point.level() - extent.bottom(), t);
            bearings.add(new Bearing(line, length, width, before, clear - before, height));
            // Farther out than t/4, a load is covered only if the stress block of annex C(5) carries it.
            double block = 1000 * length * Math.min(width, 0.1 * t) * strength.fd();
            eccentric |= padstone <= 0 && load > block && Limits.above(Math.abs(point.offset()), t / 4);
        }
        Check check = worst("concentrated", "Concentrated load", bearings, subject, strength);
        return eccentric && check.status() == Status.PASS
                ? Checks.as(
                        Status.NOT_CHECKED,
                        MasonryCause.OFF_CENTRE
                                .cause()
                                .resolvedBy(Resolution.by(Resolution.Way.WALL_SETTING, Keys.PADSTONE)),
                        check)
                : check;
    }

    /** Returns the check of the worse end of a lintel that has at least one. */
    static Check lintel(Subject subject, Lintel lintel, Strength strength) {
        double wanted = BoughtLintel.bearing(subject, lintel);
        double height = Math.max(lintel.openingHeight(), subject.thickness());
        List<Bearing> bearings = new ArrayList<>();
        for (BoughtLintel.End end : BoughtLintel.ends(subject, lintel)) {
            double length = Math.min(wanted, end.room());
            bearings.add(new Bearing(end.line(), length, subject.thickness(), 0, end.room() - length, height));
        }
        return worst("lintel-bearing", "Bearing of the lintel", bearings, subject, strength);
    }

    private static Check worst(String id, String title, List<Bearing> bearings, Subject subject, Strength strength) {
        boolean solid = subject.options().number(Keys.GROUP, 2) == 1;
        double t = subject.thickness();
        Bearing bearing = Collections.max(
                bearings, Comparator.comparingDouble(each -> each.load() / (each.area() * each.beta(solid, t))));
        double beta = bearing.beta(solid, t);
        double resistance = 1000 * beta * bearing.area() * strength.fd();
        List<Formula> lines = new ArrayList<>(List.of(bearing.line()));
        strength.describe(lines);
        lines.add(new Formula("f_d = f_k/γ_M = {2}/{2} = {3} MPa", strength.fk(), strength.gammaM(), strength.fd()));
        lines.add(
                solid
                        ? new Formula(
                                "β = max(min((1 + 0.3·a_1/h_c)·(1.5 - 1.1·min(A_b/(l_efm·t), 0.45)), 1.25 + a_1/(2·h_c), 1.5), 1)"
                                        + " = max(min((1 + 0.3·{3}/{3})·(1.5 - 1.1·min({4}/({3}·{3}), 0.45)), 1.25 + {3}/(2·{3}), 1.5), 1) = {2}",
                                bearing.fromEnd(),
                                bearing.height(),
                                bearing.area(),
                                bearing.spread(),
                                t,
                                bearing.fromEnd(),
                                bearing.height(),
                                beta)
                        : new Formula("β = 1 (the units are not known to be of group 1)"));
        lines.add(new Formula(
                "N_Rdc = β·A_b·f_d = {3}·{1}·{1}·{3}/1000 = {1} kN",
                beta, 1000 * bearing.length(), 1000 * bearing.width(), strength.fd(), resistance));
        return Checks.strength(id, title, CLAUSE, bearing.load(), resistance, "kN", List.copyOf(lines));
    }

    private record Bearing(Formula line, double length, double width, double before, double after, double height) {
        double load() {
            return line.result();
        }

        double area() {
            return length * width;
        }

        double fromEnd() {
            return Math.min(before, after);
        }

        double spread() {
            return En1996.spreadLength(length, before, after, height);
        }

        double beta(boolean solid, double thickness) {
            return solid ? En1996.enhancement(fromEnd(), height, area(), spread() * thickness) : 1;
        }
    }
}
