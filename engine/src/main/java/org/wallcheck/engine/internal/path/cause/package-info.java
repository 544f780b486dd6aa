/** The load path's causes and rules. Their words are in the catalogue. */
@NullMarked
package org.wallcheck.engine.internal.path.cause;

import org.jspecify.annotations.NullMarked;
