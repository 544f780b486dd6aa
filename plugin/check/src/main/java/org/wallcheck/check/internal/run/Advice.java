package org.wallcheck.check.internal.run;

import java.util.List;
import org.wallcheck.engine.result.Assumption;
import org.wallcheck.engine.result.Question;

/**
 * What a result asks of its reader.
 *
 * @param questions at most twelve, the one that decides most walls first
 * @param harmless those of the result's assumptions that cannot change any verdict, to be folded away
 */
public record Advice(List<Question> questions, List<Assumption> harmless) {
    public static final Advice NONE = new Advice(List.of(), List.of());

    /** Returns whether an assumption of the result may change a verdict. */
    public boolean matters(Assumption assumption) {
        return !harmless.contains(assumption);
    }
}
