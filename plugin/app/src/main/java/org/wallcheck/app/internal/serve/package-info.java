/** {@code wallcheck serve}: the upload page and the HTTP calls behind it. */
@NullMarked
package org.wallcheck.app.internal.serve;

import org.jspecify.annotations.NullMarked;
