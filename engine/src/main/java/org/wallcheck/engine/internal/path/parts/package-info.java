/**
 * The pieces that load passes through: panels of wall, decks, bars and flights. They are immutable and know their own
 * geometry, but not what they rest on.
 */
@NullMarked
package org.wallcheck.engine.internal.path.parts;

import org.jspecify.annotations.NullMarked;
