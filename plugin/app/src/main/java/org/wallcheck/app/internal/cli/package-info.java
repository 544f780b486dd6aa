/** The command line. Its commands are declared in code, because reading annotations slows every start. */
@NullMarked
package org.wallcheck.app.internal.cli;

import org.jspecify.annotations.NullMarked;
