package org.wallcheck.check.internal.report;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wallcheck.check.internal.run.CheckedBuilding;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.result.Member;

/**
 * Links to the sheets of the first few of some elements.
 *
 * @param more how many are left, which the script lists on request
 * @param keys of those that are left
 */
record Links(List<Link> shown, int more, String keys) {
    private static final int MOST_SHOWN = 5;

    /** A link to an element's sheet, at one of its members unless that is empty. */
    record Link(int key, String mark, String name, String member) {
        static Link to(Identity id, @Nullable Member member, CheckedBuilding checked) {
            String mark = checked.marks().of(id);
            String name = id.name().isBlank() && mark.isEmpty()
                    ? "Unnamed " + Words.spoken(checked.element(id).kind())
                    : id.name();
            return new Link(id.key(), mark, name, member == null ? "" : member.id());
        }
    }

    static Links to(List<Identity> elements, CheckedBuilding checked) {
        int shown = Math.min(MOST_SHOWN, elements.size());
        return new Links(
                elements.stream()
                        .limit(shown)
                        .map(id -> Link.to(id, null, checked))
                        .toList(),
                elements.size() - shown,
                elements.stream()
                        .skip(shown)
                        .map(id -> Integer.toString(id.key()))
                        .collect(Collectors.joining(" ")));
    }

    boolean any() {
        return !shown.isEmpty();
    }
}
