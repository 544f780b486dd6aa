package org.wallcheck.engine.result;

import java.util.List;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Identity;

/**
 * Something that stands between a result and a verdict, and that the architect can tell.
 *
 * @param id the same in every check that asks the same of the same walls
 * @param cause worded as the question; its figure "why" is the cause that tells what hangs on it
 * @param elements the walls that it decides, the worst first, or the elements that could not be read
 * @param options empty where only a change of the model answers it
 */
public record Question(String id, Cause cause, List<Identity> elements, List<Option> options) {
    /**
     * One answer.
     *
     * @param settings whole TOML settings that give this answer, to be laid over those so far
     */
    public record Option(Cause cause, String settings) {
        public String label() {
            return cause.text();
        }
    }

    public Question {
        elements = List.copyOf(elements);
        options = List.copyOf(options);
    }

    public String text() {
        return cause.text();
    }

    /** Returns why it is asked, with the worst wall's figures. */
    public String why() {
        return cause.figures().get("why") instanceof Cause why ? why.text() : "";
    }
}
