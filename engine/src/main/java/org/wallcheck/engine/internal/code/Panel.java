package org.wallcheck.engine.internal.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.wallcheck.engine.internal.demand.CrossWall;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.model.Extent;

/**
 * A stretch of wall between cross walls that hold it, or from one to a free edge.
 *
 * @param length in m, to the cross walls' middles
 * @param heldEdges 0, 1 or 2
 */
public record Panel(double length, int heldEdges) {
    /** A stub shorter than this, in m, is part of the junction. */
    private static final double STUB = 0.05;

    /** Returns the panels that a pier lies in, or its stretch if it has one; there is at least one. */
    public static List<Panel> of(Pier pier, Predicate<CrossWall> holds) {
        double from = pier.extent().from();
        double to = pier.extent().to();
        Extent within = Objects.requireNonNullElse(pier.stretch(), pier.extent());
        // The pier may run on in another element, at either end that is not an opening.
        double beyond = Math.max(0, pier.joinedLength() - pier.length());
        List<Panel> panels = new ArrayList<>(2);
        CrossWall previous = null;
        for (CrossWall wall : pier.crossWalls()) {
            if (!holds.test(wall)) {
                continue;
            }
            if (wall.station() - half(wall) > within.from() + STUB) {
                if (previous == null) {
                    boolean opening = pier.startsAtOpening();
                    panels.add(new Panel(wall.station() - from + (opening ? 0 : beyond), 1));
                } else if (previous.station() + half(previous) < within.to() - STUB
                        && wall.station() - previous.station() > STUB) {
                    panels.add(new Panel(wall.station() - previous.station(), 2));
                }
            }
            previous = wall;
        }
        if (previous == null) {
            return List.of(new Panel(pier.length() + beyond, 0));
        }
        if (previous.station() + half(previous) < within.to() - STUB) {
            boolean opening = pier.endsAtOpening();
            panels.add(new Panel(to - previous.station() + (opening ? 0 : beyond), 1));
        }
        return panels.isEmpty() ? List.of(new Panel(pier.length(), 1)) : panels;
    }

    private static double half(CrossWall wall) {
        return wall.wall().shape().thickness() / 2;
    }
}
