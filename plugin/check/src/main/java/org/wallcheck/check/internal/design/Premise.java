package org.wallcheck.check.internal.design;

import java.util.List;
import org.wallcheck.check.internal.settings.Target;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Identity;

/** A choice that moves loads: the way that planks span, or concrete for walls whose material is unknown. */
record Premise(Target target, List<Identity> elements, Cause what, String rules) {}
