package org.wallcheck.engine.internal.system.izoblok;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.code.Combination;
import org.wallcheck.engine.internal.code.DesignLoad;
import org.wallcheck.engine.internal.code.NationalChoices;
import org.wallcheck.engine.internal.code.ReinforcedSection;
import org.wallcheck.engine.internal.demand.Actions;
import org.wallcheck.engine.internal.demand.Lintel;
import org.wallcheck.engine.internal.demand.PointLoad;
import org.wallcheck.engine.internal.demand.Strip;
import org.wallcheck.engine.internal.system.BlockPiers;
import org.wallcheck.engine.internal.system.Calculation;
import org.wallcheck.engine.internal.system.Checks;
import org.wallcheck.engine.internal.system.Subject;
import org.wallcheck.engine.internal.system.section.Cut;
import org.wallcheck.engine.internal.system.section.Seats;
import org.wallcheck.engine.internal.system.section.SimpleSpan;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Extent;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Figure;
import org.wallcheck.engine.result.Formula;
import org.wallcheck.engine.result.Status;

/** A lintel cast in the blocks, 3.7, with bending and shear from EN 1992-1-1. Lengths are in m, loads in kN/m. */
final class IzoblokLintel {
    /** The least depth that holds top and bottom bars. */
    static final double LEAST_DEPTH = 0.15;

    /** The least height of the cut-outs in the ribs, 3.1.1, which bounds the compression zone. */
    private static final double CUT_OUT = 0.08;

    /** Their width over the core's, from A_p = 50·t. */
    private static final double CUT_OUT_WIDTH = 0.05 / CUT_OUT;

    /** How far the top bars must reach beyond the opening to fix an end. */
    private static final double TOP_ANCHORAGE = 0.75;

    /** The height of the 60 degree load triangle over its base. */
    private static final double TRIANGLE = Math.sqrt(3) / 2;

    /** A_sw/s in mm²/m of two-legged 6 mm stirrups at 125 mm, two to a column. */
    private static final double STIRRUPS = 2 * ReinforcedSection.barArea(6) / 0.125;

    private static final String CLAUSE = Block.GUIDE + "3.7";

    private final Subject subject;
    private final Lintel lintel;
    private final Bearings bearings;
    private final Make make;
    private final boolean deep;
    private final double clear;
    private final double height;
    private final double depth;
    private final double span;
    private final double area;
    private final double fcd;
    private final List<Formula> lines = new ArrayList<>();

    IzoblokLintel(Subject subject, Lintel lintel, Bearings bearings) {
        this.subject = subject;
        this.lintel = lintel;
        this.bearings = bearings;
        make = bearings.make();
        clear = lintel.depth();
        deep = !lintel.cantilever() && clear > lintel.span() / 2 + Block.ROUNDING;
        height = Math.min(clear, Math.max(lintel.span(), Block.MODULE));
        depth = height - 0.04;
        span = 1.05 * lintel.span();
        area = Make.area(make.options().text(Make.LINTEL_BARS, Make.BEAM_BARS.get(0)));
        fcd = make.concrete().fck() / gammaC();
    }

