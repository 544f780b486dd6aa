package org.wallcheck.engine.internal.code;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.OptionKey;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Site;

/** Turns the settings under [site] into a site's wind and snow. */
public final class SiteSettings {
    private static final String COUNTRY = "country";
    private static final String ALTITUDE = "altitude";
    private static final String WIND_SPEED = "wind_speed";
    private static final String WIND_ZONE = "wind_zone";
    private static final String TERRAIN = "terrain";
    private static final String OROGRAPHY = "orography";
    private static final String DOMINANT_OPENING = "dominant_opening";
    private static final String SNOW_ZONE = "snow_zone";
    private static final String USUAL_TERRAIN = "II";

    public static final List<OptionKey> KEYS = List.of(
            OptionKey.choice(
                    COUNTRY, List.of("CZ", "DE", "FI", "NL", "PL"), "whose zones apply; by default the annex's"),
            OptionKey.number(ALTITUDE, -10, 1500, "m above the sea, for zones that depend on it"),
            OptionKey.number(WIND_SPEED, 10, 60, "the basic wind speed v_b in m/s"),
            OptionKey.choice(WIND_ZONE, List.of(), "the national wind zone, in place of a speed"),
            OptionKey.choice(TERRAIN, PeakPressure.TERRAINS, "the terrain category, from sea to city; II by default"),
            OptionKey.number(OROGRAPHY, 1, 1.6, "c_o on a hill or a cliff; 1 by default"),
            OptionKey.choice(
                    DOMINANT_OPENING,
                    List.of("none", "twice", "thrice"),
                    "how far one face's openings exceed all the others' in a storm; none by default"),
            OptionKey.choice(SNOW_ZONE, List.of(), "the national snow zone"));

    private final Options given;
    private final String country;
    private final List<Cause> origins = new ArrayList<>();

    private SiteSettings(String annex, Options given) {
        this.given = given;
        country = given.text(COUNTRY, annex);
    }

    /** Returns the site, or throws an IllegalArgumentException that says what is missing or unknown. */
    public static Site site(String annex, Options given) {
        if (given.values().isEmpty()) {
            return Site.NONE;
        }
        SiteSettings settings = new SiteSettings(annex, given);
        Site.Wind wind = settings.wind();
        return new Site(wind, settings.zoned("snow", SNOW_ZONE, SiteCause.SNOW_ZONE), settings.origins);
    }

    private Site.@Nullable Wind wind() {
        Double speed = given.has(WIND_SPEED)
                ? Double.valueOf(given.number(WIND_SPEED, 0))
                : zoned("wind", WIND_ZONE, SiteCause.WIND_ZONE);
        if (speed == null) {
            for (String key : List.of(TERRAIN, OROGRAPHY, DOMINANT_OPENING)) {
                if (given.has(key)) {
                    throw new IllegalArgumentException(key + " needs a wind_speed or a wind_zone beside it");
                }
            }
            return null;
        }
        String terrain = given.text(TERRAIN, USUAL_TERRAIN);
        List<String> terrains = PeakPressure.terrains(country);
        if (!terrains.contains(terrain)) {
            throw new IllegalArgumentException(
                    country + " has no terrain " + terrain + "; the choices are " + String.join(", ", terrains));
        }
        if (!given.has(TERRAIN)) {
            origins.add(SiteCause.TERRAIN.cause().with("value", terrain));
        }
        double dominance =
                switch (given.text(DOMINANT_OPENING, "none")) {
                    case "twice" -> 0.75;
                    case "thrice" -> 0.9;
                    default -> 0;
                };
        return new Site.Wind(country, speed, terrain, given.number(OROGRAPHY, 1), dominance, true);
    }

    /** A country that is all one zone needs none named. */
    private @Nullable Double zoned(String kind, String key, SiteCause origin) {
        List<Zone> zones = Zone.of(kind, country);
        if (!given.has(key) && zones.size() != 1) {
            return null;
        }
        String instead = kind.equals("wind") ? WIND_SPEED : "snow under [loads]";
        if (zones.isEmpty()) {
            throw new IllegalArgumentException(
                    "no " + kind + " zones are known for " + country + "; set country, or set " + instead);
        }
        String name = given.text(key, zones.get(0).name());
        Zone zone = zones.stream()
                .filter(each -> each.isNamed(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(key + " cannot be \"" + name + "\" in " + country
                        + "; the choices are "
                        + String.join(", ", zones.stream().map(Zone::name).toList())
                        + ", or set " + instead));
        if (zone.needsAltitude() && !given.has(ALTITUDE)) {
            throw new IllegalArgumentException(
                    kind + " zone " + zone.name() + " of " + country + " depends on the altitude; set altitude");
        }
        double value = zone.at(given.number(ALTITUDE, 0));
        origins.add(origin.cause()
                .with("value", value)
                .with("zone", zone.name())
                .with("country", country)
                .with("source", (zone.recalled() ? SiteCause.RECALLED : SiteCause.REPORTED).cause()));
        return value;
    }
}
