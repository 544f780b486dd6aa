package org.wallcheck.engine.internal.path;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.model.Wall;

/** A wall with its panels, one for each storey, and what has been inferred about it. */
final class WallState {
    final Wall wall;
    /** From the lowest up. */
    final List<Panel> panels = new ArrayList<>();

    boolean bearing;
    String reason = "";
    /** Whether it is the outer leaf of a wall drawn leaf by leaf. */
    boolean facing;
    /** Whether it lies within another bearing wall. */
    boolean doubled;

    @Nullable
    Side outside;

    WallState(Wall wall) {
        this.wall = wall;
    }

    void decide(boolean bears, String why) {
        bearing = bears;
        reason = why;
    }

    boolean isInferred() {
        return wall.bearing() == null;
    }

    /** Returns whether it is masonry or concrete, or may be. */
    boolean isSolid() {
        Material.Kind kind = wall.material().kind();
        return kind == Material.Kind.MASONRY || kind == Material.Kind.CONCRETE || kind == Material.Kind.UNKNOWN;
    }
}
