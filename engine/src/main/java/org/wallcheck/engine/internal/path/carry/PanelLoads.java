package org.wallcheck.engine.internal.path.carry;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.wallcheck.engine.internal.demand.PointLoad;
import org.wallcheck.engine.internal.path.actions.Flows;
import org.wallcheck.engine.model.Identity;

/**
 * The loads in one panel.
 *
 * @param piers by the place of their run
 * @param lintels by the place of their run
 * @param shortFeet of the walls that stand on a short length of its head
 * @param foot the kN that each column hands down
 * @param airborne the longest loaded stretch of its foot with nothing under it, in m; an overhang counts double, and one that tips it without bound
 * @param offCore the walls, beams and posts that rest on its insulation or finish alone
 */
public record PanelLoads(
        Map<Integer, PierLoads> piers,
        Map<Integer, LintelLoads> lintels,
        List<PointLoad> points,
        List<PointLoad> shortFeet,
        List<WallMoment> moments,
        Flows foot,
        double airborne,
        List<Identity> offCore) {

    public PierLoads pier(int run) {
        return Objects.requireNonNull(piers.get(run));
    }

    public LintelLoads lintel(int run) {
        return Objects.requireNonNull(lintels.get(run));
    }
}
