/** The program's start. Nothing in this module is API. */
@NullMarked
package org.wallcheck.app;

import org.jspecify.annotations.NullMarked;
