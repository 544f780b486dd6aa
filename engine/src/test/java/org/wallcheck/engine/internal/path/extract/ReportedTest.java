package org.wallcheck.engine.internal.path.extract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wallcheck.engine.Engine;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.path.Sketch;
import org.wallcheck.engine.internal.path.Solved;
import org.wallcheck.engine.internal.path.cause.PathCause;
import org.wallcheck.engine.internal.path.cause.RoleCause;
import org.wallcheck.engine.internal.path.cause.Rule;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Extent;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.engine.model.WallShape;
import org.wallcheck.engine.result.Assumption;
import org.wallcheck.engine.result.Explanation;
import org.wallcheck.engine.result.FoundationLoad;
import org.wallcheck.engine.result.WallLoads;

/** What the load path reports besides members: loads on foundations, sources, assumptions and explanations. */
class ReportedTest {
    private final Sketch sketch = new Sketch();
    private final Sketch.WallSketch wall = sketch.wall("A", 0, 0, 6, 0);
    private final Sketch.WallSketch far = sketch.wall("B", 0, 4, 6, 4);
    private final Sketch.SlabSketch floor =
            sketch.slab("Floor", 0, -0.1, 6, 4.1, 2.5).oneWay(90);

    @Test
    void aFoundationGetsTheMeanOverWhatStandsOnItAndThePeakMetre() {
        wall.opening(0.5, 4, 0, 2.1);
        FoundationLoad load = sketch.solve().path().foundations().get(0);
        double total = 63 + 4 * (15 - 3.5 * 2.1);
        assertThat(load.kind()).isEqualTo("wall");
        assertThat(List.of(load.start(), load.end())).containsExactly(new Point(0, 0), new Point(6, 0));
        assertThat(new double[] {
                    load.level(),
                    load.length(),
                    load.total().permanent(),
                    load.mean().permanent()
                })
                .containsExactly(new double[] {0, 2.5, total, total / 2.5}, within(1e-6));
        // The short pier takes its own 20.5 kN/m and half the lintel's 12.1.
        assertThat(load.peak().permanent()).isCloseTo(20.5 + 12.1 * 1.75 / 0.5, withinPercentage(0.5));
    }

    @Test
    void aPointLoadSpreadsToTheFootAtThirtyDegrees() {
        sketch.column("Post", 3, 0, 2.7, 102.7);
        Solved solved = sketch.solve();
        assertThat(solved.path().foundations().get(0).peak().permanent())
                .isCloseTo(20.5 + 100 / (5 * 0.57735), withinPercentage(1));
        WallLoads loads = solved.wall("A").loads();
        assertThat(loads.sources()).extracting(source -> source.id().name()).containsExactly("Post", "Floor");
        assertThat(loads.grounded()).isEqualTo(loads.base());
        assertThat(loads.diagram().get(0).perMetre().permanent()).isCloseTo(20.5, withinPercentage(1));
        assertThat(loads.diagram()).allMatch(WallLoads.Stretch::grounded).hasSizeBetween(3, 9);
        assertThat(loads.diagram().stream()
                        .mapToDouble(part -> part.perMetre().permanent() * (part.to() - part.from()))
                        .sum())
                .isCloseTo(223, within(1e-6));
    }

    @Test
    void aWallOverTwoStoreysCountsItsOwnLoadOnce() {
        wall.levels(0, 5.2);
        WallLoads loads = sketch.solve().wall("A").loads();
        assertThat(loads.base().permanent()).isCloseTo(63 + 6 * 5.2 * 4, within(1e-6));
        assertThat(loads.sources()).extracting(source -> source.id().name()).containsExactly("Floor");
        assertThat(loads.takedown().stream()
                        .mapToDouble(WallLoads.StoreyLoad::walls)
                        .toArray())
                .containsExactly(new double[] {60, 64.8}, within(1e-6));
    }

    @Test
    void aRecessThatSomethingFillsIsNone() {
        wall.recess(new Extent(1, 1.5, 0.5, 1.5), Side.LEFT, 0.08)
                .recess(new Extent(0, 6, 2.4, 2.5), Side.LEFT, 0.05)
                .recess(new Extent(2.9, 3.1, 1.2, 1.6), Side.LEFT, 0.1)
                .recess(new Extent(4.9, 5.1, 0, 2), Side.LEFT, 0.06)
                .recess(new Extent(4.9, 5.1, 0, 2), Side.RIGHT, 0.03);
        sketch.beam("Beam", 3, 0, 3, 4, 1.2);
        sketch.wall("Cross", 5, 0.04, 5, 3).levels(0, 2).bearing(false);
        assertThat(sketch.solve().wall("A").wall().shape().recesses())
                .extracting(WallShape.Recess::depth)
                .containsExactly(0.08, 0.03);
    }

    @Test
    void aSillOrASliverThatCarriesNothingIsNoPierIndoors() {
        wall.external(false).opening(1, 3, 0.9, 2.5);
        far.opening(1, 3, 0.9, 2.5);
        floor.spans(Slab.Spans.TWO_WAY);
        Solved solved = sketch.solve();
        assertThat(solved.wall("A").piers()).extracting(Pier::tributaryWidth).containsExactly(2.0, 4.0);
        assertThat(solved.wall("B").piers()).hasSize(3);
    }

    private Map<String, String> settings() {
        return sketch.solve().path().assumptions().stream()
                .collect(Collectors.toMap(each -> each.subject() + ": " + each.value(), Assumption::setting));
    }

