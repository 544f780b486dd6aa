package org.wallcheck.engine.internal.system.masonry;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.code.Annex;
import org.wallcheck.engine.internal.code.NationalChoices;
import org.wallcheck.engine.internal.system.Subject;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.result.Formula;

/**
 * The masonry's own properties, in MPa. Where the kind of unit or its group is not known, each is the least favourable.
 *
 * @param fk NaN where the settings name a combination that the annex has no K for
 * @param kE E/f_k
 * @param origin how f_k follows from units and mortar; null if it is given
 */
record Strength(double fk, double gammaM, double kE, double creep, Make.@Nullable Compression origin) {

    static final double USUAL_MORTAR = 2.5;

    /** Takes the wall's thickness in m. */
    static Strength of(Options options, double thickness, Basis basis) {
        double gammaM = chosen(NationalChoices.GAMMA_M, options, thickness, basis);
        double kE = chosen(NationalChoices.K_E, options, thickness, basis);
        if (options.has(Keys.FK)) {
            return new Strength(options.number(Keys.FK, 0), gammaM, kE, creep(options), null);
        }
        Make.Compression origin = weakest(options, thickness, Annex.of(basis.annex()), 4);
        return new Strength(origin.fk(), gammaM, kE, creep(options), origin);
    }

    static Strength of(Subject wall) {
        return of(wall.options(), wall.thickness(), wall.design().path().basis());
    }

    /** Returns the annex's row for γ_M or K_E. */
    static Annex.Row row(String key, Options options, double thickness, Annex annex) {
        if (!annex.varies(key)) {
            return Objects.requireNonNull(annex.find(key));
        }
        Unit known = unit(options);
        int harmful = key.equals(NationalChoices.GAMMA_M) ? 1 : -1;
        return (known == null ? Stream.of(Unit.values()) : Stream.of(known))
                .map(unit -> Objects.requireNonNull(annex.find(key, new Make(options, thickness, unit, 1))))
                .max(Comparator.comparingDouble(row -> harmful * row.number()))
                .orElseThrow();
    }

    /** Returns how much of its recommended f_k an annex leaves to the weakest common masonry of a wall's units. */
    static double nationalShare(Options options, Annex annex) {
        double share = 1;
        for (String mortar : List.of("general", "thin-layer")) {
            Options common = new Options(
                    Map.of(Keys.UNIT, options.text(Keys.UNIT, ""), Keys.MORTAR, mortar, Keys.FB, 10.0, Keys.FM, 5.0));
            double ratio = weakest(common, 0, annex, 2).fk()
                    / weakest(common, 0, Annex.of(Annex.RECOMMENDED), 2).fk();
            share = ratio < share ? ratio : share;
        }
        return share;
    }

    static double creep(Options options) {
        return options.number(
                Keys.CREEP,
                Objects.requireNonNullElse(unit(options), Unit.AGGREGATE_CONCRETE)
                        .creep());
    }

    /** Returns f_xk1 or f_xk2 by its key. Calcium silicate in weak general mortar stands for units of unknown kind. */
    static double flexural(Options options, String key) {
        Unit unit = Objects.requireNonNullElse(unit(options), Unit.CALCIUM_SILICATE);
        String mortar = options.text(Keys.MORTAR, "general");
        double fm = options.number(Keys.FM, USUAL_MORTAR);
        return options.number(key, key.equals(Keys.FXK1) ? unit.fxk1(mortar, fm) : unit.fxk2(mortar, fm));
    }

    /** Returns f_vk0. */
    static double initialShear(Options options) {
        return Objects.requireNonNullElse(unit(options), Unit.AGGREGATE_CONCRETE)
                .fvk0(options.text(Keys.MORTAR, "general"), options.number(Keys.FM, USUAL_MORTAR));
    }

    double fd() {
        return fk / gammaM;
    }

    /** Adds where f_k and γ_M come from. */
    void describe(List<Formula> lines) {
        lines.add(
                origin != null ? origin.line() : new Formula("f_k = {2} MPa (given, or a grade under Materials)", fk));
        lines.add(new Formula("γ_M = {2} (given, or of the annex)", gammaM));
    }

    private static @Nullable Unit unit(Options options) {
        return Unit.named(options.text(Keys.UNIT, ""));
    }

    /** A wall's own setting comes before one for the building, and that before the annex. */
    private static double chosen(String key, Options options, double thickness, Basis basis) {
        Options given = options.has(key) ? options : basis.national();
        return given.has(key)
                ? given.number(key, 0)
                : row(key, options, thickness, Annex.of(basis.annex())).number();
    }

    /** Returns f_k for the group that is set, or else for the weakest up to some group. Clay stands for unknown units. */
    private static Make.Compression weakest(Options options, double thickness, Annex annex, int groups) {
        Unit unit = Objects.requireNonNullElse(unit(options), Unit.CLAY);
        int first = (int) Math.ceil(options.number(Keys.GROUP, 1));
        Make.Compression weakest = new Make(options, thickness, unit, first).compression(annex);
        for (int group = 2; group <= groups && !options.has(Keys.GROUP); group++) {
            Make.Compression other = new Make(options, thickness, unit, group).compression(annex);
            if (other.fk() < weakest.fk()) {
                weakest = other;
            }
        }
        return weakest;
    }
}
