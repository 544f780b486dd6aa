package org.wallcheck.engine.internal.path.connect;

import org.wallcheck.engine.internal.path.cause.Rule;
import org.wallcheck.engine.internal.path.parts.Part;
import org.wallcheck.engine.internal.path.parts.Sink;

/** What something rests on, and the rule by which it was taken to. */
public record Link(Part on, Rule rule) {
    public static final Link NONE = new Link(Sink.NOWHERE, Rule.UNSUPPORTED);

    public boolean exists() {
        return on != Sink.NOWHERE;
    }
}
