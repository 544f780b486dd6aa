package org.wallcheck.engine.internal.system.masonry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.wallcheck.engine.internal.code.Combination;
import org.wallcheck.engine.internal.code.DesignLoad;
import org.wallcheck.engine.internal.code.EarthPressure;
import org.wallcheck.engine.internal.code.Limits;
import org.wallcheck.engine.internal.code.Panel;
import org.wallcheck.engine.internal.demand.Actions;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.system.Checks;
import org.wallcheck.engine.internal.system.Heads;
import org.wallcheck.engine.internal.system.LateralMoment;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Formula;

/**
 * A pier under wind, and under soil that EN 1996-3 does not cover. EN 1996-1-1 6.4 allows more than one way of carrying
 * them: each combination takes its best, and the worst combination is reported.
 */
final class LateralLoad {
    static final String ID = "wind";
    /** The share of the free moment w·h²/8 that a fixed end takes. */
    static final double FIXITY = 2.0 / 3;

    private final MasonryPier masonry;
    private final MasonryPier.Head head;
    private final Pier pier;
    private final Combination combination;
    private final LateralMoment lateral;
    private final boolean held;
    private final double wind;
    private final double earthMoment;
    private final double load;
    /** At mid-height under vertical load alone. */
    private final MasonryPier.Section plain;

    private final MasonryPier.Section thrust;
    private final double windLever;
    private final double bendingDemand;
    private final double bendingResistance;
    private final double archResistance;

    private LateralLoad(MasonryPier masonry, MasonryPier.Head head) {
        this.masonry = masonry;
        this.head = head;
        combination = head.combination();
        pier = masonry.pier;
        lateral = moment(masonry, combination);
        held = lateral.held();
        wind = lateral.pressure();
        earthMoment = lateral.earth();
        load = masonry.axial(combination, held ? 0.5 : 1);
        plain = masonry.middle(masonry.axial(combination, 0.5), 0, head.rho());
        double moment = thrustMoment();
        thrust = held ? masonry.middle(load, moment, head.rho()) : masonry.end(load, moment, head.rho(), false);
        windLever = windLever(apparentStrength());
        bendingDemand = wind * windLever + otherMoments();
        bendingResistance = bendingResistance();
        archResistance = archResistance();
    }

    static boolean applies(Pier pier) {
        return LateralMoment.acts(pier) && !Basement.applies(pier);
    }

    static Check check(MasonryPier masonry) {
        return masonry.heads.stream()
                .map(head -> new LateralLoad(masonry, head))
                .max(Comparator.comparingDouble(LateralLoad::utilisation))
                .orElseThrow()
                .report();
    }

    static LateralMoment moment(MasonryPier masonry, Combination combination) {
        Pier pier = masonry.pier;
        Options options = masonry.subject.options();
        Basis.Soil soil = masonry.subject.design().path().basis().soil();
        return new LateralMoment(
                pier,
                combination,
                soil,
                Heads.propped(masonry.subject, pier),
                options.flag(Keys.WIND_POSTS, false) ? 1 : pier.gathering(),
                Basement.uprightShare(masonry)
                        * (options.text(Keys.EARTH_PRESSURE, "").equals(Keys.ACTIVE)
                                ? EarthPressure.active(soil)
                                : EarthPressure.atRest(soil)));
    }

    private double utilisation() {
        return Math.min(byThrust(), Math.min(byBending(), byArch()));
    }

    private double byThrust() {
        return load > 0 ? thrust.utilisation() : Double.POSITIVE_INFINITY;
    }

    private double byBending() {
        return bendingResistance > 0 ? bendingDemand / bendingResistance : Double.POSITIVE_INFINITY;
    }

    private double byArch() {
        return archResistance > 0 ? wind / archResistance : Double.POSITIVE_INFINITY;
    }

    private double freeMoment() {
        return Math.max(0, lateral.wind() - leafMoment()) + earthMoment;
    }

    /** Returns what a tied leaf takes: leaves share wind by their strengths, 6.3.1(6). */
    private double leafMoment() {
        return 1000 * flexuralStrength(Keys.FXK1) * masonry.tiedLeaf * masonry.tiedLeaf / 6;
    }

    private double thrustMoment() {
        return held ? freeMoment() + (atHead() - atFoot()) / 2 : freeMoment() + head.moment();
    }

    /** The foot takes what moment its vertical load allows. That needs no tension, and so no fixed edge. */
    private double atFoot() {
        return Math.min(FIXITY * freeMoment(), restraint(masonry.axial(combination, 1)));
    }

    /** A head that a floor clamps sheds its moment, and then takes one against the load as far as its own load allows. */
    private double atHead() {
        return masonry.joint.clamped()
                ? Math.max(head.moment() - FIXITY * freeMoment(), -restraint(masonry.axial(combination, 0)))
                : head.moment();
    }

