package org.wallcheck.check.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Fix;
import org.wallcheck.engine.result.Member;
import org.wallcheck.engine.result.Result;
import org.wallcheck.engine.result.Status;
import org.wallcheck.engine.result.WallResult;

/**
 * A line of the member table: a pier, a lintel, or a wall whose status its members do not explain.
 *
 * @param member null for the wall as a whole
 * @param governing the check that decides its status
 */
record Row(
        WallResult wall,
        @Nullable Member member,
        Status status,
        @Nullable Double utilisation,
        @Nullable Check governing) {

    /** Returns the rows of every wall, in the walls' order. */
    static List<Row> of(Result result) {
        List<Row> rows = new ArrayList<>();
        for (WallResult wall : result.walls()) {
            boolean explained = false;
            for (Member member : wall.members()) {
                rows.add(
                        new Row(wall, member, member.status(), member.utilisation(), Check.governing(member.checks())));
                explained |= member.status() == wall.status();
            }
            Check own = Check.governing(wall.checks().stream()
                    .filter(check -> check.status() != Status.PASS)
                    .toList());
            if (own != null) {
                rows.add(new Row(wall, null, own.status(), own.utilisation(), own));
                explained |= own.status() == wall.status();
            }
            if (!explained) {
                rows.add(new Row(wall, null, wall.status(), wall.utilisation(), null));
            }
        }
        return rows;
    }

    /** Returns the utilisation for ranking, with none below all others. */
    double rank() {
        return utilisation == null ? -1 : utilisation;
    }

    @Nullable
    Fix fix() {
        return wall.fixOf(member);
    }

    /** Returns why it has its status, where the numbers do not say. */
    @Nullable
    Cause cause() {
        if (member != null && member.cause() != null) {
            return member.cause();
        }
        if (governing != null) {
            return governing.cause();
        }
        return member == null ? wall.cause() : null;
    }
}
