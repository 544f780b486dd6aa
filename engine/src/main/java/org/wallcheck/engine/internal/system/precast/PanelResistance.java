package org.wallcheck.engine.internal.system.precast;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.wallcheck.engine.internal.code.Combination;
import org.wallcheck.engine.internal.code.DesignLoad;
import org.wallcheck.engine.internal.code.HeadJoint;
import org.wallcheck.engine.internal.code.Limits;
import org.wallcheck.engine.internal.code.NetSection;
import org.wallcheck.engine.internal.code.Panel;
import org.wallcheck.engine.internal.demand.CrossWall;
import org.wallcheck.engine.internal.demand.HeadLoad;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.system.Checks;
import org.wallcheck.engine.internal.system.LateralMoment;
import org.wallcheck.engine.internal.system.Subject;
import org.wallcheck.engine.internal.system.concrete.Reinforcement;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Resolution;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Figure;
import org.wallcheck.engine.result.Formula;
import org.wallcheck.engine.result.Status;

/** A panel under vertical load, precast notes 4.2. Lengths are in m and loads in kN/m. */
final class PanelResistance {
    static final String ID = "panel";

    private static final String TITLE = "Panel resistance";
    private static final String CLAUSE = "Precast floors and walls (2014), 4.2, on the withdrawn BN-79/8812-01";

    private final Subject subject;
    private final Pier pier;
    private final PanelConcrete concrete;
    private final double thickness;
    private final double leftBearing;
    private final double rightBearing;
    private final Joint joint;
    private final NetSection net;
    private final double psi;
    private final double gamma;
    private final double lambda;
    private final double misplacement;
    private final double bow;
    private final double unevenness;
    private final double aboveEccentricity;

    PanelResistance(Subject subject, Pier pier, PanelConcrete concrete, HeadJoint head) {
        this.subject = subject;
        this.pier = pier;
        this.concrete = concrete;
        Options options = subject.options();
        thickness = subject.thickness();
        leftBearing = head.bearing(Side.LEFT);
        rightBearing = head.bearing(Side.RIGHT);
        joint = options.has(PanelKeys.JOINT)
                ? Joint.named(options.text(PanelKeys.JOINT, ""))
                : Joint.between(
                        pier.left() == null ? 0 : leftBearing,
                        pier.right() == null ? 0 : rightBearing,
                        thickness,
                        options.number(PanelKeys.NIBS, 1));
        net = NetSection.of(subject.demand(), pier, thickness);

        String forming = options.text(PanelKeys.FORMING, "precast");
        double height = pier.height();
        double area = Math.max(pier.length(), pier.joinedLength()) * thickness;
        double worstPsi = 0;
        double worstGamma = 0;
        for (Panel panel : Panel.of(pier, wall -> holds(subject, pier, wall))) {
            // The strip farthest from a held edge governs.
            double reach = panel.heldEdges() == 2 ? panel.length() / 2 : panel.length();
            worstPsi = Math.max(worstPsi, Bn79.psiV(panel, reach, height));
            worstGamma = Math.max(
                    worstGamma,
                    Bn79.gammaStar(
                            area, forming.equals("slipform"), Reinforcement.upright(subject) != null, panel, height));
        }
        psi = worstPsi;
        gamma = worstGamma;
        lambda = Bn79.slenderness(psi * height, thickness, concrete.elasticity());
        misplacement = Bn79.misplacement(options.text(PanelKeys.ERECTION, "other"));
        bow = Bn79.bow(forming, height, thickness);
        unevenness = Bn79.unevenness(options.flag(PanelKeys.CAST_UPRIGHT, false), concrete.light(), thickness);
        // The joint's axis lies midway between the two panels, each off its place and perhaps drawn off the other.
        double drawn = pier.aboveEccentricity();
        aboveEccentricity = misplacement / 2 + drawn + bow + unevenness + joint.shift() * thickness;
    }

