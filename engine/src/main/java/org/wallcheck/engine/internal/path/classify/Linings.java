package org.wallcheck.engine.internal.path.classify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wallcheck.engine.internal.path.cause.Rule;
import org.wallcheck.engine.internal.path.geometry.Plan;
import org.wallcheck.engine.internal.path.geometry.Rounding;
import org.wallcheck.engine.internal.path.geometry.SpaceIndex;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Bar;
import org.wallcheck.engine.internal.path.parts.Bearing;
import org.wallcheck.engine.internal.path.parts.Elevation;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.model.Extent;
import org.wallcheck.engine.model.Point;

/**
 * The panels and bars once the ring beams, wall plates and lintels are known, which lie in walls and are only weight.
 *
 * @param bearings by a lining's number, the stretches over which it lies in each panel
 */
record Linings(List<Panel> panels, List<Bar> bars, Map<Integer, List<Bearing>> bearings) {
    /** This share of a beam must lie in walls. */
    private static final double MOSTLY = 0.8;

    /** A stretch of a beam that lies in the panel of this number. */
    private record Stretch(int panel, double from, double to) {}

    static Linings find(List<Panel> bare, List<Bar> drawn, double gap) {
        List<Bar> beams = drawn.stream().filter(bar -> bar.is(Bar.Kind.BEAM)).toList();
        SpaceIndex<Panel> index = new SpaceIndex<>(beams.isEmpty() ? List.of() : bare, Panel::space);
        SpaceIndex<Bar> posts = new SpaceIndex<>(
                drawn.stream().filter(bar -> bar.is(Bar.Kind.POST)).toList(), Bar::space);
        List<Panel> panels = new ArrayList<>(bare);
        List<Bar> bars = new ArrayList<>(drawn);
        Map<Integer, List<Stretch>> found = new HashMap<>();
        // From the lowest up, since a wall plate lies on the ring beam that has raised the wall's head.
        for (Bar beam : Rounding.sorted(beams, each -> Rounding.rank(each.bottom()))) {
            List<Stretch> stretches = new ArrayList<>();
            for (Panel near : index.near(beam.space().plan(), 0, beam.bottom() - Tolerance.FLOOR_ZONE, beam.top())) {
                if (!Boolean.FALSE.equals(near.wall().bearing()) || !isOnColumn(beam, posts, gap)) {
                    stretchIn(panels.get(near.number()), beam, gap).ifPresent(stretches::add);
                }
            }
            if (stretches.stream()
                            .mapToDouble(stretch -> stretch.to() - stretch.from())
                            .sum()
                    >= MOSTLY * beam.length()) {
                stretches.sort(Comparator.comparingDouble(Stretch::from));
                stretches.forEach(
                        stretch -> panels.set(stretch.panel(), lined(panels.get(stretch.panel()), beam, stretch)));
                bars.set(beam.number(), beam.as(Bar.Kind.LINING));
                found.put(beam.number(), stretches);
            }
        }
        Map<Integer, List<Bearing>> bearings = new HashMap<>();
        found.forEach((number, stretches) -> bearings.put(
                number,
                stretches.stream()
                        .map(stretch -> new Bearing(
                                panels.get(stretch.panel()), stretch.from(), stretch.to(), Rule.LIES_IN_WALL))
                        .toList()));
        return new Linings(List.copyOf(panels), List.copyOf(bars), Map.copyOf(bearings));
    }

    /** A frame's beam carries itself over an infill wall that is said not to bear. */
    private static boolean isOnColumn(Bar beam, SpaceIndex<Bar> posts, double gap) {
        return posts.near(beam.space().plan(), gap, beam.bottom() - gap, beam.bottom()).stream()
                .anyMatch(post -> post.bottom() < beam.bottom() - Tolerance.LOW_WALL
                        && beam.clearance(post.middle()) <= post.width() / 2 + gap);
    }

    /** Returns the stretch over which a beam lies in line with a wall that has material above or just below it. */
    private static Optional<Stretch> stretchIn(Panel panel, Bar beam, double gap) {
        double from = Double.POSITIVE_INFINITY;
        double to = Double.NEGATIVE_INFINITY;
        int lined = 0;
        int passed = 0;
        Elevation elevation = panel.elevation();
        for (int column = 0; column < elevation.count(); column++) {
            Point point = panel.pointAt(column);
            if (beam.clearance(point) > panel.half() - 0.02
                    || !Plan.parallel(beam.direction(), panel.directionAt(column))) {
                continue;
            }
            double station = beam.stationOf(point);
            passed++;
            if (elevation.isSolid(column)
                    && beam.bottomAt(station) <= elevation.head(column) + panel.crown() + gap
                    && beam.bottomAt(station) > panel.bottom() + lowest(panel)) {
                lined++;
                from = Math.min(from, Math.max(0, station - elevation.width(column) / 2));
                to = Math.max(to, Math.min(beam.length(), station + elevation.width(column) / 2));
            }
        }
        return lined > 0 && lined >= MOSTLY * passed
                ? Optional.of(new Stretch(panel.number(), from, to))
                : Optional.empty();
    }

    /** Returns how far above a panel's foot a lining lies at least; a lower beam carries the wall instead. */
    private static double lowest(Panel panel) {
        return Math.min(Tolerance.FLOOR_ZONE, panel.height() - Tolerance.JOINT);
    }

    private static Panel lined(Panel panel, Bar beam, Stretch stretch) {
        double start = panel.axis().stationOf(beam.pointAt(stretch.from()));
        double end = panel.axis().stationOf(beam.pointAt(stretch.to()));
        double head = panel.elevation().head(panel.elevation().solidNear((start + end) / 2));
        double rise = beam.topAt((stretch.from() + stretch.to()) / 2) - head;
        return panel.linedWith(
                new Extent(Math.min(start, end), Math.max(start, end), beam.bottom(), beam.top()),
                Math.min(rise, 2 * Tolerance.FLOOR_ZONE));
    }
}
