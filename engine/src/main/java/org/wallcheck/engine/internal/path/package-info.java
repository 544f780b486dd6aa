/**
 * Finds the load path and takes the loads down it. Elements become nodes, contacts become edges, and each node in turn
 * hands on all that it holds, so no load can be lost. The nodes are mutable and never leave this package.
 */
@NullMarked
package org.wallcheck.engine.internal.path;

import org.jspecify.annotations.NullMarked;
