package org.wallcheck.engine.internal.system.izoblok;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.wallcheck.engine.internal.code.ConcreteClass;
import org.wallcheck.engine.internal.code.NationalChoices;
import org.wallcheck.engine.internal.code.PlainConcrete;
import org.wallcheck.engine.internal.code.ReinforcedSection;
import org.wallcheck.engine.internal.system.BlockPiers;
import org.wallcheck.engine.internal.system.Checks;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Formula;
import org.wallcheck.engine.result.Status;

/**
 * The resistance of the section A_b = L_bz·t, 4.5.1. The guide's graphs rest on the withdrawn ČSN 73 1201, so EN
 * 1992-1-1 stands in. Lengths are in m; everything is for one metre of the pier.
 */
final class CoreChecks {
    private static final String CLAUSE = Block.GUIDE + "4.5.1; EN 1992-1-1 ";
    private static final String VERTICAL = "Vertical load on the core";

    /** The effective creep ratio, taken high. */
    private static final double CREEP = 2;

    /** Up to this share of its squash load a core may rely on its tensile strength against wind. */
    private static final double LIGHT_LOAD = 0.2;

    private final Make make;
    private final Options national;
    private final double core;
    private final double share;
    private final double length;
    private final double fcd;
    private final double fctd;

    /** N_B of the uncracked core, with E_cd of 5.8.6(3) reduced for creep. */
    private final double bucklingLoad;

    /**
     * Takes a pier's section and effective length.
     *
     * @param share the core's counted length in each m of the pier
     */
    CoreChecks(Make make, Options national, double share, double length) {
        this.make = make;
        this.national = national;
        this.share = share;
        this.length = length;
        core = make.core();
        ConcreteClass concrete = make.concrete();
        fcd = PlainConcrete.fcd(concrete, national);
        fctd = PlainConcrete.fctd(concrete, national);
        double stiffness = 1000 * concrete.ecm() / 1.2 / (1 + CREEP) * share * core * core * core / 12;
        bucklingLoad = Math.PI * Math.PI * stiffness / (length * length);
    }

    /** Returns the checks without bars; the lateral one only if something bends the wall. */
    List<Check> plain(List<CoreCase> cases, boolean retains) {
        List<Check> checks = new ArrayList<>();
        checks.add(slender(
                "vertical",
                VERTICAL,
                BlockPiers.worst(cases, each -> slenderness(each.sheltered())).sheltered()));
        checks.add(section(BlockPiers.worst(cases, each -> BlockPiers.ratio(each.foot(), sectionResistance(each)))));
        if (cases.stream().anyMatch(each -> each.lateral() > 0)) {
            CoreCase worst = BlockPiers.worst(
                    cases, each -> retains ? slenderness(each) : Math.min(slenderness(each), cracking(each)));
            checks.add(
                    !retains && cracking(worst) < slenderness(worst)
                            ? uncracked(worst)
                            : slender(lateralId(retains), lateralTitle(retains), worst));
        }
        return checks;
    }

    /** Returns the checks with the bars, by nominal curvature. */
    List<Check> reinforced(List<CoreCase> cases, boolean retains) {
        List<Check> checks = new ArrayList<>();
        checks.add(curved(
                "vertical", VERTICAL, cases.stream().map(CoreCase::sheltered).toList()));
        if (cases.stream().anyMatch(each -> each.lateral() > 0)) {
            checks.add(curved(lateralId(retains), lateralTitle(retains), cases));
        }
        return checks;
    }

    /** Returns the check of a shear force in kN/m, with no help from compression, after the lines that find it. */
    Check shear(double force, List<Formula> lines) {
        double resistance = 1000 * fctd * share * core / 1.5;
        lines.add(
                new Formula("V_Rd = f_ctd,pl·A_b/1.5 = {0}·{4}/1.5 = {1} kN/m", 1000 * fctd, share * core, resistance));
        return Checks.strength(
                "earth-shear", "Shear under soil pressure", CLAUSE + "12.6.3", force, resistance, "kN/m", lines);
    }

