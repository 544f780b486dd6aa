/** The command line. */
@NullMarked
package org.wallcheck.app.internal.cli;

import org.jspecify.annotations.NullMarked;
