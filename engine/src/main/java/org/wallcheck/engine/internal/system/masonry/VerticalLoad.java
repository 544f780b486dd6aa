package org.wallcheck.engine.internal.system.masonry;

import java.util.ArrayList;
import java.util.List;
import org.wallcheck.engine.internal.code.Combination;
import org.wallcheck.engine.internal.system.Checks;
import org.wallcheck.engine.internal.system.masonry.MasonryPier.Head;
import org.wallcheck.engine.internal.system.masonry.MasonryPier.Section;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Formula;

/** A pier under vertical load alone, EN 1996-1-1 5.5.1 and 6.1.2. */
final class VerticalLoad {
    private static final String[] PLACES = {"at the head", "at mid-height", "at the foot"};
    private static final int MIDDLE = 1;

    private VerticalLoad() {}

    static Check slenderness(MasonryPier pier) {
        double rho = 0;
        for (Head head : pier.heads) {
            rho = Math.max(rho, head.rho());
        }
        double height = pier.pier.height();
        double slenderness = rho * height / pier.effectiveThickness;
        Formula formula = new Formula(
                "h_ef/t_ef = ρ_n·h/t_ef = {2}·{2}/{3} = {1} ≤ 27", rho, height, pier.effectiveThickness, slenderness);
        return Checks.limit(
                "slenderness",
                "Slenderness",
                "EN 1996-1-1 5.5.1.4",
                slenderness,
                En1996.GREATEST_SLENDERNESS,
                "",
                List.of(formula));
    }

    static Check resistance(MasonryPier pier) {
        Head governing = pier.heads.get(0);
        Section[] sections = sections(pier, governing);
        for (Head head : pier.heads.subList(1, pier.heads.size())) {
            Section[] tried = sections(pier, head);
            if (tried[worst(tried)].utilisation() > sections[worst(sections)].utilisation()) {
                governing = head;
                sections = tried;
            }
        }
        int place = worst(sections);
        Section section = sections[place];
        List<Formula> formulas = new ArrayList<>();
        formulas.add(governing.combination().heading(PLACES[place]));
        pier.addStrength(formulas);
        describe(pier, section, place == MIDDLE, formulas);
        formulas.add(new Formula(
                "N_Ed/N_Rd at head, mid-height and foot = {2}, {2} and {2}",
                sections[0].utilisation(), sections[1].utilisation(), sections[2].utilisation()));
        return Checks.strength(
                "vertical",
                "Vertical load",
                "EN 1996-1-1 6.1.2",
                section.load(),
                section.resistance(),
                "kN/m",
                List.copyOf(formulas));
    }

    static void describe(MasonryPier pier, Section section, boolean middle, List<Formula> formulas) {
        double t = 1000 * pier.thickness;
        double e = 1000 * section.eccentricity();
        double effectiveHeight = section.rho() * pier.pier.height();
        formulas.add(new Formula("h_ef = ρ_n·h = {2}·{2} = {2} m", section.rho(), pier.pier.height(), effectiveHeight));
        if (middle) {
            formulas.add(new Formula(
                    "e_mk = max(M/N + e_init + e_k, 0.05·t) = max({1} + {1} + {1}, {1}) = {1} mm",
                    1000 * section.loading(), 1000 * section.initial(), 1000 * section.creep(), 0.05 * t, e));
            double slenderness = effectiveHeight / pier.effectiveThickness;
            double u = En1996.u(e / t, slenderness, pier.strength.kE());
            formulas.add(new Formula(
                    "Φ_m = (1 - 2·e_mk/t)·exp(-u²/2) = (1 - 2·{1}/{0})·exp(-{3}²/2) = {3}, for h_ef/t_ef = {1} and E = {0}·f_k (annex G)",
                    e, t, u, section.phi(), slenderness, pier.strength.kE()));
        } else {
            formulas.add(
                    section.eccentricity() < section.loading() + section.initial()
                            ? new Formula("e_i = 0.45·t = {1} mm: the load rests on a block of 0.1·t (annex C(5))", e)
                            : new Formula(
                                    "e_i = max(M/N + e_init, 0.05·t) = max({1} + {1}, {1}) = {1} mm",
                                    1000 * section.loading(), 1000 * section.initial(), 0.05 * t, e));
            formulas.add(new Formula("Φ_i = 1 - 2·e_i/t = 1 - 2·{1}/{0} = {3}", e, t, section.phi()));
        }
        formulas.add(new Formula(
                "N_Rd = Φ·t·f_d = {3}·{0}·{2} = {1} kN/m", section.phi(), t, pier.fd, section.resistance()));
    }

    /**
     * The moment at the foot is not known. It is left out at mid-height, where a like floor below would relieve the
     * wall, and taken as the head's at a foot that stands on a floor. A free head passes its moment all the way down.
     */
    private static Section[] sections(MasonryPier pier, Head head) {
        Combination combination = head.combination();
        double moment = head.moment();
        double rho = head.rho();
        double atFoot = pier.pier.grounded() && pier.headHeld ? 0 : moment;
        return new Section[] {
            pier.end(pier.axial(combination, 0), moment, rho, head.block()),
            pier.middle(pier.axial(combination, 0.5), pier.headHeld ? moment / 2 : moment, rho),
            pier.end(pier.axial(combination, 1), atFoot, rho, head.block())
        };
    }

    private static int worst(Section[] sections) {
        int worst = MIDDLE;
        for (int i = 0; i < sections.length; i++) {
            if (sections[i].utilisation() > sections[worst].utilisation()) {
                worst = i;
            }
        }
        return worst;
    }
}
