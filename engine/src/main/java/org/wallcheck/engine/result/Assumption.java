package org.wallcheck.engine.result;

import java.util.List;
import org.wallcheck.engine.model.Identity;

/**
 * A value that was inferred rather than given.
 *
 * @param origin where the value comes from
 * @param setting lines of TOML that override it
 * @param elements those it applies to; empty for the whole building
 */
public record Assumption(String subject, String value, String origin, String setting, List<Identity> elements) {}
