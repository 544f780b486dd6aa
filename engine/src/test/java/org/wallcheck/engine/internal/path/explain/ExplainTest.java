package org.wallcheck.engine.internal.path.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wallcheck.engine.internal.path.Sketch;
import org.wallcheck.engine.internal.path.Solved;
import org.wallcheck.engine.result.Explanation;

/** The rule that an explanation gives for each thing that rests on a wall. */
class ExplainTest {
    private final Sketch sketch = new Sketch();

    private List<String> lines(String wall) {
        Solved solved = sketch.solve();
        return lines(Explain.wall(solved.analysis(), solved.panel(wall).id())).toList();
    }

    private static Stream<String> lines(Explanation explanation) {
        return Stream.concat(
                Stream.of(explanation.statement().text()),
                explanation.details().stream().flatMap(ExplainTest::lines));
    }

    @Test
    void aWallOverNothingSaysSoButNotOverItsOpenings() {
        sketch.wall("Floating", 0, 0, 6, 0).levels(3, 5.5).opening(2, 3, 3, 5);
        assertThat(lines("Floating"))
                .filteredOn(line -> line.endsWith("nothing was found"))
                .extracting(line -> line.substring(0, 12))
                .containsExactly("0.00 to 2.00", "3.00 to 6.00");
    }

    @Test
    void eachLoadComesByItsOwnRule() {
        sketch.wall("A", 0, 0, 6, 0);
        sketch.wall("B", 0, 4, 6, 4);
        sketch.slab("Floor", 0, -0.1, 6, 4.1, 2.5).oneWay(90);
        sketch.slab("Balcony", 0, -1.6, 6, -0.1, 2.5).continuous(false);
        sketch.column("Post", 3, 7, 0, 1.5);
        sketch.beam("Beam", 3, 7.1, 3, 3.9, 1.5);
        assertThat(lines("B"))
                .anyMatch(line -> line.startsWith("Balcony:") && line.endsWith("back span of its cantilever"))
                .anyMatch(line -> line.startsWith("Beam:") && line.endsWith("a wall lies below"))
                .anyMatch(line -> line.startsWith("Floor:") && line.endsWith("passes its face"))
                .noneMatch(line -> line.contains("does not rest on it"));
    }

    @Test
    void aStairEndsOnTheWallUnderIt() {
        sketch.wall("Stringer", 0, 0.5, 3, 0.5);
        sketch.slab("Stair", 0, 0, 3, 1, 2.5).climbing(2.7);
        assertThat(lines("Stringer")).anyMatch(line -> line.endsWith("the stair ends there"));
    }
}
