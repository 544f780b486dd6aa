package org.wallcheck.check.internal.questions;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Resolution;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Member;
import org.wallcheck.engine.result.Status;
import org.wallcheck.engine.result.WallResult;

/** One cause that keeps one wall from a verdict. */
record Obstacle(WallResult result, Cause cause) {
    /** Returns the wall's own cause, and then those of its other open members and checks. A wall with a verdict has none. */
    static List<Obstacle> of(WallResult wall) {
        if (wall.status() != Status.NOT_CHECKED) {
            return List.of();
        }
        Set<@Nullable Cause> causes = new LinkedHashSet<>();
        causes.add(wall.cause());
        for (Member member : wall.members()) {
            causes.add(member.status() == Status.NOT_CHECKED ? member.cause() : null);
        }
        for (Check check : wall.checks()) {
            causes.add(check.status() == Status.NOT_CHECKED ? check.cause() : null);
        }
        return causes.stream()
                .filter(Objects::nonNull)
                .map(cause -> new Obstacle(wall, cause))
                .toList();
    }

    /** Orders obstacles by their walls' utilisation, the greatest first. */
    static int worstFirst(Obstacle one, Obstacle other) {
        return Double.compare(other.utilisation(), one.utilisation());
    }

    Identity id() {
        return result.id();
    }

    Wall wall() {
        return Objects.requireNonNull(result.wall());
    }

    Resolution.Way way() {
        return cause.resolution().way();
    }

    List<String> keys() {
        return cause.resolution().keys();
    }

    Options helpful() {
        return cause.resolution().helpful();
    }

    private double utilisation() {
        return Objects.requireNonNullElse(result.utilisation(), 0.0);
    }
}
