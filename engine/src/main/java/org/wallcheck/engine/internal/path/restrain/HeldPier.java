package org.wallcheck.engine.internal.path.restrain;

import java.util.List;
import org.wallcheck.engine.internal.demand.CrossWall;

/**
 * How a pier is held.
 *
 * @param stretches the longest first
 * @param upstands what stands free of it: above what holds its head, or under a wide opening beside it
 * @param joinedLength its length with the piers that continue it in line and can be bonded to it
 * @param crossWalls those that can stiffen it or its continuation, by station
 * @param neighbours the piers of other walls that are bonded to its ends
 */
public record HeldPier(
        List<Stretch> stretches,
        List<Stretch> upstands,
        double joinedLength,
        List<CrossWall> crossWalls,
        List<Neighbour> neighbours) {}
