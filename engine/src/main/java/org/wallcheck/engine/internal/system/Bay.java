package org.wallcheck.engine.internal.system;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.wallcheck.engine.internal.demand.CrossWall;
import org.wallcheck.engine.internal.demand.Pier;

/**
 * A stretch of wall between cross walls, or from one to a free edge.
 *
 * @param heldEdges how many of its upright edges are held: 0, 1 or 2
 * @param width in m, to the cross walls' middles
 */
public record Bay(int heldEdges, double width) {

    /** Returns the bays that a pier lies in, given which of its cross walls count. */
    public static List<Bay> of(Pier pier, Predicate<CrossWall> holds) {
        // The wall that continues the pier may lie beyond either end, so each is given all of it.
        double beyond = Math.max(0, pier.joinedLength() - pier.length());
        double edge = pier.extent().from() - (pier.startsAtOpening() ? 0 : beyond);
        int held = 0;
        List<Bay> bays = new ArrayList<>();
        for (CrossWall cross : pier.crossWalls()) {
            if (holds.test(cross)) {
                if (cross.station() > pier.extent().from()
                        && edge < pier.extent().to()) {
                    bays.add(new Bay(held + 1, cross.station() - edge));
                }
                edge = cross.station();
                held = 1;
            }
        }
        if (edge < pier.extent().to() || bays.isEmpty()) {
            bays.add(new Bay(held, pier.extent().to() + (pier.endsAtOpening() ? 0 : beyond) - edge));
        }
        return bays;
    }
}
