/** Lammi insulated concrete blocks, to the Lammi design guide (2020): two leaves, each with a cast core. */
@NullMarked
package org.wallcheck.engine.internal.system.lammi;

import org.jspecify.annotations.NullMarked;
