/** The commands under {@code wallcheck bimserver}. */
@NullMarked
package org.wallcheck.bimserver.internal.cli;

import org.jspecify.annotations.NullMarked;
