package org.wallcheck.engine.internal.path.extract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wallcheck.engine.Engine;
import org.wallcheck.engine.internal.demand.Rafters;
import org.wallcheck.engine.internal.demand.SlabSettings;
import org.wallcheck.engine.internal.path.Sketch;
import org.wallcheck.engine.model.Carrier;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Status;

/** A timber roof of 1 kN/m² that rises 3 m over 4 m from knee walls, which stand on a floor whose top is at 2.7 m. */
class CouplesTest {
    private final Sketch sketch = new Sketch();
    private final List<Sketch.SlabSketch> slopes = new ArrayList<>();

    private void attic(double knee, double thickness) {
        sketch.wind = 0;
        sketch.box("", 10, 8, 0, 2.5);
        sketch.slab("Floor", -0.1, -0.1, 10.1, 8.1, 2.5);
        sketch.wall("Knee", 0, 0, 10, 0).levels(2.7, 2.7 + knee).thickness(thickness);
        sketch.wall("Other knee", 0, 8, 10, 8).levels(2.7, 2.7 + knee).thickness(thickness);
        slopes.add(sketch.slab("South slope", 0, -0.4, 10, 4, 2.4 + knee)
                .pitched(0, 0.75)
                .of(Sketch.TIMBER));
        slopes.add(sketch.slab("North slope", 0, 4, 10, 8.4, 5.7 + knee)
                .pitched(0, -0.75)
                .of(Sketch.TIMBER));
    }

    private Rafters rafters() {
        return sketch.solve().pier("Knee").rafters().stream().findFirst().orElse(null);
    }

    private Check thrust() {
        return Engine.check(sketch.building(), sketch.basis()).walls().stream()
                .filter(wall -> wall.id().name().equals("Knee"))
                .flatMap(wall -> wall.members().get(0).checks().stream())
                .filter(check -> check.id().equals("rafter-thrust"))
                .findFirst()
                .orElse(null);
    }

    @Test
    void raftersWithNoTieRaiseAQuestion() {
        attic(1.2, 0.2);
        assertThat(rafters().run()).isCloseTo(4, within(0.001));
        assertThat(rafters().eaves()).isCloseTo(0.4, within(0.001));
        assertThat(rafters().rise()).isCloseTo(3, within(0.001));

        // H = 1.35·(4² - 0.4²)/(2·3), at 1.2 m; the roof's 1.35·4.4 kN/m and the wall's 4.8 act at t/3.
        Check check = thrust();
        assertThat(check.demand()).isCloseTo(1.35 * 2.64 * 1.2, withinPercentage(1));
        assertThat(check.resistance()).isCloseTo((1.35 * 4.4 + 4.8) * 0.2 / 3, withinPercentage(1));
        assertThat(check.status()).isEqualTo(Status.NOT_CHECKED);
        assertThat(check.cause().resolution().helpful().flag(SlabSettings.TIED, false))
                .isTrue();
    }

    @Test
    void theAnswerSettlesIt() {
        attic(1.2, 0.2);
        slopes.forEach(slope -> slope.with(SlabSettings.TIED, false));
        assertThat(thrust().status()).isEqualTo(Status.FAIL);
        slopes.forEach(slope -> slope.with(SlabSettings.TIED, true));
        assertThat(thrust()).isNull();
    }

    @Test
    void aLowThickWallStandsUntied() {
        attic(0.4, 0.6);
        assertThat(thrust().status()).isEqualTo(Status.PASS);
    }

    @Test
    void aFloorAtTheRaftersFeetTiesThem() {
        attic(0.25, 0.2);
        assertThat(rafters()).isNull();
    }

    @ParameterizedTest
    @CsvSource({"4, true", "2, true", "1, false"})
    void aRidgeBeamOrAPurlinCarriesThem(double y, boolean carried) {
        attic(1.2, 0.2);
        double underside = 3.9 + 0.75 * y - 0.4;
        sketch.column("West post", 0.1, y, 2.7, underside);
        sketch.column("East post", 9.9, y, 2.7, underside);
        sketch.beam("Purlin", 0, y, 10, y, underside);
        assertThat(rafters() == null).isEqualTo(carried);
    }

    @ParameterizedTest
    @CsvSource({"0, 8, 3.9, true", "1.3, 6.7, 4.9, true", "3, 5, 6.1, false", "0, 3, 3.9, false"})
    void aBeamAcrossTiesThemIfItLiesLowAndPassesTheRidge(double from, double to, double level, boolean ties) {
        attic(1.2, 0.2);
        for (int x = 1; x < 10; x += 4) {
            tie(x, from, to, level);
        }
        assertThat(rafters() == null).isEqualTo(ties);
    }

    @Test
    void oneTieDoesNotHoldTenMetresOfRoof() {
        attic(1.2, 0.2);
        tie(5, 0, 8, 3.9);
        assertThat(rafters()).isNotNull();
    }

    private void tie(double x, double from, double to, double level) {
        sketch.bar("Tie " + x, Carrier.Kind.BEAM, new Point(x, from), new Point(x, to), 0.1, level, 0.1);
    }
}
