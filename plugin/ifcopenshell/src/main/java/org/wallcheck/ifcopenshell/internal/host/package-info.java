/** What runs in the child JVM. The wheel exports no C API, so JNA reaches the kernel through CPython's stable one. */
@NullMarked
package org.wallcheck.ifcopenshell.internal.host;

import org.jspecify.annotations.NullMarked;
