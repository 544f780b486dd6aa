package org.wallcheck.engine.internal.system.concrete;

import java.util.List;
import org.wallcheck.engine.internal.code.Limits;
import org.wallcheck.engine.internal.code.NetSection;
import org.wallcheck.engine.internal.code.Panel;
import org.wallcheck.engine.internal.code.PlainConcrete;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.system.ShearSection;
import org.wallcheck.engine.internal.system.Subject;
import org.wallcheck.engine.result.Formula;

/**
 * Plain concrete in its own plane, EN 1992-1-1 12.6.3. Strengths are in MPa and lengths in m.
 *
 * @param thickness of the concrete, as a mean along the wall
 * @param linked the share of it that takes shear, where the core is a grid of columns and links
 * @param jointed whether it stands on a mortar bed, as a precast panel does
 */
public record ConcreteShear(Mix mix, double thickness, double linked, boolean jointed) implements ShearSection.Shear {
    private static final String END_CLAUSE = "EN 1992-1-1 12.6.5.2";

    /** μ of a very smooth joint, 6.2.5. */
    private static final double FRICTION = 0.5;

    /** f_yd of B500 bars, in kN/mm². */
    private static final double YIELD = 0.5 / 1.15;

    /** Returns f_cvd under a compressive stress, expressions (12.5) to (12.7). */
    public static double strength(double fcd, double fctd, double stress) {
        double excess = Math.max(0, stress - limit(fcd, fctd)) / 2;
        return Math.sqrt(Math.max(0, fctd * fctd + stress * fctd - excess * excess));
    }

    private static double limit(double fcd, double fctd) {
        return fcd - 2 * Math.sqrt(fctd * (fctd + fcd));
    }

    /** Returns the section of a solid wall, with the bars that its settings give. */
    public static ShearSection solid(Subject subject, Pier pier, Mix mix, boolean precast) {
        Reinforcement.Layer bars = precast ? null : Reinforcement.upright(subject);
        double thickness = subject.thickness();
        return new ConcreteShear(
                        mix, thickness * NetSection.shareInShear(subject.demand(), pier, thickness), 1, precast)
                .section(phi(pier, thickness), bars == null ? 0 : 2 * bars.area());
    }

    /** Returns Φ of a core under a central load, between the floors and the bearing cross walls. */
    public static double phi(Pier pier, double core) {
        double beta = 0;
        for (Panel panel :
                Panel.of(pier, cross -> cross.bearing() && Limits.atLeast(cross.length(), pier.height() / 5))) {
            beta = Math.max(beta, PlainConcrete.beta(panel.heldEdges(), panel.length(), pier.height()));
        }
        double length = beta * pier.height();
        return PlainConcrete.phi(Math.max(PlainConcrete.imperfection(length), 0.05 * core), core, length);
    }

    /** Returns the section, for Φ under a central load and the mm²/m of all its upright bars. */
    public ShearSection section(double phi, double bars) {
        double strip = 1000 * phi * thickness * mix.plain();
        List<Formula> lines = List.of(
                new Formula("Φ = {3} (for a central load)", phi),
                new Formula("n_Rd = Φ·t·f_cd,pl = {3}·{0}·{2} = {1} kN/m", phi, 1000 * thickness, mix.plain(), strip));
        return new ShearSection("EN 1992-1-1 12.6.3", this, END_CLAUSE, strip, lines, YIELD * bars);
    }

    @Override
    public List<Formula> resistance(double load, double compressed) {
        if (compressed <= 0 || thickness <= 0) {
            return List.of(new Formula("V_Rd = {0} kN (no length is compressed)", 0));
        }
        double stress = load / (1000 * thickness * compressed);
        double fctd = mix.tensile();
        double limit = limit(mix.plain(), fctd);
        double fcvd = strength(mix.plain(), fctd, stress);
        double width = 1000 * linked * thickness;
        double resistance = fcvd * width * compressed / 1.5;
        return List.of(
                new Formula("σ_cp = N/(t·l_c) = {2}/({0}·{3}) = {3} MPa", load, 1000 * thickness, compressed, stress),
                stress <= limit
                        ? new Formula(
                                "f_cvd = √(f_ctd² + σ_cp·f_ctd) = √({3}² + {3}·{3}) = {3} MPa",
                                fctd, stress, fctd, fcvd)
                        : new Formula(
                                "f_cvd = √(max(0, f_ctd² + σ_cp·f_ctd − ((σ_cp − σ_lim)/2)²))"
                                        + " = √(max(0, {3}² + {3}·{3} − (({3} − {3})/2)²)) = {3} MPa, σ_lim being unconfirmed",
                                fctd, stress, fctd, stress, limit, fcvd),
                jointed
                        ? new Formula(
                                "V_Rd = min(f_cvd·t·l_c/1.5, μ·N) = min({3}·{0}·{3}/1.5, 0.5·{2}) = {2} kN",
                                fcvd, width, compressed, load, Math.min(resistance, FRICTION * load))
                        : new Formula(
                                "V_Rd = f_cvd·t_v·l_c/1.5 = {3}·{1}·{3}/1.5 = {2} kN",
                                fcvd, width, compressed, resistance));
    }
}
