/** The whole product on the samples, judged by tools that share no code with it. */
@NullMarked
package org.wallcheck.app.judges;

import org.jspecify.annotations.NullMarked;
