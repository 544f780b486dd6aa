/** Concrete walls and lintels to EN 1992-1-1: as plain concrete by section 12, and else with their bars. */
@NullMarked
package org.wallcheck.engine.internal.system.concrete;

import org.jspecify.annotations.NullMarked;
