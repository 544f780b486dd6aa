/** What the load path hands to the checks: characteristic actions on piers and lintels, and how they are held. */
@NullMarked
package org.wallcheck.engine.internal.demand;

import org.jspecify.annotations.NullMarked;