    /** Returns whether a cross wall holds the panel's edge, 4.2.2. */
    static boolean holds(Subject subject, Pier pier, CrossWall wall) {
        boolean precast = subject.options().text(PanelKeys.FORMING, "precast").equals("precast");
        boolean concrete = wall.wall().material().kind() == Material.Kind.CONCRETE
                || PrecastPanel.ID.equals(wall.wall().system());
        return concrete
                && wall.bearing()
                && !subject.options().text(PanelKeys.VERTICAL_JOINT, "").equals("none")
                && Limits.atLeast(wall.wall().core().thickness(), precast ? 0.08 : 0.1)
                && Limits.atLeast(wall.length(), pier.height() / 4);
    }

    Check check() {
        if (Double.isNaN(lambda)) {
            return Checks.notChecked(
                    ID,
                    TITLE,
                    CLAUSE,
                    PrecastCause.NO_ELASTICITY
                            .cause()
                            .with("concrete", concrete.name())
                            .resolvedBy(Resolution.by(Resolution.Way.STRENGTH, PanelKeys.CONCRETE, PanelKeys.DENSITY)));
        }

        // The method is one for the full load; the least load is left to EN 1992-1-1.
        List<Case> cases = subject.design().combinations().stream()
                .filter(combination -> !combination.least())
                .map(this::under)
                .toList();
        Case worst = Collections.max(cases, Comparator.comparingDouble(Case::utilisation));
        Case mostEccentric = Collections.max(cases, Comparator.comparingDouble(Case::beta));
        Check check = report(worst);
        // Beyond the table φ is lower still, so a failure there stands.
        if (check.status() == Status.FAIL || PhiTable.covers(mostEccentric.beta(), lambda)) {
            return check;
        }
        Cause cause = PrecastCause.OFF_THE_TABLE
                .cause()
                .with("beta", mostEccentric.beta())
                .with("lambda", lambda)
                .resolvedBy(Resolution.by(Resolution.Way.WALL_SETTING, Reinforcement.BARS));
        return Checks.as(Status.NOT_CHECKED, cause, check);
    }

    Figure jointFigure() {
        double shift = 1000 * joint.shift() * thickness;
        Formula formula = new Formula("d_z = c·h_v = {3}·{0} = {2} mm", joint.shift(), 1000 * thickness, shift);
        String title = ("Shift of the joint's axis, " + joint.id() + " joint").intern();
        return new Figure(
                "joint", title, "Precast floors and walls (2014), 2.1 and 4.2.3", shift, "mm", List.of(formula));
    }

    /**
     * Wind can carry a lightly loaded panel off the table, which is meant for vertical load. It is then left to the
     * lateral check by EN 1992-1-1, unless the panel fails even at the table's edge.
     */
    private Case under(Combination combination) {
        Case whole =
                under(combination, LateralMoment.of(subject, pier, combination).total());
        return whole.beta() > PhiTable.GREATEST_BETA && whole.utilisation() <= 1 ? under(combination, 0) : whole;
    }

    private Case under(Combination combination, double lateral) {
        HeadLoad head = pier.heaviest();
        double left = combination.of(head.left());
        double right = combination.of(head.right());
        double load = combination.of(pier, 0.5);
        double floors = Bn79.floorEccentricity(left, leftBearing, right, rightBearing, thickness, bow + unevenness);
        double added = load > 0 ? lateral / load : 0;
        double hung = HeadJoint.hangingMoment(pier, combination);
        double top = load > 0
                ? ((load - left - right) * aboveEccentricity + (left + right) * floors + hung) / load + added
                : 0;
        double bottom = aboveEccentricity + added;
        double equivalent = Bn79.equivalentEccentricity(top, bottom) + net.eccentricity();
        double phi = PhiTable.phi(equivalent / thickness, lambda);
        double resistance = 1000 * phi * thickness * net.share() * concrete.design() / gamma;
        return new Case(combination, load, floors, lateral, top, bottom, equivalent / thickness, phi, resistance);
    }

