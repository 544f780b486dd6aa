package org.wallcheck.engine.internal.system.lammi;

import java.util.ArrayList;
import java.util.List;
import org.wallcheck.engine.internal.code.Combination;
import org.wallcheck.engine.internal.code.DesignLoad;
import org.wallcheck.engine.internal.system.section.Cut;
import org.wallcheck.engine.result.Formula;

/**
 * One leaf of a pier in one combination. Lengths are in m, forces in kN/m.
 *
 * @param bearing of its floor
 * @param remains what recesses leave of its core, section 4
 * @param head N at the head
 * @param weight of the leaf itself
 * @param otherHead N at the other leaf's head
 * @param moment from wind and shallow soil at mid-height, in kNm/m
 */
record LeafCase(
        Leaves.Leaf leaf,
        Combination combination,
        double bearing,
        Cut.Remains remains,
        double head,
        double weight,
        double otherHead,
        double moment) {

    double foot() {
        return head + weight;
    }

    double middle() {
        return head + weight / 2;
    }

    /** Returns the mean N of the two leaves at mid-height, which bend as one. */
    double shared() {
        return (head + otherHead + weight) / 2;
    }

    double effectiveThickness() {
        return Core.effectiveThickness(head, otherHead);
    }

    /** Returns e_02 at the head. A floor acts at the middle of its bearing, section 5. */
    double eccentricity() {
        double turning = (Core.LEAF - bearing) / 2 * Math.abs(combination.of(leaf.floor()));
        return remains.shift() + (head > 0 ? turning / head : 0);
    }

    /** Returns the lines that open each of its calculations. */
    List<Formula> formulas() {
        List<Formula> lines = new ArrayList<>();
        double above = combination.of(leaf.above());
        double floor = combination.of(leaf.floor());
        lines.add(new Formula((leaf.name() + combination.name()).intern()));
        if (above != 0) {
            lines.add(Leaves.shareLine(leaf.above()));
            lines.add(DesignLoad.of("N_above", combination, leaf.above()));
        }
        if (floor != 0) {
            lines.add(DesignLoad.of("N_floor", combination, leaf.floor()));
        }
        lines.add(new Formula(
                "N_Ed = N_above + N_floor + γ_G·g_w/2 = {1} + {1} + {2}·{1}/2 = {1} kN/m",
                above, floor, combination.permanent(), 2 * weight / combination.permanent(), foot()));
        if (remains.share() < 1) {
            lines.add(new Formula(
                    "Recesses leave k_n = {2} of the core, and move its middle by e_n = {1} mm",
                    remains.share(), 1000 * remains.shift()));
        }
        if (floor == 0 || head <= 0) {
            lines.add(new Formula("e_02 = {1} mm, as no floor rests on this leaf", 1000 * eccentricity()));
            return lines;
        }
        lines.add(new Formula("a = {0} mm, the floor's bearing on the leaf", 1000 * bearing));
        lines.add(new Formula(
                "e_02 = (t_b − a)/2·N_floor/(N_above + N_floor) + e_n = (115 − {0})/2·{1}/({1} + {1}) + {1} = {1} mm",
                1000 * bearing, floor, above, floor, 1000 * remains.shift(), 1000 * eccentricity()));
        return lines;
    }
}
