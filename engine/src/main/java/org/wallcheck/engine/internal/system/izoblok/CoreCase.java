package org.wallcheck.engine.internal.system.izoblok;

import java.util.ArrayList;
import java.util.List;
import org.wallcheck.engine.internal.code.Combination;
import org.wallcheck.engine.result.Formula;

/**
 * A pier in one combination, in kN/m and kNm/m.
 *
 * @param head N at the head
 * @param node M_z at the head
 * @param lateral the greatest moment from wind and soil
 */
record CoreCase(Combination combination, double head, double weight, double node, double lateral) {
    /** A moment at the head, with none or the opposite at the foot, acts like this part throughout: EN 1992-1-1 (5.32). */
    private static final double END_MOMENT = 0.6;

    double middle() {
        return head + weight / 2;
    }

    double foot() {
        return head + weight;
    }

    /** Returns the first-order moment for buckling, without imperfections. */
    double moment() {
        return END_MOMENT * node + lateral;
    }

    CoreCase sheltered() {
        return new CoreCase(combination, head, weight, node, 0);
    }

    /** Returns the lines that open each of its calculations. */
    List<Formula> formulas() {
        List<Formula> lines = new ArrayList<>();
        lines.add(new Formula(combination.name()));
        lines.add(new Formula("N_Ed = {1} + {1}/2 = {1} kN/m at mid-height", head, weight, middle()));
        lines.add(
                new Formula("M_0 = 0.6·M_z + M of wind and soil = 0.6·{2} + {2} = {2} kNm/m", node, lateral, moment()));
        return lines;
    }
}
