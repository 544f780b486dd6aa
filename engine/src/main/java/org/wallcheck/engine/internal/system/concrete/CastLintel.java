package org.wallcheck.engine.internal.system.concrete;

import java.util.ArrayList;
import java.util.List;
import org.wallcheck.engine.internal.code.ReinforcedSection;
import org.wallcheck.engine.internal.demand.Lintel;
import org.wallcheck.engine.internal.system.BoughtLintel;
import org.wallcheck.engine.internal.system.Calculation;
import org.wallcheck.engine.internal.system.Checks;
import org.wallcheck.engine.internal.system.Subject;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Figure;
import org.wallcheck.engine.result.Formula;
import org.wallcheck.engine.result.Status;

/** The concrete over an opening, as a simple span or a cantilever. Lengths are in m, forces in kN and areas in mm². */
final class CastLintel {
    private static final String ID = "lintel";
    /** A support counts as no wider than this in the effective span, 5.3.2.2. */
    private static final double SUPPORT = 0.3;
    /** A deep beam's lever arm is at most about 0.6 of its span, so it counts as no deeper than this share of it. */
    private static final double DEEPEST = 2.0 / 3;

    private final Subject subject;
    private final Lintel lintel;
    private final Mix mix;
    private final Figure load;
    private final double width;
    private final double span;
    private final double height;

    CastLintel(Subject subject, Lintel lintel, Mix mix) {
        this.subject = subject;
        this.lintel = lintel;
        this.mix = mix;
        load = BoughtLintel.designLoad(subject, lintel);
        width = subject.thickness();
        span = lintel.span() + Math.min(lintel.depth(), SUPPORT) / (lintel.cantilever() ? 2 : 1);
        height = Math.min(lintel.depth(), DEEPEST * span * (lintel.cantilever() ? 2 : 1));
    }

    /** Returns its check as plain concrete if that passes, and else those with its bars if it has any. */
    Calculation check() {
        Check plain = plain();
        if (plain.status() == Status.PASS) {
            return new Calculation(List.of(plain), List.of(load));
        }
        Reinforcement.Layer bars = Reinforcement.inLintel(subject, height);
        double depth = height - Reinforcement.cover(subject) - (bars == null ? 0.012 : bars.diameter()) / 2;
        List<Figure> figures = new ArrayList<>(List.of(load));
        figures.addAll(steelNeeded(depth));
        return new Calculation(
                bars == null || depth <= height / 2
                        ? List.of(plain)
                        : List.of(bending(bars, depth), shear(bars, depth)),
                List.copyOf(figures));
    }

    /** Uncracked in bending and shear, and counted no deeper than it is long. */
    private Check plain() {
        double clear = lintel.span();
        double depth = Math.min(lintel.depth(), clear);
        double stress = 1000 * mix.tensile();
        double moment = stress * width * depth * depth / 6;
        double shear = stress * width * depth / 1.5;
        double inMoment = lintel.cantilever() ? 2 : 8;
        double inShear = lintel.cantilever() ? 1 : 2;
        double resistance = Math.min(inMoment * moment / (clear * clear), inShear * shear / clear);
        List<Formula> lines = new ArrayList<>(load.formulas());
        lines.add(mix.tensileLine());
        lines.add(new Formula("M_Rd = f_ctd,pl·b·h²/6 = {0}·{3}·{4}²/6 = {3} kNm", stress, width, depth, moment));
        lines.add(new Formula("V_Rd = f_ctd,pl·b·h/1.5 = {0}·{3}·{4}/1.5 = {2} kN", stress, width, depth, shear));
        lines.add(new Formula(
                "q_Rd = min(n·M_Rd/l², m·V_Rd/l) = min({0}·{4}/{3}², {0}·{2}/{3}) = {2} kN/m",
                inMoment, moment, clear, inShear, shear, clear, resistance));
        return Checks.strength(
                ID, "Plain lintel", "EN 1992-1-1 12.3.1, 12.6.3", load.value(), resistance, "kN/m", List.copyOf(lines));
    }

