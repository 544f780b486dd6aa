package org.wallcheck.engine.internal.system.masonry;

import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.wallcheck.engine.internal.system.Checks;
import org.wallcheck.engine.internal.system.Subject;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Status;

/** Runs a check on the cautious reading of the model and, if that fails, on the hopeful one. */
final class Hopes {
    static final Set<Hope> NONE = Set.of();

    private Hopes() {}

    /**
     * Returns the cautious check, as NOT_CHECKED if hopes would save it.
     *
     * @param again the same check under some hopes
     */
    static Check judge(Check cautious, Subject subject, Function<Set<Hope>, Check> again) {
        if (cautious.status() != Status.FAIL || subject.screening()) {
            return cautious;
        }
        Set<Hope> needed = Hope.open(subject.options());
        // A centring strip alone among the hopes can also harm, as it frees the head to turn.
        if (again.apply(needed).status() == Status.FAIL
                && (!needed.remove(Hope.CENTRED_FLOOR) || again.apply(needed).status() == Status.FAIL)) {
            return cautious;
        }
        // Drop the least likely first, to name only what the wall cannot do without.
        Hope[] hopes = Hope.values();
        for (int i = hopes.length - 1; i >= 0; i--) {
            if (needed.remove(hopes[i]) && again.apply(needed).status() == Status.FAIL) {
                needed.add(hopes[i]);
            }
        }
        String conditions = needed.stream().map(Hope::condition).collect(Collectors.joining(", and "));
        return Checks.as(Status.NOT_CHECKED, cautious.title() + ": it holds only if " + conditions + ".", cautious);
    }
}
