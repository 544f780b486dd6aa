package org.wallcheck.engine.result;

import java.util.List;
import org.wallcheck.engine.model.Cause;

/** A statement about the load path, with the statements that spell it out. */
public record Explanation(Cause statement, List<Explanation> details) {

    public Explanation {
        details = List.copyOf(details);
    }
}
