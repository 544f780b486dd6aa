package org.wallcheck.engine.internal.path;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wallcheck.engine.internal.work.Cores;
import org.wallcheck.engine.model.Carrier;
import org.wallcheck.engine.model.Point;

/** Finds what each beam rests on: walls, columns, footings and other beams. */
final class BeamBearings {
    private final Structure structure;
    private final Beam beam;
    private final double gap;
    private final List<Beam.Bearing> found = new ArrayList<>();

    private BeamBearings(Structure structure, Beam beam) {
        this.structure = structure;
        this.beam = beam;
        gap = structure.gap;
    }

    static void find(Structure structure) {
        Cores.each(structure.beams, beam -> new BeamBearings(structure, beam).findDirect());
        List<Beam> grounded = structure.beams.stream()
                .filter(beam -> !beam.bearings.isEmpty())
                .toList();
        Map<Beam, Integer> ranks = new HashMap<>();
        grounded.forEach(beam -> ranks.put(beam, 0));
        // Round by round, a beam may rest only on beams that stand already.
        List<Beam> waiting = new ArrayList<>(structure.beams);
        for (int rank = 1; !waiting.isEmpty(); rank++) {
            List<Beam> standing = new ArrayList<>();
            for (Beam beam : waiting) {
                if (new BeamBearings(structure, beam).addBeams(ranks) && !ranks.containsKey(beam)) {
                    standing.add(beam);
                }
            }
            if (standing.isEmpty()) {
                break;
            }
            for (Beam beam : standing) {
                ranks.put(beam, rank);
            }
            waiting.removeIf(beam -> ranks.containsKey(beam) && isHeld(beam, 0) && isHeld(beam, beam.length));
        }
        structure.beams.forEach(beam -> new BeamBearings(structure, beam).finish());
    }

    private static boolean isHeld(Beam beam, double station) {
        return beam.bearings.stream()
                .anyMatch(bearing ->
                        station >= bearing.from() - Slack.FLOOR_ZONE && station <= bearing.to() + Slack.FLOOR_ZONE);
    }

    private void findDirect() {
        for (Bar bar : structure.barIndex.near(beam.space.plan(), gap, beam.space.bottom() - gap, beam.top())) {
            if (bar instanceof Post post) {
                addPost(post);
            }
        }
        keep();
        List<Panel> panels = structure.panelIndex.near(
                beam.space.plan(), gap, beam.space.bottom() - gap - Slack.FLOOR_ZONE, beam.top());
        panels.stream().filter(panel -> panel.state.bearing).forEach(this::addWall);
        keep();
    }

    /** Adds what was found to the beam's bearings, but for what lies where it has one already. */
    private void keep() {
        found.sort(Comparator.comparingLong(bearing -> -Math.round(1000 * (bearing.to() - bearing.from()))));
        for (Beam.Bearing added : found) {
            double from = added.from();
            double to = added.to();
            for (Beam.Bearing kept : beam.bearings) {
                if (kept.from() <= from + Slack.NIB && kept.to() > from - Slack.EPSILON) {
                    from = Math.max(from, kept.to());
                } else if (kept.to() >= to - Slack.NIB && kept.from() < to + Slack.EPSILON) {
                    to = Math.min(to, kept.from());
                }
            }
            if (to - from >= Math.min(Slack.NIB, added.to() - added.from()) - Slack.EPSILON) {
                beam.bearings.add(new Beam.Bearing(added.node(), from, to));
            }
        }
        found.clear();
        beam.bearings.sort(Comparator.comparingDouble(Beam.Bearing::from));
    }

    private void addPost(Post post) {
        double station = beam.stationOf(post.middle());
        boolean footing = post.carrier.kind() == Carrier.Kind.FOOTING;
        if (post.top() < beam.bottomAt(station) - gap
                || post.space.bottom() > beam.bottomAt(station) - (footing ? -gap : Slack.NIB)
                || post.clearance(beam.pointAt(station)) > beam.shape.width() / 2 + gap) {
            return;
        }
        double half = (Math.abs(post.direction.dot(beam.direction)) * post.length
                        + Math.abs(post.direction.cross(beam.direction)) * post.shape.width())
                / 2;
        addAround(
                footing ? structure.ground : post,
                post.middle().minus(beam.shape.start()).dot(beam.direction),
                half);
    }

    private void addAround(Node node, double station, double half) {
        double from = Slack.clamp(station - half, 0, beam.length - 0.01);
        found.add(new Beam.Bearing(
                node, from, Slack.clamp(station + half, from + 0.01, Math.max(from + 0.01, beam.length))));
    }

    private void addWall(Panel panel) {
        Elevation elevation = panel.elevation;
        double from = Double.NaN;
        double to = Double.NaN;
        for (int column = 0; column <= elevation.count; column++) {
            double[] stretch = column < elevation.count ? stretch(panel, column) : new double[0];
            if (stretch.length > 0) {
                from = Double.isNaN(from) ? stretch[0] : Math.min(from, stretch[0]);
                to = Double.isNaN(to) ? stretch[1] : Math.max(to, stretch[1]);
            } else if (!Double.isNaN(from)) {
                addAround(panel.inlet, (from + to) / 2, (to - from) / 2);
                from = Double.NaN;
                to = Double.NaN;
            }
        }
    }

