/** From IFC elements and settings to the engine's building, with a note of all that was inferred on the way. */
@NullMarked
package org.wallcheck.check.internal.mapping;

import org.jspecify.annotations.NullMarked;
