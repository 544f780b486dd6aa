package org.wallcheck.engine.internal.system.masonry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.wallcheck.engine.internal.code.Combination;
import org.wallcheck.engine.internal.code.EarthPressure;
import org.wallcheck.engine.internal.code.Panel;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.system.Checks;
import org.wallcheck.engine.internal.system.masonry.MasonryPier.Section;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Formula;

/**
 * A loaded pier under wind, and under soil too shallow to make it a basement wall. EN 1996-1-1 6.4 allows more than one
 * way of carrying it: each combination takes its best, and the worst combination is reported.
 */
final class LateralLoad {
    private static final String ID = "wind";
    private static final String TITLE = "Wind with vertical load";
    /** The share of the free moment w·h²/8 that a fixed end takes. */
    private static final double FIXITY = 2.0 / 3;

    private final MasonryPier masonry;
    private final Pier pier;
    private final Combination combination;
    private final double wind;
    private final double gathering;
    private final double earthMoment;
    private final double headMoment;
    private final double resting;
    private final double rho;
    private final double load;

    private final Section thrust;
    private final double bendingDemand;
    private final double bendingResistance;
    private final double archResistance;

    private LateralLoad(MasonryPier masonry, MasonryPier.Head head) {
        this.masonry = masonry;
        combination = head.combination();
        resting = head.resting();
        pier = masonry.pier;
        wind = combination.wind() * pier.wind();
        boolean posts = masonry.subject.options().flag(Keys.WIND_POSTS, false);
        gathering = posts ? 1 : pier.gathering();
        earthMoment = earthMoment();
        headMoment = head.moment();
        rho = head.rho();
        load = masonry.axial(combination, masonry.headHeld ? 0.5 : 1);

        double moment = thrustMoment();
        thrust = masonry.headHeld ? masonry.middle(load, moment, rho) : masonry.end(load, moment, rho, false);
        bendingDemand = wind * windLever() + otherMoments();
        bendingResistance = bendingResistance();
        archResistance = archResistance();
    }

    static boolean applies(Pier pier) {
        return pier.backfill() > 0 ? !Basement.applies(pier) : pier.wind() > 0;
    }

