package org.wallcheck.engine.internal.path.connect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.path.cause.RoleCause;
import org.wallcheck.engine.internal.path.cause.Rule;
import org.wallcheck.engine.internal.path.geometry.Rounding;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Bar;
import org.wallcheck.engine.internal.path.parts.Bearing;
import org.wallcheck.engine.internal.path.parts.Elevation;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.internal.path.parts.Part;
import org.wallcheck.engine.internal.path.parts.Sink;
import org.wallcheck.engine.model.Point;
import org.wallcheck.work.Cores;

/** Finds what each beam rests on: first columns and footings, then bearing walls, then other beams, then any wall. */
final class BeamBearings {
    /** A beam and a wall overlap, or miss each other, by more than this many m or not at all. */
    private static final double GRAZE = 0.02;

    private static final double SHORTEST_BEARING = 0.01;

    private final Graph graph;
    private final Bar beam;
    private final double gap;
    private final List<Bearing> bearings;
    private final List<Bearing> found = new ArrayList<>();

    /** A stretch of the beam's stations. */
    private record Stations(double from, double to) {}

    private BeamBearings(Graph graph, Bar beam) {
        this.graph = graph;
        this.beam = beam;
        gap = graph.gap;
        bearings = graph.of(beam).bearings;
    }

    static void find(Graph graph) {
        List<BeamBearings> all = graph.parts.bars(Bar.Kind.BEAM).stream()
                .map(beam -> new BeamBearings(graph, beam))
                .toList();
        Cores.each(all, BeamBearings::findDirect);
        Set<Bar> standing = new HashSet<>();
        all.stream().filter(each -> !each.bearings.isEmpty()).forEach(each -> standing.add(each.beam));
        // Round by round, a beam may rest only on beams that stand already.
        List<BeamBearings> waiting = new ArrayList<>(all);
        boolean more = true;
        while (more) {
            waiting.forEach(each -> each.addBeams(standing));
            more = standing.addAll(waiting.stream()
                    .filter(each -> !each.bearings.isEmpty())
                    .map(each -> each.beam)
                    .toList());
            waiting.removeIf(
                    each -> each.isSupportedAt(each.beam, 0) && each.isSupportedAt(each.beam, each.beam.length()));
        }
        all.forEach(BeamBearings::finish);
    }

    private boolean isSupportedAt(Bar bar, double station) {
        return graph.of(bar).bearings.stream()
                .anyMatch(bearing -> station >= bearing.from() - Tolerance.FLOOR_ZONE
                        && station <= bearing.to() + Tolerance.FLOOR_ZONE);
    }

    private List<Bar> nearBars() {
        return graph.parts.barIndex().near(beam.space().plan(), gap, beam.bottom() - gap, beam.top());
    }

    private void findDirect() {
        nearBars().stream().filter(Bar::stands).forEach(this::addPost);
        keep();
        graph
                .parts
                .panelIndex()
                .near(beam.space().plan(), gap, beam.bottom() - gap - Tolerance.FLOOR_ZONE, beam.top())
                .stream()
                .filter(graph::bears)
                .forEach(this::addWall);
        keep();
    }

    /** Adds what was found to the beam's bearings, the longest first, but for what lies where it has one already. */
    private void keep() {
        found.sort(Comparator.comparingLong(bearing -> -Math.round(1000 * bearing.length())));
        for (Bearing added : found) {
            double from = added.from();
            double to = added.to();
            boolean meets = false;
            for (Bearing kept : bearings) {
                double before = kept.from() - from;
                double after = to - kept.to();
                if (Math.min(before, after) <= Tolerance.NIB
                        && kept.to() > from - Tolerance.EPSILON
                        && kept.from() < to + Tolerance.EPSILON) {
                    meets = true;
                    from = after >= before ? kept.to() : from;
                    to = after >= before ? to : kept.from();
                }
            }
            if (!meets || to - from >= Tolerance.NIB - Tolerance.EPSILON) {
                bearings.add(new Bearing(added.on(), from, to, added.rule()));
            }
        }
        found.clear();
        bearings.sort(Comparator.comparingDouble(Bearing::from));
    }

    private void addPost(Bar post) {
        double station = beam.stationOf(post.middle());
        boolean footing = post.is(Bar.Kind.FOOTING);
        if (post.top() < beam.bottomAt(station) - gap
                || post.bottom() > beam.bottomAt(station) - (footing ? -gap : Tolerance.NIB)
                || post.clearance(beam.pointAt(station)) > beam.width() / 2 + gap) {
            return;
        }
        double half = (Math.abs(post.direction().dot(beam.direction())) * post.length()
                        + Math.abs(post.direction().cross(beam.direction())) * post.width())
                / 2;
        addAround(
                footing ? Sink.GROUND : post,
                footing ? Rule.ON_FOOTING : Rule.ON_COLUMN,
                post.middle().minus(beam.start()).dot(beam.direction()),
                half);
    }

    private void addAround(Part on, Rule rule, double station, double half) {
        double from = Rounding.clamp(station - half, 0, beam.length() - SHORTEST_BEARING);
        found.add(new Bearing(
                on, from, Math.max(from + SHORTEST_BEARING, Math.min(station + half, beam.length())), rule));
    }

