/** Spreads work over the cores, and lets it be cancelled. It is no API. */
@NullMarked
package org.wallcheck.work;

import org.jspecify.annotations.NullMarked;
