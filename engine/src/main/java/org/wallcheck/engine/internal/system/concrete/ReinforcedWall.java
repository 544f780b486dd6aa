package org.wallcheck.engine.internal.system.concrete;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import org.wallcheck.engine.internal.code.Combination;
import org.wallcheck.engine.internal.code.DesignLoad;
import org.wallcheck.engine.internal.code.PlainConcrete;
import org.wallcheck.engine.internal.code.ReinforcedSection;
import org.wallcheck.engine.internal.system.Calculation;
import org.wallcheck.engine.internal.system.Checks;
import org.wallcheck.engine.internal.system.LateralMoment;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Figure;
import org.wallcheck.engine.result.Formula;
import org.wallcheck.engine.result.Status;

/**
 * A pier with upright bars at each face, as a strip between head and foot: EN 1992-1-1 6.1 with the nominal curvature
 * of 5.8.8. Lengths are in m, loads in kN/m, moments in kNm/m and areas in mm²/m.
 */
public final class ReinforcedWall {
    private static final String CLAUSE = "EN 1992-1-1 6.1, 5.8.8";
    /** φ_ef of 5.8.4: a creep coefficient of 2.5, with 0.6 of the design load lasting. */
    private static final double CREEP = 1.5;
    /** 20·A·B·C of 5.8.3.1, with the values for where nothing more is known. */
    private static final double STOCKY = 20 * 0.7 * 1.1 * 0.7;

    private static final int HALVINGS = 12;

    private final ConcretePier wall;
    private final Reinforcement.Layer bars;
    /** What recesses leave of the thickness. */
    private final double thickness;
    /** d. A wall too thin for two layers has its bars in the middle. */
    private final double depth;

    private ReinforcedWall(ConcretePier wall, Reinforcement.Layer bars) {
        this.wall = wall;
        this.bars = bars;
        thickness = Math.max(0.001, wall.thickness - wall.net.deepest());
        depth = Math.max(thickness / 2, thickness - Reinforcement.cover(wall.subject) - bars.diameter() / 2);
    }

    /**
     * Returns a pier's checks as plain concrete if they pass, and else those with its bars if it has any, together with
     * the steel that it needs.
     *
     * @param id of the check under vertical load
     */
    public static Calculation unlessPlain(ConcretePier wall, List<Check> plain, String id) {
        if (plain.stream().allMatch(check -> check.status() == Status.PASS)) {
            return new Calculation(List.copyOf(plain), List.of());
        }
        Reinforcement.Layer bars = Reinforcement.upright(wall.subject);
        return new Calculation(
                bars == null ? List.copyOf(plain) : new ReinforcedWall(wall, bars).checks(id),
                steelNeeded(wall, bars == null ? 0.012 : bars.diameter()));
    }

