package org.wallcheck.check.internal.design;

import java.util.List;
import org.wallcheck.check.internal.settings.Target;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Identity;

/** A choice that changes the load path, such as the way that planks span. One with no elements is for the whole building. */
record Premise(Target target, List<Identity> elements, Cause what, String rules) {}
