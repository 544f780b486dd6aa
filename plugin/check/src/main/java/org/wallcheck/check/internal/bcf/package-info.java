/** Writes BCF 2.1 and 3.0, one topic for each cause, and carries an earlier file's discussion over. */
@NullMarked
package org.wallcheck.check.internal.bcf;

import org.jspecify.annotations.NullMarked;