    /** Returns the moment that a bed joint holds without tension, cracked no further than its middle. */
    private double restraint(double axial) {
        double t = masonry.thickness;
        double crushing =
                t / 2 * (1 - axial / masonry.squashLoad()) - En1996.initialEccentricity(head.rho() * pier.height());
        return axial * Math.max(0, Math.min(t / 3, crushing));
    }

    private double sectionModulus() {
        double t = masonry.thickness - masonry.net.deepest();
        return t * t / 6 * masonry.net.share();
    }

    /** Returns the permanent load in kN/m that holds the joint shut, less what wind lifts. */
    private double holdingDown() {
        Actions carried = pier.lightest().sum();
        double permanent = carried.permanent() + pier.selfWeight() * (held ? 0.5 : 1);
        return Math.max(0, Math.min(1, combination.permanent()) * permanent - combination.wind() * carried.uplift());
    }

    /** Returns σ_d in MPa. The 2012 amendment of 6.3.1(4) caps it at 0.15·N_Rd, where the first text had 0.2·f_d. */
    private double precompression() {
        return Math.min(holdingDown() / masonry.thickness / 1000, 0.15 * plain.phi() * masonry.fd);
    }

    private double flexuralStrength(String key) {
        return Strength.flexural(masonry.subject.options(), key) / masonry.strength.gammaM();
    }

    private double apparentStrength() {
        return flexuralStrength(Keys.FXK1) + precompression();
    }

    /** Returns α_1·l² in m² of the worst panel, for its upright strength in MPa. */
    private double windLever(double upright) {
        double mu = upright / flexuralStrength(Keys.FXK2);
        double openings = (lateral.windWidth() - 1) * pier.length();
        boolean fixed = masonry.subject.options().flag(Keys.FIXED_EDGES, false);
        double height = fixed && held ? YieldLines.ONE_END_FIXED * pier.height() : pier.height();
        double oneWay = lateral.windWidth() * height * height / (held ? 8 : 2);
        double worst = 0;
        for (Panel panel : masonry.panels) {
            // The wind on an opening reaches the free edge, where a load does twice the work that it does on average.
            double edge = panel.heldEdges() < 2 && openings > 0 ? 1 + 2 * openings / panel.length() : 1;
            Panel span =
                    fixed && panel.heldEdges() == 2 ? new Panel(YieldLines.BOTH_ENDS_FIXED * panel.length(), 2) : panel;
            double twoWay = mu > 0 ? edge * YieldLines.moment(span, height, held, mu) : oneWay;
            worst = Math.max(worst, Math.min(oneWay, twoWay));
        }
        return worst;
    }

    private double otherMoments() {
        return earthMoment + (held ? head.resting() / 2 : head.resting());
    }

    /** The tied leaf is a panel of its own with no load on it, so its wind is turned into a moment of this one. */
    private double leafBending() {
        return masonry.tiedLeaf > 0 ? leafMoment() * windLever / windLever(flexuralStrength(Keys.FXK1)) : 0;
    }

    /** What the vertical load uses of the wall is not there for bending. Soil must not lean on tensile strength. */
    private double bendingResistance() {
        if (earthMoment > 1000 * precompression() * sectionModulus()) {
            return 0;
        }
        return (1000 * apparentStrength() * sectionModulus() + leafBending()) * spare();
    }

    private double spare() {
        return Math.max(0, 1 - plain.utilisation());
    }

    /** Returns the longest arch in m, or 0 if a panel cannot arch. 6.3.2 holds up to a length of 20 t. */
    private double archLength() {
        double longest = 0;
        for (Panel panel : masonry.panels) {
            if (panel.heldEdges() < 2 || Limits.above(panel.length(), 20 * masonry.thickness)) {
                return 0;
            }
            longest = Math.max(longest, panel.length());
        }
        return longest;
    }

    private double archResistance() {
        boolean arches = earthMoment <= 0 && masonry.subject.options().flag(Keys.ARCHING, false) && archLength() > 0;
        return arches ? En1996.archStrength(masonry.fd, masonry.thickness, archLength()) * spare() : 0;
    }

