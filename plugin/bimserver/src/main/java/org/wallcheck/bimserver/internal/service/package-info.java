/** What runs inside the server: the queue of checks, and its recovery after a restart. */
@NullMarked
package org.wallcheck.bimserver.internal.service;

import org.jspecify.annotations.NullMarked;
