package org.wallcheck.check.internal.idealise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.wallcheck.check.internal.idealise.Overlaps.Edge;

/** The edges in plan that no two of some upward faces share. Each has its face on its left. */
final class Boundary {
    /** Overlaps are sought among at most this many edges, as the work may grow with the square of their number. */
    private static final int MOST_EDGES = 6000;

    private final Map<Corner, List<Corner>> edges = new LinkedHashMap<>();

    Boundary(Faces faces, List<Integer> upward) {
        for (int face : upward) {
            Corner first = Corner.of(faces.plan(face, 0));
            Corner second = Corner.of(faces.plan(face, 1));
            Corner third = Corner.of(faces.plan(face, 2));
            add(first, second);
            add(second, third);
            add(third, first);
        }
        divide(List.of());
    }

    /**
     * Drops the edges that other faces cover. Returns whether what is left is surely a set of rings that neither cross nor
     * touch.
     */
    boolean dropCovered() {
        List<Edge> whole = list();
        List<Corner> crossings = whole.size() > MOST_EDGES ? null : Overlaps.crossings(whole, MOST_EDGES);
        if (crossings == null || crossings.size() > MOST_EDGES) {
            return false;
        }
        if (!crossings.isEmpty()) {
            divide(crossings);
            whole = list();
        }
        List<Edge> open = Overlaps.uncovered(whole);
        Map<Corner, Corner> next = new LinkedHashMap<>();
        Map<Corner, Corner> previous = new LinkedHashMap<>();
        boolean simple = crossings.isEmpty() || Overlaps.crossings(open, 0).isEmpty();
        for (Edge edge : open) {
            simple &= edge.to().equals(next.computeIfAbsent(edge.from(), from -> edge.to()))
                    && edge.from().equals(previous.computeIfAbsent(edge.to(), to -> edge.from()));
        }
        if (!simple || !next.keySet().equals(previous.keySet())) {
            return false;
        }
        edges.clear();
        next.forEach(this::add);
        return true;
    }

    /** Takes the edges out as closed rings. */
    List<Coordinate[]> rings() {
        List<Coordinate[]> rings = new ArrayList<>();
        for (Map.Entry<Corner, List<Corner>> start : edges.entrySet()) {
            while (!start.getValue().isEmpty()) {
                rings.add(follow(start.getKey()));
            }
        }
        return rings;
    }

    private Coordinate[] follow(Corner start) {
        List<Coordinate> ring = new ArrayList<>();
        Corner at = start;
        List<Corner> onward = edges.get(at);
        while (onward != null && !onward.isEmpty()) {
            ring.add(at.coordinate());
            at = onward.remove(onward.size() - 1);
            onward = at.equals(start) ? null : edges.get(at);
        }
        ring.add(start.coordinate());
        return ring.toArray(new Coordinate[0]);
    }

    private void add(Corner from, Corner to) {
        List<Corner> back = edges.get(to);
        if (!from.equals(to) && (back == null || !back.remove(from))) {
            edges.computeIfAbsent(from, key -> new ArrayList<>(2)).add(to);
        }
    }

    private List<Edge> list() {
        List<Edge> whole = new ArrayList<>();
        for (Map.Entry<Corner, List<Corner>> start : edges.entrySet()) {
            List<Corner> onward = start.getValue();
            for (int i = 0; i < onward.size(); i++) {
                if (onward.indexOf(onward.get(i)) == i) {
                    whole.add(new Edge(start.getKey(), onward.get(i), Collections.frequency(onward, onward.get(i))));
                }
            }
        }
        return whole;
    }

    /** Divides each edge at the corners that lie on it, so that edges which do not match end to end cancel too. */
    private void divide(Collection<Corner> more) {
        edges.values().removeIf(List::isEmpty);
        if (edges.size() <= 4 && more.isEmpty()) {
            return;
        }
        List<Edge> whole = list();
        more.forEach(corner -> edges.putIfAbsent(corner, List.of()));
        Corner[] byX = edges.keySet().toArray(new Corner[0]);
        Corner[] byY = byX.clone();
        Arrays.sort(byX, (one, other) -> Double.compare(one.x(), other.x()));
        Arrays.sort(byY, (one, other) -> Double.compare(one.y(), other.y()));
        edges.clear();
        for (Edge edge : whole) {
            List<Corner> way = between(edge.from(), edge.to(), byX, byY);
            way.add(edge.to());
            for (int i = 0; i < way.size(); i++) {
                for (int copy = 0; copy < edge.copies(); copy++) {
                    add(i == 0 ? edge.from() : way.get(i - 1), way.get(i));
                }
            }
        }
    }

    /** Returns the corners that lie on an edge, in order. They are sought across the way that it runs. */
    private static List<Corner> between(Corner from, Corner to, Corner[] byX, Corner[] byY) {
        double runX = to.x() - from.x();
        double runY = to.y() - from.y();
        double square = runX * runX + runY * runY;
        double reach = Corner.ON_EDGE * Math.sqrt(square);
        boolean steep = Math.abs(runX) < Math.abs(runY);
        Corner[] sorted = steep ? byX : byY;
        double least = (steep ? Math.min(from.x(), to.x()) : Math.min(from.y(), to.y())) - Corner.ON_EDGE;
        double greatest = least + Math.abs(steep ? runX : runY) + 2 * Corner.ON_EDGE;
        int first = 0;
        for (int step = Integer.highestOneBit(sorted.length); step > 0; step >>= 1) {
            int probe = first + step - 1;
            first += probe < sorted.length && (steep ? sorted[probe].x() : sorted[probe].y()) < least ? step : 0;
        }
        List<Corner> found = new ArrayList<>();
        for (int i = first; i < sorted.length && (steep ? sorted[i].x() : sorted[i].y()) <= greatest; i++) {
            double x = sorted[i].x() - from.x();
            double y = sorted[i].y() - from.y();
            double along = runX * x + runY * y;
            if (along > 0 && along < square && Math.abs(runX * y - runY * x) <= reach) {
                found.add(sorted[i]);
            }
        }
        if (found.size() > 1) {
            found.sort((one, other) -> (int) Math.signum(runX * (one.x() - other.x()) + runY * (one.y() - other.y())));
        }
        return found;
    }
}
