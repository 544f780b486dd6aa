/** IFC's geometry entities as solids, in m. */
@NullMarked
package org.wallcheck.ifc.internal.shape;

import org.jspecify.annotations.NullMarked;
