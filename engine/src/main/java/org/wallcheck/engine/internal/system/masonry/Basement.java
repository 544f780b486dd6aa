package org.wallcheck.engine.internal.system.masonry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.wallcheck.engine.internal.code.Combination;
import org.wallcheck.engine.internal.code.DesignLoad;
import org.wallcheck.engine.internal.code.Panel;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.system.Checks;
import org.wallcheck.engine.internal.system.Heads;
import org.wallcheck.engine.internal.system.LateralMoment;
import org.wallcheck.engine.internal.system.Subject;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Formula;

/** A wall against soil: by the simplified method of EN 1996-3 4.5 within its range, and else by EN 1996-1-1. */
final class Basement {
    static final String ID = "basement";

    private static final String CLAUSE = "EN 1996-3 4.5";
    /** In m. A model's heights are no more exact. */
    private static final double SLACK = 0.005;

    private Basement() {}

    /** Soil up to a third of the height is a lateral load like wind. */
    static boolean applies(Pier pier) {
        return Heads.isInBasement(pier);
    }

    /** Returns whether the simplified method covers a pier. */
    static boolean simple(Subject wall, Pier pier) {
        return Heads.propped(wall, pier)
                && pier.height() <= 2.6 + SLACK
                && wall.thickness() >= 0.2 - SLACK
                && pier.backfill() <= pier.height() + SLACK
                && wall.design().path().basis().soil().surcharge() <= 5
                && Heads.restrained(wall, pier).hanging() == null;
    }

    static List<Check> checks(MasonryPier masonry) {
        return simple(masonry.subject, masonry.pier)
                ? List.of(simplified(masonry))
                : List.of(LateralLoad.check(masonry), shear(masonry));
    }

    /** Returns the share of the soil that the upright span is left with, where close cross walls take the rest by arching. */
    static double uprightShare(MasonryPier masonry) {
        boolean arches = applies(masonry.pier)
                && Heads.propped(masonry.subject, masonry.pier)
                && masonry.subject.options().flag(Keys.ARCHING, false);
        return arches ? 20 / beta(masonry) : 1;
    }

    private static double beta(MasonryPier masonry) {
        double beta = 40;
        for (Panel panel : masonry.panels) {
            beta = Math.min(
                    beta, panel.heldEdges() == 2 ? En1996.basementFactor(panel.length(), masonry.pier.height()) : 20);
        }
        return beta;
    }

    private static Check simplified(MasonryPier masonry) {
        Pier pier = masonry.pier;
        Basis.Soil soil = masonry.subject.design().path().basis().soil();
        double height = pier.height();
        double down = 1 - Math.min(pier.backfill(), height) / 2 / height;
        Comparator<Combination> byLoad = Comparator.comparingDouble(each -> masonry.axial(each, down));
        Combination heaviest = Collections.max(masonry.subject.design().combinations(), byLoad);
        Combination lightest = Collections.min(masonry.subject.design().combinations(), byLoad);
        double greatest = masonry.axial(heaviest, down);
        double least = masonry.axial(lightest, down);
        double beta = beta(masonry);
        double gathering = pier.gathering();
        double needed = gathering
                * En1996.basementLeastLoad(soil.unitWeight(), height, pier.backfill(), beta, masonry.thickness);
        double allowed = masonry.squashLoad() / 3;
        List<Formula> lines = List.of(
                heaviest.heading("at half the soil's depth"),
                DesignLoad.onPier(heaviest, pier, down),
                new Formula("N_max = t·f_d/3 = {0}·{3}/3 = {1} kN/m", 1000 * masonry.thickness, masonry.fd, allowed),
                lightest.heading("at half the soil's depth"),
                DesignLoad.onPier(lightest, pier, down),
                new Formula("β = {1} (from 20 to 40 by the spacing of cross walls)", beta),
                new Formula(
                        "N_min = b/L·ρ_e·h·h_e²/(β·t) = {3}·{1}·{3}·{3}²/({1}·{3}) = {1} kN/m",
                        gathering, soil.unitWeight(), height, pier.backfill(), beta, masonry.thickness, needed));
        return needed * allowed > greatest * least
                ? Checks.strength(ID, "Basement wall, least vertical load", CLAUSE, needed, least, "kN/m", lines)
                : Checks.strength(
                        ID, "Basement wall, greatest vertical load", CLAUSE, greatest, allowed, "kN/m", lines);
    }

    /** Returns the worst combination's check of the lowest bed joint, EN 1996-1-1 6.2 and 3.6.2. */
    private static Check shear(MasonryPier masonry) {
        return masonry.heads.stream()
                .map(head -> shear(masonry, head.combination()))
                .max(Comparator.comparingDouble(check -> Objects.requireNonNull(check.utilisation())))
                .orElseThrow();
    }

    private static Check shear(MasonryPier masonry, Combination combination) {
        Pier pier = masonry.pier;
        Options options = masonry.subject.options();
        LateralMoment lateral = LateralLoad.moment(masonry, combination);
        double t = masonry.thickness;
        double load = masonry.axial(combination, 1);
        List<Formula> lines = new ArrayList<>();
        lines.add(combination.heading("at the foot"));
        lines.add(DesignLoad.onPier(combination, pier, 1));
        double free = lateral.shear(lines);
        double moment = lateral.held() ? Math.min(LateralLoad.FIXITY * lateral.total(), load * t / 3) : lateral.total();
        double shear = free + (lateral.held() ? moment / pier.height() : 0);
        double compressed = load > 0 ? Math.max(0, Math.min(t, 3 * (t / 2 - moment / load))) : 0;
        // No K gives an f_k over 0.8·f_b.
        double fb = Math.max(options.number(Keys.FB, 0), masonry.strength.fk() / 0.8);
        double fvk0 = Strength.initialShear(options);
        double resistance = Math.min(1000 * fvk0 * compressed + 0.4 * load, 65 * fb * compressed)
                * masonry.net.share()
                / masonry.strength.gammaM();
        lines.add(new Formula("M_f = {3} kNm/m (what the foot takes)", moment));
        lines.add(new Formula(
                "V_Ed = V_0 + M_f/h = {2} + {3}/{3} = {2} kN/m, where M_f counts only under a held head",
                free, lateral.held() ? moment : 0, pier.height(), shear));
        lines.add(
                compressed > 0
                        ? new Formula(
                                "l_c = min(t, 3·(t/2 - M_f/N_Ed)) = min({0}, 3·({0}/2 - 1000·{3}/{2})) = {1} mm",
                                1000 * t, 1000 * t, moment, load, 1000 * compressed)
                        : new Formula("l_c = 0 mm (the load falls outside the section)"));
        lines.add(new Formula(
                "V_Rd = min(f_vk0·l_c + 0.4·N_Ed, 0.065·f_b·l_c)·A_net/A/γ_M"
                        + " = min({2}·{1} + 0.4·{2}, 0.065·{2}·{1})·{3}/{2} = {2} kN/m",
                fvk0,
                1000 * compressed,
                load,
                fb,
                1000 * compressed,
                masonry.net.share(),
                masonry.strength.gammaM(),
                resistance));
        return Checks.strength(
                "basement-shear",
                "Basement wall, shear at the foot",
                "EN 1996-1-1 6.2",
                shear,
                resistance,
                "kN/m",
                List.copyOf(lines));
    }
}
