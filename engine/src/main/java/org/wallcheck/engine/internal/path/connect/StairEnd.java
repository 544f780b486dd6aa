package org.wallcheck.engine.internal.path.connect;

import java.util.List;
import org.wallcheck.engine.internal.path.parts.Part;
import org.wallcheck.engine.model.Point;

/** What one end of a flight rests on, and the places there that share its load. */
public record StairEnd(Part on, List<Point> seats) {}
