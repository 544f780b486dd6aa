package org.wallcheck.engine.internal.assess;

import java.util.List;
import java.util.Objects;
import org.wallcheck.engine.internal.system.Calculation;
import org.wallcheck.engine.internal.system.Subject;
import org.wallcheck.engine.internal.system.Systems;
import org.wallcheck.engine.internal.system.WallSystem;

/** Judges single members between their bounds, as an assessment does, for the systems' tests. */
public final class Judged {
    private Judged() {}

    /** Returns the checks of a wall's first member. */
    public static Calculation first(Subject wall) {
        WallSystem system =
                Systems.byId(Objects.requireNonNull(wall.wall().system())).orElseThrow();
        return new Bracket(new Bounds(system, wall), List.of(0)).judged(0);
    }
}