    static Check check(MasonryPier masonry) {
        return masonry.heads.stream()
                .map(head -> new LateralLoad(masonry, head))
                .max(Comparator.comparingDouble(LateralLoad::utilisation))
                .orElseThrow()
                .report();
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

    private double earthMoment() {
        Basis.Soil soil = masonry.subject.design().path().basis().soil();
        double coefficient = EarthPressure.atRest(soil);
        return pier.gathering()
                * (masonry.headHeld
                        ? EarthPressure.spanMoment(soil, coefficient, pier.height(), pier.backfill(), combination)
                        : EarthPressure.cantileverMoment(
                                soil, coefficient, pier.height(), pier.backfill(), combination));
    }

    private double freeMoment() {
        double fromWind = wind * gathering * pier.height() * pier.height() / (masonry.headHeld ? 8 : 2);
        return Math.max(0, fromWind - leafMoment()) + earthMoment;
    }

    /** Returns what a tied leaf takes: leaves share wind by their strengths, 6.3.1(6). */
    private double leafMoment() {
        return 1000 * flexuralStrength(Keys.FXK1) * masonry.tiedLeaf * masonry.tiedLeaf / 6;
    }

    /** The foot, and a head that a floor clamps, take what moment their vertical load allows; the span takes the rest. */
    private double thrustMoment() {
        double free = freeMoment();
        if (!masonry.headHeld) {
            return free + headMoment;
        }
        double foot = Math.min(FIXITY * free, restraint(masonry.axial(combination, 1)));
        double head = masonry.joint.clamped()
                ? Math.max(headMoment - FIXITY * free, -restraint(masonry.axial(combination, 0)))
                : headMoment;
        return free + (head - foot) / 2;
    }

    /** Returns the moment that a bed joint holds without tension, cracked no further than its middle. */
    private double restraint(double axial) {
        double t = masonry.thickness;
        double crushing = t / 2 * (1 - axial / masonry.squashLoad()) - En1996.initialEccentricity(rho * pier.height());
        return axial * Math.max(0, Math.min(t / 3, crushing));
    }

    private double sectionModulus() {
        double t = masonry.thickness - masonry.net.deepest();
        return t * t / 6 * masonry.net.share();
    }

    /** Returns σ_d in MPa, from permanent load alone and at most 0.2 f_d, 6.3.1(4). */
    private double precompression() {
        double permanent = pier.lightest().sum().permanent() + pier.selfWeight() * (masonry.headHeld ? 0.5 : 1);
        double factor = Math.min(1, combination.permanent());
        return Math.min(factor * permanent / masonry.thickness / 1000, 0.2 * masonry.fd);
    }

    private double flexuralStrength(String key) {
        return Strength.flexural(masonry.subject.options(), key) / masonry.strength.gammaM();
    }

    private double apparentStrength() {
        return flexuralStrength(Keys.FXK1) + precompression();
    }

    /** Returns α_1·l² in m² of the worst panel. */
    private double windLever() {
        double mu = apparentStrength() / flexuralStrength(Keys.FXK2);
        double openings = (gathering - 1) * pier.length();
        boolean fixed = masonry.subject.options().flag(Keys.FIXED_EDGES, false);
        double height = fixed && masonry.headHeld ? YieldLines.ONE_END_FIXED * pier.height() : pier.height();
        double oneWay = gathering * height * height / (masonry.headHeld ? 8 : 2);
        double worst = 0;
        for (Panel panel : masonry.panels) {
            // The wind on an opening reaches the free edge, where a load does twice the work that it does on average.
            double edge = panel.heldEdges() < 2 && openings > 0 ? 1 + 2 * openings / panel.length() : 1;
            Panel span =
                    fixed && panel.heldEdges() == 2 ? new Panel(YieldLines.BOTH_ENDS_FIXED * panel.length(), 2) : panel;
            double twoWay = mu > 0 ? edge * YieldLines.moment(span, height, masonry.headHeld, mu) : oneWay;
            worst = Math.max(worst, Math.min(oneWay, twoWay));
        }
        return worst;
    }

    private double otherMoments() {

        return earthMoment + (masonry.headHeld ? resting / 2 : resting);
    }

    /** What the vertical load uses of the wall is not there for bending. Soil must not lean on tensile strength. */
    private double bendingResistance() {
        if (earthMoment > 1000 * precompression() * sectionModulus()) {
            return 0;
        }
        return (1000 * apparentStrength() * sectionModulus() + leafMoment()) * spare();
    }

    private double spare() {
        return Math.max(
                0, 1 - masonry.middle(masonry.axial(combination, 0.5), 0, rho).utilisation());
    }

    /** 6.3.2 holds up to a length of 20 t. */
    private double archResistance() {
        if (earthMoment > 0 || !masonry.subject.options().flag(Keys.ARCHING, false)) {
            return 0;
        }
        double longest = 0;
        for (Panel panel : masonry.panels) {
            if (panel.heldEdges() < 2 || panel.length() > 20 * masonry.thickness) {
                return 0;
            }
            longest = Math.max(longest, panel.length());
        }
        return En1996.archStrength(masonry.fd, masonry.thickness, longest) * spare();
    }

    private Check report() {
        List<Formula> formulas = new ArrayList<>();
        formulas.add(combination.heading(masonry.headHeld ? "at mid-height" : "at the foot"));
        formulas.add(new Formula(
                "w_d = {2}·{2} = {2} kN/m², on {2} m of wall for each m of pier",
                combination.wind(), pier.wind(), wind, gathering));
        if (earthMoment > 0) {
            formulas.add(new Formula("{2} m of soil at rest adds {2} kNm/m", pier.backfill(), earthMoment));
        }
        if (byArch() < Math.min(byThrust(), byBending())) {
            formulas.add(new Formula("q_lat,d = f_d·(t/l_a)²·(1 - N_Ed/N_Rd) = {2} kN/m²", archResistance));
            return Checks.strength(
                    ID, TITLE, "EN 1996-1-1 6.3.2", wind, archResistance, "kN/m²", List.copyOf(formulas));
        }
        if (byThrust() < byBending()) {
            formulas.add(new Formula(
                    "M_Ed = {2} kNm/m, from {2} on a free span and {2} at the head",
                    thrustMoment(), freeMoment(), headMoment));
            VerticalLoad.describe(masonry, thrust, masonry.headHeld, formulas);
            return Checks.strength(
                    ID, TITLE, "EN 1996-1-1 6.4.2", load, thrust.resistance(), "kN/m", List.copyOf(formulas));
        }
        formulas.add(new Formula(
                "f_xd1,app = f_xd1 + σ_d = {3} + {3} = {3} MPa; f_xd2 = {3} MPa",
                flexuralStrength(Keys.FXK1), precompression(), apparentStrength(), flexuralStrength(Keys.FXK2)));
        formulas.add(new Formula(
                "M_Ed = α_1·l²·w_d + M_floor,soil = {3}·{2} + {2} = {2} kNm/m (5.5.5)",
                windLever(), wind, otherMoments(), bendingDemand));
        formulas.add(
                bendingResistance > 0
                        ? new Formula(
                                "M_Rd = (f_xd1,app·Z + M_leaf)·(1 - N_Ed/N_Rd) = ({0}·{4} + {2})·{2} = {2} kNm/m",
                                1000 * apparentStrength(), sectionModulus(), leafMoment(), spare(), bendingResistance)
                        : new Formula(
                                "M_Rd = 0: the vertical load leaves no strength over, or soil would need tension"));
        return Checks.strength(
                ID, TITLE, "EN 1996-1-1 6.4.3", bendingDemand, bendingResistance, "kNm/m", List.copyOf(formulas));
    }
}
