package org.wallcheck.engine.internal.system.concrete;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.wallcheck.engine.internal.code.Combination;
import org.wallcheck.engine.internal.code.Combinations;
import org.wallcheck.engine.internal.code.EarthPressure;
import org.wallcheck.engine.internal.code.HeadJoint;
import org.wallcheck.engine.internal.code.NetSection;
import org.wallcheck.engine.internal.code.Panel;
import org.wallcheck.engine.internal.code.PlainConcrete;
import org.wallcheck.engine.internal.demand.CrossWall;
import org.wallcheck.engine.internal.demand.HeadLoad;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.demand.PointLoad;
import org.wallcheck.engine.internal.system.Checks;
import org.wallcheck.engine.internal.system.Subject;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.model.OptionKey;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Formula;

/** A pier of plain concrete, EN 1992-1-1 12.6. Lengths are in m, loads in kN/m, moments in kNm/m and strengths in MPa. */
public final class PlainWall {
    public static final String HEAD_HELD = "head_held";
    public static final OptionKey HEAD_HELD_KEY =
            OptionKey.flag(HEAD_HELD, "whether a ring beam or a roof holds a head that is free in the model");

    /** The share of an end moment that acts where the wall buckles, as in 5.8.8.2 with none at the other end. */
    private static final double EQUIVALENT_MOMENT = 0.6;

    private final Subject subject;
    private final Pier pier;
    private final HeadJoint joint;
    private final NetSection net;
    private final double thickness;
    private final double fcd;
    private final double fctd;
    private final boolean held;
    private final double beta;
    private final double length;

    /** Takes the design strengths of the plain concrete, and which cross walls are joined to the pier. */
    public PlainWall(
            Subject subject, Pier pier, HeadJoint joint, double fcd, double fctd, Predicate<CrossWall> joined) {
        this.subject = subject;
        this.pier = pier;
        this.joint = joint;
        this.fcd = fcd;
        this.fctd = fctd;
        thickness = subject.thickness();
        net = NetSection.of(subject.demand(), pier, thickness);
        held = headHeld(subject, pier);
        // 12.6.5.1(3) says which cross walls brace.
        Predicate<CrossWall> braces = wall -> joined.test(wall)
                && wall.wall().core().thickness() >= thickness / 2
                && wall.length() >= pier.height() / 5;
        double greatest = 0;
        for (Panel panel : Panel.of(pier, braces)) {
            greatest = Math.max(greatest, PlainConcrete.beta(panel.heldEdges(), panel.length(), pier.height()));
        }
        beta = held ? greatest : 2;
        length = beta * pier.height();
    }

    public static boolean headHeld(Subject subject, Pier pier) {
        return pier.head() != Pier.Head.FREE || subject.options().flag(HEAD_HELD, false);
    }

    public static boolean hasLateralLoad(Pier pier) {
        return pier.wind() > 0 || pier.backfill() > 0;
    }

    /** Returns the design moment from wind and soil at rest: in the span, or at the foot under a free head. */
    public static double lateralMoment(Subject subject, Pier pier, Combination combination) {
        Basis.Soil soil = subject.design().path().basis().soil();
        double coefficient = EarthPressure.atRest(soil);
        double height = pier.height();
        double wind = combination.wind() * pier.wind() * height * height;
        double moment = headHeld(subject, pier)
                ? wind / 8 + EarthPressure.spanMoment(soil, coefficient, height, pier.backfill(), combination)
                : wind / 2 + EarthPressure.cantileverMoment(soil, coefficient, height, pier.backfill(), combination);
        return moment * pier.gathering();
    }

    /** Returns the check of the worst of a pier's point loads, with no gain from the concrete around the bearing. */
    public static Check points(Subject subject, Pier pier, double fcd) {
        List<Combination> combinations = subject.design().combinations();
        ToDoubleFunction<PointLoad> area = point -> point.length() * Math.min(point.width(), subject.thickness());
        ToDoubleFunction<PointLoad> load = point -> Combinations.greatest(combinations, point.load());
        PointLoad worst = Collections.max(
                pier.points(),
                Comparator.comparingDouble(point -> load.applyAsDouble(point) / area.applyAsDouble(point)));
        return bearing("concentrated", "Concentrated load", load.applyAsDouble(worst), area.applyAsDouble(worst), fcd);
    }

    /** Returns the check of a load in kN on an area in m². */
    public static Check bearing(String id, String title, double load, double area, double fcd) {
        double resistance = 1000 * area * fcd;
        Formula formula = new Formula("F_Rdu = A_c0·f_cd,pl = {4}·{0} = {1} kN", area, 1000 * fcd, resistance);
        return Checks.strength(id, title, "EN 1992-1-1 6.7", load, resistance, "kN", List.of(formula));
    }

    public Check slenderness() {
        Formula formula = new Formula(
                "l_0/h_w = β·l_w/h_w = {2}·{2}/{3} = {1} ≤ 25", beta, pier.height(), thickness, length / thickness);
        return Checks.limit(
                "slenderness",
                "Slenderness",
                "EN 1992-1-1 12.6.5.1",
                length / thickness,
                PlainConcrete.GREATEST_SLENDERNESS,
                "",
                List.of(formula));
    }

