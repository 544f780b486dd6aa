package org.wallcheck.engine.internal.path.extract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wallcheck.engine.internal.path.Solved.about;
import static org.wallcheck.engine.internal.path.Solved.near;

import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wallcheck.engine.internal.path.Sketch;
import org.wallcheck.engine.model.Carrier;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.result.MemberLoads;

/** The parts of a pier's greatest load. A floor brings 10.5 kN/m to A, and load spreads 0.72 m to each side by mid-height. */
class PeakSourcesTest {
    private final Sketch sketch = new Sketch();
    private final Sketch.WallSketch wall = sketch.wall("A", 0, 0, 6, 0);

    private void floor(int side) {
        sketch.wall("B", 0, 4 * side, 6, 4 * side);
        sketch.slab("Floor", 0, -0.1 * side, 6, 4.1 * side, 2.5).oneWay(90);
    }

    private Map<MemberLoads.Source.Way, MemberLoads.Source> sources(int pier) {
        return sketch.solve().wall("A").piers().get(pier).heaviest().peak().sources().stream()
                .collect(Collectors.toMap(MemberLoads.Source::way, source -> source));
    }

    @ParameterizedTest
    @CsvSource({"1, LEFT", "-1, RIGHT"})
    void aPostIsListedApartFromTheFloor(int side, MemberLoads.Source.Way way) {
        floor(side);
        sketch.column("Post", 3.15, 0, 2.7, 52.7);
        Map<MemberLoads.Source.Way, MemberLoads.Source> sources = sources(0);
        assertThat(sources).containsOnlyKeys(way, MemberLoads.Source.Way.POINT);
        about(sources.get(way).load().permanent(), 10.5, 0.5);
        near(sources.get(MemberLoads.Source.Way.POINT).load().permanent(), 50);
        near(sources.get(MemberLoads.Source.Way.POINT).spread(), 1 / (2 * 0.7217));
        MemberLoads.Peak peak = sketch.solve().pier("A").heaviest().peak();
        near(peak.reach(), 0.7217);
        assertThat(peak.station() % 0.3).isCloseTo(0.15, within(1e-6));
        assertThat(peak.station()).isBetween(2.7, 3.6);
    }

    @ParameterizedTest
    @CsvSource({"1, LEFT", "-1, RIGHT"})
    void aBeamFromEitherSideLeavesTheFloorsLoadAsItIs(int side, MemberLoads.Source.Way way) {
        floor(1);
        sketch.column("Far", 3, 8 * side, 0, 2);
        sketch.beam("Beam", 3, -0.1 * side, 3, 8 * side, 2);
        Map<MemberLoads.Source.Way, MemberLoads.Source> sources = sources(0);
        about(sources.get(MemberLoads.Source.Way.LEFT).load().permanent(), 10.5, 0.5);
        assertThat(sources).doesNotContainKey(MemberLoads.Source.Way.RIGHT);
        assertThat(sources.get(MemberLoads.Source.Way.POINT).element().name()).isEqualTo("Beam");
        near(sources.get(MemberLoads.Source.Way.POINT).spread(), 1 / (2 * 0.7217));
    }

    @Test
    void betweenTwoFloorsEachKeepsItsSide() {
        sketch.wall("B", 0, 4, 6, 4);
        sketch.wall("C", 0, -2, 6, -2);
        sketch.slab("Floor", 0, -2, 6, 4, 2.5).oneWay(90);
        sketch.column("Far", 3, -1.5, 0, 2);
        sketch.beam("Beam", 3, 0.1, 3, -1.5, 2);
        Map<MemberLoads.Source.Way, MemberLoads.Source> sources = sources(0);
        about(sources.get(MemberLoads.Source.Way.LEFT).load().permanent(), 10, 1);
        about(sources.get(MemberLoads.Source.Way.RIGHT).load().permanent(), 5, 1);
    }

    /** The lintel brings 10.5 + 2 kN/m over half of 2 m. A pier of 0.6 m spreads it over its whole length. */
    @ParameterizedTest
    @CsvSource({"0.6, 2.6, 0, OPENING_AFTER", "3.4, 5.4, 1, OPENING_BEFORE"})
    void aLintelsReactionIsNamedByItsSide(double from, double to, int pier, MemberLoads.Source.Way way) {
        floor(1);
        wall.opening(from, to, 0, 2);
        Map<MemberLoads.Source.Way, MemberLoads.Source> sources = sources(pier);
        assertThat(sources).containsOnlyKeys(MemberLoads.Source.Way.LEFT, way);
        about(sources.get(way).load().permanent(), 12.5, 0.5);
        about(sources.get(MemberLoads.Source.Way.LEFT).load().permanent(), 10.5, 0.5);
        near(sources.get(way).spread(), 1 / 0.6);
    }

    @Test
    void aWideBearingIsSpreadOverTheColumnsThatItCovers() {
        floor(1);
        sketch.bar("Pillar", Carrier.Kind.COLUMN, new Point(2, 0), new Point(4.4, 0), 0.2, 2.7, 5);
        near(sources(0).get(MemberLoads.Source.Way.POINT).spread(), 1 / 2.4);
    }
}
