package org.wallcheck.engine.internal.system.concrete;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.wallcheck.engine.internal.code.Combinations;
import org.wallcheck.engine.internal.code.DesignLoad;
import org.wallcheck.engine.internal.demand.Lintel;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.demand.PointLoad;
import org.wallcheck.engine.internal.system.BoughtLintel;
import org.wallcheck.engine.internal.system.Checks;
import org.wallcheck.engine.internal.system.Subject;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Formula;

/** Concrete under beams, columns and bought lintels, EN 1992-1-1 6.7. Lengths are in m and loads in kN. */
public final class ConcreteBearings {
    private static final double GREATEST_GAIN = 3;

    private ConcreteBearings() {}

    /** Returns the check of the worst of a pier's point loads. Only bars let the concrete around the bearing help. */
    public static Check points(Subject subject, Pier pier, Mix mix, boolean reinforced) {
        double t = subject.thickness();
        List<Check> checks = new ArrayList<>();
        for (PointLoad point : pier.concentrated()) {
            double width = Math.min(point.width(), t);
            double toEnd = Math.min(
                    point.station() - pier.extent().from(), pier.extent().to() - point.station());
            double room = Math.min((t - 2 * Math.abs(point.offset())) / width, 2 * toEnd / point.length());
            double gain = reinforced && room > 1 ? Math.min(GREATEST_GAIN, room) : 1;
            Formula load = DesignLoad.force(
                    Combinations.governing(subject.design().combinations(), point.load()), point.load());
            checks.add(check("concentrated", "Concentrated load", load, point.length() * width, gain, mix, reinforced));
        }
        return worst(checks).get(0);
    }

    /** Returns the check under the worse end of a lintel that others design, if it has an end. */
    public static List<Check> lintel(Subject subject, Lintel lintel, Mix mix) {
        double usual = BoughtLintel.bearing(subject, lintel);
        boolean reinforced = Reinforcement.upright(subject) != null;
        List<Check> checks = new ArrayList<>();
        for (BoughtLintel.End end : BoughtLintel.ends(subject, lintel)) {
            double area = Math.min(usual, end.room()) * subject.thickness();
            checks.add(check("lintel-bearing", "Bearing of the lintel", end.line(), area, 1, mix, reinforced));
        }
        return worst(checks);
    }

    private static List<Check> worst(List<Check> checks) {
        return checks.stream().max(Comparator.comparingDouble(check -> check.demand() / check.resistance())).stream()
                .toList();
    }

    private static Check check(
            String id, String title, Formula load, double area, double gain, Mix mix, boolean reinforced) {
        Formula strength = reinforced ? mix.reinforcedLine() : mix.plainLine();
        double resistance = 1000 * area * strength.result() * gain;
        Formula line = new Formula(
                "F_Rdu = A_c0·f_cd·√(A_c1/A_c0) = {5}·{0}·{2} = {1} kN",
                area, 1000 * strength.result(), gain, resistance);
        return Checks.strength(
                id, title, "EN 1992-1-1 6.7", load.result(), resistance, "kN", List.of(load, strength, line));
    }
}
