package org.wallcheck.engine.internal.system.masonry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.wallcheck.engine.internal.code.Annex;
import org.wallcheck.engine.internal.code.Combination;
import org.wallcheck.engine.internal.code.DesignLoad;
import org.wallcheck.engine.internal.system.Checks;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Formula;

/** A pier under vertical load alone, EN 1996-1-1 6.1.2. */
final class VerticalLoad {
    static final String LEAST_ECCENTRICITY_ROWS = "least_eccentricity";

    private static final String[] PLACES = {"at the head", "at mid-height", "at the foot"};
    private static final int MIDDLE = 1;

    private VerticalLoad() {}

    static Check resistance(MasonryPier pier) {
        MasonryPier.Head governing = pier.heads.get(0);
        MasonryPier.Section[] sections = sections(pier, governing);
        for (MasonryPier.Head head : pier.heads.subList(1, pier.heads.size())) {
            MasonryPier.Section[] tried = sections(pier, head);
            if (tried[worst(tried)].utilisation() > sections[worst(sections)].utilisation()) {
                governing = head;
                sections = tried;
            }
        }
        int place = worst(sections);
        MasonryPier.Section section = sections[place];
        List<Formula> lines = new ArrayList<>();
        lines.add(governing.combination().heading(PLACES[place]));
        lines.add(DesignLoad.onPier(governing.combination(), pier.pier, place / 2.0));
        pier.describeStrength(lines);
        pier.describeMoment(governing, lines);
        if (section.moment() != governing.moment()) {
            lines.add(new Formula(
                    place == MIDDLE ? "M = {3} kNm/m (half of M_i)" : "M = {3} kNm/m (none on the foundation)",
                    section.moment()));
        }
        pier.describeRho(governing.rho2(), lines);
        describe(pier, section, place == MIDDLE, lines);
        lines.add(new Formula(
                "Utilisation at head, mid-height and foot: {2}, {2} and {2}",
                sections[0].utilisation(), sections[1].utilisation(), sections[2].utilisation()));
        return Checks.strength(
                "vertical",
                "Vertical load",
                "EN 1996-1-1 6.1.2",
                section.load(),
                section.resistance(),
                "kN/m",
                List.copyOf(lines));
    }

    /** Returns the check that an annex may add, of the greatest load at a least eccentricity between pinned ends. */
    static List<Check> leastEccentricity(MasonryPier pier) {
        Annex.Row row = pier.annex.find(LEAST_ECCENTRICITY_ROWS);
        if (row == null) {
            return List.of();
        }
        Combination combination = Collections.max(
                pier.subject.design().combinations(), Comparator.comparingDouble(each -> pier.axial(each, 0.5)));
        double rho = pier.rho(1);
        double least =
                Math.max(row.number(), rho * pier.pier.height() / row.numbers().get(1));
        MasonryPier.Section section = pier.middle(pier.axial(combination, 0.5), 0, rho, least);
        List<Formula> lines = new ArrayList<>();
        lines.add(combination.heading(PLACES[MIDDLE]));
        lines.add(DesignLoad.onPier(combination, pier.pier, 0.5));
        pier.describeRho(1, lines);
        describe(pier, section, true, lines);
        return List.of(Checks.strength(
                "least-eccentricity",
                "Vertical load at the least eccentricity",
                "EN 1996-1-1 6.1.2.2, national annex",
                section.load(),
                section.resistance(),
                "kN/m",
                List.copyOf(lines)));
    }

