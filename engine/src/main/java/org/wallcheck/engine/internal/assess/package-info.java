/** Turns the load path into statuses and a verdict: which walls are checked, at what strength, and what would fix them. */
@NullMarked
package org.wallcheck.engine.internal.assess;

import org.jspecify.annotations.NullMarked;
