package org.wallcheck.engine.internal.system.precast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wallcheck.engine.internal.system.Fixtures.actions;
import static org.wallcheck.engine.internal.system.Fixtures.figure;
import static org.wallcheck.engine.internal.system.Fixtures.options;
import static org.wallcheck.engine.internal.system.Fixtures.slab;
import static org.wallcheck.engine.internal.system.Fixtures.wall;

import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wallcheck.engine.internal.code.Combination;
import org.wallcheck.engine.internal.demand.SlabDemand;
import org.wallcheck.engine.internal.system.Fixtures;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.result.Load;
import org.wallcheck.engine.result.SlabLoads;

/** A floor of five 1.2 m planks with an effective span of 4 m, weighing 3 kN/m² and carrying 5 in all. */
class PlanksTest {
    private static final List<Combination> AS_GIVEN = List.of(new Combination("as given", 1, 1, 0, 1, 1, 1, 1, false));

    private static SlabDemand planks(Options options, SlabDemand.Partition... partitions) {
        Identity support = wall("precast-panel", 0.15).build().id();
        SlabLoads loads = new SlabLoads(
                Slab.Use.FLOOR,
                Slab.Spans.ONE_WAY,
                new Point(1, 0),
                false,
                4.09,
                3,
                new Load(3, 2, 0),
                List.of(new SlabLoads.Tributary(support, 12, Load.ZERO, List.of())));
        return new SlabDemand(slab(9, 4, 6, 0.12, options), loads, actions(3, 2), 6, List.of(partitions));
    }

    private static SlabDemand.Partition along(double y, Material material) {
        Wall wall = wall(null, 0.1)
                .material(material)
                .placed(new Point(0, y), new Point(4, y), 2.5)
                .build();
        return new SlabDemand.Partition(wall, 6, 4, true, Math.min(y, 6 - y), 2.045);
    }

    private static double value(SlabDemand slab, String id) {
        return figure(Planks.figures(slab, 0.15, AS_GIVEN), id).value();
    }

    @Test
    void simpleEndsTakeThreeTenthsOfTheFixedMoment() {
        assertThat(value(planks(Options.NONE), "span-moment")).isCloseTo(10, within(1e-9));
        assertThat(value(planks(Options.NONE), "support-moment")).isCloseTo(2, within(1e-9));
    }

    @Test
    void fixedEndsCarryOnlyWhatComesAfterTheJoint() {
        SlabDemand slab = planks(options("plank_ends", "fixed"));
        assertThat(value(slab, "span-moment")).isCloseTo(6 + 4 * 2 / 3.0, within(1e-9));
        assertThat(value(slab, "support-moment")).isCloseTo(0.75 * 2 * 16 / 12, within(1e-9));
    }

    @Test
    void aPartitionAcrossTheSpanIsAPointLoad() {
        Wall wall =
                wall(null, 0.1).placed(new Point(1, 0), new Point(1, 6), 2.5).build();
        SlabDemand slab = planks(Options.NONE, new SlabDemand.Partition(wall, 6, 6, false, 3, 1.045));
        assertThat(value(slab, "partition-across")).isCloseTo(7.2, within(1e-9));
        assertThat(value(slab, "span-moment")).isCloseTo(10 + 6 * 1 * 3 / 4.0, within(1e-9));
        assertThat(value(slab, "support-moment")).isCloseTo(2 + 0.3 * 6 * 9 / 16, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"3,0.7", "2.4,0.45", "0.05,0.9", "5.95,0.9", "0.6,0.85"})
    void planksShareAPartitionAlongTheSpan(double y, double share) {
        SlabDemand slab = planks(Options.NONE, along(y, Fixtures.MASONRY));
        assertThat(value(slab, "partition-along")).isCloseTo(6 * share, within(1e-9));
        assertThat(value(slab, "span-moment")).isCloseTo(10 + 6 * share / 1.2 * 2, within(1e-9));
    }

    @Test
    void partitionsAddUpOnlyOnPlanksThatTheyShare() {
        SlabDemand slab = planks(Options.NONE, along(1.8, Fixtures.MASONRY), along(3, Fixtures.MASONRY));
        assertThat(value(slab, "span-moment")).isCloseTo(10 + 6 * 0.85 / 1.2 * 2, within(1e-9));
    }

    @Test
    void aStiffPanelLoadsOnlyTheEnds() {
        // Half of 14 kN/m acts 0.4 m from each support.
        assertThat(value(planks(Options.NONE, along(3, Fixtures.CONCRETE)), "span-moment"))
                .isCloseTo(10 + 7 * 0.4, within(1e-9));
    }

    @Test
    void sharesChangeAtTwoAndAtFiveAndAlwaysAddUp() {
        assertThat(DoubleStream.of(2, 2.01, 4.99, 5)
                        .map(ratio -> PartitionCase.A.shares(ratio)[2]))
                .containsExactly(1.0, 0.7, 0.7, 0.5);
        for (PartitionCase where : PartitionCase.values()) {
            DoubleStream.of(1, 3, 6)
                    .forEach(ratio -> assertThat(
                                    DoubleStream.of(where.shares(ratio)).sum())
                            .isCloseTo(1, within(1e-9)));
        }
    }

    @Test
    void onlyPrecastSlabsAndThoseOnPanelsGetMoments() {
        assertThat(Planks.applies(planks(Options.NONE), Set.of())).isFalse();
        assertThat(Planks.applies(planks(Options.NONE), Set.of(1))).isTrue();
        assertThat(Planks.applies(planks(options("precast", true)), Set.of())).isTrue();
        assertThat(Planks.applies(planks(options("precast", false)), Set.of(1))).isFalse();
    }
}
