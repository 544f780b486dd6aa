/**
 * The second stage: what rests on what, and so which walls bear.
 *
 * <p>{@link org.wallcheck.engine.internal.path.connect.Connect} takes a layout and returns its
 * {@link org.wallcheck.engine.internal.path.connect.Connections}. Each link names the rule that made it.
 */
@NullMarked
package org.wallcheck.engine.internal.path.connect;

import org.jspecify.annotations.NullMarked;
