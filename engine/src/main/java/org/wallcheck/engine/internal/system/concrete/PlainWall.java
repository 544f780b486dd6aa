package org.wallcheck.engine.internal.system.concrete;

import java.util.ArrayList;
import java.util.List;
import org.wallcheck.engine.internal.code.Combination;
import org.wallcheck.engine.internal.code.DesignLoad;
import org.wallcheck.engine.internal.code.PlainConcrete;
import org.wallcheck.engine.internal.system.Checks;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Formula;

/** A pier of plain concrete, EN 1992-1-1 12.6. Lengths are in m, loads in kN/m, moments in kNm/m and strengths in MPa. */
public final class PlainWall {
    private final ConcretePier wall;
    private final double thickness;
    private final double fcd;

    public PlainWall(ConcretePier wall) {
        this.wall = wall;
        thickness = wall.thickness;
        fcd = wall.mix.plain();
    }

    public Check slenderness() {
        List<Formula> lines = new ArrayList<>();
        wall.describeLength(lines);
        lines.add(new Formula("λ = l_0/h_w = {3}/{4} = {1}", wall.length, thickness, wall.length / thickness));
        lines.add(new Formula("λ_max = 25 (12.6.5.1(5))"));
        return Checks.limit(
                "slenderness",
                "Slenderness",
                "EN 1992-1-1 12.6.5.1",
                wall.length / thickness,
                PlainConcrete.GREATEST_SLENDERNESS,
                "",
                List.copyOf(lines));
    }

    /** Returns the worse of buckling and of the section at the head, under vertical load alone. */
    public Check vertical(String id, String title) {
        Combination buckling = wall.governing(this::underVerticalLoad);
        Combination crushing = wall.governing(each -> ratio(wall.axial(each, 0), headResistance(each)));
        double load = wall.axial(crushing, 0);
        double resistance = headResistance(crushing);
        if (ratio(load, resistance) <= underVerticalLoad(buckling)) {
            return buckling(id, title, buckling, false);
        }
        List<Formula> lines = opening(crushing, "at the head", 0);
        wall.describeHead(crushing, lines);
        double e = 1000 * headEccentricity(crushing);
        lines.add(new Formula(
                "e = max(M_i/N_Ed + e_imp, 20, h_w/30) = max(1000·{3}/{2} + {2}, 20, {0}/30) = {2} mm",
                wall.headMoment(crushing), load, 1000 * PlainConcrete.imperfection(wall.length), 1000 * thickness, e));
        lines.add(new Formula(
                "N_Rd = f_cd,pl·h_w·max(1 - 2·e/h_w, 0)·A_net/A = {2}·{0}·max(1 - 2·{2}/{1}, 0)·{3} = {1} kN/m",
                fcd, 1000 * thickness, e, 1000 * thickness, wall.net.share(), resistance));
        return Checks.strength(id, title, "EN 1992-1-1 12.6.1", load, resistance, "kN/m", List.copyOf(lines));
    }

    /** Returns the check with wind and soil: by compression alone or, in the span, by the tensile strength of 12.3.1. */
    public Check lateral() {
        String id = "lateral";
        String title = "Wind and soil with vertical load";
        Combination combination = wall.governing(each -> Math.min(byCompression(each), byTension(each)));
        if (byCompression(combination) <= byTension(combination) && wall.axial(combination, 1) > 0) {
            return buckling(id, title, combination, true);
        }
        double resistance = crackingMoment(combination);
        List<Formula> lines = opening(combination, "in the span, with the load at the head", 0);
        wall.describeSpan(combination, true, lines);
        lines.add(wall.mix.tensileLine());
        lines.add(new Formula("k_N = {3} (1 - N_Ed/N_Rd under vertical load alone)", spare(combination)));
        lines.add(
                wall.held
                        ? new Formula(
                                "M_Rd = (f_ctd,pl + N_Ed/h_w)·W·k_N = ({0} + {1}/{3})·{6}·{3} = {2} kNm/m, with W as h_w²/6",
                                1000 * wall.mix.tensile(),
                                wall.axial(combination, 0),
                                thickness,
                                sectionModulus(),
                                spare(combination),
                                resistance)
                        : new Formula("M_Rd = 0 kNm/m (the joint at the foot has no tensile strength)"));
        return Checks.strength(
                id,
                title,
                "EN 1992-1-1 12.3.1",
                wall.spanMoment(combination, true),
                resistance,
                "kNm/m",
                List.copyOf(lines));
    }

