package org.wallcheck.engine.internal.system.izoblok;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.wallcheck.engine.internal.code.Combination;
import org.wallcheck.engine.internal.code.EarthPressure;
import org.wallcheck.engine.internal.code.Limits;
import org.wallcheck.engine.internal.code.ReinforcedSection;
import org.wallcheck.engine.internal.demand.HeadLoad;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.demand.PointLoad;
import org.wallcheck.engine.internal.system.BlockPiers;
import org.wallcheck.engine.internal.system.Calculation;
import org.wallcheck.engine.internal.system.Checks;
import org.wallcheck.engine.internal.system.Heads;
import org.wallcheck.engine.internal.system.LateralMoment;
import org.wallcheck.engine.internal.system.SoilStrip;
import org.wallcheck.engine.internal.system.Subject;
import org.wallcheck.engine.internal.system.section.Seats;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Figure;
import org.wallcheck.engine.result.Formula;

/** Gathers a pier's checks, and holds those of its size, 3.1. */
final class IzoblokPier {
    /** Up to this height of soil, in m, a wall is a plinth and not a basement wall. */
    private static final double PLINTH = 0.5;

    private final Subject subject;
    private final Pier pier;
    private final Make make;
    private final Bearings bearings;
    private final Chases chases;
    private final Node node;
    private final double effectiveLength;

    IzoblokPier(Subject subject, Pier pier, Bearings bearings) {
        this.subject = subject;
        this.pier = pier;
        this.bearings = bearings;
        make = bearings.make();
        chases = new Chases(subject.wall(), pier, make, bearings.section());
        node = new Node(pier, bearings, chases.remains().shift());
        effectiveLength = Columns.effectiveLength(pier, make);
    }

    /** Returns whether it is a pier in the sense of 3.1.2: short, and not the leg of a corner. */
    static boolean narrow(Pier pier) {
        return BlockPiers.isolated(pier)
                && Limits.atMost(Columns.effectiveLength(pier.joinedLength(), 0, 0, 0), Columns.GREATEST_PIER);
    }

    Calculation check() {
        boolean cantilever = !Heads.propped(subject, pier);
        boolean bears = subject.demand().bearing();
        // A stub too short for a column of its own is cast with the corner column of the wall that it meets.
        double columns = effectiveLength == 0 && !BlockPiers.isolated(pier) ? pier.length() / 2 : effectiveLength;
        Penetrations holes = Penetrations.of(subject.demand(), pier, columns);
        double net = Math.max(0, columns - holes.lost()) * chases.remains().share();
        double factor = narrow(pier) ? make.options().number(Make.PIER_FACTOR, 0.7) : 1;
        double share = factor * net / pier.length();
        double length = (cantilever ? 2 : 1) * pier.height();
        boolean retains = Limits.above(pier.backfill(), PLINTH);
        List<CoreCase> cases = cases(cantilever);
        CoreChecks core = new CoreChecks(make, subject.design().national(), share, length);
        List<Check> strengths = core.plain(cases, retains);
        if (make.reinforced()) {
            List<Check> withBars = core.reinforced(cases, retains);
            if (length > greatestHeight(false) + Block.ROUNDING || greatest(withBars) < greatest(strengths)) {
                strengths = withBars;
            }
        }
        List<Check> checks = new ArrayList<>(strengths);
        if (retains) {
            List<Formula> lines = new ArrayList<>();
            checks.add(core.shear(footReaction(cantilever, lines), lines));
        }
        checks.add(height(length));
        if (bears || retains) {
            checks.add(leastCore(retains));
        }
        if (bears && narrow(pier)) {
            checks.add(leastPier());
        }
        checks.addAll(holes.checks());
        checks.addAll(chases.checks());
        checks.addAll(bearings.floors(pier));
        for (PointLoad point : pier.concentrated()) {
            checks.add(bearings.under(point, Seats.room(subject.demand(), pier, point, Block.MODULE)));
        }
        return new Calculation(checks, figures(cases, columns, section(columns, net, factor, length, core)));
    }

    private static double greatest(List<Check> checks) {
        return checks.stream()
                .mapToDouble(check -> Objects.requireNonNullElse(check.utilisation(), 0.0))
                .max()
                .orElse(0);
    }

    private List<CoreCase> cases(boolean cantilever) {
        Basis.Soil soil = subject.design().path().basis().soil();
        double atRest = pier.backfill() > 0 ? EarthPressure.atRest(soil) : 0;
        List<CoreCase> cases = new ArrayList<>();
        for (Combination combination : subject.design().combinations()) {
            HeadLoad load = load(combination);
            LateralMoment pressed =
                    new LateralMoment(pier, combination, soil, !cantilever, BlockPiers.magnification(pier), atRest);
            cases.add(new CoreCase(
                    node,
                    pressed,
                    combination.of(load.sum()),
                    combination.permanent() * pier.selfWeight(),
                    node.moment(combination, load, null),
                    pressed.total()));
        }
        return cases;
    }

    private HeadLoad load(Combination combination) {
        return combination.least() ? pier.lightest() : pier.heaviest();
    }

