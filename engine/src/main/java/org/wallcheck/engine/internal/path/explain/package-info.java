/** Tells what the stages found for one wall. It decides nothing. */
@NullMarked
package org.wallcheck.engine.internal.path.explain;

import org.jspecify.annotations.NullMarked;
