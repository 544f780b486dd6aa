/** Writes a model again, byte for byte, with property sets added. */
@NullMarked
package org.wallcheck.ifc.internal.append;

import org.jspecify.annotations.NullMarked;
