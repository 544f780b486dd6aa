package org.wallcheck.engine.internal.system.masonry;

import java.util.List;
import org.wallcheck.engine.internal.code.Limits;
import org.wallcheck.engine.internal.code.NetSection;
import org.wallcheck.engine.internal.code.Panel;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.system.ShearSection;
import org.wallcheck.engine.internal.system.Subject;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.result.Formula;

/** Masonry in its own plane, EN 1996-1-1 3.6.2 and 6.2. Strengths are in MPa and lengths in m. */
final class MasonryShear implements ShearSection.Shear {
    /** No units are weaker than their masonry's f_k over this, by the largest K of 3.6.1.2. */
    private static final double GREATEST_K = 0.8;

    private final double thickness;
    private final double gammaM;
    private final double initial;
    private final double fb;
    private final boolean filled;

    MasonryShear(Options options, double thickness, Strength strength) {
        this.thickness = thickness;
        gammaM = strength.gammaM();
        initial = options.number(Keys.FVK0, Strength.initialShear(options));
        fb = Math.max(options.number(Keys.FB, 0), options.has(Keys.FK) ? strength.fk() / GREATEST_K : 0);
        filled = options.flag(Keys.FILLED_PERPENDS, false);
    }

    /** The compressed end may buckle sideways, as the wall does at mid-height under a central load. */
    static ShearSection section(Subject subject, Pier pier, Strength strength) {
        Options options = subject.options();
        double thickness = subject.thickness() * NetSection.shareInShear(subject.demand(), pier, subject.thickness());
        double effective = En1996.effectiveThickness(
                subject.thickness(), options.number(Keys.TIED_LEAF, 0), options.number(Keys.K_TEF, 1));
        double rho = 0;
        for (Panel panel : Panel.of(
                pier,
                cross -> MasonryPier.bonded(subject, cross) && Limits.atLeast(cross.length(), pier.height() / 5))) {
            rho = Math.max(
                    rho,
                    En1996.rho(
                            pier.head() == Pier.Head.CONCRETE ? 0.75 : 1, panel, pier.height(), subject.thickness()));
        }
        double height = rho * pier.height();
        double phi = En1996.phiMiddle(
                En1996.initialEccentricity(height), subject.thickness(), height / effective, strength.kE());
        double strip = 1000 * phi * thickness * strength.fd();
        List<Formula> lines = List.of(
                new Formula("Φ = {3} (annex G, for a central load and h_ef/t_ef of {1})", phi, height / effective),
                new Formula(
                        "n_Rd = Φ·t·f_k/γ_M = {3}·{0}·{2}/{2} = {1} kN/m",
                        phi, 1000 * thickness, strength.fk(), strength.gammaM(), strip));
        return new ShearSection(
                "EN 1996-1-1 6.2",
                new MasonryShear(options, thickness, strength),
                "EN 1996-1-1 6.2, 6.1.2",
                strip,
                lines,
                0);
    }

    /** Returns where f_vk0 and f_b come from. */
    List<Formula> values(Options options, Strength strength) {
        Formula shear = new Formula(
                options.has(Keys.FVK0) ? "f_vk0 = {2} MPa (given)" : "f_vk0 = {2} MPa (table 3.4)", initial);
        return fb > options.number(Keys.FB, 0)
                ? List.of(
                        shear,
                        new Formula(
                                "In shear f_b = f_k/0.8 = {2}/0.8 = {2} MPa, the least that gives f_k",
                                strength.fk(), fb))
                : List.of(shear);
    }

    @Override
    public List<Formula> resistance(double load, double compressed) {
        if (compressed <= 0 || thickness <= 0) {
            return List.of(new Formula("V_Rd = {0} kN (no length is compressed)", 0));
        }
        double stress = load / (1000 * thickness * compressed);
        double fvk = filled
                ? Math.min(initial + 0.4 * stress, 0.065 * fb)
                : Math.min(0.5 * initial + 0.4 * stress, 0.045 * fb);
        return List.of(
                new Formula("σ_d = N/(t·l_c) = {2}/({0}·{3}) = {3} MPa", load, 1000 * thickness, compressed, stress),
                new Formula(
                        filled
                                ? "f_vk = min(f_vk0 + 0.4·σ_d, 0.065·f_b) = min({2} + 0.4·{3}, 0.065·{2}) = {3} MPa"
                                : "f_vk = min(0.5·f_vk0 + 0.4·σ_d, 0.045·f_b) = min(0.5·{2} + 0.4·{3}, 0.045·{2}) = {3} MPa, with open perpends",
                        initial,
                        stress,
                        fb,
                        fvk),
                new Formula(
                        "V_Rd = f_vk·t·l_c/γ_M = {4}·{0}·{3}/{2} = {2} kN",
                        fvk, 1000 * thickness, compressed, gammaM, 1000 * fvk * thickness * compressed / gammaM));
    }
}