    private Check report() {
        List<Formula> lines = new ArrayList<>();
        lines.add(combination.heading(held ? "at mid-height" : "at the foot"));
        lines.add(DesignLoad.onPier(combination, pier, held ? 0.5 : 1));
        if (Basement.uprightShare(masonry) < 1) {
            lines.add(new Formula(
                    "K is taken {2} times, which is 20/β of EN 1996-3 4.5, as the wall also arches sideways",
                    Basement.uprightShare(masonry)));
        }
        lateral.describe(lines);
        if (byArch() < Math.min(byThrust(), byBending())) {
            describeSpare(lines);
            lines.add(new Formula(
                    "q_lat,d = f_d·(t/l_a)²·k_N = {0}·({3}/{3})²·{3} = {2} kN/m²",
                    1000 * masonry.fd, masonry.thickness, archLength(), spare(), archResistance));
            return check("EN 1996-1-1 6.3.2", wind, archResistance, "kN/m²", lines);
        }
        if (byThrust() < byBending() || (bendingResistance <= 0 && load > 0)) {
            describeThrust(lines);
            return check("EN 1996-1-1 6.4.2", load, thrust.resistance(), "kN/m", lines);
        }
        describeBending(lines);
        return check("EN 1996-1-1 6.4.3", bendingDemand, bendingResistance, "kNm/m", lines);
    }

    private void describeThrust(List<Formula> lines) {
        if (head.moment() > 0) {
            masonry.describeMoment(head, lines);
        }
        lines.add(new Formula(
                "M_free = max(M_w - M_leaf, 0) + M_e = max({3} - {3}, 0) + {3} = {3} kNm/m",
                lateral.wind(), leafMoment(), earthMoment, freeMoment()));
        if (held) {
            lines.add(new Formula(
                    "M_f = {3} kNm/m (at the foot: at most 2/3 of M_free, and what its load holds without tension)",
                    atFoot()));
            lines.add(new Formula("M_t = {3} kNm/m (at the head: M_i, less what a clamping floor takes)", atHead()));
            lines.add(new Formula(
                    "M = M_free + (M_t - M_f)/2 = {3} + ({3} - {3})/2 = {3} kNm/m",
                    freeMoment(), atHead(), atFoot(), thrust.moment()));
        } else {
            lines.add(new Formula(
                    "M = M_free + M_i = {3} + {3} = {3} kNm/m", freeMoment(), head.moment(), thrust.moment()));
        }
        VerticalLoad.describe(masonry, thrust, held, lines);
    }

    private void describeSpare(List<Formula> lines) {
        lines.add(new Formula("Φ_m = {4} (under vertical load alone)", plain.phi()));
        lines.add(
                plain.phi() > 0
                        ? new Formula(
                                "k_N = max(1 - N/(Φ_m·t·f_d), 0) = max(1 - {2}/({4}·{0}·{3}), 0) = {3},"
                                        + " what the load at mid-height leaves",
                                plain.load(), plain.phi(), 1000 * masonry.thickness, masonry.fd, spare())
                        : new Formula("k_N = {3} (what the load at mid-height leaves)", spare()));
    }

    private void describeBending(List<Formula> lines) {
        Options options = masonry.subject.options();
        double gammaM = masonry.strength.gammaM();
        describeSpare(lines);
        lines.add(new Formula(
                "σ_d = min(G/t, 0.15·Φ_m·f_d) = min({2}/{0}, 0.15·{4}·{3}) = {4} MPa, under the least permanent load G",
                holdingDown(), 1000 * masonry.thickness, plain.phi(), masonry.fd, precompression()));
        lines.add(new Formula(
                "f_xd1,app = f_xk1/γ_M + σ_d = {3}/{2} + {4} = {4} MPa",
                Strength.flexural(options, Keys.FXK1), gammaM, precompression(), apparentStrength()));
        lines.add(new Formula(
                "f_xd2 = f_xk2/γ_M = {3}/{2} = {4} MPa",
                Strength.flexural(options, Keys.FXK2), gammaM, flexuralStrength(Keys.FXK2)));
        lines.add(new Formula("α_1·l² = {4} m² (5.5.5, by the yield lines of annex E)", windLever));
        lines.add(new Formula(
                "M_Ed = α_1·l²·w_d + M_e + M_r = {4}·{3} + {3} + {3} = {3} kNm/m, with M_r from the loads on its head",
                windLever, wind, earthMoment, otherMoments() - earthMoment, bendingDemand));
        lines.add(
                bendingResistance > 0
                        ? new Formula(
                                "M_Rd = (f_xd1,app·Z + M_leaf)·k_N = (1000·{4}·{6} + {3})·{3} = {3} kNm/m, with Z as t²/6",
                                apparentStrength(), sectionModulus(), leafBending(), spare(), bendingResistance)
                        : new Formula("M_Rd = 0 kNm/m (no strength is left over, or soil would need tension)"));
    }

    private Check check(String clause, double demand, double resistance, String unit, List<Formula> lines) {
        boolean basement = Basement.applies(pier);
        return Checks.strength(
                basement ? Basement.ID : ID,
                basement ? "Basement wall, soil with vertical load" : "Wind with vertical load",
                clause,
                demand,
                resistance,
                unit,
                List.copyOf(lines));
    }
}
