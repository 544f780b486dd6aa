package org.wallcheck.engine.internal.code;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.wallcheck.engine.internal.demand.Actions;
import org.wallcheck.engine.internal.demand.HeadLoad;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.result.Formula;

/**
 * The factors of one ultimate combination, EN 1990 6.4.3.2.
 *
 * @param name such as "6.10, imposed leading"
 * @param imposedLeading on the reduced imposed load; 0 unless it leads
 * @param imposedAccompanying on ψ0 times the imposed load; 0 if it leads or is absent
 * @param earth on the pressure of the soil's own weight, which is unfavourable in every combination
 * @param surcharge on the pressure from the load on the soil
 * @param least whether vertical load is favourable here, so that a pier's lightest stretch governs
 */
public record Combination(
        String name,
        double permanent,
        double imposedLeading,
        double imposedAccompanying,
        double snow,
        double wind,
        double earth,
        double surcharge,
        boolean least) {
    private static final Map<List<String>, Formula> HEADINGS = new ConcurrentHashMap<>();

    /** Returns the design value, in the actions' own unit. It is never a pull. */
    public double of(Actions actions) {
        return Math.max(0, signed(actions));
    }

    /** Returns the design value, which is negative where uplift outweighs the rest. */
    public double signed(Actions actions) {
        return permanent * actions.permanent()
                + imposedLeading * actions.imposedLeading()
                + imposedAccompanying * actions.imposedAccompanying()
                + snow * actions.snow()
                - (least ? wind * actions.uplift() : 0);
    }

    /** Returns the design value of actions that harm, even in the combination where other vertical load is least. */
    public double adverse(Actions actions) {
        return least
                ? earth * actions.permanent() + surcharge * Math.max(actions.imposed(), actions.snow())
                : of(actions);
    }

    /** Returns the loads on the stretch of a pier that governs in this combination. */
    public HeadLoad headLoad(Pier pier) {
        return least ? pier.lightest() : pier.heaviest();
    }

    /** Returns a pier's design load in kN/m, at a share of the way down from its head. */
    public double of(Pier pier, double down) {
        HeadLoad load = headLoad(pier);
        double head = signed(load.above()) + signed(load.left()) + signed(load.right());
        return Math.max(0, head + permanent * pier.selfWeight() * down);
    }

    /** Returns the line that opens a calculation. It is shared, as a large building repeats it many times. */
    public Formula heading(String place) {
        return HEADINGS.computeIfAbsent(
                List.of(name, place), key -> new Formula("Combination " + String.join(", ", key)));
    }
}