    /** Returns the worse of buckling and of the section at the head, under vertical load alone. */
    public Check vertical(String id, String title) {
        Combination buckling = governing(each -> ratio(axial(each, 1), wallResistance(each, 0)));
        Combination crushing = governing(each -> ratio(axial(each, 0), headResistance(each)));
        double load = axial(crushing, 0);
        double resistance = headResistance(crushing);
        if (ratio(load, resistance) <= ratio(axial(buckling, 1), wallResistance(buckling, 0))) {
            return buckling(id, title, buckling, 0);
        }
        Formula formula = new Formula(
                "N_Rd = f_cd,pl·h_w·(1 - 2·e/h_w)·A_net/A = {2}·{0}·(1 - 2·{1}/{0})·{2} = {1} kN/m",
                fcd, 1000 * thickness, 1000 * headEccentricity(crushing), 1000 * thickness, net.share(), resistance);
        return Checks.strength(
                id,
                title,
                "EN 1992-1-1 12.6.1",
                load,
                resistance,
                "kN/m",
                List.of(crushing.heading("at the head"), formula));
    }

    /** Returns the check with wind and soil: by compression alone or, in the span, by the tensile strength of 12.3.1. */
    public Check lateral(String id, String title) {
        Combination combination = governing(each -> Math.min(byCompression(each), byTension(each)));
        double moment = lateralMoment(subject, pier, combination);
        if (byCompression(combination) <= byTension(combination)) {
            return buckling(id, title, combination, moment);
        }
        double resistance = crackingMoment(combination);
        Formula formula = new Formula(
                "M_Rd = (f_ctd,pl + N_Ed/h_w)·W·(1 - N_Ed/N_Rd) = ({0} + {1}/{3})·{4}·{2} = {2} kNm/m",
                1000 * fctd, axial(combination, 0), thickness, sectionModulus(), spare(combination), resistance);
        return Checks.strength(
                id,
                title,
                "EN 1992-1-1 12.3.1",
                moment + spanMoment(combination),
                resistance,
                "kNm/m",
                List.of(combination.heading("in the span"), formula));
    }

    private Check buckling(String id, String title, Combination combination, double lateral) {
        double eccentricity = totalEccentricity(combination, lateral);
        double imperfection = PlainConcrete.imperfection(length);
        double phi = PlainConcrete.phi(eccentricity, thickness, length);
        double resistance = wallResistance(combination, lateral);
        List<Formula> formulas = List.of(
                combination.heading("over the height"),
                new Formula("l_0 = β·l_w = {2}·{2} = {2} m (table 12.1)", beta, pier.height(), length),
                new Formula(
                        "e_tot = e_0 + e_i = {1} + {1} = {1} mm, with {2} kNm/m from wind and soil",
                        1000 * (eccentricity - imperfection), 1000 * imperfection, 1000 * eccentricity, lateral),
                new Formula("Φ = 1.14·(1 - 2·e_tot/h_w) - 0.02·l_0/h_w ≤ 1 - 2·e_tot/h_w: {3}", phi),
                new Formula(
                        "N_Rd = h_w·f_cd,pl·Φ·A_net/A = {0}·{2}·{3}·{2} = {1} kN/m",
                        1000 * thickness, fcd, phi, net.share(), resistance));
        return Checks.strength(id, title, "EN 1992-1-1 12.6.5.2", axial(combination, 1), resistance, "kN/m", formulas);
    }

    private Combination governing(ToDoubleFunction<Combination> utilisation) {
        return Collections.max(subject.design().combinations(), Comparator.comparingDouble(utilisation));
    }

    private double byCompression(Combination combination) {
        double load = axial(combination, 1);
        return load > 0
                ? load / wallResistance(combination, lateralMoment(subject, pier, combination))
                : Double.MAX_VALUE;
    }

    /** The joint at the foot has no tensile strength, so a free-standing wall cannot use it. */
    private double byTension(Combination combination) {
        double moment = lateralMoment(subject, pier, combination) + spanMoment(combination);
        return held ? ratio(moment, crackingMoment(combination)) : Double.POSITIVE_INFINITY;
    }

    private double crackingMoment(Combination combination) {
        return (1000 * fctd + axial(combination, 0) / thickness) * sectionModulus() * spare(combination);
    }

    private double sectionModulus() {
        double depth = thickness - net.deepest();
        return depth * depth / 6 * net.share();
    }

    private double spare(Combination combination) {
        return Math.max(0, 1 - ratio(axial(combination, 1), wallResistance(combination, 0)));
    }

    private double axial(Combination combination, double down) {
        return combination.of(pier, down);
    }

    /** A clamping moment goes no further than cracks the joint to its middle. */
    private double headMoment(Combination combination) {
        HeadLoad load = combination.headLoad(pier);
        double cracked = Math.max(axial(combination, 0) * thickness / 3, joint.restingMoment(load, combination));
        return Math.min(joint.moment(load, combination), cracked);
    }

    private double spanMoment(Combination combination) {
        return (held ? EQUIVALENT_MOMENT : 1) * headMoment(combination);
    }

    private double totalEccentricity(Combination combination, double lateral) {
        double first = ratio(spanMoment(combination) + lateral, axial(combination, held ? 0.5 : 1));
        return first + net.eccentricity() + PlainConcrete.imperfection(length);
    }

    private double wallResistance(Combination combination, double lateral) {
        return PlainConcrete.wallResistance(
                fcd, net.share(), thickness, totalEccentricity(combination, lateral), length);
    }

    /** The least eccentricity is that of 6.1(4). */
    private double headEccentricity(Combination combination) {
        double first = ratio(headMoment(combination), axial(combination, 0));
        return Math.max(first + PlainConcrete.imperfection(length), Math.max(0.02, thickness / 30));
    }

    private double headResistance(Combination combination) {
        return PlainConcrete.sectionResistance(fcd, net.share(), thickness, headEccentricity(combination));
    }

    private static double ratio(double demand, double resistance) {
        return demand <= 0 ? 0 : demand / resistance;
    }
}