    /** Returns the lines for what all the checks share: the section and its strengths. */
    List<Formula> section() {
        ConcreteClass concrete = make.concrete();
        double gamma = NationalChoices.number(national, NationalChoices.GAMMA_C);
        return List.of(
                new Formula("A_b = χ_1·L_bz/L·t = {3}·{3} = {4} m²/m", share, core, share * core),
                new Formula(
                        "f_cd,pl = α_cc,pl·f_ck/γ_C = {2}·{0}/{2} = {2} MPa",
                        NationalChoices.number(national, NationalChoices.ALPHA_CC_PL), concrete.fck(), gamma, fcd),
                new Formula(
                        "f_ctd,pl = α_ct,pl·f_ctk/γ_C = 1000·{2}·{2}/{2} = {0} kN/m²",
                        NationalChoices.number(national, NationalChoices.ALPHA_CT_PL),
                        concrete.fctk(),
                        gamma,
                        1000 * fctd));
    }

    private static String lateralId(boolean retains) {
        return retains ? "earth" : "wind";
    }

    private static String lateralTitle(boolean retains) {
        return retains ? "Vertical load with soil pressure" : "Vertical load with wind";
    }

    private double eccentricity(CoreCase load) {
        return BlockPiers.ratio(load.moment(), load.middle()) + PlainConcrete.imperfection(length);
    }

    private double slenderness(CoreCase load) {
        return load.middle() <= 0 && load.moment() > 0
                ? Double.POSITIVE_INFINITY
                : BlockPiers.ratio(load.middle(), slenderResistance(load));
    }

    private double slenderResistance(CoreCase load) {
        return PlainConcrete.wallResistance(fcd, share, core, eccentricity(load), length);
    }

    private Check slender(String id, String title, CoreCase load) {
        double eccentricity = 1000 * eccentricity(load);
        double phi = PlainConcrete.phi(eccentricity(load), core, length);
        double resistance = slenderResistance(load);
        List<Formula> lines = load.atMiddle();
        lines.add(
                load.middle() > 0
                        ? new Formula(
                                "e_tot = M_0/N_Ed + l_0/400 = 1000·{2}/{1} + {0}/400 = {1} mm",
                                load.moment(), load.middle(), 1000 * length, eccentricity)
                        : new Formula("e_tot = {1} mm, as there is no vertical load", eccentricity));
        lines.add(new Formula(
                "Φ = max(0, min(1.14·(1 − 2·e_tot/t) − 0.02·l_0/t, 1 − 2·e_tot/t))"
                        + " = max(0, min(1.14·(1 − 2·{1}/{0}) − 0.02·{0}/{0}, 1 − 2·{1}/{0})) = {3}",
                eccentricity, 1000 * core, 1000 * length, 1000 * core, eccentricity, 1000 * core, phi));
        lines.add(new Formula(
                "N_Rd = Φ·χ_1·L_bz/L·t·f_cd,pl = {3}·{3}·{0}·{2} = {1} kN/m",
                phi, share, 1000 * core, fcd, resistance));
        Check check = Checks.strength(id, title, CLAUSE + "12.6.5.2", load.middle(), resistance, "kN/m", lines);
        return load.middle() <= 0 && load.moment() > 0
                ? Checks.as(Status.FAIL, IzoblokCause.NO_VERTICAL_LOAD.cause(), check)
                : check;
    }

    private double headEccentricity(CoreCase load) {
        return Math.max(BlockPiers.ratio(load.node(), load.head()), PlainConcrete.imperfection(length));
    }

    private double sectionResistance(CoreCase load) {
        return PlainConcrete.sectionResistance(fcd, share, core, headEccentricity(load));
    }

    /** The floor below is not known here, so the foot is given the head's eccentricity. */
    private Check section(CoreCase load) {
        double eccentricity = 1000 * headEccentricity(load);
        double resistance = sectionResistance(load);
        List<Formula> lines = load.atFoot();
        lines.add(
                load.head() > 0
                        ? new Formula(
                                "e = max(M_z/N, l_0/400) = max(1000·{2}/{2}, {0}/400) = {1} mm",
                                load.node(), load.head(), 1000 * length, eccentricity)
                        : new Formula("e = l_0/400 = {0}/400 = {1} mm", 1000 * length, eccentricity));
        lines.add(new Formula(
                "N_Rd = χ_1·L_bz/L·(t − 2·e)·f_cd,pl = {3}·max(0, {0} − 2·{1})·{2} = {1} kN/m",
                share, 1000 * core, eccentricity, fcd, resistance));
        return Checks.strength(
                "section", "Core at the floors", CLAUSE + "12.6.1", load.foot(), resistance, "kN/m", lines);
    }

