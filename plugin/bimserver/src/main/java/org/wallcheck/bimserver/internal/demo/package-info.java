/** A real BIMserver on loopback, in a process of its own. */
@NullMarked
package org.wallcheck.bimserver.internal.demo;

import org.jspecify.annotations.NullMarked;
