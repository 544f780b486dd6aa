package org.wallcheck.app.internal.serve;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A check's place in a series of checks of one upload.
 *
 * @param after the id of the job whose files and settings it takes over
 * @param keep whether its own stay on the server for a further round
 */
record Round(@Nullable String after, boolean keep, Design design) {
    static final List<String> FIELDS = List.of("after", "keep", "design");

    /** Whether a design is proposed, and whether the block systems are compared too. */
    enum Design {
        NONE,
        PROPOSE,
        COMPARE
    }

    static Round of(Map<String, String> fields) throws Refusal {
        String after = fields.getOrDefault("after", "");
        boolean keep =
                switch (fields.getOrDefault("keep", "")) {
                    case "" -> !after.isEmpty();
                    case "false" -> false;
                    case "true" -> true;
                    default -> throw new Refusal(400, "keep must be true or false.");
                };
        Design design =
                switch (fields.getOrDefault("design", "")) {
                    case "", "false" -> Design.NONE;
                    case "true" -> Design.PROPOSE;
                    case "compare" -> Design.COMPARE;
                    default -> throw new Refusal(400, "design must be true, false or compare.");
                };
        return new Round(after.isEmpty() ? null : after, keep, design);
    }
}
