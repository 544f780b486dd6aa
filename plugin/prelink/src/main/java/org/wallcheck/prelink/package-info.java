/** The build step that follows the compiler in the modules that a check runs. */
@NullMarked
package org.wallcheck.prelink;

import org.jspecify.annotations.NullMarked;
