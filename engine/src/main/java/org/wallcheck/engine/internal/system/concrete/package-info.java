/** Concrete walls as plain concrete, EN 1992-1-1 section 12. */
@NullMarked
package org.wallcheck.engine.internal.system.concrete;

import org.jspecify.annotations.NullMarked;
