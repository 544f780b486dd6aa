/** Logs in to a server, installs the plugin and watches a project. */
@NullMarked
package org.wallcheck.bimserver.internal.client;

import org.jspecify.annotations.NullMarked;
