/** One run of the check, as the writers see it. */
@NullMarked
package org.wallcheck.check.internal.run;

import org.jspecify.annotations.NullMarked;