    private void addWall(Panel panel) {
        Stations joined = null;
        for (int column = 0; column <= panel.elevation().count(); column++) {
            Stations over = column < panel.elevation().count() ? stationsOver(panel, column) : null;
            if (over != null) {
                joined = joined == null
                        ? over
                        : new Stations(Math.min(joined.from(), over.from()), Math.max(joined.to(), over.to()));
            } else if (joined != null) {
                addAround(panel, Rule.ON_WALL, (joined.from() + joined.to()) / 2, (joined.to() - joined.from()) / 2);
                joined = null;
            }
        }
    }

    /** Returns the beam's stations over a column, if it rests there. */
    private @Nullable Stations stationsOver(Panel panel, int column) {
        Elevation elevation = panel.elevation();
        Point offset = panel.pointAt(column).minus(beam.start());
        double along = Math.abs(panel.directionAt(column).dot(beam.direction()));
        double across = Math.abs(panel.directionAt(column).cross(beam.direction()));
        boolean parallel = across < Tolerance.PARALLEL;
        double width = elevation.width(column) / 2;
        double station = offset.dot(beam.direction());
        double half = along * width + across * panel.half();
        double beside =
                Math.abs(beam.direction().cross(offset)) - beam.width() / 2 - across * width - along * panel.half();
        double underside = beam.bottomAt(Rounding.clamp(station, 0, beam.length()));
        // A beam that runs along a wall's face does not rest on it; one that ends near a wall does.
        boolean over =
                beside < (parallel ? -GRAZE : GRAZE) && station + half > -gap && station - half < beam.length() + gap;
        boolean level = elevation.isSolid(column)
                && elevation.head(column) + panel.crown() >= underside - gap
                && elevation.foot(column) < underside - Tolerance.NIB;
        boolean spansOpening =
                parallel && elevation.hasVoid(column) && elevation.soffit(column) > underside - Tolerance.NIB;
        return over && level && !spansOpening ? new Stations(station - half, station + half) : null;
    }

    private void addBeams(Set<Bar> standing) {
        for (Bar other : nearBars()) {
            if (other != beam
                    && standing.contains(other)
                    && !restsOn(other, beam)
                    && !restsOn(beam, other)
                    && !addCrossing(other)) {
                addEnd(other, 0);
                addEnd(other, beam.length());
            }
        }
        keep();
    }

    private boolean restsOn(Bar upper, Bar lower) {
        return graph.of(upper).bearings.stream().anyMatch(bearing -> bearing.on() == lower);
    }

    /** Adds a beam that this one crosses on top of, and returns whether it does. */
    private boolean addCrossing(Bar other) {
        double sine = beam.direction().cross(other.direction());
        if (Math.abs(sine) < Tolerance.PARALLEL) {
            return false;
        }
        double station =
                Rounding.clamp(other.start().minus(beam.start()).cross(other.direction()) / sine, 0, beam.length());
        double step = beam.bottomAt(station) - other.topAt(other.stationOf(beam.pointAt(station)));
        boolean onTop = step <= gap
                && step >= -Math.min(beam.depth(), other.depth()) / 2
                && other.clearance(beam.pointAt(station)) <= gap;
        if (onTop) {
            addAround(other, Rule.ON_BEAM, station, other.width() / 2);
        }
        return onTop;
    }

    /** Adds a beam that an end of this one is framed into. */
    private void addEnd(Bar other, double station) {
        double theirs = other.stationOf(beam.pointAt(station));
        boolean meets = other.clearance(beam.pointAt(station)) <= gap
                && beam.bottomAt(station) <= other.topAt(theirs) + gap
                && beam.topAt(station) >= other.bottomAt(theirs);
        // Where two ends meet, the one that is supported takes the other; at a ridge neither is.
        boolean able = (theirs > Tolerance.FLOOR_ZONE && theirs < other.length() - Tolerance.FLOOR_ZONE)
                || isSupportedAt(other, theirs)
                || bearings.isEmpty()
                || graph.of(other).bearings.size() > 1;
        if (meets && able && !isSupportedAt(beam, station)) {
            addAround(other, Rule.ON_BEAM, station, Tolerance.NIB);
        }
    }

    /** Lets a free end rest on a wall that was not thought to bear, and a beam with no bearing lie on what it touches. */
    private void finish() {
        if (bearings.isEmpty() && graph.parts.isAtGround(beam.middle(), beam.bottom())) {
            graph.of(beam).whole = new Link(Sink.GROUND, Rule.AT_GROUND);
            return;
        }
        for (Panel panel : graph.parts.panelIndex().near(beam.space().plan(), gap, beam.bottom() - gap, beam.top())) {
            if (!graph.bears(panel) && graph.mayBear(panel) && (panel.wall().bearing() == null || bearings.isEmpty())) {
                addWall(panel);
                found.removeIf(bearing -> bearings.size() > 1 || isSupportedAt(beam, bearing.from()));
                if (!found.isEmpty()) {
                    graph.promote(panel, RoleCause.CARRIES_BEAM);
                }
                keep();
            }
        }
        if (bearings.isEmpty()) {
            graph.of(beam).whole = Hangers.of(graph, beam);
        }
    }
}
