package org.wallcheck.engine.internal.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wallcheck.engine.internal.system.Fixtures.actions;
import static org.wallcheck.engine.internal.system.Fixtures.check;
import static org.wallcheck.engine.internal.system.Fixtures.crossWall;
import static org.wallcheck.engine.internal.system.Fixtures.floor;
import static org.wallcheck.engine.internal.system.Fixtures.pier;
import static org.wallcheck.engine.internal.system.Fixtures.wall;

import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wallcheck.engine.internal.code.ConcreteClass;
import org.wallcheck.engine.internal.demand.Actions;
import org.wallcheck.engine.internal.demand.Floor;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Formula;
import org.wallcheck.engine.result.Status;

/** Seeded properties of the systems that take any thickness. */
class SystemPropertiesTest {
    private static final int RUNS = 1500;

    private static Subject subject(String system, Random random) {
        return wall(system, random.nextDouble(0.09, 0.45))
                .material(Fixtures.CONCRETE)
                .options("fk", random.nextDouble(1, 15), "concrete", ConcreteClass.NAMES.get(random.nextInt(10)))
                .subject();
    }

    /** The same seed gives the same pier, with every vertical load times the factor. */
    private static PierBuilder loaded(long seed, double factor) {
        Random random = new Random(seed);
        double length = random.nextDouble(0.3, 7);
        PierBuilder pier = pier(length, random.nextDouble(1, 6))
                .head(Pier.Head.values()[random.nextInt(3)])
                .openings(random.nextInt(3), 0)
                .selfWeight(factor * random.nextDouble(2, 20))
                .above(
                        actions(random.nextDouble(200), random.nextDouble(50)).times(factor),
                        random.nextGaussian() * 0.015);
        if (random.nextBoolean()) {
            pier.crossWall(crossWall(length, 0.2, 2));
        }
        double span = random.nextDouble(2, 8);
        Actions area = actions(random.nextDouble(1, 8), 2).times(factor);
        Floor floor = floor(span, random.nextDouble(0.09), random.nextBoolean(), area);
        pier.left(area.times(span / 2), floor);
        return random.nextBoolean() ? pier.right(area, floor) : pier;
    }

    private static List<String> strengths(Calculation calculation) {
        return calculation.checks().get(0).formulas().stream()
                .filter(line ->
                        line.template().startsWith("f_d") || line.template().startsWith("R_b1"))
                .map(Formula::text)
                .toList();
    }

    private static double utilisation(Calculation calculation) {
        return calculation.checks().stream()
                .map(Check::utilisation)
                .filter(Objects::nonNull)
                .reduce(0.0, Math::max);
    }

    @ParameterizedTest
    @ValueSource(strings = {"masonry", "concrete", "precast-panel"})
    void moreLoadAtEqualEccentricityNeverLowersUtilisation(String id) {
        WallSystem system = Systems.byId(id).orElseThrow();
        Random random = new Random(1);
        for (int run = 0; run < RUNS; run++) {
            Subject subject = subject(id, random);
            long seed = random.nextLong();
            Calculation first = system.pier(subject, loaded(seed, 1).build());
            double before = utilisation(first);
            Calculation after =
                    system.pier(subject, loaded(seed, random.nextDouble(1, 3)).build());
            // A pier that fails as it is may pass as weaker material, which draws less moment. Its figure then starts
            // anew.

            double least = before > 1 || strengths(first).equals(strengths(after)) ? before : 0;
            assertThat(utilisation(after))
                    .as("run %d", run)
                    .isGreaterThanOrEqualTo(least)
                    .isPositive();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"masonry", "concrete", "precast-panel"})
    void noCheckPassesAboveItsResistanceAndEveryFormulaPrints(String id) {
        WallSystem system = Systems.byId(id).orElseThrow();
        Random random = new Random(2);
        for (int run = 0; run < RUNS; run++) {
            Pier pier = loaded(random.nextLong(), random.nextDouble(2))
                    .wind(random.nextDouble(2))
                    .backfill(Math.max(0, random.nextDouble(-4, 4)))
                    .point(0.2, 0.15, 0.15, actions(random.nextDouble(100), 0))
                    .build();
            for (Check check : system.pier(subject(id, random), pier).checks()) {
                assertThat(check.demand() + check.resistance())
                        .as("run %d, %s", run, check.id())
                        .isFinite();
                assertThat(check.status() != Status.PASS || check.demand() <= check.resistance() + 1e-6)
                        .isTrue();
                assertThat(check.status() != Status.NOT_CHECKED || check.reason() != null)
                        .isTrue();
                check.formulas().forEach(formula -> assertThat(formula.text()).doesNotContain("{", "undefined"));
            }
        }
    }

    @Test
    void noPanelPassesOffTheEndOfItsTable() {
        WallSystem system = Systems.byId("precast-panel").orElseThrow();
        Random random = new Random(3);
        for (int run = 0; run < RUNS; run++) {
            Subject subject = subject("precast-panel", random);
            double t = subject.thickness();
            // The greatest α_k of these classes is 2600, so λ_p passes 1 at a height of 38.01 t.
            PierBuilder pier = random.nextBoolean()
                    ? pier(4, t * random.nextDouble(38.1, 60)).above(actions(random.nextDouble(20), 0), 0)
                    : pier(4, 2.5).above(actions(random.nextDouble(20), 0), t * random.nextDouble(0.3, 1));
            assertThat(check(system.pier(subject, pier.build()), "panel").status())
                    .isNotEqualTo(Status.PASS);
        }
    }
}
