package org.wallcheck.check.internal.run;

import java.util.List;
import java.util.Set;
import org.wallcheck.engine.result.Assumption;
import org.wallcheck.engine.result.Question;

/**
 * What a result asks of its reader.
 *
 * @param questions at most twelve, the one that decides most walls first
 * @param further those that had no room, or that decide no wall
 * @param harmless those of the result's assumptions that cannot change any verdict, to be folded away
 */
public record Advice(List<Question> questions, List<Question> further, Set<Assumption> harmless) {
    public static final Advice NONE = new Advice(List.of(), List.of(), Set.of());

    /** Returns whether an assumption of the result may change a verdict. */
    public boolean matters(Assumption assumption) {
        return !harmless.contains(assumption);
    }
}
