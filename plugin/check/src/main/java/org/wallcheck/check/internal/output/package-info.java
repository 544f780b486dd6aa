/** The data outputs (JSON, CSV, JUnit XML, property sets and draft settings), and writing files as a set. */
@NullMarked
package org.wallcheck.check.internal.output;

import org.jspecify.annotations.NullMarked;
