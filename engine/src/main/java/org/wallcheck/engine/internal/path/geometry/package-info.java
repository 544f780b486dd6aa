/** Tolerances and plane geometry, with no structural rule. */
@NullMarked
package org.wallcheck.engine.internal.path.geometry;

import org.jspecify.annotations.NullMarked;
