/** Load on its way down. A new action is one more {@link org.wallcheck.engine.internal.path.actions.Action}. */
@NullMarked
package org.wallcheck.engine.internal.path.actions;

import org.jspecify.annotations.NullMarked;