    /** With a free head all the soil goes to the foot, as it would on an endlessly tall strip. */
    private double footReaction(boolean cantilever, List<Formula> lines) {
        Basis.Soil soil = subject.design().path().basis().soil();
        double atRest = EarthPressure.atRest(soil);
        double height = cantilever ? Double.POSITIVE_INFINITY : pier.height();
        Combination worst = BlockPiers.worst(
                subject.design().combinations(),
                each -> EarthPressure.footReaction(soil, atRest, height, pier.backfill(), each));
        lines.add(worst.heading("at the foot"));
        double reaction = cantilever
                ? new SoilStrip(soil, atRest, pier.backfill(), pier.backfill(), worst).wholeForce(lines)
                : new SoilStrip(soil, atRest, height, pier.backfill(), worst).pinnedReaction(lines);
        double force = BlockPiers.magnification(pier) * reaction;
        lines.add(new Formula("V_Ed = V·b/b^P = {2}·{2} = {1} kN/m", reaction, BlockPiers.magnification(pier), force));
        return force;
    }

    private double greatestHeight(boolean reinforced) {
        return Block.greatestHeight(make.core(), reinforced) * (node.partlyFixed() ? 1.1 : 1);
    }

    private Check height(double length) {
        double allowed = greatestHeight(make.reinforced());
        Formula line = new Formula(
                make.reinforced()
                        ? "h ≤ {2}·{1} = {2} m for a reinforced core of {0} mm"
                        : "h ≤ {2}·{1} = {2} m for a plain core of {0} mm",
                Block.greatestHeight(make.core(), make.reinforced()),
                node.partlyFixed() ? 1.1 : 1,
                allowed,
                1000 * make.core());
        double height = Math.abs(length - allowed) <= Block.ROUNDING ? allowed : length;
        return Checks.limit(
                "height", "Greatest height", Block.GUIDE + "3.1.4, table 1", height, allowed, "m", List.of(line));
    }

    private Check leastCore(boolean retains) {
        return Checks.limit(
                "core-thickness",
                "Least thickness of the core",
                retains ? Block.GUIDE + "3.1.3" : Block.GUIDE + "3.1.1",
                retains ? 150 : 120,
                Math.rint(1e4 * make.core()) / 10,
                "mm",
                List.of(new Formula("t = {0} mm, against 120 mm, or 150 mm in a basement wall", 1000 * make.core())));
    }

    private Check leastPier() {
        double columns = Columns.effectiveLength(pier.joinedLength(), 0, 0, 0);
        return Checks.limit(
                "pier-width",
                "Least core length of a bearing pier",
                Block.GUIDE + "3.1.2",
                Columns.LEAST_PIER,
                columns,
                "m",
                List.of(new Formula(
                        "L_bp = {3} m of columns in a pier of {3} m, against 1.5·b_d", columns, pier.joinedLength())));
    }

    private List<Formula> section(double columns, double net, double factor, double length, CoreChecks core) {
        List<Formula> lines = new ArrayList<>();
        double counted = Math.max(0, net);
        lines.add(new Formula("L_bz = {3} m, from {3} m of columns less any holes and recesses", counted, columns));
        lines.add(new Formula(
                "χ_1·L_bz/L = {2}·{3}/{3} = {3}", factor, counted, pier.length(), factor * counted / pier.length()));
        lines.add(new Formula("l_0 = β·h = {0}·{2} = {2} m", length / pier.height(), pier.height(), length));
        lines.addAll(core.section());
        return lines;
    }

    private List<Figure> figures(List<CoreCase> cases, double columns, List<Formula> section) {
        List<Figure> figures = new ArrayList<>();

        figures.add(new Figure("core-length", "Effective core length", Block.GUIDE + "3.1.1", columns, "m", section));
        double magnification = BlockPiers.magnification(pier);
        if (magnification > 1) {
            Formula line = new Formula("b/b^P = {2}/{2} = {2}", pier.tributaryWidth(), pier.length(), magnification);
            figures.add(new Figure(
                    "magnification",
                    "Magnification between openings",
                    Block.GUIDE + "4.3.1",
                    magnification,
                    "",
                    List.of(line)));
        }
        CoreCase worst = BlockPiers.worst(cases, CoreCase::node);
        if (worst.node() > 0) {
            List<Formula> lines =
                    new ArrayList<>(List.of(new Formula(worst.combination().name())));
            node.moment(worst.combination(), load(worst.combination()), lines);
            figures.add(
                    new Figure("node-moment", "Moment from the floors", node.clause(), worst.node(), "kNm/m", lines));
        }
        if (make.is(Make.JOINT, Make.FIXED) && node.partlyFixed()) {
            figures.add(nodeSteel(cases));
        }
        return figures;
    }

    private Figure nodeSteel(List<CoreCase> cases) {
        double lever = make.core() - 2 * Make.COVER;
        CoreCase worst = BlockPiers.worst(cases, each -> Math.max(0, each.node() / lever - each.head() / 2));
        double area = 1000 * Math.max(0, worst.node() / lever - worst.head() / 2) / ReinforcedSection.FYD;
        Formula line = new Formula(
                "A_st = (M_z/z − N/2)/f_yd = 1000·({2}/{3} − {1}/2)/435 = {0} mm²/m",
                worst.node(), lever, worst.head(), area);
        return new Figure(
                "node-steel", "Tension bars at the floor", Block.GUIDE + "4.4.1 d", area, "mm²/m", List.of(line));
    }
}
