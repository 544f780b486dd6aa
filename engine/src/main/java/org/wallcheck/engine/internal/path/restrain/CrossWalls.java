package org.wallcheck.engine.internal.path.restrain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.wallcheck.engine.internal.demand.CrossWall;
import org.wallcheck.engine.internal.path.connect.Connections;
import org.wallcheck.engine.internal.path.connect.Run;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Panel;

/** The cross walls that can stiffen a pier, and the piers that continue it in line. */
final class CrossWalls {
    /** So many elements in line are followed from a pier. */
    private static final int LONGEST_CHAIN = 12;

    private final Connections connections;
    private final List<Junctions> junctions;
    private final Spans spans;
    private final Stack stack;

    /** A pier with all that continues it in line, at the stations of its own wall. */
    record Joined(double length, List<CrossWall> crossWalls) {}

    CrossWalls(Connections connections, List<Junctions> junctions, Spans spans) {
        this.connections = connections;
        this.junctions = junctions;
        this.spans = spans;
        stack = new Stack(connections);
    }

    Joined join(Panel panel, Run run) {
        List<CrossWall> walls = on(panel, run);
        double length = run.length() + follow(panel, run, false, walls) + follow(panel, run, true, walls);
        Set<Integer> seen = new HashSet<>();
        walls.removeIf(wall -> !seen.add(wall.wall().id().key()));
        walls.sort(Comparator.comparingDouble(CrossWall::station));
        return new Joined(length, List.copyOf(walls));
    }

    /** Adds the cross walls of the piers in line beyond one end, and returns those piers' length. */
    private double follow(Panel panel, Run run, boolean end, List<CrossWall> walls) {
        double reached = 0;
        Neighbour next = junctions.get(panel.number()).beside(panel, run, end);
        for (int link = 0; link < LONGEST_CHAIN && next != null && next.inLine() && next.panel() != panel; link++) {
            Run pier = connections.of(next.panel()).runs().get(next.run());
            for (CrossWall wall : on(next.panel(), pier)) {
                double distance = reached + Math.abs(wall.station() - next.station());
                walls.add(new CrossWall(
                        wall.wall(), wall.bearing(), end ? run.to() + distance : run.from() - distance, wall.length()));
            }
            boolean onToItsEnd = next.station() < pier.middle();
            reached += onToItsEnd ? pier.to() - next.station() : next.station() - pier.from();
            next = junctions.get(next.panel().number()).beside(next.panel(), pier, onToItsEnd);
        }
        return reached;
    }

    private List<CrossWall> on(Panel panel, Run run) {
        List<CrossWall> walls = new ArrayList<>();
        for (Junctions.Crossing crossing : junctions.get(panel.number()).crossings()) {
            if (crossing.station() >= run.from() - Tolerance.EPSILON
                    && crossing.station() <= run.to() + Tolerance.EPSILON
                    && stiffens(panel, run, crossing)) {
                walls.add(new CrossWall(
                        crossing.panel().wall(),
                        connections.bears(crossing.panel()),
                        crossing.station(),
                        crossing.length()));
            }
        }
        return walls;
    }

    /** It must be long enough, as high as the span where they meet, and of a material that can be bonded in. */
    private boolean stiffens(Panel panel, Run run, Junctions.Crossing crossing) {
        int column =
                Math.max(run.first(), Math.min(run.last() - 1, panel.elevation().columnAt(crossing.station())));
        Span span = spans.of(panel, column);
        Panel other = crossing.panel();

        // Under a pitched roof the two heads are measured a little apart.
        double fall = span.hold() != null && span.hold().by() instanceof Deck deck
                ? deck.plate().slope().length() * (Tolerance.CELL + panel.half() + other.half())
                : 0;
        return crossing.bondsWith(panel)
                && crossing.length() >= Junctions.LEAST_LENGTH * span.height() - Tolerance.EPSILON
                && stack.reaches(
                        Stack.Column.at(other, other.axis().pointAt(crossing.at())), span.bottom(), span.top() - fall);
    }
}
