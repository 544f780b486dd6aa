package org.wallcheck.engine.internal.path.restrain;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.demand.CrossWall;

/**
 * How a pier is held.
 *
 * @param stretches the longest first
 * @param upstand the greatest height by which it runs on, free, above what holds its head; null if it does not
 * @param joinedLength its length with the piers that continue it in line and can be bonded to it
 * @param crossWalls those that can stiffen it or its continuation, by station
 * @param neighbours the piers of other walls that are bonded to its ends
 */
public record HeldPier(
        List<Stretch> stretches,
        @Nullable Stretch upstand,
        double joinedLength,
        List<CrossWall> crossWalls,
        List<Neighbour> neighbours) {}