    /** Returns the figure, unless the most that 9.6.2 allows is not enough. */
    private static List<Figure> steelNeeded(ConcretePier wall, double diameter) {
        DoublePredicate serves = area -> {
            ReinforcedWall tried = new ReinforcedWall(wall, new Reinforcement.Layer(area, diameter));
            return wall.subject.design().combinations().stream().allMatch(each -> tried.utilisation(each, true) <= 1);
        };
        double least = Reinforcement.leastArea(wall.subject);
        double low = least;
        double high = serves.test(least) ? least : Reinforcement.greatestArea(wall.subject);
        if (high > least && !serves.test(high)) {
            return List.of();
        }
        for (int i = 0; i < HALVINGS && high > least; i++) {
            double middle = (low + high) / 2;
            if (serves.test(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        double area = Math.ceil(high - 1e-6);
        return List.of(new Figure(
                "steel-needed",
                "Upright bars needed at each face",
                CLAUSE + ", 9.6.2",
                area,
                "mm²/m",
                List.of(
                        new Formula("A_s,min = 0.001·b·h_w = 0.001·1000·{0} = {0} mm²/m", 1000 * wall.thickness, least),
                        new Formula(
                                "A_s = {0} mm²/m (the least at which M_Rd reaches M_Ed in every combination)", area))));
    }

    private List<Check> checks(String id) {
        List<Check> checks = new ArrayList<>();
        checks.add(bending(id, "Vertical load, with bars", false));
        if (LateralMoment.acts(wall.pier)) {
            checks.add(bending("lateral", "Wind and soil with vertical load, with bars", true));
            checks.add(shear());
        }
        if (!wall.pier.concentrated().isEmpty()) {
            checks.add(ConcreteBearings.points(wall.subject, wall.pier, wall.mix, true));
        }
        return List.copyOf(checks);
    }

    private Check bending(String id, String title, boolean lateral) {
        Combination combination = wall.governing(each -> utilisation(each, lateral));
        double down = governingLevel(combination);
        double load = wall.axial(combination, down);
        double greatest = wall.axial(combination, 1);
        double imperfection = 1000 * PlainConcrete.imperfection(wall.length);
        double second = 1000 * secondOrder(combination);
        List<Formula> lines = new ArrayList<>();
        lines.add(combination.heading("over the height"));
        lines.add(DesignLoad.onPier(combination, wall.pier, down));
        lines.add(wall.mix.reinforcedLine());
        wall.describeLength(lines);
        wall.describeSpan(combination, lateral, lines);
        lines.add(new Formula("d = {1} mm (to the bars' middle)", 1000 * depth));
        lines.add(
                second > 0
                        ? new Formula(
                                "e_2 = K_φ·ε_yd/(0.45·d)·l_0²/10 = {3}·0.002175/(0.45·{1})·{0}²/10 = {2} mm, with K_r at 1",
                                creepFactor(), 1000 * depth, 1000 * wall.length, second)
                        : new Formula("e_2 = 0 mm (it is stocky by 5.8.3.1)"));
        lines.add(new Formula(
                "M_Ed = max(M + N·(e_imp + e_2 + e_recess), M_i + N·e_imp, N·e_min)"
                        + " = max({3} + {2}·({2} + {2} + {1})/1000, {3} + {2}·{2}/1000, {2}·{1}/1000) = {2} kNm/m,"
                        + " with N at the foot",
                wall.spanMoment(combination, lateral),
                greatest,
                imperfection,
                second,
                1000 * wall.net.eccentricity(),
                wall.headMoment(combination),
                greatest,
                imperfection,
                greatest,
                1000 * wall.leastEccentricity(),
                moment(combination, lateral)));
        lines.add(new Formula("A_s = {0} mm²/m (at each face, with f_yd at 435 MPa)", bars.area()));
        double resistance = section().moment(load);
        section().describe(load, lines);
        return Checks.strength(
                id, title, CLAUSE, moment(combination, lateral), resistance, "kNm/m", List.copyOf(lines));
    }

    private Check shear() {
        Combination combination = wall.governing(each -> wall.lateral(each).shear(new ArrayList<>()));
        List<Formula> lines = new ArrayList<>(List.of(combination.heading("at the foot")));
        double shear = wall.lateral(combination).shear(lines);
        Formula resistance = wall.mix.shear(
                wall.net.share(), depth, bars.area(), wall.subject.design().national());
        lines.add(resistance);
        Check check = Checks.strength(
                "shear",
                "Shear at the foot",
                "EN 1992-1-1 6.2.2",
                shear,
                resistance.result(),
                "kN/m",
                List.copyOf(lines));
        // Links would help up to where the struts crush, 6.2.2(6).
        double crushing = 1000 * 0.5 * depth * 0.6 * (1 - wall.mix.fck() / 250) * wall.mix.reinforced();
        return shear <= crushing ? Checks.excused(check, ConcreteCause.NEEDS_LINKS.cause()) : check;
    }

    private double utilisation(Combination combination, boolean lateral) {
        double moment = moment(combination, lateral);
        return moment <= 0 ? 0 : moment / section().moment(wall.axial(combination, governingLevel(combination)));
    }

    /** A little load helps the section and much load harms it, so either end of the range may govern. */
    private double governingLevel(Combination combination) {
        ReinforcedSection section = section();
        double upper = wall.held ? 0 : 1;
        return section.moment(wall.axial(combination, upper)) < section.moment(wall.axial(combination, 1)) ? upper : 1;
    }

    private ReinforcedSection section() {
        double area = bars.area() * Reinforcement.counted(wall.subject) * wall.net.share();
        return new ReinforcedSection(wall.net.share(), thickness, wall.mix.reinforced(), depth, area, area);
    }

    private double moment(Combination combination, boolean lateral) {
        double load = wall.axial(combination, 1);
        double imperfection = PlainConcrete.imperfection(wall.length);
        double inSpan = wall.spanMoment(combination, lateral)
                + load * (imperfection + secondOrder(combination) + wall.net.eccentricity());
        double atHead = wall.headMoment(combination) + load * imperfection;
        return Math.max(inSpan, Math.max(atHead, load * wall.leastEccentricity()));
    }

    /** Returns e_2 of 5.8.8.2. */
    private double secondOrder(Combination combination) {
        double relative = wall.axial(combination, 1) / (1000 * thickness * wall.mix.reinforced());
        if (slenderness() * Math.sqrt(relative) <= STOCKY) {
            return 0;
        }
        double curvature = creepFactor() * ReinforcedSection.FYD / ReinforcedSection.MODULUS / (0.45 * depth);
        return curvature * wall.length * wall.length / 10;
    }

    /** Returns K_φ of 5.8.8.3(4) as for C50/60, so that a stronger class never adds to the moment. */
    private double creepFactor() {
        return Math.max(1, 1 + (0.35 + 50 / 200.0 - slenderness() / 150) * CREEP);
    }

    private double slenderness() {
        return wall.length * Math.sqrt(12) / thickness;
    }
}
