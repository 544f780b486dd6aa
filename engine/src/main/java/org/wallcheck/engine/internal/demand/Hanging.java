package org.wallcheck.engine.internal.demand;

import org.wallcheck.engine.model.Side;

/**
 * The moment of a canopy or a landing that only the wall holds. Its weight is in the pier's head load already.
 *
 * @param side the face that it stands out from
 * @param moment kNm/m about that face, on the most loaded stretch
 */
public record Hanging(Side side, Actions moment) {}
