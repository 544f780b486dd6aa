package org.wallcheck.engine.internal.path;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.demand.CrossWall;
import org.wallcheck.engine.model.Point;

/** The walls that meet a panel: those that cross it and may stiffen it, and those that continue its end piers. */
final class Junctions {
    /** So many elements in line are followed from a pier. */
    private static final int LONGEST_CHAIN = 12;

    final List<CrossWall> crossWalls = new ArrayList<>();
    /** The pier of another wall that adjoins the panel's start, and its end. */
    final @Nullable Neighbour[] neighbours = new Neighbour[2];

    /**
     * A pier that is bonded to a panel's end.
     *
     * @param station on the neighbour, where the two meet
     */
    record Neighbour(Panel panel, Run pier, double station, boolean inLine) {}

    /** A pier with all that continues it in line, at the stations of its own wall. */
    record Joined(double length, List<CrossWall> crossWalls) {}

    /** Returns those of each bearing panel. */
    static Map<Panel, Junctions> of(Structure structure) {
        Map<Panel, Junctions> all = new HashMap<>();
        for (Panel panel : structure.panelIndex.byPlace()) {
            if (panel.state.bearing) {
                all.put(panel, new Junctions(structure, panel));
            }
        }
        return all;
    }

    private Junctions(Structure structure, Panel panel) {
        double level = panel.elevation.bottom + Math.min(panel.height() / 2, Slack.LOW_WALL);
        for (Panel other : structure.panelIndex.near(panel.space.plan(), structure.gap, level, level)) {
            if (other.state != panel.state && other.state.isSolid() && !other.state.facing && !other.state.doubled) {
                addCrossing(panel, other, structure.gap);
                if (other.state.bearing) {
                    addNeighbour(panel, other, 0, structure.gap);
                    addNeighbour(panel, other, 1, structure.gap);
                }
            }
        }
        crossWalls.sort(Comparator.comparingDouble(CrossWall::station));
    }

    private void addNeighbour(Panel panel, Panel other, int end, double gap) {
        double station = end * panel.axis.length();
        Point point = panel.axis.pointAt(station);
        double at = other.axis.stationOf(point);
        Point direction = panel.axis.directionAt(station);
        boolean inLine = Slack.parallel(direction, other.axis.directionAt(at));
        Point offset = other.axis.pointAt(at).minus(point);
        boolean onward =
                other.axis.pointAt(other.axis.length() / 2).minus(point).dot(direction) * (end == 0 ? -1 : 1) > 0;
        boolean meets = inLine
                ? onward
                        && Math.abs(offset.dot(direction)) <= gap
                        && Math.abs(offset.cross(direction)) < Math.max(panel.half, other.half)
                : offset.length() <= Math.hypot(panel.half, other.half) + gap / 2;
        Run pier = other.runAt(at);
        Neighbour known = neighbours[end];
        if (meets && pier != null && pier.pier && (known == null || (inLine && !known.inLine()))) {
            neighbours[end] = new Neighbour(other, pier, at, inLine);
        }
    }

    private void addCrossing(Panel panel, Panel other, double gap) {
        // Projecting to and fro finds where two axes come nearest.
        double theirs = other.axis.length() / 2;
        double ours = 0;
        double before = -1;
        for (int turn = 0; turn < 6 && Math.abs(theirs - before) > 1e-9; turn++) {
            before = theirs;
            ours = panel.axis.stationOf(other.axis.pointAt(theirs));

            theirs = other.axis.stationOf(panel.axis.pointAt(ours));
        }
        Point meeting = panel.axis.pointAt(ours);
        Run pier = other.runAt(theirs);
        if (Math.abs(panel.axis.directionAt(ours).cross(other.axis.directionAt(theirs))) < 0.5
                || pier == null
                || !pier.pier
                || meeting.distance(other.axis.pointAt(theirs)) > Math.hypot(panel.half, other.half) + gap / 2) {
            return;
        }
        int column = other.elevation.columnAt(theirs);
        double head = panel.elevation.head[panel.elevation.nearest(ours, panel.elevation::isSolid)];
        double shared = Math.min(head, other.elevation.head[column])
                - Math.max(panel.elevation.bottom, other.elevation.foot[column]);
        if (shared >= 0.8 * (head - panel.elevation.bottom)) {
            double reach = Math.max(
                    Math.abs(panel.axis
                            .directionAt(ours)
                            .cross(other.axis.pointAt(pier.from).minus(meeting))),
                    Math.abs(panel.axis
                            .directionAt(ours)
                            .cross(other.axis.pointAt(pier.to).minus(meeting))));
            crossWalls.add(new CrossWall(other.state.wall, other.state.bearing, ours, Math.max(0, reach - panel.half)));
        }
    }

    /** Returns the neighbour at one end of a run, if the run reaches that end of its panel. */
    @Nullable
    Neighbour beside(Panel panel, Run run, int end) {
        return (end == 0 ? run.first == 0 : run.last == panel.elevation.count) ? neighbours[end] : null;
    }

    static Joined join(Panel panel, Run run, Map<Panel, Junctions> all) {
        Junctions own = Objects.requireNonNull(all.get(panel));
        List<CrossWall> crossWalls = own.on(run);
        double length = run.length();
        for (int end = 0; end < 2; end++) {
            double reached = 0;
            Neighbour next = own.beside(panel, run, end);
            for (int link = 0; link < LONGEST_CHAIN && next != null && next.inLine() && next.panel() != panel; link++) {
                Junctions theirs = Objects.requireNonNull(all.get(next.panel()));
                for (CrossWall wall : theirs.on(next.pier())) {
                    double distance = reached + Math.abs(wall.station() - next.station());
                    crossWalls.add(new CrossWall(
                            wall.wall(),
                            wall.bearing(),
                            end == 0 ? run.from - distance : run.to + distance,
                            wall.length()));
                }
                int far = next.station() - next.pier().from < next.pier().to - next.station() ? 1 : 0;
                reached += far == 1 ? next.pier().to - next.station() : next.station() - next.pier().from;
                next = theirs.beside(next.panel(), next.pier(), far);
            }
            length += reached;
        }
        Set<Integer> seen = new HashSet<>();
        crossWalls.removeIf(wall -> !seen.add(wall.wall().id().key()));
        crossWalls.sort(Comparator.comparingDouble(CrossWall::station));
        return new Joined(length, List.copyOf(crossWalls));
    }

    private List<CrossWall> on(Run run) {
        List<CrossWall> on = new ArrayList<>(crossWalls.size());
        for (CrossWall wall : crossWalls) {
            if (wall.station() >= run.from - Slack.EPSILON && wall.station() <= run.to + Slack.EPSILON) {
                on.add(wall);
            }
        }
        return on;
    }
}
