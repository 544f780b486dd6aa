package org.wallcheck.engine.internal.path.restrain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.path.connect.Connections;
import org.wallcheck.engine.internal.path.connect.Run;
import org.wallcheck.engine.internal.path.geometry.Plan;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.model.Point;

/** The walls that meet a panel: those that cross it, and those that continue its end piers. */
record Junctions(
        List<Crossing> crossings,
        @Nullable Neighbour atStart,
        @Nullable Neighbour atEnd) {
    /** A stiffening wall is at least this share of the clear height long: EN 1996-1-1 5.5.1.2(3), Lammi 7.1. */
    static final double LEAST_LENGTH = 0.2;

    /** Walls cross if the sine of their angle is at least this: 30 degrees. */
    private static final double CROSSING = 0.5;

    /**
     * A pier that meets the panel at an angle.
     *
     * @param station where it meets the panel
     * @param at the same place on its own wall
     * @param length clear of the panel's face
     */
    record Crossing(Panel panel, double station, double at, double length) {

        /** Returns whether it can be bonded into a wall: it is of the same kind of material, or of the same family of systems. */
        boolean bondsWith(Panel wall) {
            Material.Kind kind = wall.wall().material().kind();
            return kind == panel.wall().material().kind() || isSameFamily(wall, panel);
        }
    }

    static Junctions of(Connections connections, Panel panel) {
        if (!connections.role(panel).standsAlone() || panel.isCoating()) {
            return new Junctions(List.of(), null, null);
        }
        double level = panel.bottom() + Math.min(panel.height() / 2, Tolerance.LOW_WALL);
        List<Panel> near = connections
                .parts()
                .panelIndex()
                .near(panel.space().plan(), connections.parts().gap(), level, level);
        near.removeIf(other -> other.wallNumber() == panel.wallNumber()
                || !other.isSolid()
                || !connections.role(other).standsAlone());
        List<Crossing> crossings = new ArrayList<>();
        near.forEach(other -> crossing(connections, panel, other).ifPresent(crossings::add));
        crossings.sort(Comparator.comparingDouble(Crossing::station));
        near.removeIf(other -> (connections.bears(panel) && !connections.bears(other)) || !isSameFamily(panel, other));
        return new Junctions(
                List.copyOf(crossings),
                neighbour(connections, panel, near, false),
                neighbour(connections, panel, near, true));
    }

    /** Returns the neighbour at one end of a run, if the run reaches that end of its panel. */
    @Nullable
    Neighbour beside(Panel panel, Run run, boolean end) {
        return end ? (run.last() == panel.elevation().count() ? atEnd : null) : (run.first() == 0 ? atStart : null);
    }

    /** Only walls of one family of systems are bonded into one pier: brick adds no core to a block that is filled. */
    private static boolean isSameFamily(Panel panel, Panel other) {
        return family(panel).equals(family(other));
    }

    private static String family(Panel panel) {
        String system = Objects.requireNonNullElse(panel.wall().system(), "");
        return system.contains("-") ? system.substring(0, system.indexOf('-')) : system;
    }

    /** A wall in line comes before one round the corner. */
    private static @Nullable Neighbour neighbour(Connections connections, Panel panel, List<Panel> near, boolean end) {
        double gap = connections.parts().gap();
        double station = end ? panel.length() : 0;
        Point point = panel.axis().pointAt(station);
        Point onward = panel.axis().directionAt(station).times(end ? 1 : -1);
        Neighbour found = null;
        for (Panel other : near) {
            double at = other.axis().stationOf(point);
            boolean inLine = Plan.parallel(onward, other.axis().directionAt(at));
            Point offset = other.axis().pointAt(at).minus(point);
            boolean meets = inLine
                    ? other.middle().minus(point).dot(onward) > 0
                            && Math.abs(offset.dot(onward)) <= Tolerance.JOINT
                            && Math.abs(offset.cross(onward)) < Math.max(panel.half(), other.half())
                    : offset.length() <= Math.hypot(panel.half(), other.half()) + gap / 2;
            List<Run> runs = connections.of(other).runs();
            int run = Run.indexAt(runs, at);
            if (meets && runs.get(run).pier() && (found == null || (inLine && !found.inLine()))) {
                found = new Neighbour(other, run, at, inLine);
            }
        }
        return found;
    }

    private static Optional<Crossing> crossing(Connections connections, Panel panel, Panel other) {
        // Projecting to and fro finds where two axes come nearest.
        double theirs = other.length() / 2;
        double ours = 0;
        double before = -1;
        for (int turn = 0; turn < 6 && Math.abs(theirs - before) > 1e-9; turn++) {
            before = theirs;
            ours = panel.axis().stationOf(other.axis().pointAt(theirs));
            theirs = other.axis().stationOf(panel.axis().pointAt(ours));
        }
        Point meeting = panel.axis().pointAt(ours);
        Point direction = panel.axis().directionAt(ours);
        Point offset = other.axis().pointAt(theirs).minus(meeting);
        Run pier = connections.of(other).runAt(theirs);
        boolean touches = Math.abs(direction.cross(offset)) <= panel.half() + Tolerance.JOINT
                && Math.abs(direction.dot(offset)) <= other.half() + Tolerance.JOINT;
        if (Math.abs(direction.cross(other.axis().directionAt(theirs))) < CROSSING || !pier.pier() || !touches) {
            return Optional.empty();
        }
        double reach = Math.max(
                Math.abs(direction.cross(other.axis().pointAt(pier.from()).minus(meeting))),
                Math.abs(direction.cross(other.axis().pointAt(pier.to()).minus(meeting))));
        return Optional.of(new Crossing(other, ours, theirs, Math.max(0, reach - panel.half())));
    }
}
