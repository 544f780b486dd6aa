/** Spreads work over the cores. */
@NullMarked
package org.wallcheck.engine.internal.work;

import org.jspecify.annotations.NullMarked;
