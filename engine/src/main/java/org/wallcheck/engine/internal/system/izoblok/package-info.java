/** IZOBLOK wood-cement shuttering blocks, to the IZOBLOK guideline, with the core's resistance from EN 1992-1-1. */
@NullMarked
package org.wallcheck.engine.internal.system.izoblok;

import org.jspecify.annotations.NullMarked;
