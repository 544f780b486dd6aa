package org.wallcheck.engine.internal.code;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.wallcheck.engine.model.OptionKey;
import org.wallcheck.engine.model.Options;

/** The nationally determined parameters that settings can override. Every key has a value in every {@link Annex}. */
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
    public static final String ALPHA_CC = "alpha_cc";
    public static final String ALPHA_CC_PL = "alpha_cc_pl";
    public static final String ALPHA_CT_PL = "alpha_ct_pl";
    public static final String GAMMA_M = "gamma_m";
    public static final String K_E = "k_e";
    public static final String LAMBDA_C = "lambda_c";

    /** One parameter's value. */
    public record Choice(String key, Object value, String source, Annex.Standing standing) {}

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
            OptionKey.number(ALPHA_CC, 0.8, 1, "α_cc of reinforced concrete in compression"),
            OptionKey.number(ALPHA_CC_PL, 0.5, 1, "α_cc,pl of plain concrete in compression"),
            OptionKey.number(ALPHA_CT_PL, 0.4, 1, "α_ct,pl of plain concrete in tension"),
            OptionKey.number(GAMMA_M, 1, 4, "γ_M of masonry, where a wall rule gives none"),
            OptionKey.number(K_E, 300, 1500, "K_E = E/f_k of masonry, where a wall rule gives none"),
            OptionKey.number(LAMBDA_C, 0, 27, "λ_c, the slenderness of masonry up to which creep is ignored"));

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

    /** Returns every parameter of an annex. Where no national value is known, it is the recommended one. */
    public static List<Choice> choices(String code) {
        Annex annex = Annex.of(code);
        List<Choice> choices = new ArrayList<>();
        for (OptionKey key : KEYS) {
            Annex.Row row = Objects.requireNonNull(annex.find(key.name()), key.name());
            Object value =
                    switch (key.type()) {
                        case NUMBER -> row.number();
                        case FLAG -> Boolean.valueOf(row.text());
                        case TEXT -> row.text();
                    };
            choices.add(new Choice(key.name(), value, row.source(), row.standing()));
        }
        return choices;
    }

    /** Returns how the standards write a parameter that is a number. */
    public static String symbol(String key) {
        return switch (key) {
            case GAMMA_G -> "γ_G";
            case GAMMA_G_INF -> "γ_G,inf";
            case GAMMA_Q -> "γ_Q";
            case XI -> "ξ";
            case K_FI -> "K_FI";
            case PSI0_SNOW -> "ψ_0,snow";
            case PSI0_WIND -> "ψ_0,wind";
            case GAMMA_C -> "γ_C";
            case GAMMA_S -> "γ_s";
            case ALPHA_CC -> "α_cc";
            case ALPHA_CC_PL -> "α_cc,pl";
            case ALPHA_CT_PL -> "α_ct,pl";
            case GAMMA_M -> "γ_M";
            case K_E -> "K_E";
            case LAMBDA_C -> "λ_c";
            default -> throw new IllegalArgumentException(key + " is no number of an annex");
        };
    }

    /** Returns a number from options made by {@link #of}. */
    public static double number(Options national, String key) {
        if (national.values().get(key) instanceof Number number) {
            return number.doubleValue();
        }
        throw new IllegalArgumentException("The national choices have no number " + key);
    }
}
