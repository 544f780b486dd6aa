package org.wallcheck.engine.internal.path.carry;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.path.actions.Flow;
import org.wallcheck.engine.internal.path.actions.Origins;
import org.wallcheck.engine.internal.path.parts.Part;
import org.wallcheck.engine.model.Cause;

/**
 * What passed through one part.
 *
 * @param origins all its load by the storey that it arises in
 * @param sent the kN that it handed to each part, in the order in which it first did
 * @param missing why part of its load may be missing: the weightiest of the causes that reach it
 */
public record Account(
        Origins origins, Map<Part, Flow> sent, @Nullable Cause missing) {

    public Flow sentTo(Part part) {
        return sent.getOrDefault(part, Flow.ZERO);
    }
}
