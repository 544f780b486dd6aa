package org.wallcheck.engine.internal.design;

import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Options;

/** Something that can be specified for a wall: its settings, and what a builder calls it. */
public record Step(Options settings, Cause words) {}
