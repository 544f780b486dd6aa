package org.wallcheck.engine.internal.path.restrain;

import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.path.cause.Rule;
import org.wallcheck.engine.internal.path.parts.Part;

/**
 * What holds a wall against moving sideways at one place.
 *
 * @param bottom world z of its underside, where the span below it ends
 * @param top world z from which the span above it starts
 */
public record Hold(Part by, Rule rule, Pier.Head head, double bottom, double top) {}
