package org.wallcheck.engine.internal.path.connect;

import java.util.List;
import org.wallcheck.engine.internal.path.parts.Part;
import org.wallcheck.engine.model.Point;

/**
 * What one end or landing of a flight rests on, and the places there that share its load.
 *
 * @param weight its share of the flight is this over the sum of all ends' weights
 */
public record StairEnd(Part on, List<Point> seats, double weight) {}
