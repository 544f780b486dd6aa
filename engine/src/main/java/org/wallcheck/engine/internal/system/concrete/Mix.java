package org.wallcheck.engine.internal.system.concrete;

import java.util.ArrayList;
import java.util.List;
import org.wallcheck.engine.internal.code.ConcreteClass;
import org.wallcheck.engine.internal.code.NationalChoices;
import org.wallcheck.engine.internal.code.PlainConcrete;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.result.Formula;

/** A concrete's strengths in MPa: characteristic, and for design without bars and with them. */
public record Mix(double fck, double plain, double tensile, double reinforced, List<Formula> working) {

    public static Mix of(ConcreteClass concrete, Options national) {
        return of(concrete, national, 1, 1);
    }

    /** Takes the factors of lightweight concrete on compressive and tensile strength, EN 1992-1-1 11.3. */
    public static Mix of(ConcreteClass concrete, Options national, double compressive, double tensile) {
        double gamma = NationalChoices.number(national, NationalChoices.GAMMA_C);
        double alpha = compressive * NationalChoices.number(national, NationalChoices.ALPHA_CC);
        double plain = compressive * PlainConcrete.fcd(concrete, national);
        double fctd = tensile * PlainConcrete.fctd(concrete, national);
        double fck = concrete.fck();
        return new Mix(
                fck,
                plain,
                fctd,
                alpha * fck / gamma,
                List.of(
                        new Formula(
                                "f_cd,pl = α_cc,pl·f_ck/γ_C = {3}·{1}/{2} = {2} MPa",
                                plain * gamma / fck, fck, gamma, plain),
                        new Formula(
                                "f_ctd,pl = α_ct,pl·f_ctk/γ_C = {3}·{3}/{2} = {3} MPa",
                                fctd * gamma / concrete.fctk(), concrete.fctk(), gamma, fctd),
                        new Formula(
                                "f_cd = α_cc·f_ck/γ_C = {3}·{1}/{2} = {2} MPa",
                                alpha, fck, gamma, alpha * fck / gamma)));
    }

    /** Returns every strength with its working, from the class's own f_ck on. */
    public List<Formula> values() {
        List<Formula> lines = new ArrayList<>(working);
        lines.add(
                0,
                new Formula(
                        "f_ctk = 0.7·0.3·f_ck^(2/3) = 0.7·0.3·{1}^(2/3) = {3} MPa",
                        fck, new ConcreteClass("", fck).fctk()));
        return lines;
    }

    Formula plainLine() {
        return working.get(0);
    }

    Formula tensileLine() {
        return working.get(1);
    }

    Formula reinforcedLine() {
        return working.get(2);
    }

    /** Returns V_Rd,c in kN of a section with no links and no axial load, 6.2.2. Sizes are in m and the bars in mm². */
    Formula shear(double width, double depth, double bars, Options national) {
        double gamma = NationalChoices.number(national, NationalChoices.GAMMA_C);
        // Lightweight concrete loses as much in shear as in tension.
        double light = tensile / PlainConcrete.fctd(new ConcreteClass("", fck), national);
        double k = Math.min(2, 1 + Math.sqrt(0.2 / depth));
        double rho = Math.min(0.02, bars / 1e6 / (width * depth));
        double stress = Math.max(0.18 / gamma * k * Math.cbrt(100 * rho * fck), 0.035 * Math.sqrt(k * k * k * fck));
        return new Formula(
                "V_Rd,c = η·max(0.18/γ_C·k·(100·ρ·f_ck)^(1/3), 0.035·√(k³·f_ck))·b·d"
                        + " = {2}·max(0.18/{2}·{3}·(100·{5}·{1})^(1/3), 0.035·√({3}³·{1}))·{3}·{0} = {1} kN",
                light, gamma, k, rho, fck, k, fck, width, 1000 * depth, 1000 * light * stress * width * depth);
    }
}