    /** Returns the beam's stations over a column that it rests on, or nothing. */
    private double[] stretch(Panel panel, int column) {
        Elevation elevation = panel.elevation;
        Point point = panel.pointAt(column);
        Point direction = panel.axis.directionAt(elevation.middle(column));
        double along = Math.abs(direction.dot(beam.direction));
        double across = Math.abs(direction.cross(beam.direction));
        double width = elevation.width(column) / 2;
        double station = point.minus(beam.shape.start()).dot(beam.direction);
        double half = along * width + across * panel.half;
        double beside = Math.abs(beam.direction.cross(point.minus(beam.shape.start())))
                - beam.shape.width() / 2
                - across * width
                - along * panel.half;
        double underside = beam.bottomAt(Slack.clamp(station, 0, beam.length));
        // A beam that runs along a wall's face does not rest on it; one that ends near a wall does.
        boolean rests = elevation.isSolid(column)
                && beside < (across < Slack.PARALLEL ? -0.02 : 0.02)
                && station + half > -gap
                && station - half < beam.length + gap
                && elevation.head[column] + panel.crown >= underside - gap
                && elevation.foot[column] < underside - Slack.NIB;
        if (rests
                && across < Slack.PARALLEL
                && elevation.hasVoid(column)
                && elevation.soffit[column] > underside - Slack.NIB) {
            rests = false;
        }
        return rests ? new double[] {station - half, station + half} : new double[0];
    }

    private boolean addBeams(Map<Beam, Integer> ranks) {
        for (Bar bar : structure.barIndex.near(beam.space.plan(), gap, beam.space.bottom() - gap, beam.top())) {
            if (bar instanceof Beam other
                    && other != beam
                    && ranks.containsKey(other)
                    && !restsOn(other, beam)
                    && !restsOn(beam, other)) {
                addBeam(other);
            }
        }
        keep();
        return !beam.bearings.isEmpty();
    }

    private static boolean restsOn(Beam upper, Beam lower) {
        return upper.bearings.stream().anyMatch(bearing -> bearing.node() == lower);
    }

    private void addBeam(Beam other) {
        double sine = beam.direction.cross(other.direction);
        if (Math.abs(sine) >= Slack.PARALLEL) {
            double station = Slack.clamp(
                    other.shape.start().minus(beam.shape.start()).cross(other.direction) / sine, 0, beam.length);
            double theirs = other.stationOf(beam.pointAt(station));
            double step = beam.bottomAt(station) - other.topAt(theirs);
            boolean onTop = step >= -Math.min(beam.shape.depth(), other.shape.depth()) / 2;
            if (step <= gap && onTop && other.clearance(beam.pointAt(station)) <= gap) {
                addAround(other, station, other.shape.width() / 2);
                return;
            }
        }
        for (double station : new double[] {0, beam.length}) {
            double theirs = other.stationOf(beam.pointAt(station));
            boolean meets = other.clearance(beam.pointAt(station)) <= gap
                    && beam.bottomAt(station) <= other.topAt(theirs) + gap
                    && beam.topAt(station) >= other.bottomAt(theirs);
            // Where two ends meet, the one that is held takes the other; at a ridge neither is.
            boolean able = (theirs > Slack.FLOOR_ZONE && theirs < other.length - Slack.FLOOR_ZONE)
                    || isHeld(other, theirs)
                    || beam.bearings.isEmpty()
                    || other.bearings.size() > 1;
            if (meets && able && !isHeld(beam, station)) {
                addAround(other, station, Slack.NIB);
            }
        }
    }

    /** Lets a free end rest on a wall that was not thought to bear, and a beam with no bearing lie on what it touches. */
    private void finish() {
        if (structure.isAtGround(beam.space.bottom()) && beam.bearings.isEmpty()) {
            beam.fallback = structure.ground;
            return;
        }
        for (Panel panel : structure.panelIndex.near(beam.space.plan(), gap, beam.space.bottom() - gap, beam.top())) {
            if (!panel.state.bearing
                    && !panel.state.facing
                    && !panel.state.doubled
                    && (panel.state.isInferred() || beam.bearings.isEmpty())) {
                addWall(panel);
                found.removeIf(bearing -> beam.bearings.size() > 1 || isHeld(beam, bearing.from()));
                if (!found.isEmpty()) {
                    structure.promote(panel.state, "a beam rests on it");
                }
                keep();
            }
        }
        for (Beam.Bearing bearing : beam.bearings) {
            if (bearing.node() instanceof Lintels inlet && beam.top() > inlet.top() - Slack.FLOOR_ZONE) {
                inlet.panel.carriesBeam = true;
            }
        }
        if (beam.bearings.isEmpty()) {
            beam.fallback = Hangers.of(structure, beam);
        }
    }
}