    Calculation check() {
        String title = "Bending of the lintel";
        double load = load();
        Cause fault = fault();
        if (fault != null) {
            Check none = Checks.strength("lintel", title, CLAUSE, load, 0, "kN/m", lines);
            return new Calculation(List.of(Checks.as(Status.FAIL, fault, none)), List.of());
        }
        double divisor = lintel.cantilever()
                ? 2
                : !deep
                                && fixes(lintel.startPier(), lintel.startBearing())
                                && fixes(lintel.endPier(), lintel.endBearing())
                        ? 16
                        : 8;
        double moment = load * span * span / divisor;
        lines.add(new Formula(
                "M = f·L²/{0} = {1}·{2}²/{0} = {2} kNm, with L = 1.05·L_s", divisor, load, span, divisor, moment));
        double steel = area * ReinforcedSection.FYD / 1000;
        double perMetre = 1000 * fcd * CUT_OUT_WIDTH * make.core();
        double force = deep ? steel : Math.min(steel, perMetre * Math.min(CUT_OUT, 0.8 * 0.6 * depth));
        double lever = deep ? height / 2 : depth - force / perMetre / 2;
        double resistance = divisor * force * lever / (span * span);
        if (deep) {
            lines.add(new Formula("F = A_s·f_yd = {0}·435/1000 = {1} kN", area, force));
        } else {
            lines.add(new Formula(
                    "F = min(A_s·f_yd, f_cd·b·min(80, 0.48·d)) = min({0}·435, {2}·{0}·min(80, 0.48·{0}))/1000 = {1} kN",
                    area, fcd, 1000 * CUT_OUT_WIDTH * make.core(), 1000 * depth, force));
            lines.add(new Formula(
                    "z = d − F/(2·f_cd·b) = {3} − {1}/(2·{2}·{0}) = {3} m",
                    depth, force, fcd, 1000 * CUT_OUT_WIDTH * make.core(), lever));
        }
        lines.add(new Formula(
                deep
                        ? "Deep: M_Rd = A_s·f_yd·0.5·h = {1}·{3} = {2} kNm with {0} mm²"
                        : "M_Rd = F·z = {1}·{3} = {2} kNm with {0} mm², the compression zone within the ribs' 80 mm cut-outs",
                force,
                lever,
                force * lever,
                area));
        lines.add(new Formula("f_Rd = {0}·{2}/{2}² = {1} kN/m", divisor, force * lever, span, resistance));
        List<Figure> figures = new ArrayList<>(List.of(steel(moment, lever)));
        Check bending = Checks.strength("lintel", title, CLAUSE, load, resistance, "kN/m", lines);
        if (lintel.cantilever() && bending.status() == Status.PASS && !anchored()) {
            bending = Checks.as(Status.NOT_CHECKED, IzoblokCause.CANTILEVER_NOT_ANCHORED.cause(), bending);
        }
        List<Check> checks = new ArrayList<>(List.of(bending, shear(figures)));
        lintel.points().forEach(point -> checks.add(bearings.under(point, Seats.room(lintel, point))));
        Extent all = lintel.extent();
        Extent counted = new Extent(all.from(), all.to(), all.bottom(), all.bottom() + height);
        Arrays.stream(Side.values())
                .flatMap(side ->
                        Cut.inLintel(
                                subject.wall(), bearings.section().towards(side).left(), counted, CLAUSE)
                                .stream())
                .findFirst()
                .ifPresent(checks::add);
        return new Calculation(checks, figures);
    }

    private @Nullable Cause fault() {
        if (lintel.startBearing() <= 0 && lintel.endBearing() <= 0) {
            return IzoblokCause.LINTEL_UNSUPPORTED.cause();
        }
        return clear < LEAST_DEPTH - Block.ROUNDING
                ? IzoblokCause.LINTEL_TOO_SHALLOW.cause().with("depth", 1000 * clear)
                : null;
    }

    private boolean anchored() {
        return Math.max(lintel.startBearing(), lintel.endBearing())
                >= Math.max(TOP_ANCHORAGE, lintel.span()) - Block.ROUNDING;
    }

    /** The top bars fit if the pier is long enough, or run on over the next opening. */
    private boolean fixes(@Nullable String pierId, double bearing) {
        return pierId != null
                && (bearing >= TOP_ANCHORAGE - Block.ROUNDING
                        || subject.demand().piers().stream()
                                .anyMatch(pier ->
                                        pier.id().equals(pierId) && pier.startsAtOpening() && pier.endsAtOpening()));
    }

    /** The wall arches over the triangle only if that fits below the floor and has wall on both sides to thrust against. */
    private boolean arches() {
        return clear >= TRIANGLE * lintel.span() - Block.ROUNDING
                && Math.min(lintel.startBearing(), lintel.endBearing())
                        >= Math.max(lintel.span() / 2, Block.MODULE) - Block.ROUNDING;
    }

    /** Returns the part of the wall's own weight that it carries, as an even load with the same moment. */
    private double weight() {
        return arches() ? 2.0 / 3 * lintel.selfWeight() * TRIANGLE * lintel.span() / clear : lintel.selfWeight();
    }

    private SimpleSpan loaded(Combination combination) {
        SimpleSpan beam = new SimpleSpan(lintel).withEven(combination.permanent() * weight());
        if (!arches()) {
            beam.withStrips(load -> combination.of(load.sum()));
        }
        lintel.points().forEach(point -> beam.withPoint(point, combination.of(point.load()), 0));
        return beam;
    }

    private boolean isEven() {
        return lintel.points().isEmpty() && (arches() || lintel.strips().size() == 1);
    }

    /** Returns f, the even load with the real moment. */
    private double load() {
        Combination combination = BlockPiers.worst(
                subject.design().combinations(), each -> loaded(each).evenByMoment());
        double load = loaded(combination).evenByMoment();
        describe(combination, lines);
        if (!isEven()) {
            lines.add(new Formula("f = {1} kN/m, the even load with the moment of these loads as they lie", load));
        }
        return load;
    }

    private void describe(Combination combination, List<Formula> working) {
        Actions mean = Actions.ofPermanent(weight());
        for (Strip strip : arches() ? List.<Strip>of() : lintel.strips()) {
            mean = mean.plus(strip.load().sum().times((strip.to() - strip.from()) / lintel.span()));
        }
        working.add(new Formula(combination.name()));
        working.add(new Formula(
                arches()
                        ? "It carries 2/3 of the wall within a load triangle {2} m high, and any point loads"
                        : "It carries all that lies over the opening, and itself: the wall cannot arch over a load triangle of {2} m",
                TRIANGLE * lintel.span()));
        working.add(DesignLoad.of(isEven() ? "f" : "f_m", combination, mean));
        for (PointLoad point : lintel.points()) {
            working.add(DesignLoad.force(combination, point.load()));
            working.add(new Formula(
                    "x = {2} m into the opening, over {2} m",
                    point.station() - lintel.extent().from(), point.length()));
        }
    }

