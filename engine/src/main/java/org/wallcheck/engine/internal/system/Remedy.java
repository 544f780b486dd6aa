package org.wallcheck.engine.internal.system;

import org.wallcheck.engine.model.Options;

/**
 * A change that might make a member pass. The search applies it and checks again.
 *
 * @param description such as "use a lintel with stirrups"
 * @param options laid over the wall's
 * @param thickness of the core after the change, in m
 * @param growth added to a pier's length under the same total load, or to a lintel's depth, in m
 */
public record Remedy(String description, Options options, double thickness, double growth) {}
