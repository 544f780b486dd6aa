package org.wallcheck.engine.internal.path.brace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wallcheck.engine.internal.path.Solved.near;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wallcheck.engine.internal.path.Sketch;
import org.wallcheck.engine.model.Box;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Unread;
import org.wallcheck.engine.result.Finding;

/** What is said of a storey whose walls do not brace it. */
class ShortfallsTest {
    private final Sketch sketch = new Sketch();

    private Sketch.WallSketch parallelWalls() {
        sketch.wall("South", 0, 0, 10, 0);
        sketch.slab("Slab", 0, -0.1, 10, 6.1, 2.5).oneWay(90);
        return sketch.wall("North", 0, 6, 10, 6);
    }

    private List<Finding> findings() {
        return sketch.solve().path().findings().stream()
                .filter(finding -> finding.rule().startsWith("stability"))
                .toList();
    }

    private String otherwise() {
        return findings().get(0).cause().figures().get("other") instanceof Cause other ? other.code() : "nothing";
    }

    /** 510 kN rock on 0.15 m over 2.7 m: 28.3 kN, against 1.5·(13.5·w + 3.86) from wind and lean. */
    @ParameterizedTest
    @CsvSource({"1.09, brace.walls-bend", "1.13, nothing"})
    void wallsThatRockOnTheirLoadAreAQuestion(double wind, String other) {
        parallelWalls();
        sketch.wind = wind;
        assertThat(otherwise()).isEqualTo(other);
        assertThat(((Cause) findings().get(0).cause().figures().get("lack")).is(BraceCause.NO_WALL_ACROSS))
                .isTrue();
    }

    @Test
    void aConcreteWallMayBeAFrame() {
        parallelWalls().of(Sketch.CONCRETE);
        sketch.wind = 5;
        assertThat(otherwise()).isEqualTo("brace.walls-bend");
    }

    @ParameterizedTest
    @CsvSource({"WALL, brace.unread-walls", "SLAB, nothing"})
    void anUnreadWallMayBrace(Unread.Kind kind, String other) {
        parallelWalls();
        sketch.wind = 5;
        sketch.unread.add(new Unread(sketch.id("Lost"), kind, "no body", new Box(40, 40, 0, 42, 41, 2)));
        assertThat(otherwise()).isEqualTo(other);
    }

    @ParameterizedTest
    @CsvSource({"1.7, brace.other-walls", "1.5, nothing"})
    void soMayASolidWallThatBearsNothing(double length, String other) {
        parallelWalls();
        sketch.wind = 5;
        sketch.wall("Infill", 5, 1, 5, 1 + length).bearing(false);
        assertThat(otherwise()).isEqualTo(other);
        assertThat(findings().get(0).elements()).extracting(Identity::name).containsExactly("South", "North");
    }

    @Test
    void aLowTimberHutHasNoWallOfOurs() {
        sketch.wall("South", 0, 0, 10, 0).levels(0, 1.5).of(Sketch.TIMBER);
        sketch.wall("North", 0, 3, 10, 3).levels(0, 1.5).of(Sketch.TIMBER);
        sketch.slab("Slab", 0, -0.1, 10, 3.1, 1.5).oneWay(90);
        assertThat(otherwise()).isEqualTo("brace.other-walls");
        assertThat(((Cause) findings().get(0).cause().figures().get("lack")).is(BraceCause.NO_WALL))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({"2.2, 0", "2.15, 1"})
    void theSoilHoldsAFloorWithinHalfAMetreOfIt(double ground, int findings) {
        parallelWalls();
        sketch.groundLevel = ground;
        assertThat(findings()).hasSize(findings);
    }

    /** The stub has EI = 7 300 kNm², so 2.7·√(N/EI) is 1.0, 2.4 and 6.5. Walls may be four times as stiff, so 5.6 fails. */
    @ParameterizedTest
    @CsvSource({"1, brace.sways", "60, brace.sways", "500, brace.buckles"})
    void aStoreyFailsOnlyIfItBucklesOnStifferWallsToo(double finishes, String code) {
        parallelWalls();
        sketch.finishes = finishes;
        sketch.wall("Stub", 5, 2.75, 5, 3.25);
        assertThat(findings()).extracting(finding -> finding.cause().code()).containsExactly(code);
    }

    @Test
    void aFloorThatIsSaidNotToBeStiffCannotBeHopedStiff() {
        sketch.wall("North", 0, 6, 10, 6);
        sketch.wall("West", 0, 0, 0, 6);
        sketch.wall("East", 10, 0, 10, 6);
        sketch.slab("Joists", -0.1, 0, 10.1, 6.1, 2.5).of(Sketch.TIMBER);
        near((Double) findings().get(0).cause().figures().get("overhang"), 6);
        assertThat(findings().get(0).cause().resolution().keys()).contains("stability.stiff_floors");
        sketch.stability = Options.NONE.with("stiff_floors", false);
        assertThat(findings().get(0).cause().resolution().keys()).doesNotContain("stability.stiff_floors");
    }

    /** The wind's torque about the corner is 1.35·6.1·w·(2.95 ± 0.3), and is set against the walls as a push of 2T/b. */
    @ParameterizedTest
    @CsvSource({"0.1, brace.walls-bend", "3, nothing"})
    void aTwistIsJudgedAsAPush(double wind, String other) {
        sketch.wall("South", 0, 0, 6, 0);
        sketch.wall("West", 0, 0, 0, 6);
        sketch.slab("Slab", -0.1, -0.1, 6, 6, 2.5)
                .outline(List.of(new Point(-0.1, -0.1), new Point(6, -0.1), new Point(-0.1, 6), new Point(-0.1, -0.1)));
        sketch.wind = wind;
        assertThat(otherwise()).isEqualTo(other);
    }
}
