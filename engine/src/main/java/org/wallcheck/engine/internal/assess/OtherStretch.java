package org.wallcheck.engine.internal.assess;

import java.util.Objects;
import org.wallcheck.engine.internal.demand.Actions;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.system.Calculation;
import org.wallcheck.engine.internal.system.Checks;
import org.wallcheck.engine.model.Extent;
import org.wallcheck.engine.result.Formula;

/** A pier's sheet lists the loads of its governing stretch. A check that is worst on another one states its own. */
final class OtherStretch {
    private static final String LOADS =
            "On another stretch, from {2} to {2} m along the wall: G = {1} kN/m, Q = {1} kN/m, S = {1} kN/m, g_w = {1} kN/m, h = {2} m";

    private OtherStretch() {}

    static Calculation stated(Calculation calculation, Pier pier) {
        Extent extent = Objects.requireNonNullElse(pier.stretch(), pier.extent());
        Actions head = pier.heaviest().sum();
        Formula loads = new Formula(
                LOADS,
                extent.from(),
                extent.to(),
                head.permanent(),
                head.imposed(),
                head.snow(),
                pier.selfWeight(),
                pier.height());
        return new Calculation(
                calculation.checks().stream()
                        .map(check -> Checks.after(loads, check))
                        .toList(),
                calculation.figures());
    }
}
