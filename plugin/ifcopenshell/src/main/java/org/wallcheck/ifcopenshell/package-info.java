/** IfcOpenShell as a second reader of bodies. The reader finds it by itself; only its installer is called directly. */
@NullMarked
package org.wallcheck.ifcopenshell;

import org.jspecify.annotations.NullMarked;
