/** Logs in to a server, installs the plugin, commits, fetches and watches. */
@NullMarked
package org.wallcheck.bimserver.internal.client;

import org.jspecify.annotations.NullMarked;
