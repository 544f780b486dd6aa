package org.wallcheck.engine.internal.system.izoblok;

import java.util.ArrayList;
import java.util.List;
import org.wallcheck.engine.internal.code.Combination;
import org.wallcheck.engine.internal.code.DesignLoad;
import org.wallcheck.engine.internal.system.LateralMoment;
import org.wallcheck.engine.result.Formula;

/**
 * A pier in one combination, in kN/m and kNm/m.
 *
 * @param head N at the head
 * @param node M_z at the head
 * @param lateral the greatest moment from wind and soil
 */
record CoreCase(Node joint, LateralMoment pressed, double head, double weight, double node, double lateral) {
    /** A moment at the head, with none or the opposite at the foot, acts like this part throughout: EN 1992-1-1 (5.32). */
    private static final double END_MOMENT = 0.6;

    Combination combination() {
        return pressed.combination();
    }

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
        return new CoreCase(joint, pressed, head, weight, node, 0);
    }

    /** Returns the lines that open a calculation at mid-height. */
    List<Formula> atMiddle() {
        List<Formula> lines = opening("at mid-height", 0.5);
        if (lateral > 0) {
            pressed.describe(lines);
        }
        lines.add(new Formula(
                "M_0 = 0.6·M_z + M_w + M_e = 0.6·{2} + {2} + {2} = {2} kNm/m",
                node, lateral > 0 ? pressed.wind() : 0, lateral > 0 ? pressed.earth() : 0, moment()));
        return lines;
    }

    /** Returns the lines that open a calculation at the foot. */
    List<Formula> atFoot() {
        List<Formula> lines = opening("at the foot", 1);
        lines.add(new Formula("N = N_Ed − γ_G·g_w = {1} − {1} = {1} kN/m at the head", foot(), weight, head));
        return lines;
    }

    private List<Formula> opening(String place, double down) {
        Combination combination = combination();
        List<Formula> lines = new ArrayList<>();
        lines.add(combination.heading(place));
        lines.add(DesignLoad.onPier(combination, pressed.pier(), down));
        if (node > 0) {
            joint.moment(combination, combination.headLoad(pressed.pier()), lines);
        }
        return lines;
    }
}
