/** Reduces meshes to the shapes that statics works with. Only the mesh is read, so the body's form in IFC is no matter. */
@NullMarked
package org.wallcheck.check.internal.idealise;

import org.jspecify.annotations.NullMarked;
