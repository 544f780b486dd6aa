/** Refuses a building or a basis that the checks would misread. */
@NullMarked
package org.wallcheck.engine.internal.input;

import org.jspecify.annotations.NullMarked;