    private Figure steel(double moment, double lever) {
        double needed = 1000 * moment / lever / ReinforcedSection.FYD;
        return new Figure(
                "lintel-steel",
                "Tension bars required",
                CLAUSE,
                needed,
                "mm²",
                List.of(
                        new Formula("A_st = M/(z·f_yd) = 1000·{2}/({3}·435) = {0} mm²", moment, lever, needed),
                        new Formula(
                                deep
                                        ? "Anchor them 1.5 anchorage lengths. Add 2x10 in each course and 4x10 upright beside the opening."
                                        : "At top and bottom, reaching at least 750 and 300 mm beyond the opening.")));
    }

    private Check shear(List<Figure> figures) {
        Combination combination = BlockPiers.worst(
                subject.design().combinations(), each -> loaded(each).reaction());
        double force = loaded(combination).reaction();
        double load = loaded(combination).evenByReaction();
        double width = CUT_OUT_WIDTH * make.core();
        double fck = make.concrete().fck();
        double k = Math.min(2, 1 + Math.sqrt(0.2 / depth));
        double ratio = Math.min(0.02, area / 1e6 / (width * depth));
        double stress = Math.max(0.18 / gammaC() * k * Math.cbrt(100 * ratio * fck), 0.035 * k * Math.sqrt(k * fck));
        double resistance = 1000 * stress * width * depth;
        List<Formula> working = new ArrayList<>();
        if (isEven()) {
            working.add(new Formula(
                    "Q_d = f·L_s/n = {1}·{2}/{0} = {1} kN at the opening's face",
                    load, lintel.span(), lintel.cantilever() ? 1 : 2, force));
        } else {
            describe(combination, working);
            working.add(
                    new Formula("Q_d = {1} kN at the opening's face, by statics from these loads as they lie", force));
        }
        working.add(new Formula(
                "v_Rd,c = max(0.18/γ_C·k·∛(100·ρ·f_ck), 0.035·k·√(k·f_ck)) = max(0.18/{2}·{2}·∛(100·{4}·{0}), 0.035·{2}·√({2}·{0})) = {2} MPa",
                gammaC(), k, ratio, fck, k, k, fck, stress));
        working.add(new Formula(
                "Q_bu = v_Rd,c·b·d = {2}·{0}·{0}/1000 = {1} kN", stress, 1000 * width, 1000 * depth, resistance));
        if (make.options().text(Make.LINTEL, Make.STIRRUPS).equals(Make.STIRRUPS)) {
            if (force > resistance) {
                double reach = isEven() ? (force - resistance) / load : lintel.span() / (lintel.cantilever() ? 1 : 2);
                figures.add(new Figure(
                        "lintel-stirrups",
                        "Length from each support with ribs cut out and 6 mm stirrups at 125 mm",
                        CLAUSE,
                        reach,
                        "m",
                        List.of(
                                isEven()
                                        ? new Formula(
                                                "(Q_d − Q_bu)/f = ({1} − {1})/{1} = {2} m",
                                                force, resistance, load, reach)
                                        : new Formula("Under uneven load they run over the whole span"))));
            }
            double tie = STIRRUPS * ReinforcedSection.FYD / 1000;
            double strut = 1000 * make.core() * 0.6 * (1 - fck / 250) * fcd;
            double cot = Math.max(1, Math.min(2.5, Math.sqrt(Math.max(0, strut / tie - 1))));
            double truss = 0.9 * depth * Math.min(tie * cot, strut / (cot + 1 / cot));
            working.add(new Formula(
                    "With stirrups where Q_d > Q_bu: V_Rd = z·min(A_sw/s·f_yd·cot θ, t·ν·f_cd/(cot θ + tan θ))"
                            + " = {3}·min({0}·435/1000·{2}, {0}·{3}·{2}/({2} + 1/{2})) = {1} kN",
                    0.9 * depth, STIRRUPS, cot, 1000 * make.core(), 0.6 * (1 - fck / 250), fcd, cot, cot, truss));
            resistance = Math.max(resistance, truss);
        }
        return Checks.strength(
                "lintel-shear", "Shear of the lintel", CLAUSE + "; EN 1992-1-1 6.2", force, resistance, "kN", working);
    }

    private double gammaC() {
        return NationalChoices.number(subject.design().national(), NationalChoices.GAMMA_C);
    }
}
