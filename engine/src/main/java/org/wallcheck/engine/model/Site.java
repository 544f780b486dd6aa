package org.wallcheck.engine.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The wind and snow of the place where the building stands. {@code Engine.site} makes one from a zone or a speed.
 *
 * @param wind null if only a plain pressure is known
 * @param snow s_k in kN/m², for {@link Basis#snow()}; null if no zone is given
 * @param origins where the values come from, worded as assumptions
 */
public record Site(@Nullable Wind wind, @Nullable Double snow, List<Cause> origins) {
    public static final Site NONE = new Site(null, null, List.of());

    /**
     * The wind to EN 1991-1-4.
     *
     * @param country whose terrain categories and profile apply
     * @param speed v_b in m/s
     * @param terrain 0, I, II, III or IV
     * @param orography c_o
     * @param dominance c_pi over the c_pe at a dominant opening; 0 where there is none
     * @param onFaces false if {@link Basis#wind()} acts on the walls' faces instead
     */
    public record Wind(
            String country, double speed, String terrain, double orography, double dominance, boolean onFaces) {}

    public Site {
        origins = List.copyOf(origins);
    }

    /** Returns this site with a plain pressure on the walls' faces. Its own wind still acts on the whole building. */
    public Site withPlainFaces() {
        return wind == null
                ? this
                : new Site(
                        new Wind(wind.country, wind.speed, wind.terrain, wind.orography, wind.dominance, false),
                        snow,
                        origins);
    }
}
