package org.wallcheck.engine.internal.code;

import static org.wallcheck.engine.internal.code.NationalChoices.number;

import java.util.ArrayList;
import java.util.List;
import org.wallcheck.engine.internal.demand.Actions;
import org.wallcheck.engine.model.Options;

/** The ultimate combinations of EN 1990 6.4.3.2 for persistent design situations. */
public final class Combinations {
    /** ψ0 of the load on the soil beside a wall, as for category F of EN 1990 table A1.1. */
    private static final double PSI0_SURCHARGE = 0.7;

    private Combinations() {}

    /**
     * Returns those at the greatest vertical load, with imposed load, snow and wind leading in turn, and last the one at
     * the least. That one has wind and surcharge both in full, which spares a second for walls that take both.
     */
    public static List<Combination> of(Options national) {
        double reliability = number(national, NationalChoices.K_FI);
        double permanent = reliability * number(national, NationalChoices.GAMMA_G);
        double variable = reliability * number(national, NationalChoices.GAMMA_Q);
        double snow = variable * number(national, NationalChoices.PSI0_SNOW);
        double wind = variable * number(national, NationalChoices.PSI0_WIND);
        double surcharge = variable * PSI0_SURCHARGE;
        boolean pair = national.text(NationalChoices.COMBINATION, "6.10").equals("6.10ab");

        List<Combination> all = new ArrayList<>();
        if (pair) {
            all.add(
                    national.flag(NationalChoices.PERMANENT_ALONE, false)
                            ? new Combination("6.10a", permanent, 0, 0, 0, 0, permanent, 0, false)
                            : new Combination(
                                    "6.10a", permanent, 0, variable, snow, wind, permanent, surcharge, false));
        }
        String name = pair ? "6.10b" : "6.10";
        double g = pair ? permanent * number(national, NationalChoices.XI) : permanent;
        all.add(new Combination(name + ", imposed leading", g, variable, 0, snow, wind, g, variable, false));
        all.add(new Combination(name + ", snow leading", g, 0, variable, variable, wind, g, surcharge, false));
        all.add(new Combination(name + ", wind leading", g, 0, variable, snow, variable, g, surcharge, false));
        double favourable = number(national, NationalChoices.GAMMA_G_INF);
        all.add(new Combination(name + ", least load", favourable, 0, 0, 0, variable, permanent, variable, true));
        return List.copyOf(all);
    }

    /** Returns the greatest design value of the actions, in their own unit. */
    public static double greatest(List<Combination> combinations, Actions actions) {
        return governing(combinations, actions).of(actions);
    }

    /** Returns the combination that makes the most of the actions; the first of equals. */
    public static Combination governing(List<Combination> combinations, Actions actions) {
        Combination governing = combinations.get(0);
        for (Combination combination : combinations) {
            if (combination.of(actions) > governing.of(actions)) {
                governing = combination;
            }
        }
        return governing;
    }
}