    private Formula moment() {
        double divisor = lintel.cantilever() ? 2 : 8;
        return new Formula(
                "M_Ed = q_Ed·l_eff²/n = {2}·{3}²/{0} = {2} kNm",
                load.value(), span, divisor, load.value() * span * span / divisor);
    }

    private Check bending(Reinforcement.Layer bars, double depth) {
        ReinforcedSection section = new ReinforcedSection(
                width, height, mix.reinforced(), depth, bars.area() * Reinforcement.counted(subject), 0);
        List<Formula> lines = new ArrayList<>(load.formulas());
        lines.add(moment());
        lines.add(mix.reinforcedLine());
        lines.add(new Formula("A_s = {0} mm² (with f_yd at 435 MPa)", bars.area()));
        section.describe(0, lines);
        return Checks.strength(
                ID,
                "Lintel in bending",
                "EN 1992-1-1 6.1",
                moment().result(),
                section.moment(0),
                "kNm",
                List.copyOf(lines));
    }

    /** Takes the strut's angle at which the links and the struts give way together, within 1 ≤ cot θ ≤ 2.5. */
    private Check shear(Reinforcement.Layer bars, double depth) {
        double shear = load.value() * lintel.span() / (lintel.cantilever() ? 1 : 2);
        double lever = 0.9 * depth;
        double links = Reinforcement.links(subject, mix.fck()) * Reinforcement.counted(subject);
        double nu = 0.6 * (1 - mix.fck() / 250);
        double ties = links * ReinforcedSection.FYD / 1000;
        double struts = 1000 * width * nu * mix.reinforced();
        double cot = Math.max(1, Math.min(2.5, Math.sqrt(Math.max(0, struts / ties - 1))));
        double withLinks = lever * Math.min(ties * cot, struts / (cot + 1 / cot));
        Formula without = mix.shear(width, depth, bars.area(), subject.design().national());
        double resistance = Math.max(without.result(), withLinks);
        List<Formula> lines = List.of(
                new Formula(
                        "V_Ed = q_Ed·l/n = {2}·{3}/{0} = {1} kN",
                        load.value(), lintel.span(), lintel.cantilever() ? 1 : 2, shear),
                without,
                new Formula(
                        "V_Rd,s = z·min(A_sw/s·f_yd·cot θ, b·ν·f_cd/(cot θ + tan θ))"
                                + " = {4}·min({1}·0.435·{3}, {0}·{3}·{2}/({3} + 1/{3})) = {1} kN",
                        lever, links, cot, 1000 * width, nu, mix.reinforced(), cot, cot, withLinks),
                new Formula(
                        "V_Rd = max(V_Rd,c, V_Rd,s) = max({1}, {1}) = {1} kN",
                        without.result(), withLinks, resistance));
        return Checks.strength("lintel-shear", "Lintel in shear", "EN 1992-1-1 6.2", shear, resistance, "kN", lines);
    }

    /** Returns the figure, unless the section is too shallow for the bars to yield. */
    private List<Figure> steelNeeded(double depth) {
        double moment = moment().result();
        double mu = moment / (1000 * mix.reinforced() * width * depth * depth);
        if (depth <= height / 2 || !(mu < 0.37)) {
            return List.of();
        }
        double lever = depth * (1 + Math.sqrt(1 - 2 * mu)) / 2;
        double fyd = ReinforcedSection.FYD * Reinforcement.counted(subject);
        double area = Math.max(1000 * moment / (lever * fyd), 1300 * width * depth);
        return List.of(new Figure(
                "steel-needed",
                "Tension bars needed",
                "EN 1992-1-1 6.1, 9.2.1.1",
                area,
                "mm²",
                List.of(
                        moment(),
                        new Formula(
                                "z = d·(1 + √(1 - 2·M_Ed/(f_cd·b·d²)))/2 = {4}·(1 + √(1 - 2·{2}/({0}·{3}·{4}²)))/2 = {3} m",
                                depth, moment, 1000 * mix.reinforced(), width, depth, lever),
                        new Formula(
                                "A_s = max(M_Ed/(z·f_yd), 0.0013·b·d) = max(1000·{2}/({4}·{0}), 0.0013·{0}·{1}) = {0} mm²",
                                moment, lever, fyd, 1000 * width, 1000 * depth, area))));
    }
}
