/** The check's entry point: {@link org.wallcheck.check.Wallcheck} takes a request and gives an outcome. */
@NullMarked
package org.wallcheck.check;

import org.jspecify.annotations.NullMarked;