    /** Adds the working from a section's moment to its resistance. */
    static void describe(MasonryPier pier, MasonryPier.Section section, boolean middle, List<Formula> lines) {
        double t = 1000 * pier.thickness;
        double e = 1000 * section.eccentricity();
        double effectiveHeight = section.rho() * pier.pier.height();
        lines.add(new Formula("h_ef = ρ_n·h = {3}·{3} = {3} m", section.rho(), pier.pier.height(), effectiveHeight));
        lines.add(
                section.initial() == En1996.initialEccentricity(effectiveHeight)
                        ? new Formula(
                                "e_init = h_ef/450 = {0}/450 = {2} mm",
                                1000 * effectiveHeight, 1000 * section.initial())
                        : new Formula("e_init = {2} mm (the annex's least)", 1000 * section.initial()));
        if (section.load() > 0) {
            lines.add(new Formula(
                    "e_M = M/N + e_recess = 1000·{3}/{2} + {1} = {2} mm",
                    section.moment(),
                    section.load(),
                    middle ? 1000 * pier.net.eccentricity() : 0,
                    1000 * section.loading()));
        }
        if (!(section.eccentricity() < pier.thickness / 2)) {
            lines.add(new Formula("N_Rd = 0 kN/m (the load falls outside the section)"));
            return;
        }
        if (middle) {
            describeMiddle(pier, section, effectiveHeight / pier.effectiveThickness, lines);
        } else {
            lines.add(
                    section.eccentricity() < section.loading() + section.initial()
                            ? new Formula(
                                    "e_i = 0.45·t = 0.45·{0} = {2} mm, as the load rests on a block of 0.1·t (annex C(5))",
                                    t, e)
                            : new Formula(
                                    "e_i = max(e_M + e_init, 0.05·t) = max({2} + {2}, 0.05·{0}) = {2} mm",
                                    1000 * section.loading(), 1000 * section.initial(), t, e));
            lines.add(new Formula("Φ_i = 1 - 2·e_i/t = 1 - 2·{2}/{1} = {3}", e, t, section.phi()));
        }
        lines.add(new Formula(
                "N_Rd = Φ·t·f_d = {4}·{0}·{3} = {1} kN/m", section.phi(), t, pier.fd, section.resistance()));
    }

    private static void describeMiddle(
            MasonryPier pier, MasonryPier.Section section, double slenderness, List<Formula> lines) {
        double t = 1000 * pier.thickness;
        double e = 1000 * section.eccentricity();
        if (section.creep() > 0) {
            lines.add(new Formula(
                    "e_k = 0.002·φ_∞·h_ef/t_ef·√(t·(e_M + e_init)) = 0.002·{2}·{2}·√({0}·{2}) = {2} mm",
                    pier.strength.creep(),
                    slenderness,
                    t,
                    1000 * (section.loading() + section.initial()),
                    1000 * section.creep()));
        }
        lines.add(new Formula(
                "e_mk = max(e_M + e_init + e_k, 0.05·t) = max({2} + {2} + {2}, 0.05·{0}) = {2} mm",
                1000 * section.loading(), 1000 * section.initial(), 1000 * section.creep(), t, e));
        double u = En1996.u(e / t, slenderness, pier.strength.kE());
        lines.add(new Formula(
                "u = max(h_ef/t_ef/√(K_E) - 0.063, 0)/(0.73 - 1.17·e_mk/t)"
                        + " = max({2}/√({0}) - 0.063, 0)/(0.73 - 1.17·{2}/{1}) = {3}, by annex G",
                slenderness, pier.strength.kE(), e, t, u));
        lines.add(new Formula(
                "Φ_m = (1 - 2·e_mk/t)·exp(-u²/2) = (1 - 2·{2}/{1})·exp(-({3}²)/2) = {3}", e, t, u, section.phi()));
    }

    /**
     * The moment at the foot is not known. It is left out at mid-height, where a like floor below would relieve the
     * wall, and taken as the head's at a foot that stands on a floor. A free head passes its moment all the way down.
     */
    private static MasonryPier.Section[] sections(MasonryPier pier, MasonryPier.Head head) {
        Combination combination = head.combination();
        double moment = head.moment();
        double rho = head.rho();
        double atFoot = pier.pier.grounded() && pier.headHeld ? 0 : moment;
        return new MasonryPier.Section[] {
            pier.end(pier.axial(combination, 0), moment, rho, head.block()),
            pier.middle(pier.axial(combination, 0.5), pier.headHeld ? moment / 2 : moment, rho),
            pier.end(pier.axial(combination, 1), atFoot, rho, head.block())
        };
    }

    private static int worst(MasonryPier.Section[] sections) {
        int worst = MIDDLE;
        for (int i = 0; i < sections.length; i++) {
            if (sections[i].utilisation() > sections[worst].utilisation()) {
                worst = i;
            }
        }
        return worst;
    }
}
