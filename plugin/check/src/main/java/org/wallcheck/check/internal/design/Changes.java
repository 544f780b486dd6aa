package org.wallcheck.check.internal.design;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.wallcheck.engine.result.Fix;
import org.wallcheck.engine.result.Member;
import org.wallcheck.engine.result.Status;
import org.wallcheck.engine.result.WallResult;

/** What must change in a wall that still fails under the design. */
final class Changes {
    private Changes() {}

    /** Returns the change that is proven to mend the whole wall; or else each fix with the members that it mends, or why it fails. */
    static String of(WallResult wall) {
        Fix whole = wall.fix();
        if (whole != null && whole.found()) {
            return whole.description();
        }
        Map<String, List<String>> members = new LinkedHashMap<>();
        for (Member member : wall.members()) {
            Fix fix = member.fix();
            if (member.status() == Status.FAIL) {
                String change = fix != null && fix.found() ? fix.description() : Objects.toString(member.reason(), "");
                members.computeIfAbsent(change, key -> new ArrayList<>()).add(member.id());
            }
        }
        StringJoiner text = new StringJoiner("; ").setEmptyValue(Objects.toString(wall.reason(), ""));
        members.forEach((change, ids) -> text.add(String.join(", ", ids) + ": " + change));
        return text.toString();
    }
}
