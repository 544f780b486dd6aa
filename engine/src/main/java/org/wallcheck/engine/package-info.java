/** The engine's entry point. */
@NullMarked
package org.wallcheck.engine;

import org.jspecify.annotations.NullMarked;
