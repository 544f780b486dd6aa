/** ISO 10303-21 text as an index of offsets, with entities decoded on demand. Nothing here knows an IFC entity. */
@NullMarked
package org.wallcheck.ifc.internal.step;

import org.jspecify.annotations.NullMarked;
