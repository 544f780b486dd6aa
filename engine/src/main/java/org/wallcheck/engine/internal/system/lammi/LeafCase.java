package org.wallcheck.engine.internal.system.lammi;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.code.Combination;
import org.wallcheck.engine.internal.code.DesignLoad;
import org.wallcheck.engine.internal.demand.Actions;
import org.wallcheck.engine.internal.demand.HeadLoad;
import org.wallcheck.engine.internal.system.section.Cut;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.result.Formula;

/**
 * One leaf of a pier in one combination. Each leaf carries its own load, section 4. Lengths are in m, forces in kN/m.
 *
 * @param load on both leaves
 * @param seat where that load enters this leaf
 * @param weight of the leaf itself
 * @param moment from wind and shallow soil, in kNm/m
 */
record LeafCase(Side side, Combination combination, HeadLoad load, Seat seat, double weight, double moment) {

    /**
     * What is the same in every combination.
     *
     * @param bearing of the leaf's floor
     * @param aboveOffset of the wall above from the middle of the core
     * @param hanging the moment in kNm/m about its face of what only the wall holds
     * @param remains what recesses leave of its core
     */
    record Seat(String name, double bearing, double aboveOffset, Actions hanging, Cut.Remains remains) {}

    static String name(Side side, @Nullable Side outside) {
        if (outside == null) {
            return side == Side.LEFT ? "Left leaf, " : "Right leaf, ";
        }
        return side == outside ? "Outer leaf, " : "Inner leaf, ";
    }

    Cut.Remains remains() {
        return seat.remains;
    }

    double head() {
        return headOf(side);
    }

    double otherHead() {
        return headOf(side.opposite());
    }

    double foot() {
        return head() + weight;
    }

    double middle() {
        return head() + weight / 2;
    }

    /** Returns the mean N of the two leaves at mid-height, which bend as one. */
    double shared() {
        return (head() + otherHead() + weight) / 2;
    }

    double effectiveThickness() {
        return Core.effectiveThickness(head(), otherHead());
    }

    /** Returns e_02 at the head. A floor acts at the middle of its bearing, section 5. */
    double eccentricity() {
        double turning = floorArm() * floor(side) + seat.aboveOffset * above(side) + combination.adverse(seat.hanging);
        return seat.remains.shift() + (head() > 0 ? turning / head() : 0);
    }

    /** Returns the lines that open each of its calculations. */
    List<Formula> formulas() {
        List<Formula> lines = new ArrayList<>();
        lines.add(new Formula((seat.name + combination.name()).intern()));
        if (above(side) > 0) {
            lines.add(new Formula(
                    "This leaf has G = {1} of the {1} kN/m from above, as load stays in the leaf that it enters",
                    load.aboveIn(side).permanent(), load.above().permanent()));
            lines.add(DesignLoad.of("N_above", combination, load.aboveIn(side)));
        }
        if (floor(side) > 0) {
            lines.add(DesignLoad.of("N_floor", combination, load.from(side)));
        }
        lines.add(new Formula(
                "N_Ed = N_above + N_floor + γ_G·g_w/2 = {1} + {1} + {2}·{1}/2 = {1} kN/m",
                above(side), floor(side), combination.permanent(), 2 * weight / combination.permanent(), foot()));
        if (seat.remains.share() < 1) {
            lines.add(new Formula(
                    "Recesses leave k_n = {2} of the core, and move its middle by e_n = {1} mm",
                    seat.remains.share(), 1000 * seat.remains.shift()));
        }
        addEccentricity(lines);
        return lines;
    }

    private void addEccentricity(List<Formula> lines) {
        if (eccentricity() == 0 || head() <= 0) {
            lines.add(new Formula("e_02 = {1} mm, as no load enters this leaf off its middle", 1000 * eccentricity()));
            return;
        }
        if (floor(side) > 0) {
            lines.add(new Formula(
                    "e_f = (t_b − a)/2 = (115 − {0})/2 = {1} mm, for the floor's bearing a",
                    1000 * seat.bearing, 1000 * floorArm()));
        }
        double hanging = combination.adverse(seat.hanging);
        if (seat.aboveOffset == 0 && hanging == 0 && seat.remains.shift() == 0) {
            lines.add(new Formula(
                    "e_02 = e_f·N_floor/(N_above + N_floor) = {1}·{2}/({2} + {2}) = {1} mm",
                    1000 * floorArm(), floor(side), above(side), floor(side), 1000 * eccentricity()));
            return;
        }
        lines.add(new Formula("e_a = {1} mm (the wall above, from the core's middle)", 1000 * seat.aboveOffset));
        lines.add(new Formula("M_h = {3} kNm/m (what hangs from the leaf, about its face)", hanging));
        lines.add(new Formula(
                "e_02 = (e_f·N_floor + e_a·N_above + M_h)/(N_above + N_floor) + e_n = ({1}·{2} + {1}·{2} + 1000·{3})/({2} + {2}) + {1} = {1} mm",
                1000 * floorArm(),
                floor(side),
                1000 * seat.aboveOffset,
                above(side),
                hanging,
                above(side),
                floor(side),
                1000 * seat.remains.shift(),
                1000 * eccentricity()));
    }

    private double floorArm() {
        return (Core.LEAF - seat.bearing) / 2;
    }

    private double headOf(Side leaf) {
        return above(leaf) + floor(leaf);
    }

    private double above(Side leaf) {
        return combination.of(load.aboveIn(leaf));
    }

    private double floor(Side leaf) {
        return combination.of(load.from(leaf));
    }
}