    @Test
    void anAssumptionsSettingRestatesItForAllItsElements() {
        sketch.partitions = null;
        wall.inferred();
        far.inferred();
        sketch.wall("Post box", 2, 2, 3, 2).levels(0, 1).inferred();
        sketch.slab("Roof", 0, -0.1, 6, 4.1, 5.2).inferred().of(Sketch.TIMBER);
        sketch.wall("C", 0, 0, 6, 0).levels(2.7, 5.2).external(true);
        sketch.wall("D", 0, 4, 6, 4).levels(2.7, 5.2).external(true);
        assertThat(settings())
                .containsExactlyInAnyOrderEntriesOf(Map.of(
                        "Bracing against wind: by the bearing walls, to which floors and roofs are tied",
                        "",
                        "Wind on the roof: lifts it, and lowers the least load on the walls below",
                        "",
                        "Allowance for partitions: 0.8 kN/m²",
                        "[loads]\npartitions = 0.8",
                        "Load-bearing: yes",
                        "[[walls]]\nguid = [\"A\", \"B\"]\nload_bearing = true",
                        "Load-bearing: no",
                        "[[walls]]\nguid = \"Post_box\"\nload_bearing = false",
                        "External wall: yes",
                        "[[walls]]\nguid = [\"A\", \"B\"]\nexternal = true",
                        "Use of slab: roof",
                        "[[slabs]]\nguid = \"Roof\"\nuse = \"roof\"",
                        "Slab spans: one way",
                        "[[slabs]]\nguid = \"Roof\"\nspans = \"one-way\"",
                        "Direction of span: 90.0° from the x axis",
                        "[[slabs]]\nguid = \"Roof\"\ndirection = 90.0",
                        "Slab is continuous: no",
                        "[[slabs]]\nguid = \"Roof\"\ncontinuous = false"));
    }

    @Test
    void aGlobalIdThatWouldBreakOutOfItsQuotesGetsNoSetting() {
        sketch.wall("Odd\"", 10, 0, 16, 0).inferred();
        assertThat(settings()).containsEntry("Load-bearing: no", "");
    }

    @Test
    void everyCauseAndRuleHasItsWording() {
        for (Cause.Kind kind : Stream.of(PathCause.values(), RoleCause.values(), Rule.values())
                .flatMap(Stream::of)
                .map(Cause.Kind.class::cast)
                .toList()) {
            Cause cause = kind.cause().blaming(List.of(sketch.id("Element")));
            for (String figure : List.of("who", "weight", "gap", "load", "why", "value", "level", "count")) {
                cause = cause.with(figure, 1.0);
            }
            assertThat(cause.text()).as(kind.code()).isNotBlank().doesNotContain("{");
        }
    }

    private List<String> explain(String name) {
        List<String> lines = new ArrayList<>();
        add(
                Engine.explain(
                                sketch.building(),
                                sketch.basis(),
                                List.of(sketch.solve().wall(name).wall().id()))
                        .get(0),
                lines);
        return lines;
    }

    private static void add(Explanation explanation, List<String> lines) {
        lines.add(explanation.statement().text());
        explanation.details().forEach(detail -> add(detail, lines));
    }

    @Test
    void anExplanationNamesEachLinkWithItsRule() {
        sketch.groundLevel = 0.2;
        wall.opening(0, 1, 0, 2.1);
        sketch.wall("Cross", -0.1, -2, -0.1, 0.1);
        sketch.wall("Return", 4, -2, 4, -0.1).bearing(false);
        sketch.wall("Upper", 2, 0, 5, 0).levels(2.7, 3.7);
        sketch.beam("Beam", 3, -0.1, 3, 4.1, 1);
        sketch.column("Post", 5.5, 0, 2.7, 5.7);
        assertThat(explain("A"))
                .startsWith(
                        "Load-bearing (the model or the settings say that it bears)",
                        "From level 0.00 to 2.50 m, 6.00 m long, with a core of 200 mm",
                        "Rests on",
                        "1.00 to 6.00 m: the ground. Rule: the foot is at or below ground level",
                        "0.00 to 1.00 m: the lintel rests on Cross",
                        "Carries")
                .contains(
                        "Upper: 12.0 kN permanent, 0.0 kN imposed, 0.0 kN snow. Rule: a wall lies below",
                        "Beam: 4.2 kN permanent, 0.0 kN imposed, 0.0 kN snow. Rule: a wall lies below",
                        "Post: 3.0 kN permanent, 0.0 kN imposed, 0.0 kN snow. Rule: a wall lies below",
                        "1.00 to 6.00 m: Floor, clamped, over a clear height of 2.50 m. Rule: a floor or roof that is itself held touches it",
                        "at 4.00 m: the cross wall Return, 1.90 m long")
                .anyMatch(line -> line.matches("Floor: .* Rule: it touches.*"))
                .anyMatch(line -> line.contains("on the right the outside, with soil up to level 0.20 m"));
        assertThat(explain("Cross")).anyMatch(line -> line.matches("A: .* Rule: its lintel ends there"));
        assertThat(explain("Upper")).contains("nothing", "0.00 to 3.00 m: nothing, so it stands free for 1.00 m");
    }

    @Test
    void anExplanationTellsWhatOnlyTouchesAndWhatHangs() {
        sketch.wall("Bulkhead", 3, 1, 3, 3).levels(2, 2.5).bearing(false);
        far.levels(0, 3.1);
        assertThat(explain("Bulkhead"))
                .contains(
                        "hangs from Floor. Rule: nothing is below, and it touches this",
                        "Floor touches it, but does not rest on it")
                .first()
                .asString()
                .startsWith("Not load-bearing");
        assertThat(explain("B")).contains("0.00 to 6.00 m: above level 2.70 m it stands free for 0.40 m");
        assertThat(Engine.explain(sketch.building(), sketch.basis(), List.of(sketch.id("Unread")))
                        .get(0)
                        .statement()
                        .text())
                .contains("could not be read");
    }
}
