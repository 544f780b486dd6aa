package org.wallcheck.engine.internal.system;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;
import org.wallcheck.engine.internal.demand.LoadPath;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.demand.WallDemand;
import org.wallcheck.engine.model.Axis;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Point;

/** The bearing walls of one storey that touch one another or share a floor, whatever their system: what must be stable as a whole. */
public record Part(String storey, List<Run> runs) {

    /** A wall over one storey, by the chord of its piers in plan. */
    public record Run(WallDemand demand, List<Pier> piers, Point start, Point end) {
        public Point direction() {
            return end.minus(start).unit();
        }

        public double length() {
            return start.distance(end);
        }

        /** Returns the greatest clear height, in m. */
        public double height() {
            double height = 0;
            for (Pier pier : piers) {
                height = Math.max(height, pier.height());
            }
            return height;
        }

        /** Returns its direction in steps of 5 degrees, the same for both senses. */
        public int heading() {
            return Math.floorMod(
                    Math.round(Math.toDegrees(StrictMath.atan2(
                                    direction().y(), direction().x()))
                            / 5),
                    36);
        }
    }

    /** Returns the parts of every storey, in the order of their first walls. */
    public static List<Part> all(LoadPath path) {
        Map<String, List<Run>> storeys = new LinkedHashMap<>();
        for (WallDemand wall : path.walls()) {
            Map<String, List<Pier>> piers = new LinkedHashMap<>();
            for (Pier pier : wall.piers()) {
                if (wall.bearing() && pier.stretch() == null) {
                    piers.computeIfAbsent(pier.storey(), storey -> new ArrayList<>())
                            .add(pier);
                }
            }
            piers.forEach((storey, list) ->
                    storeys.computeIfAbsent(storey, name -> new ArrayList<>()).add(run(wall, list)));
        }
        List<Part> parts = new ArrayList<>();
        Map<Identity, Integer> floors = new HashMap<>();
        for (int floor = 0; floor < path.together().size(); floor++) {
            for (Identity wall : path.together().get(floor)) {
                floors.put(wall, floor);
            }
        }
        storeys.forEach(
                (storey, runs) -> connect(storey, runs, floors, path.basis().gap(), parts));
        return parts;
    }

    /** Returns the size of some runs along a direction, in m. */
    public static double extent(List<Run> runs, Point direction) {
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
        for (Run run : runs) {
            least = Math.min(least, Math.min(run.start.dot(direction), run.end.dot(direction)));
            greatest = Math.max(greatest, Math.max(run.start.dot(direction), run.end.dot(direction)));
        }
        return greatest - least;
    }

    private static Run run(WallDemand wall, List<Pier> piers) {
        Axis axis = wall.wall().shape().axis();
        double from = axis.length();
        double to = 0;
        for (Pier pier : piers) {
            from = Math.min(from, pier.startsAtOpening() ? 0 : pier.extent().from());
            to = Math.max(
                    to, pier.endsAtOpening() ? axis.length() : pier.extent().to());
        }
        return new Run(wall, piers, axis.pointAt(from), axis.pointAt(to));
    }

    private static void connect(
            String storey, List<Run> runs, Map<Identity, Integer> floors, double gap, List<Part> parts) {
        Map<Integer, List<Integer>> byFloor = new HashMap<>();
        for (int i = 0; i < runs.size(); i++) {
            Integer floor = floors.get(runs.get(i).demand.wall().id());
            if (floor != null) {
                byFloor.computeIfAbsent(floor, key -> new ArrayList<>()).add(i);
            }
        }
        STRtree index = new STRtree();
        LineSegment[] chords = new LineSegment[runs.size()];
        Envelope[] reaches = new Envelope[runs.size()];
        for (int i = 0; i < chords.length; i++) {
            Run run = runs.get(i);
            chords[i] = new LineSegment(run.start.x(), run.start.y(), run.end.x(), run.end.y());
            reaches[i] = new Envelope(chords[i].p0, chords[i].p1);
            reaches[i].expandBy(reach(run, gap));
            index.insert(reaches[i], i);
        }
        boolean[] seen = new boolean[chords.length];
        for (int first = 0; first < chords.length; first++) {
            if (seen[first]) {
                continue;
            }
            seen[first] = true;
            List<Integer> found = new ArrayList<>(List.of(first));
            for (int next = 0; next < found.size(); next++) {
                int i = found.get(next);
                for (int j : Objects.requireNonNullElse(
                        byFloor.remove(floors.get(runs.get(i).demand.wall().id())), List.<Integer>of())) {
                    if (!seen[j]) {
                        seen[j] = true;
                        found.add(j);
                    }
                }
                index.query(reaches[i], item -> {
                    int j = (Integer) item;
                    if (!seen[j]
                            && chords[i].distance(chords[j]) <= reach(runs.get(i), gap) + reach(runs.get(j), gap)) {
                        seen[j] = true;
                        found.add(j);
                    }
                });
            }
            parts.add(new Part(storey, found.stream().sorted().map(runs::get).toList()));
        }
    }

    private static double reach(Run run, double gap) {
        return (run.demand.wall().shape().thickness() + gap) / 2;
    }
}