    private double cracking(CoreCase load) {
        return load.middle() > LIGHT_LOAD * 1000 * fcd * share * core || load.middle() > bucklingLoad / 2
                ? Double.POSITIVE_INFINITY
                : BlockPiers.ratio(magnified(load), crackingMoment(load));
    }

    private double magnified(CoreCase load) {
        double first = load.moment() + load.middle() * PlainConcrete.imperfection(length);
        return first / (1 - load.middle() / bucklingLoad);
    }

    private double crackingMoment(CoreCase load) {
        return (1000 * fctd * share * core + load.middle()) * core / 6;
    }

    private Check uncracked(CoreCase load) {
        List<Formula> lines = load.atMiddle();
        lines.add(new Formula(
                "N_B = π²·E_cm/(1.2·(1 + φ_ef))·A_b·t²/12/l_0² = π²·1000·{0}/(1.2·(1 + 2))·{4}·{3}²/12/{2}² = {0} kN/m",
                make.concrete().ecm(), share * core, core, length, bucklingLoad));
        lines.add(new Formula(
                "M_Ed = (M_0 + N_Ed·l_0/400)/(1 − N_Ed/N_B) = ({2} + {1}·{4})/(1 − {1}/{0}) = {2} kNm/m",
                load.moment(),
                load.middle(),
                PlainConcrete.imperfection(length),
                load.middle(),
                bucklingLoad,
                magnified(load)));
        lines.add(new Formula(
                "M_Rd = (f_ctd,pl·A_b + N_Ed)·t/6 = ({0}·{4} + {1})·{3}/6 = {2} kNm/m, uncracked",
                1000 * fctd, share * core, load.middle(), core, crackingMoment(load)));
        return Checks.strength(
                "wind", lateralTitle(false), CLAUSE + "12.3.1", magnified(load), crackingMoment(load), "kNm/m", lines);
    }

    private Check curved(String id, String title, List<CoreCase> cases) {
        double depth = core - Make.COVER;
        double area = make.barArea() * share / Columns.SHARE;
        double strength = make.concrete().fck() / NationalChoices.number(national, NationalChoices.GAMMA_C);
        ReinforcedSection section = new ReinforcedSection(share, core, strength, depth, area, area);
        double slenderness = length * Math.sqrt(12) / core;
        double creep = Math.max(1, 1 + CREEP * (0.35 + make.concrete().fck() / 200 - slenderness / 150));
        double second =
                creep * ReinforcedSection.FYD / ReinforcedSection.MODULUS / (0.45 * depth) * length * length / 10;
        double added = second + PlainConcrete.imperfection(length);
        ToDoubleFunction<CoreCase> demand = load -> Math.max(load.node(), load.moment() + load.middle() * added);
        ToDoubleFunction<CoreCase> resistance =
                load -> Math.min(section.moment(load.head()), section.moment(load.foot()));
        CoreCase load = BlockPiers.worst(
                cases, each -> BlockPiers.ratio(demand.applyAsDouble(each), resistance.applyAsDouble(each)));
        List<Formula> lines = load.atMiddle();
        lines.add(new Formula(
                "K_φ = max(1, 1 + φ_ef·(0.35 + f_ck/200 − l_0·√12/t/150)) = max(1, 1 + 2·(0.35 + {0}/200 − {2}·√12/{3}/150)) = {2}",
                make.concrete().fck(), length, core, creep));
        lines.add(new Formula(
                "e_2 = K_φ·ε_yd/(0.45·d)·l_0²/10 = {2}·0.002175/(0.45·{3})·{2}²/10 = {4} m",
                creep, depth, length, second));
        lines.add(new Formula(
                "M_Ed = max(M_z, M_0 + N_Ed·(l_0/400 + e_2)) = max({2}, {2} + {1}·({2}/400 + {4})) = {2} kNm/m",
                load.node(), load.moment(), load.middle(), length, second, demand.applyAsDouble(load)));
        lines.add(new Formula(
                "M_Rd = {2} kNm/m with {0} mm²/m at each face, b = {3} m and f_cd = {1} MPa",
                resistance.applyAsDouble(load), area, share, strength));
        return Checks.strength(
                id,
                title,
                CLAUSE + "5.8.8",
                demand.applyAsDouble(load),
                resistance.applyAsDouble(load),
                "kNm/m",
                lines);
    }
}
