/** Unreinforced masonry to EN 1996-1-1:2005, with basement walls to EN 1996-3. */
@NullMarked
package org.wallcheck.engine.internal.system.masonry;

import org.jspecify.annotations.NullMarked;
