package org.wallcheck.engine.internal.system.masonry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.wallcheck.engine.internal.code.Limits;
import org.wallcheck.engine.internal.code.Panel;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.system.Checks;
import org.wallcheck.engine.internal.system.Heads;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Formula;
import org.wallcheck.engine.result.Status;

/**
 * How slender a pier may be: EN 1996-1-1 5.5.1.4 under mainly vertical load, and annex F for a panel that carries less
 * than its own weight. Lengths are in m.
 */
final class Slenderness {
    private static final String ID = "slenderness";
    private static final String TITLE = "Slenderness";
    /** h/t of a panel held at head and foot only, F(2). */
    private static final double ONE_WAY = 30;
    /** The figures of annex F end at this h/t. */
    private static final double TALLEST = 80;
    /** F(3). */
    private static final double THINNEST = 0.1;

    private Slenderness() {}

    static Check check(MasonryPier masonry) {
        MasonryPier.Head head = Collections.max(masonry.heads, Comparator.comparingDouble(MasonryPier.Head::rho));
        Pier pier = masonry.pier;
        double slenderness = head.rho() * pier.height() / masonry.effectiveThickness;
        List<Formula> lines = new ArrayList<>();
        masonry.describeRho(head.rho2(), lines);
        if (masonry.tiedLeaf > 0) {
            lines.add(new Formula(
                    "t_ef = (k_tef·t_1³ + t³)^(1/3) = ({2}·{4}³ + {4}³)^(1/3) = {4} m",
                    masonry.subject.options().number(Keys.K_TEF, 1),
                    Math.min(masonry.tiedLeaf, masonry.thickness),
                    masonry.thickness,
                    masonry.effectiveThickness));
        }
        lines.add(new Formula(
                "λ = ρ_n·h/t_ef = {3}·{3}/{4} = {1}",
                head.rho(), pier.height(), masonry.effectiveThickness, slenderness));
        lines.add(new Formula("λ_max = 27 (5.5.1.4)"));
        Check check = Checks.limit(
                ID, TITLE, "EN 1996-1-1 5.5.1.4", slenderness, En1996.GREATEST_SLENDERNESS, "", List.copyOf(lines));
        return check.status() == Status.FAIL && Heads.lightlyLoaded(pier) ? asPanel(masonry, check) : check;
    }

    private static Check asPanel(MasonryPier masonry, Check asBearing) {
        if (Limits.below(masonry.thickness, THINNEST)) {
            return Checks.as(Status.NOT_CHECKED, MasonryCause.THIN_PANEL.cause(), asBearing);
        }
        Pier pier = masonry.pier;
        double t = masonry.effectiveThickness;
        // A free edge makes a panel half of one that is held on both sides.
        double height = masonry.headHeld ? pier.height() : 2 * pier.height();
        double length = longest(masonry);
        boolean bears =
                pier.left() != null || pier.right() != null || !pier.points().isEmpty();
        boolean byEdges = length < Double.POSITIVE_INFINITY && Limits.above(height / t, ONE_WAY);
        Formula limit = new Formula("λ_max = 30 (annex F(2))");
        if (!byEdges || bears) {
            Formula line = new Formula(
                    "λ = H/t_ef = {3}/{4} = {1}, where H is the height, or twice that under a free head",
                    height, t, height / t);
            Check check = Checks.limit(ID, TITLE, "EN 1996-1-1 annex F", height / t, ONE_WAY, "", List.of(line, limit));
            return byEdges ? Checks.excused(check, MasonryCause.BEYOND_ANNEX_F.cause()) : check;
        }
        double ratio = height * length / Math.hypot(height, length) / t;
        Formula line = new Formula(
                "λ = H·L/√(H² + L²)/t_ef = {3}·{3}/√({3}² + {3}²)/{4} = {1},"
                        + " an unconfirmed curve within figures F.1 to F.3; a free edge doubles H or L",
                height, length, height, length, t, ratio);
        Check check = Checks.limit(ID, TITLE, "EN 1996-1-1 annex F", ratio, ONE_WAY, "", List.of(line, limit));
        if (Limits.above(pier.height() / t, TALLEST)) {
            return asBearing;
        }
        return Checks.excused(check, MasonryCause.BEYOND_ANNEX_F.cause());
    }

    /** Returns the longest span between held edges, which is infinite where they do not hold the panel. */
    private static double longest(MasonryPier masonry) {
        double longest = 0;
        for (Panel panel : masonry.panels) {
            if (panel.heldEdges() < (masonry.headHeld ? 1 : 2)) {
                return Double.POSITIVE_INFINITY;
            }
            longest = Math.max(longest, panel.length() * (panel.heldEdges() == 2 ? 1 : 2));
        }
        return longest;
    }
}
