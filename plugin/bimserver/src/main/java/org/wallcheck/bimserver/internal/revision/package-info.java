/** Checks one revision on a server and attaches the results, for the service and the commands alike. */
@NullMarked
package org.wallcheck.bimserver.internal.revision;

import org.jspecify.annotations.NullMarked;
