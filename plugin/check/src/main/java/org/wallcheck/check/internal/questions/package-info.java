/** What a result asks of its reader. All of it is built from typed causes and their resolutions, never from their words. */
@NullMarked
package org.wallcheck.check.internal.questions;

import org.jspecify.annotations.NullMarked;
