package org.wallcheck.check.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wallcheck.engine.result.FoundationLoad;
import org.wallcheck.engine.result.Load;
import org.wallcheck.engine.result.Result;
import org.wallcheck.engine.result.WallResult;
import org.wallcheck.testkit.BuildingDraft;
import org.wallcheck.testkit.Export;

/** What must hold for any building, shown on seeded ones. */
class LoadPathPropertiesTest {
    private static final String SETTINGS = Checked.BARE.replace("wind = 0.0", "wind = 0.5");

    static LongStream seeds() {
        return LongStream.rangeClosed(1, 10);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyKilonewtonReachesTheGround(long seed) {
        Result result = Checked.of(RandomBuilding.draft(seed, false), SETTINGS).result();
        assertSame(result.equilibrium().grounded(), result.equilibrium().applied(), 1e-9, "grounded");
        assertSame(
                result.foundations().stream().map(FoundationLoad::total).reduce(Load.ZERO, Load::plus),
                result.equilibrium().applied(),
                1e-9,
                "foundations");
        double weight = result.walls().stream()
                        .mapToDouble(wall -> 20 * wall.wall().shape().volume())
                        .sum()
                + result.slabs().stream()
                        .mapToDouble(slab -> 25 * slab.slab().shape().volume())
                        .sum();
        // A beam, where there is one, weighs at most 25 x 0.25 x 0.4 x 9.2 kN.
        assertThat(result.equilibrium().applied().permanent()).isBetween(weight - 1e-6, weight + 23);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theExportDoesNotChangeTheResult(long seed) {
        BuildingDraft building = RandomBuilding.draft(seed, false);
        Checked plain = Checked.of(building, SETTINGS);
        Export usual = Export.DEFAULT;
        for (Export export : List.of(
                usual.rotated(360 * new Random(seed * 7919).nextDouble()),
                usual.rotated(180),
                usual.moved(6.4e6, -2.5e6, 130),
                usual.with(Export.Unit.MILLIMETRE),
                usual.with(Export.Unit.FOOT),
                usual.with(Export.Schema.IFC2X3),
                usual.with(Export.Schema.IFC4X3),
                usual.with(Export.Form.BREP),
                usual.with(Export.Form.TRIANGULATED),
                usual.shuffled(seed))) {
            Checked other = Checked.of(building.bytes(export), SETTINGS);
            for (WallResult expected : plain.result().walls()) {
                WallResult actual = other.wall(expected.id().name());
                String what = expected.id().name() + " in " + export;
                assertSame(actual.loads().base(), expected.loads().base(), 1e-3, what);
                assertThat(actual.status()).as(what).isEqualTo(expected.status());
                assertThat(actual.members()).as(what).hasSameSizeAs(expected.members());
                if (expected.utilisation() != null) {
                    assertThat(actual.utilisation()).as(what).isCloseTo(expected.utilisation(), withinPercentage(0.5));
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void splittingAWallChangesNoTotal(long seed) {
        assertSplitAlike(seed, SETTINGS + "method = \"tributary\"\n", 5e-3);
        // The wall's springs lie elsewhere, which moves the place at which a plate's corner lifts off.
        assertSplitAlike(seed, SETTINGS, 0.03);
    }

    private static void assertSplitAlike(long seed, String settings, double tolerance) {
        Checked whole = Checked.of(RandomBuilding.draft(seed, false), settings);
        Checked split = Checked.of(RandomBuilding.draft(seed, true), settings);
        assertSame(
                split.result().equilibrium().grounded(),
                whole.result().equilibrium().grounded(),
                1e-9,
                "grounded");
        assertSame(split.base("South0").plus(split.base("Rest0")), whole.base("South0"), tolerance, "both parts");
        assertSame(split.base("North0"), whole.base("North0"), tolerance, "the opposite wall");
    }

    private static void assertSame(Load actual, Load expected, double tolerance, String what) {
        double slack = tolerance * expected.total() / 10 + 1e-9;
        assertThat(actual.permanent())
                .as(what)
                .isCloseTo(expected.permanent(), within(tolerance * expected.permanent() + slack));
        assertThat(actual.imposed())
                .as(what)
                .isCloseTo(expected.imposed(), within(tolerance * expected.imposed() + slack));
        assertThat(actual.snow()).as(what).isCloseTo(expected.snow(), within(tolerance * expected.snow() + slack));
    }
}
