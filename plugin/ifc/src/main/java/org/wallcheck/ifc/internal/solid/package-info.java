/** Solids bounded by convex faces, in m, and the booleans on them. Nothing here knows an IFC entity. */
@NullMarked
package org.wallcheck.ifc.internal.solid;

import org.jspecify.annotations.NullMarked;
