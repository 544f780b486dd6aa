package org.wallcheck.engine.internal.path;

import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.model.Point;

/**
 * Where a beam, a lintel or a column bears, in m.
 *
 * @param inward a beam's direction from here towards its span; null for a column
 * @param width of the beam or column
 * @param length how far the beam reaches over its support, or the column's other side
 * @param through whether the beam has load on both sides of the support
 */
record Seat(Point at, double level, @Nullable Point inward, double width, double length, boolean through) {}
