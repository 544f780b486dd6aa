/**
 * How loads and recesses meet a wall's real section, whatever its system: {@link Seats} for what rests on a core, {@link SimpleSpan} for what lies on a lintel, and
 * {@link Cut} for what is cut out of one.
 */
@NullMarked
package org.wallcheck.engine.internal.system.section;

import org.jspecify.annotations.NullMarked;
