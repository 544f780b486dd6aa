package org.wallcheck.engine.internal.code;

import java.util.List;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.model.Site;

/** The peak velocity pressure q_p of EN 1991-1-4 section 4, in kN/m². Heights are in m above the ground. */
public final class PeakPressure {
    /** The standard ends here, 4.3.2. */
    public static final double GREATEST_HEIGHT = 200;

    static final List<String> TERRAINS = List.of("0", "I", "II", "III", "IV");

    /** ρ/2, in kN/m² for each (m/s)². */
    private static final double HALF_DENSITY = 1.25 / 2000;

    /** z_0 and z_min of table 4.1, by terrain. */
    private static final double[][] ROUGHNESS = {{0.003, 1}, {0.01, 1}, {0.05, 2}, {0.3, 5}, {1, 10}};

    private static final List<String> DUTCH_TERRAINS = List.of("0", "II", "III");
    private static final double[][] DUTCH_ROUGHNESS = {{0.005, 1}, {0.2, 4}, {0.5, 7}};

    /** The Polish c_e = a·(z/10)^n, by terrain. */
    private static final double[][] POLISH_EXPOSURE = {{3.0, 0.17}, {2.8, 0.19}, {2.3, 0.24}, {1.9, 0.26}, {1.5, 0.29}};

    private static final double FINNISH_SEA = 0.18;

    private PeakPressure() {}

    /** Returns q_p at a height, or the plain pressure where that acts on the faces. */
    public static double of(Basis basis, double height) {
        Site.Wind wind = basis.site().wind();
        return wind == null || !wind.onFaces() ? basis.wind() : at(wind, height);
    }

    /** Returns the net pressure on the middle of a building's outer wall: zone D with suction inside, or the plain one. */
    public static double onOuterWalls(Basis basis, double height) {
        Site.Wind wind = basis.site().wind();
        return wind == null || !wind.onFaces() ? basis.wind() : (0.8 + 0.3) * at(wind, height);
    }

    /** Returns the c_pi that presses outwards, 7.2.9. */
    public static double inside(Basis basis) {
        Site.Wind wind = basis.site().wind();
        return WallPressure.insidePressure(wind == null ? 0 : wind.dominance());
    }

    /** Returns q_p, expression (4.8). */
    public static double at(Site.Wind wind, double height) {
        int terrain = terrains(wind.country()).indexOf(wind.terrain());
        double[] roughness = (wind.country().equals("NL") ? DUTCH_ROUGHNESS : ROUGHNESS)[terrain];
        double z = Math.max(height, roughness[1]);
        double basic = HALF_DENSITY * wind.speed() * wind.speed();
        double orography = wind.orography();
        if (wind.country().equals("PL")) {
            double[] exposure = POLISH_EXPOSURE[terrain];
            return basic * orography * orography * exposure[0] * StrictMath.pow(z / 10, exposure[1]);
        }
        boolean finnishSea = wind.country().equals("FI") && terrain == 0;
        double factor = finnishSea ? FINNISH_SEA : 0.19 * StrictMath.pow(roughness[0] / 0.05, 0.07);
        double profile = orography * StrictMath.log(z / roughness[0]);
        return basic * (1 + 7 / profile) * factor * factor * profile * profile;
    }

    /** Returns z_e of a windward face at a level, figure 7.4. */
    public static double referenceHeight(double level, double height, double breadth) {
        if (height <= breadth || level > Math.max(breadth, height - breadth)) {
            return height;
        }
        return Math.max(breadth, level);
    }

    static List<String> terrains(String country) {
        return country.equals("NL") ? DUTCH_TERRAINS : TERRAINS;
    }
}