    private List<Formula> opening(Combination combination, String place, double down) {
        List<Formula> lines = new ArrayList<>();
        lines.add(combination.heading(place));
        lines.add(DesignLoad.onPier(combination, wall.pier, down));
        lines.add(wall.mix.plainLine());
        wall.describeLength(lines);
        return lines;
    }

    private Check buckling(String id, String title, Combination combination, boolean lateral) {
        double eccentricity = totalEccentricity(combination, lateral);
        double phi = PlainConcrete.phi(eccentricity, thickness, wall.length);
        double resistance = wallResistance(combination, lateral);
        double t = 1000 * thickness;
        double bent = wall.axial(combination, wall.down());
        List<Formula> lines = opening(combination, "over the height", 1);
        wall.describeSpan(combination, lateral, lines);
        if (bent > 0) {
            lines.add(new Formula(
                    "e_tot = M/N + e_recess + e_imp = 1000·{3}/{2} + {1} + {2} = {2} mm, with N where it bends most",
                    wall.spanMoment(combination, lateral),
                    bent,
                    1000 * wall.net.eccentricity(),
                    1000 * PlainConcrete.imperfection(wall.length),
                    1000 * eccentricity));
            lines.add(new Formula(
                    "Φ = max(min(1.14·(1 - 2·e_tot/h_w) - 0.02·l_0/h_w, 1 - 2·e_tot/h_w), 0)"
                            + " = max(min(1.14·(1 - 2·{2}/{1}) - 0.02·{0}/{1}, 1 - 2·{2}/{1}), 0) = {3}",
                    1000 * eccentricity, t, 1000 * wall.length, t, 1000 * eccentricity, t, phi));
        }
        lines.add(new Formula(
                "N_Rd = h_w·f_cd,pl·Φ·A_net/A = {0}·{2}·{5}·{3} = {1} kN/m",
                t, fcd, phi, wall.net.share(), resistance));
        return Checks.strength(
                id, title, "EN 1992-1-1 12.6.5.2", wall.axial(combination, 1), resistance, "kN/m", List.copyOf(lines));
    }

    private double underVerticalLoad(Combination combination) {
        return ratio(wall.axial(combination, 1), wallResistance(combination, false));
    }

    private double byCompression(Combination combination) {
        double load = wall.axial(combination, 1);
        return load > 0 ? load / wallResistance(combination, true) : Double.POSITIVE_INFINITY;
    }

    private double byTension(Combination combination) {
        return ratio(wall.spanMoment(combination, true), crackingMoment(combination));
    }

    /** The joint at the foot has no tensile strength, so a free-standing wall cannot use it. */
    private double crackingMoment(Combination combination) {
        double stress = 1000 * wall.mix.tensile() + wall.axial(combination, 0) / thickness;
        return wall.held ? stress * sectionModulus() * spare(combination) : 0;
    }

    private double sectionModulus() {
        double depth = thickness - wall.net.deepest();
        return depth * depth / 6 * wall.net.share();
    }

    private double spare(Combination combination) {
        return Math.max(0, 1 - underVerticalLoad(combination));
    }

    private double totalEccentricity(Combination combination, boolean lateral) {
        double first = ratio(wall.spanMoment(combination, lateral), wall.axial(combination, wall.down()));
        return first + wall.net.eccentricity() + PlainConcrete.imperfection(wall.length);
    }

    private double wallResistance(Combination combination, boolean lateral) {
        return PlainConcrete.wallResistance(
                fcd, wall.net.share(), thickness, totalEccentricity(combination, lateral), wall.length);
    }

    private double headEccentricity(Combination combination) {
        double first = ratio(wall.headMoment(combination), wall.axial(combination, 0));
        return Math.max(first + PlainConcrete.imperfection(wall.length), wall.leastEccentricity());
    }

    private double headResistance(Combination combination) {
        return PlainConcrete.sectionResistance(fcd, wall.net.share(), thickness, headEccentricity(combination));
    }

    private static double ratio(double demand, double resistance) {
        return demand <= 0 ? 0 : demand / resistance;
    }
}
