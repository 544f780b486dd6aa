package org.wallcheck.engine.internal.system;

import java.util.List;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Options;

/**
 * A change that might make a member pass. The search applies it and checks again.
 *
 * @param cause what it is, by a {@link FixCause}
 * @param options laid over the wall's
 * @param thickness of the core after the change, in m
 * @param growth added to a pier's length or to a lintel's depth, in m, at the opening's expense
 * @param parts the changes that it makes together; empty if it is a single one
 */
public record Remedy(Cause cause, Options options, double thickness, double growth, List<Remedy> parts) {
    /** Makes a single change. */
    public Remedy(Cause cause, Options options, double thickness, double growth) {
        this(cause, options, thickness, growth, List.of());
    }

    /** Returns its parts, or else itself. */
    public List<Remedy> singles() {
        return parts.isEmpty() ? List.of(this) : parts;
    }
}
