package org.wallcheck.engine.internal.path.actions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wallcheck.engine.internal.path.Solved.near;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wallcheck.engine.result.Load;

/** The sums of actions. */
class FlowTest {
    private static final Flow LOAD =
            Flow.of(Action.PERMANENT, 10).with(Action.IMPOSED, 4).with(Action.SNOW, 1);

    @Test
    void whatWeighsAddsUpAndRanksByExpression610() {
        near(LOAD.total(), 15);
        near(LOAD.severity(), 13.5 + 7.5);
    }

    @Test
    void onlyNothingIsZero() {
        Tally tally = new Tally(2);
        assertThat(List.of(LOAD.times(0).isZero(), tally.isEmpty())).containsOnly(true);
        for (Action action : Action.values()) {
            tally.add(0, action, 1);
            tally.add(1, action, 1);
        }
        assertThat(List.of(tally.get(0).isZero(), tally.isEmpty())).containsOnly(false);
    }

    @Test
    void loadOnOtherSpansLiftsNoMoreThanThePermanentLoadAtItsDesignValue() {
        near(LOAD.with(Action.PATTERN, 9).actions(1).uplift(), 10 / 1.5);
    }

    @Test
    void aLoadRemembersItsStoreys() {
        Origins origins = Origins.ofFloor(2, LOAD).plus(Origins.ofFloor(3, LOAD.times(2)));
        assertThat(List.of(origins.lowest(), origins.highest())).containsExactly(2, 3);
        assertThat(origins.floors(3)).isEqualTo(new Load(20, 8, 2));
    }
}
