package org.wallcheck.engine.internal.path.carry;

import org.wallcheck.engine.internal.path.actions.Flow;
import org.wallcheck.engine.model.Side;

/**
 * The moment of something that hangs from a wall alone, between two stations.
 *
 * @param moment kNm about the face
 */
public record WallMoment(double from, double to, Side side, Flow moment) {}
