package org.wallcheck.engine.internal.system.precast;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.wallcheck.engine.internal.code.Combination;
import org.wallcheck.engine.internal.code.HeadJoint;
import org.wallcheck.engine.internal.code.NetSection;
import org.wallcheck.engine.internal.code.Panel;
import org.wallcheck.engine.internal.demand.CrossWall;
import org.wallcheck.engine.internal.demand.HeadLoad;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.system.Checks;
import org.wallcheck.engine.internal.system.Subject;
import org.wallcheck.engine.internal.system.concrete.PlainWall;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.model.Options;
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
                            area,
                            forming.equals("slipform"),
                            options.flag(PanelKeys.REINFORCED, false),
                            panel,
                            height));
        }
        psi = worstPsi;
        gamma = worstGamma;
        lambda = Bn79.slenderness(psi * height, thickness, concrete.elasticity());
        misplacement = Bn79.misplacement(options.text(PanelKeys.ERECTION, "other"));
        bow = Bn79.bow(forming, height, thickness);
        unevenness = Bn79.unevenness(options.flag(PanelKeys.CAST_UPRIGHT, false), concrete.light(), thickness);
        // The joint's axis lies midway between the two panels, each off its place and perhaps drawn off the other.
        double drawn = Math.abs(Objects.requireNonNullElse(pier.aboveOffset(), 0.0));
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
                && wall.wall().core().thickness() >= (precast ? 0.08 : 0.1) - 1e-9
                && wall.length() >= pier.height() / 4;
    }

    Check check() {
        if (Double.isNaN(lambda)) {
            return Checks.notChecked(
                    ID, TITLE, CLAUSE, "The notes give no α_k for " + concrete.name() + " at this density.");
        }
        if (!PlainWall.headHeld(subject, pier)) {
            return Checks.notChecked(
                    ID,
                    TITLE,
                    CLAUSE,
                    "The method needs a held head, and no floor reaches this one (set head_held if it is).");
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
        String reason = "The table of φ ends at β_0 = 0.3 and λ_p = 1.0, and the panel has β_0 = "
                + Formula.number(mostEccentric.beta(), 2) + " and λ_p = " + Formula.number(lambda, 2) + ".";
        return Checks.as(Status.NOT_CHECKED, reason, check);
    }

    Figure jointFigure() {
        double shift = 1000 * joint.shift() * thickness;
        Formula formula = new Formula("d_z = {3}·h_v = {1} mm", joint.shift(), shift);
        String title = ("Shift of the joint's axis, " + joint.id() + " joint").intern();
        return new Figure(
                "joint", title, "Precast floors and walls (2014), 2.1 and 4.2.3", shift, "mm", List.of(formula));
    }

    /**
     * Wind can carry a lightly loaded panel off the table, which is meant for vertical load. It is then left to the
     * lateral check by EN 1992-1-1, unless the panel fails even at the table's edge.
     */
    private Case under(Combination combination) {
        Case whole = under(combination, PlainWall.lateralMoment(subject, pier, combination));
        return whole.beta() > PhiTable.GREATEST_BETA && whole.utilisation() <= 1 ? under(combination, 0) : whole;
    }

    private Case under(Combination combination, double lateral) {
        HeadLoad head = pier.heaviest();
        double left = combination.of(head.left());
        double right = combination.of(head.right());
        double load = combination.of(pier, 0.5);
        double floors = Bn79.floorEccentricity(left, leftBearing, right, rightBearing, thickness, bow + unevenness);
        double added = load > 0 ? lateral / load : 0;
        double top =
                load > 0 ? ((load - left - right) * aboveEccentricity + (left + right) * floors) / load + added : 0;
        double bottom = aboveEccentricity + added;
        double equivalent = Bn79.equivalentEccentricity(top, bottom) + net.eccentricity();
        double phi = PhiTable.phi(equivalent / thickness, lambda);
        double resistance = 1000 * phi * thickness * net.share() * concrete.design() / gamma;
        return new Case(combination, load, floors, lateral, top, bottom, equivalent / thickness, phi, resistance);
    }

    private Check report(Case worst) {
        double t = 1000 * thickness;
        List<Formula> formulas = List.of(
                worst.combination().heading("at mid-height"),
                new Formula(
                        "R_b1 = {2} MPa, from R_bk = {1} MPa and γ_b = 1.3",
                        concrete.design(), concrete.characteristic()),
                new Formula(
                        "λ_p = ψ_v·l_vp/(h_v·√(α_k/k_d)) = {3}·{2}/({3}·√({0}/1.8)) = {3}",
                        psi, pier.height(), thickness, concrete.elasticity(), lambda),
                new Formula(
                        "e_v = d_g/2 + offset + d_s1 + d_s2 + d_z = {1} + {1} + {1} + {1} + {1} = {1} mm",
                        500 * misplacement,
                        1000 * Math.abs(Objects.requireNonNullElse(pier.aboveOffset(), 0.0)),
                        1000 * bow,
                        1000 * unevenness,
                        joint.shift() * t,
                        1000 * aboveEccentricity),
                new Formula(
                        "e_g = (N·e_v + Q·e_hg + M_p)/(N + Q) = {1} mm, with e_hg = {1} mm and M_p = {2} kNm/m",
                        1000 * worst.top(), 1000 * worst.floors(), worst.lateral()),
                new Formula("e_d = e_v + M_p/(N + Q) = {1} mm", 1000 * worst.bottom()),
                new Formula(
                        "β_0 = e_0/h_v = {1}/{0} = {3}, so φ = {3}", worst.beta() * t, t, worst.beta(), worst.phi()),
                new Formula(
                        "U_n = φ·h_v·R_b1/γ_b*·A_net/A = {3}·{0}·{2}/{2}·{2} = {1} kN/m",
                        worst.phi(), t, concrete.design(), gamma, net.share(), worst.resistance()));
        return Checks.strength(ID, TITLE, CLAUSE, worst.load(), worst.resistance(), "kN/m", formulas);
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
