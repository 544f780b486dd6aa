package org.wallcheck.engine.internal.system.lammi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wallcheck.engine.internal.code.Combination;
import org.wallcheck.engine.internal.code.Combinations;
import org.wallcheck.engine.internal.code.DesignLoad;
import org.wallcheck.engine.internal.demand.Band;
import org.wallcheck.engine.internal.demand.PointLoad;
import org.wallcheck.engine.internal.demand.Section;
import org.wallcheck.engine.internal.system.BlockPiers;
import org.wallcheck.engine.internal.system.Checks;
import org.wallcheck.engine.internal.system.Subject;
import org.wallcheck.engine.internal.system.section.Seats;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Formula;

/** The bearing under a beam or a post, on the part of each core that it covers: section 10. Lengths are in m. */
final class LocalBearing {
    private static final String ID = "local-bearing";
    private static final String CLAUSE = Core.GUIDE + "10";

    private LocalBearing() {}

    /**
     * Returns the check of the governing leaf.
     *
     * @param room how far the wall runs on beside the bearing
     */
    static Check check(Subject subject, Section section, PointLoad point, double room, boolean bars) {
        Band seat = point.seat();
        Combination combination = Combinations.governing(subject.design().combinations(), point.load());
        String title = "Bearing under " + point.source().label();
        List<Formula> lines = new ArrayList<>(List.of(new Formula(combination.name())));
        lines.add(DesignLoad.force(combination, point.load()));
        if (Arrays.stream(Side.values())
                .anyMatch(leaf -> point.share(leaf) > 0 && seat.overlap(section.core(leaf)) <= Section.TOUCH)) {
            Check none = Checks.strength(ID, title, CLAUSE, combination.of(point.load()), 0, "kN", lines);
            return Seats.offTheCore(none, point.source());
        }
        Side side = BlockPiers.worst(
                List.of(Side.values()), each -> BlockPiers.ratio(point.share(each), seat.overlap(section.core(each))));
        double share = point.share(side);
        double force = share * combination.of(point.load());
        double along = point.length();
        double across = seat.overlap(section.core(side));
        double spread = Math.min(Core.COURSE, 2 * room);
        double k = Core.concentration(along, across, spread);
        double fck = Settings.concrete(subject.options()).fck();
        double tabled = bars ? Core.FCD : Core.FCD_PLAIN;
        double strength = tabled * fck / Core.FCK;
        double resistance = 1000 * k * along * across * strength;
        lines.add(new Formula(
                "N_Ed = {2}·{1} = {1} kN, the share of the governing leaf",
                share, combination.of(point.load()), force));
        lines.add(new Formula(
                "a = {0} mm along the wall, and b = {0} mm of the core lie under it", 1000 * along, 1000 * across));
        lines.add(new Formula("h_h = {0} mm: one course, or twice the distance to a free end", 1000 * spread));
        lines.add(new Formula(
                "k = min(√(1 + h_h/a·√(t_c/b)), 3) = min(√(1 + {0}/{0}·√(74/{0})), 3) = {2}",
                1000 * spread, 1000 * along, 1000 * across, k));
        lines.add(new Formula("f_cd = {1}·{0}/25 = {1} MPa, from table 2 and f_ck", tabled, fck, strength));
        lines.add(new Formula(
                "N_Rd = k·a·b·f_cd = {2}·{0}·{0}·{1}/1000 = {1} kN",
                k, 1000 * along, 1000 * across, strength, resistance));
        return Checks.strength(ID, title, CLAUSE, force, resistance, "kN", lines);
    }
}
