package org.wallcheck.engine.internal.system.lammi;

import java.util.ArrayList;
import java.util.List;
import org.wallcheck.engine.internal.code.Combination;
import org.wallcheck.engine.result.Formula;

/**
 * One leaf of a pier in one combination. Lengths are in m, forces in kN/m.
 *
 * @param head N at the head
 * @param weight of the leaf itself
 * @param eccentricity e_02 at the head
 * @param otherHead N at the other leaf's head
 * @param moment from wind and shallow soil at mid-height, in kNm/m
 */
record LeafCase(
        String leaf,
        Combination combination,
        double head,
        double weight,
        double eccentricity,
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

    /** Returns the lines that open each of its calculations. */
    List<Formula> formulas() {
        List<Formula> lines = new ArrayList<>();
        lines.add(new Formula(leaf + combination.name()));
        lines.add(new Formula(
                "N_Ed = head + own weight = {1} + {1} = {1} kN/m, with e_02 = {1} mm at the head",
                head, weight, foot(), 1000 * eccentricity));
        return lines;
    }
}
