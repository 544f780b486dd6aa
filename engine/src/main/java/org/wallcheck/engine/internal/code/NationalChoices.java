package org.wallcheck.engine.internal.code;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wallcheck.engine.model.OptionKey;
import org.wallcheck.engine.model.Options;

/** The nationally determined parameters of each annex, with their sources. Every key has a value in every annex. */
public final class NationalChoices {
    public static final String COMBINATION = "combination";
    public static final String PERMANENT_ALONE = "permanent_alone";
    public static final String GAMMA_G = "gamma_g";
    public static final String GAMMA_G_INF = "gamma_g_inf";
    public static final String GAMMA_Q = "gamma_q";
    public static final String XI = "xi";
    public static final String K_FI = "k_fi";
    public static final String PSI0_SNOW = "psi0_snow";
    public static final String PSI0_WIND = "psi0_wind";
    public static final String GAMMA_C = "gamma_c";
    public static final String GAMMA_S = "gamma_s";
    public static final String ALPHA_CC_PL = "alpha_cc_pl";
    public static final String ALPHA_CT_PL = "alpha_ct_pl";
    public static final String GAMMA_M = "gamma_m";
    public static final String K_E = "k_e";
    public static final String LAMBDA_C = "lambda_c";

    public static final List<String> ANNEXES = List.of("EN", "FI", "PL", "CZ");

    /**
     * One parameter's value.
     *
     * @param secondHand whether it was taken from an account of the annex rather than from its text
     */
    public record Choice(String key, Object value, String source, boolean secondHand) {}

    private static final List<OptionKey> KEYS = List.of(
            OptionKey.choice(COMBINATION, List.of("6.10", "6.10ab"), "EN 1990 expression 6.10, or 6.10a and 6.10b"),
            OptionKey.flag(PERMANENT_ALONE, "whether 6.10a holds permanent actions only"),
            OptionKey.number(GAMMA_G, 1, 2, "γ_G,sup on unfavourable permanent actions"),
            OptionKey.number(GAMMA_G_INF, 0.5, 1, "γ_G,inf on favourable permanent actions"),
            OptionKey.number(GAMMA_Q, 1, 2, "γ_Q on variable actions"),
            OptionKey.number(XI, 0.75, 1, "ξ on permanent actions in 6.10b"),
            OptionKey.number(K_FI, 0.9, 1.2, "K_FI on unfavourable actions: 0.9, 1.0 or 1.1 by consequence class"),
            OptionKey.number(PSI0_SNOW, 0, 1, "ψ0 of snow"),
            OptionKey.number(PSI0_WIND, 0, 1, "ψ0 of wind"),
            OptionKey.number(GAMMA_C, 1, 2, "γ_C of concrete"),
            OptionKey.number(GAMMA_S, 1, 1.5, "γ_S of reinforcement"),
            OptionKey.number(ALPHA_CC_PL, 0.5, 1, "α_cc,pl of plain concrete in compression"),
            OptionKey.number(ALPHA_CT_PL, 0.4, 1, "α_ct,pl of plain concrete in tension"),
            OptionKey.number(GAMMA_M, 1, 4, "γ_M of masonry, where a wall rule gives none"),
            OptionKey.number(K_E, 300, 1500, "K_E = E/f_k of masonry, where a wall rule gives none"),
            OptionKey.number(LAMBDA_C, 0, 27, "λ_c, the slenderness of masonry up to which creep is ignored"));

    private static final String ACTIONS = "EN 1990 table A1.2(B)";
    private static final List<Choice> RECOMMENDED = List.of(
            recommended(COMBINATION, "6.10", ACTIONS),
            recommended(PERMANENT_ALONE, false, ACTIONS),
            recommended(GAMMA_G, 1.35, ACTIONS),
            recommended(GAMMA_G_INF, 1.0, ACTIONS),
            recommended(GAMMA_Q, 1.5, ACTIONS),
            recommended(XI, 0.85, ACTIONS),
            recommended(K_FI, 1.0, "EN 1990 table B3, class RC2"),
            recommended(PSI0_SNOW, 0.5, "EN 1990 table A1.1, sites up to 1000 m"),
            recommended(PSI0_WIND, 0.6, "EN 1990 table A1.1"),
            recommended(GAMMA_C, 1.5, "EN 1992-1-1 table 2.1N"),
            recommended(GAMMA_S, 1.15, "EN 1992-1-1 table 2.1N"),
            recommended(ALPHA_CC_PL, 0.8, "EN 1992-1-1 12.3.1"),
            recommended(ALPHA_CT_PL, 0.8, "EN 1992-1-1 12.3.1"),
            recommended(GAMMA_M, 2.0, "EN 1996-1-1 2.4.3, category I units, designed mortar, class 3"),
            recommended(K_E, 1000.0, "EN 1996-1-1 3.7.2"),
            recommended(LAMBDA_C, 15.0, "EN 1996-1-1 6.1.2.2(2)"));

    private static final String FINNISH = "Finnish annex to EN 1990";
    private static final List<Choice> FINLAND = List.of(
            secondHand(COMBINATION, "6.10ab", FINNISH),
            secondHand(PERMANENT_ALONE, true, FINNISH),
            secondHand(XI, 1.15 / 1.35, FINNISH + ": 1.15 G in 6.10b"),
            secondHand(GAMMA_G_INF, 0.9, FINNISH),
            secondHand(K_FI, 1.0, FINNISH + ", class CC2"),
            secondHand(PSI0_SNOW, 0.7, FINNISH));

    private static final String POLISH = "Polish annex to EN 1990";
    private static final List<Choice> POLAND = List.of(
            secondHand(COMBINATION, "6.10ab", POLISH),
            secondHand(XI, 0.85, POLISH),
            secondHand(PSI0_SNOW, 0.5, POLISH),
            secondHand(GAMMA_M, 2.5, "Polish annex to EN 1996-1-1: the highest of 1.7 to 2.5"));

    private NationalChoices() {}

    public static List<OptionKey> keys() {
        return KEYS;
    }

    /** Returns the annex's values with the overrides laid over them. */
    public static Options of(String annex, Options overrides) {
        Map<String, Object> values = new HashMap<>();
        for (Choice choice : choices(annex)) {
            values.put(choice.key(), choice.value());
        }
        return new Options(values).with(overrides);
    }

    /** Returns every parameter of an annex. Where no national value is known, as for all of CZ, it is the recommended one. */
    public static List<Choice> choices(String annex) {
        List<Choice> national =
                switch (annex) {
                    case "EN", "CZ" -> List.of();
                    case "FI" -> FINLAND;
                    case "PL" -> POLAND;
                    default ->
                        throw new IllegalArgumentException(
                                "Unknown annex \"" + annex + "\": use " + String.join(", ", ANNEXES));
                };
        Map<String, Choice> byKey = new LinkedHashMap<>();
        RECOMMENDED.forEach(choice -> byKey.put(choice.key(), choice));
        national.forEach(choice -> byKey.put(choice.key(), choice));
        return List.copyOf(byKey.values());
    }

    /** Returns a number from options made by {@link #of}. */
    public static double number(Options national, String key) {
        if (national.values().get(key) instanceof Number number) {
            return number.doubleValue();
        }
        throw new IllegalArgumentException("The national choices have no number " + key);
    }

    private static Choice recommended(String key, Object value, String source) {
        return new Choice(key, value, source + ", recommended value", false);
    }

    private static Choice secondHand(String key, Object value, String source) {
        return new Choice(key, value, source, true);
    }
}
