package org.wallcheck.engine.internal.system.masonry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wallcheck.engine.internal.system.Fixtures.actions;
import static org.wallcheck.engine.internal.system.Fixtures.check;
import static org.wallcheck.engine.internal.system.Fixtures.options;
import static org.wallcheck.engine.internal.system.Fixtures.pier;
import static org.wallcheck.engine.internal.system.Fixtures.wall;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wallcheck.engine.internal.assess.Assessment;
import org.wallcheck.engine.internal.demand.WallDemand;
import org.wallcheck.engine.internal.system.Calculation;
import org.wallcheck.engine.internal.system.Design;
import org.wallcheck.engine.internal.system.Fixtures;
import org.wallcheck.engine.internal.system.Subject;
import org.wallcheck.engine.internal.system.Systems;
import org.wallcheck.engine.internal.system.WallBuilder;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.model.Options;

class NationalMasonryTest {
    private static Basis basis(String annex) {
        return Fixtures.basis(annex, Options.NONE, 0);
    }

    private static Subject subject(String annex, WallBuilder wall) {
        WallDemand demand = wall.demand();
        Design design = Fixtures.unfactored(Fixtures.design(basis(annex), List.of(demand), List.of()));
        return new Subject(demand, demand.wall().options(), demand.wall().core().thickness(), design);
    }

    @ParameterizedTest
    @CsvSource({
        // Xella's Silka tables, then OpenAEC's reference sheets, then a recalled row that may only lower f_k.
        "PL,calcium-silicate,thin-layer,15,10,6.00",
        "PL,calcium-silicate,thin-layer,20,10,7.66",
        "PL,calcium-silicate,thin-layer,25,10,9.26",
        "NL,calcium-silicate,general,12,15,5.94",
        "NL,calcium-silicate,general,12,5,4.51",
        "NL,clay,thin-layer,18,12.5,9.00",
        "FI,clay,general,20,10,7.48",
        "FI,natural-stone,general,10,10,4.50"
    })
    void strengthFollowsTheAnnex(String annex, String unit, String mortar, double fb, double fm, double fk) {
        Options options = options("masonry_unit", unit, "unit_group", 1, "mortar", mortar, "fb", fb, "fm", fm);
        assertThat(Strength.of(options, 0.2, basis(annex)).fk()).isCloseTo(fk, within(0.006));
    }

    @ParameterizedTest
    @CsvSource({
        "PL,clay,II,0.24,2.5",
        "PL,clay,I,0.24,2.2",
        "PL,clay,I,0.1500001,2.7",
        "NL,clay,I,0.1,1.7",
        "NL,clay,II,0.1,2.2",
        "CZ,clay,I,0.3,2.2",
        "CZ,aac,I,0.3,2.7",
        "CZ,unknown,II,0.3,3.0"
    })
    void thePartialFactorGoesByUnitAndThickness(String annex, String unit, String category, double t, double gamma) {
        Options options = options("fk", 5, "masonry_unit", unit, "unit_category", category);
        assertThat(Strength.of(options, t, basis(annex)).gammaM()).isEqualTo(gamma);
        assertThat(Strength.of(options, t, Fixtures.basis(annex, options("gamma_m", 1.9), 0))
                        .gammaM())
                .isEqualTo(1.9);
    }

    @ParameterizedTest
    @CsvSource({"0.25,2.0", "0.6,1.43", "0.8,1.34", "1.5,1"})
    void polandWeakensSmallPiers(double length, double divisor) {
        Subject wall = subject("PL", wall("masonry", 0.2).options("fk", 5));
        assertThat(new MasonryPier(wall, pier(length, 2.5).build(), Strength.of(wall)).fd)
                .isCloseTo(2 / divisor, within(1e-9));
    }

    @Test
    void theNetherlandsAddALeastEccentricity() {
        // OpenAEC's first reference sheet.
        Subject wall = subject("NL", wall("masonry", 0.12).options("fk", 5.94, "unit_category", "I"));
        Calculation checks =
                new Masonry().pier(wall, pier(4, 2.8).above(actions(200, 0), 0).build());
        assertThat(check(checks, "vertical").utilisation()).isCloseTo(0.79, within(0.005));
        assertThat(check(checks, "least-eccentricity").resistance()).isCloseTo(151.07, within(0.1));
    }

    @Test
    void aLowerKLowersTheWeakestGrade() {
        Subject wall = subject("PL", wall("masonry", 0.2).options("masonry_unit", "aac"));
        Material.Grade weakest = new Material.Grade("weak", options("fk", 2));
        Material.Grade strongest = new Material.Grade("strong", options("fk", 4));
        assertThat(new Masonry()
                        .grades(wall, weakest, strongest)
                        .get(0)
                        .options()
                        .number("fk", 0))
                .isCloseTo(2 * 0.45 / 0.55, within(0.01));
    }

    @Test
    void anUnconfirmedValueIsMarkedAndRestated() {
        WallDemand wall = wall("masonry", 0.3)
                .options("fk", 5, "masonry_unit", "aac")
                .with(pier(4, 2.5).build())
                .demand();
        assertThat(Assessment.of(Fixtures.path(basis("CZ"), List.of(wall), List.of()), Systems.all())
                        .assumptions())
                .filteredOn(assumption -> assumption.setting().contains("gamma_m"))
                .singleElement()
                .satisfies(assumption -> {
                    assertThat(assumption.subject()).contains("CZ, unconfirmed");
                    assertThat(assumption.setting()).endsWith("gamma_m = 3.0");
                });
    }
}
