/** The one XML tree and writer, for BCF and JUnit. */
@NullMarked
package org.wallcheck.check.internal.xml;

import org.jspecify.annotations.NullMarked;
