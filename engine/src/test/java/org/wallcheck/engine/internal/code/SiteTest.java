package org.wallcheck.engine.internal.code;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Site;

/** The site's wind and snow, against published examples and the national formulas worked by hand. */
class SiteTest {
    private static Site.Wind wind(String country, double speed, String terrain) {
        return new Site.Wind(country, speed, terrain, 1, 0, true);
    }

    /** Steel Buildings in Europe, single-storey, part 3: 0.659 kN/m² with its rounding and 0.662 without. */
    @Test
    void peakPressureOfThePublishedHall() {
        assertThat(PeakPressure.at(wind("EN", 26, "III"), 8)).isCloseTo(0.662, within(0.001));
    }

    /** XC's test of a parapet 10 m long and 2 m high, with its top at 10 m. */
    @ParameterizedTest
    @CsvSource({"0, 0.6, 1.530", "0.6, 3.4, 0.949", "4, 4, 0.738", "8, 2, 0.633"})
    void zonesOfThePublishedParapet(double from, double width, double pressure) {
        double peak = PeakPressure.at(wind("EN", 22.22, "III"), 10);
        assertThat(peak * WallPressure.free(from, width, 10, 2, false)).isCloseTo(pressure, within(0.002));
    }

    @Test
    void nationalProfiles() {
        assertThat(PeakPressure.at(wind("PL", 22, "II"), 10)).isCloseTo(0.3025 * 2.3, within(1e-6));
        // k_r = 0.2094 and ln(10/0.2) = 3.912, so q_p = 0.4556·(1 + 7/3.912)·0.819².
        assertThat(PeakPressure.at(wind("NL", 27, "II"), 10)).isCloseTo(0.853, within(0.002));
        assertThat(PeakPressure.at(wind("EN", 26, "IV"), 2)).isEqualTo(PeakPressure.at(wind("EN", 26, "IV"), 10));
    }

    @ParameterizedTest
    @CsvSource({"2, 8, 10, 8", "9, 15, 10, 10", "11, 15, 10, 15", "5, 40, 10, 10", "20, 40, 10, 20", "31, 40, 10, 40"})
    void referenceHeightFollowsTheFacesShape(double level, double height, double breadth, double expected) {
        assertThat(PeakPressure.referenceHeight(level, height, breadth)).isEqualTo(expected);
    }

    @Test
    void aWallTakesItsWorstZoneWithTheInnerPressure() {
        assertThat(WallPressure.net(0, 2, 10, 1, 10, 0)).isCloseTo(1.2 + 0.2, within(1e-9));
        assertThat(WallPressure.net(0, 4, 10, 1, 10, 0)).isCloseTo(1.0 + 0.2, within(1e-9));
        assertThat(WallPressure.net(4, 4, 10, 1, 10, 0)).isCloseTo(0.8 + 0.3, within(1e-9));
        assertThat(WallPressure.net(0, 1, 10, 1, 1, 0)).isCloseTo(1.4 + 0.2, within(1e-9));
        assertThat(WallPressure.net(0, 2, 10, 1, 10, 0.9)).isCloseTo(1.2 + 0.72, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "PL, 1, 100, 0.7",
        "PL, 1, 400, 1.4",
        "PL, III, 500, 2.4",
        "PL, 5, 900, 3.106",
        "DE, 2, 620, 2.16",
        "DE, 1a, 620, 1.375",
        "DE, 3, 0, 1.1",
        "CZ, 4, 0, 2.0"
    })
    void snowByZoneAndAltitude(String country, String zone, double altitude, double snow) {
        Options given = new Options(Map.of("country", country, "snow_zone", zone, "altitude", altitude));
        assertThat(SiteSettings.site("EN", given).snow()).isCloseTo(snow, within(0.001));
    }

    @Test
    void windByZoneAndAltitudeSaysWhereItComesFrom() {
        Site site = SiteSettings.site("PL", new Options(Map.of("wind_zone", "3", "altitude", 800.0)));
        assertThat(Objects.requireNonNull(site.wind()).speed()).isCloseTo(22 * 1.3, within(1e-9));
        assertThat(site.origins().get(0).text("origin", Locale.ENGLISH)).contains("unconfirmed");
        assertThat(site.origins().get(1).text()).contains("category II");
    }

    @ParameterizedTest
    @CsvSource({
        "EN, wind_zone, 2, no wind zones",
        "PL, snow_zone, 1, set altitude",
        "CZ, snow_zone, VIII, the choices are I",
        "EN, terrain, III, needs a wind_speed"
    })
    void whatIsMissingIsNamed(String annex, String key, String value, String message) {
        assertThatThrownBy(() -> SiteSettings.site(annex, Options.NONE.with(key, value)))
                .hasMessageContaining(message);
    }
}
