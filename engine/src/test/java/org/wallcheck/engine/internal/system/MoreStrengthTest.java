package org.wallcheck.engine.internal.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wallcheck.engine.internal.system.Fixtures.actions;
import static org.wallcheck.engine.internal.system.Fixtures.crossWall;
import static org.wallcheck.engine.internal.system.Fixtures.floor;
import static org.wallcheck.engine.internal.system.Fixtures.lintel;
import static org.wallcheck.engine.internal.system.Fixtures.pier;
import static org.wallcheck.engine.internal.system.Fixtures.wall;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wallcheck.engine.internal.code.ConcreteClass;
import org.wallcheck.engine.internal.demand.Actions;
import org.wallcheck.engine.internal.demand.Lintel;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Status;

/** A seeded property of every system: a member that passes goes on passing as its material gets stronger. */
class MoreStrengthTest {
    private static final int RUNS = 250;

    @ParameterizedTest
    @CsvSource({"masonry,0", "concrete,0", "precast-panel,0", "lammi-ll400,0.4", "izoblok-30/7,0.3"})
    void moreStrengthNeverUndoesAPass(String id, double thickness) {
        WallSystem system = Systems.byId(id).orElseThrow();
        Random random = new Random(13);
        int passes = 0;
        for (int run = 0; run < RUNS; run++) {
            WallBuilder wall = wall(id, thickness > 0 ? thickness : random.nextDouble(0.11, 0.42))
                    .options(details(id, random));
            Pier pier = randomPier(random);
            Lintel lintel = lintel(random.nextDouble(0.6, 3), random.nextDouble(0.2, 0.8))
                    .load(actions(random.nextDouble(25), 3), Actions.ZERO, Actions.ZERO)
                    .build();
            Subject subject = wall.with(pier).with(lintel).subject();
            List<Options> strengths = strengths(id, random);
            passes += holdsOnceItHeld(strengths, more -> system.pier(subject.with(more), pier), run);
            holdsOnceItHeld(strengths, more -> system.lintel(subject.with(more), lintel), run);
        }
        assertThat(passes).isGreaterThan(RUNS / 10);
    }

    /** Returns 1 if the member passes at all. */
    private static int holdsOnceItHeld(List<Options> strengths, Function<Options, Calculation> member, int run) {
        boolean passed = false;
        for (Options strength : strengths) {
            List<Check> open = member.apply(strength).checks().stream()
                    .filter(check -> check.status() == Status.FAIL || check.status() == Status.NOT_CHECKED)
                    .toList();
            if (passed) {
                assertThat(open).as("run %d at %s", run, strength).isEmpty();
            }
            passed = open.isEmpty();
        }
        return passed ? 1 : 0;
    }

    private static List<Options> strengths(String id, Random random) {
        if (!id.equals("masonry")) {
            return ConcreteClass.NAMES.stream()
                    .skip(2)
                    .map(name -> Options.NONE.with("concrete", name))
                    .toList();
        }
        return DoubleStream.iterate(0.8, fk -> fk < 20, fk -> fk * random.nextDouble(1.02, 1.5))
                .mapToObj(fk -> Options.NONE.with("fk", fk))
                .toList();
    }

    private static Object[] details(String id, Random random) {
        return switch (id) {
            case "masonry" -> new Object[] {"tied_leaf", 0.1 * random.nextInt(2), "fixed_edges", random.nextBoolean()};
            case "concrete", "precast-panel" -> new Object[] {"reinforced", random.nextBoolean()};
            default -> new Object[0];
        };
    }

    /** Often an outer wall under one long floor, where annex C gives the wall most moment. */
    private static Pier randomPier(Random random) {
        double length = random.nextDouble(0.5, 7);
        PierBuilder pier = pier(length, random.nextDouble(2.2, 4.5))
                .head(random.nextInt(8) == 0 ? Pier.Head.FREE : Pier.Head.CONCRETE)
                .openings(random.nextInt(2), 0)
                .selfWeight(random.nextDouble(5, 18))
                .wind(Math.max(0, random.nextDouble(-1, 1.2)))
                .backfill(Math.max(0, random.nextDouble(-12, 2.5)));
        if (random.nextBoolean()) {
            pier.above(actions(random.nextDouble(120), random.nextDouble(20)), random.nextGaussian() * 0.005);
        }
        if (random.nextBoolean()) {
            pier.crossWall(crossWall(0, 0.2, 2)).crossWall(crossWall(length, 0.2, 2));
        }
        double span = random.nextDouble(3, 8);
        Actions area = actions(random.nextDouble(4, 8), 2.5);
        return pier.left(area.times(span / 2), floor(span, random.nextDouble(0.08, 0.4), random.nextInt(4) > 0, area))
                .build();
    }
}
