/** The two names that the outside knows: the service that BIMserver loads, and the commands' entry point. */
@NullMarked
package org.wallcheck.bimserver;

import org.jspecify.annotations.NullMarked;
