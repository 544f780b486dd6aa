package org.wallcheck.engine.internal.system.masonry;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.code.Combination;
import org.wallcheck.engine.internal.code.Panel;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.system.Checks;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Formula;
import org.wallcheck.engine.result.Status;

/** A wall against soil, by the simplified method of EN 1996-3 4.5. Outside its range nothing passes or fails. */
final class Basement {
    private static final String CLAUSE = "EN 1996-3 4.5";
    private static final double SLACK = 0.005;

    private Basement() {}

    /** Soil up to a third of the height is a lateral load like wind. */
    static boolean applies(Pier pier) {
        return pier.backfill() > pier.height() / 3;
    }

    static Check check(MasonryPier masonry) {
        Pier pier = masonry.pier;
        Basis.Soil soil = masonry.subject.design().path().basis().soil();
        double height = pier.height();
        double down = 1 - Math.min(pier.backfill(), height) / 2 / height;
        double greatest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (Combination combination : masonry.subject.design().combinations()) {
            greatest = Math.max(greatest, masonry.axial(combination, down));
            least = Math.min(least, masonry.axial(combination, down));
        }
        double beta = 40;
        for (Panel panel : masonry.panels) {
            beta = Math.min(beta, panel.heldEdges() == 2 ? En1996.basementFactor(panel.length(), height) : 20);
        }
        double gathering = pier.gathering();
        double needed = gathering
                * En1996.basementLeastLoad(soil.unitWeight(), height, pier.backfill(), beta, masonry.thickness);
        double allowed = masonry.squashLoad() / 3;

        List<Formula> formulas = List.of(
                new Formula(
                        "N_Ed,max = {1} ≤ t·f_d/3 = {0}·{2}/3 = {1} kN/m",
                        greatest, 1000 * masonry.thickness, masonry.fd, allowed),
                new Formula(
                        "N_Ed,min = {1} ≥ (b/l)·ρ_e·h·h_e²/(β·t) = {2}·{1}·{2}·{2}²/({1}·{3}) = {1} kN/m",
                        least, gathering, soil.unitWeight(), height, pier.backfill(), beta, masonry.thickness, needed));
        Check check = needed * allowed > greatest * least
                ? Checks.strength(
                        "basement", "Basement wall, least vertical load", CLAUSE, needed, least, "kN/m", formulas)
                : Checks.strength(
                        "basement",
                        "Basement wall, greatest vertical load",
                        CLAUSE,
                        greatest,
                        allowed,
                        "kN/m",
                        formulas);
        String outside = outsideRange(masonry, soil);
        return outside == null
                ? check
                : Checks.as(
                        Status.NOT_CHECKED,
                        "The simplified method for basement walls does not cover it: " + outside
                                + ". It needs its own design for earth pressure, unless the ground level is set too high.",
                        check);
    }

    private static @Nullable String outsideRange(MasonryPier masonry, Basis.Soil soil) {
        Pier pier = masonry.pier;
        if (pier.head() != Pier.Head.CONCRETE && !masonry.subject.options().flag(Keys.HEAD_HELD, false)) {
            return "no concrete floor props its head (set head_held if something does)";
        }
        if (pier.height() > 2.6 + SLACK) {
            return "its clear height is over 2.6 m";
        }
        if (masonry.thickness < 0.2 - SLACK) {
            return "it is thinner than 200 mm";
        }
        if (pier.backfill() > pier.height() + SLACK) {
            return "the soil stands higher than the wall";
        }
        return soil.surcharge() > 5 ? "the load on the soil is over 5 kN/m²" : null;
    }
}