    private Check report(Case worst) {
        double t = 1000 * thickness;
        Combination combination = worst.combination();
        double left = combination.of(pier.heaviest().left());
        double right = combination.of(pier.heaviest().right());
        List<Formula> lines = new ArrayList<>();
        lines.add(combination.heading("at mid-height"));
        lines.add(DesignLoad.onPier(combination, pier, 0.5));
        lines.add(
                concrete.light()
                        ? new Formula("R_b1 = {2} MPa (4.2.1, lightweight concrete)", concrete.design())
                        : new Formula(
                                "R_b1 = R_bk/γ_b = {1}/1.3 = {2} MPa", concrete.characteristic(), concrete.design()));
        lines.add(new Formula(
                "λ_p = ψ_v·l_vp/(h_v·√(α_k/k_d)) = {3}·{3}/({4}·√({0}/1.8)) = {3}",
                psi, pier.height(), thickness, concrete.elasticity(), lambda));
        lines.add(new Formula(
                "d_s1 = c·l_vp/h_v = {1}·{3}/{3} = {2} mm, its bow as formed",
                1000 * bow * thickness / pier.height(), pier.height(), thickness, 1000 * bow));
        lines.add(new Formula(
                "d_s2 = c·h_v = {2}·{0} = {2} mm, its unevenness as cast",
                unevenness / thickness, t, 1000 * unevenness));
        lines.add(new Formula(
                "e_v = d_g/2 + offset + d_s1 + d_s2 + d_z = {2} + {2} + {2} + {2} + {2} = {2} mm",
                500 * misplacement,
                1000 * pier.aboveEccentricity(),
                1000 * bow,
                1000 * unevenness,
                joint.shift() * t,
                1000 * aboveEccentricity));
        if (left + right > 0) {
            lines.add(new Formula(
                    "e_hg = |Q_r·(h_v - c_r) - Q_l·(h_v - c_l)|/(2·Q) + d_s = |{2}·({0} - {0}) - {2}·({0} - {0})|/(2·{2}) + {2} = {2} mm",
                    right,
                    t,
                    1000 * rightBearing,
                    left,
                    t,
                    1000 * leftBearing,
                    left + right,
                    1000 * (bow + unevenness),
                    1000 * worst.floors()));
        }
        if (worst.lateral() > 0) {
            LateralMoment.of(subject, pier, combination).describe(lines);
        }
        lines.add(new Formula("M_p = {2} kNm/m (from wind and soil, while that stays on the table)", worst.lateral()));
        if (worst.load() > 0) {
            lines.add(new Formula(
                    "e_g = ((N_Ed - Q)·e_v + Q·e_hg + M_p + M_h)/N_Ed = ({2}·{2} + {2}·{2} + 1000·({3} + {3}))/{2} = {2} mm, with M_h from what hangs on it",
                    worst.load() - left - right,
                    1000 * aboveEccentricity,
                    left + right,
                    1000 * worst.floors(),
                    worst.lateral(),
                    HeadJoint.hangingMoment(pier, combination),
                    worst.load(),
                    1000 * worst.top()));
            lines.add(new Formula(
                    "e_d = e_v + M_p/N_Ed = {2} + 1000·{3}/{2} = {2} mm",
                    1000 * aboveEccentricity, worst.lateral(), worst.load(), 1000 * worst.bottom()));
        }
        lines.add(new Formula(
                "e_0 = max(0.6·e_max + 0.4·e_min, 10) + e_recess = max(0.6·{2} + 0.4·{2}, 10) + {1} = {2} mm",
                1000 * Math.max(worst.top(), worst.bottom()),
                1000 * Math.min(worst.top(), worst.bottom()),
                1000 * net.eccentricity(),
                worst.beta() * t));
        lines.add(new Formula("β_0 = e_0/h_v = {2}/{0} = {3}", worst.beta() * t, t, worst.beta()));
        lines.add(new Formula("φ = {3} (the table of 4.2.4)", worst.phi()));
        lines.add(new Formula(
                "U_n = φ·h_v·R_b1/γ_b*·A_net/A = {3}·{0}·{2}/{2}·{3} = {1} kN/m",
                worst.phi(), t, concrete.design(), gamma, net.share(), worst.resistance()));
        return Checks.strength(ID, TITLE, CLAUSE, worst.load(), worst.resistance(), "kN/m", List.copyOf(lines));
    }

    private record Case(
            Combination combination,
            double load,
            double floors,
            double lateral,
            double top,
            double bottom,
            double beta,
            double phi,
            double resistance) {
        double utilisation() {
            return load / resistance;
        }
    }
}
