/** Turns the engine's specifications into settings and a schedule, and proves them with a full check. */
@NullMarked
package org.wallcheck.check.internal.design;

import org.jspecify.annotations.NullMarked;
