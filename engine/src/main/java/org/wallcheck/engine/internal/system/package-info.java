/** What a wall system is, and the register of them. Each system has a package below this one. */
@NullMarked
package org.wallcheck.engine.internal.system;

import org.jspecify.annotations.NullMarked;
