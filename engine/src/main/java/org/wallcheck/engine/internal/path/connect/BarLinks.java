package org.wallcheck.engine.internal.path.connect;

import java.util.List;
import org.wallcheck.engine.internal.path.parts.Bearing;

/**
 * What a bar rests on.
 *
 * @param bearings a beam's, by station
 * @param whole what takes all its load where it has no bearing, as a column has not
 */
public record BarLinks(List<Bearing> bearings, Link whole) {}
