/** Finds a Python that has IfcOpenShell, and runs the kernel in a child JVM whose crash or hang harms nothing else. */
@NullMarked
package org.wallcheck.ifcopenshell.internal;

import org.jspecify.annotations.NullMarked;
