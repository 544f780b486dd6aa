package org.wallcheck.check.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Envelope;
import org.wallcheck.check.internal.run.Marks;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.result.Formula;
import org.wallcheck.engine.result.Stability;

/** One storey's bracing walls with their shares, and its centres of wind and stiffness. Sizes on the page are in px. */
final class BracingPlan {
    private static final int NARROW = 340;
    private static final int WIDE = 700;
    private static final double MARGIN = 22;

    /** A plan longer than this, in m, takes the page's whole width. */
    private static final double LONGEST_NARROW = 22;

    /** Of a label: its height, a letter's width, and how far it stands off its wall. */
    private static final double LINE = 11;

    private static final double LETTER = 5.6;
    private static final double OFF = 10;

    private final String name;
    private final Envelope bounds = new Envelope();
    private final boolean wide;
    private final double scale;
    private final Map<Long, StringBuilder> strokes = new TreeMap<>();
    private final List<Centre> centres = new ArrayList<>();
    private final List<Label> labels = new ArrayList<>();

    /** The squares of half a line's height that labels and centres cover. */
    private final Set<Long> taken = new HashSet<>();

    record Stroke(long weight, String path) {}

    record Centre(String kind, String path) {}

    record Label(String place, String text) {}

    /** A wall's piers together: the longest of them, their middle, its greatest shear, and its part of the wind that way. */
    private record WallShare(Stability.Share longest, Point middle, double shear, double share) {}

    BracingPlan(String name, List<Stability.Storey> parts, Marks marks) {
        this.name = name;
        for (Stability.Storey part : parts) {
            include(part.loadCentre());
            include(Objects.requireNonNullElse(part.stiffnessCentre(), part.loadCentre()));
            for (Stability.Share pier : part.walls()) {
                include(pier.start());
                include(pier.end());
            }
        }
        wide = Math.max(bounds.getWidth(), bounds.getHeight()) > LONGEST_NARROW;
        double tallest = wide ? 420 : 190;
        scale = Math.min(
                (width() - 2 * MARGIN) / Math.max(1, bounds.getWidth()),
                (tallest - 2 * MARGIN) / Math.max(1, bounds.getHeight()));
        List<WallShare> walls = new ArrayList<>();
        for (int part = 0; part < parts.size(); part++) {
            addCentres(parts.get(part), parts.size() > 1 ? "part " + (part + 1) : "");
            walls.addAll(addWalls(parts.get(part)));
        }
        walls.sort(Comparator.comparingDouble(wall -> -wall.shear));
        walls.forEach(wall -> label(wall, marks));
    }

    String name() {
        return name;
    }

    boolean isWide() {
        return wide;
    }

    int width() {
        return wide ? WIDE : NARROW;
    }

    long height() {
        return Math.round(bounds.getHeight() * scale + 2 * MARGIN);
    }

    List<Stroke> strokes() {
        return strokes.entrySet().stream()
                .map(entry -> new Stroke(entry.getKey(), entry.getValue().toString()))
                .toList();
    }

    List<Centre> centres() {
        return centres;
    }

    List<Label> labels() {
        return labels;
    }

    private void include(Point point) {
        bounds.expandToInclude(point.x(), point.y());
    }

    private Point place(Point point) {
        return new Point(
                width() / 2.0 + (point.x() - bounds.centre().x) * scale,
                MARGIN + (bounds.getMaxY() - point.y()) * scale);
    }

    private static String text(Point point) {
        return Formula.number(point.x(), 1) + " " + Formula.number(point.y(), 1);
    }

    private void addCentres(Stability.Storey part, String title) {
        Point across = new Point(1, 0);
        Point load = place(part.loadCentre());
        centres.add(new Centre("load", "M" + text(load) + "m-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0"));
        take(load, across, LINE);
        Point stiffness = part.stiffnessCentre();
        if (stiffness != null) {
            centres.add(new Centre("stiffness", "M" + text(place(stiffness)) + "m-6 0h12m-6-6v12"));
            take(place(stiffness), across, LINE);
        }
        if (!title.isEmpty() && !add(title, load.plus(new Point(0, LINE + 3)), across)) {
            add(title, load.minus(new Point(0, LINE + 3)), across);
        }
    }

    /** Draws each wall the thicker, the more of the wind it takes. */
    private List<WallShare> addWalls(Stability.Storey part) {
        Map<Identity, List<Stability.Share>> byWall = part.walls().stream()
                .collect(Collectors.groupingBy(Stability.Share::wall, LinkedHashMap::new, Collectors.toList()));
        List<WallShare> walls = new ArrayList<>();
        for (List<Stability.Share> piers : byWall.values()) {
            Stability.Share longest = Collections.max(
                    piers, Comparator.comparingDouble(pier -> pier.start().distance(pier.end())));
            double[] sums = new double[2];
            piers.forEach(
                    pier -> Arrays.setAll(sums, way -> sums[way] + pier.shears().get(way)));
            int way = Math.abs(longest.end()
                                    .minus(longest.start())
                                    .unit()
                                    .dot(part.directions().get(0).along()))
                            > 0.7
                    ? 0
                    : 1;
            double wind = part.directions().get(way).wind();
            WallShare wall = new WallShare(
                    longest,
                    piers.get(0).start().plus(piers.get(piers.size() - 1).end()).times(0.5),
                    Math.max(sums[0], sums[1]),
                    wind > 0 ? sums[way] / wind : 0);
            walls.add(wall);
            StringBuilder path =
                    strokes.computeIfAbsent(Math.min(5, 1 + Math.round(8 * wall.share)), weight -> new StringBuilder());
            piers.forEach(pier -> path.append('M')
                    .append(text(place(pier.start())))
                    .append('L')
                    .append(text(place(pier.end()))));
        }
        return walls;
    }

    /** Labels a wall on its outer side, with its mark where there is room, or else not at all. */
    private void label(WallShare wall, Marks marks) {
        Point start = place(wall.longest.start());
        Point end = place(wall.longest.end());
        Point run = end.minus(start).unit();
        Point along = run.x() - 0.1 * run.y() < 0 ? run.times(-1) : run;
        Point middle = start.plus(end).times(0.5);
        double outwards = middle.minus(new Point(width() / 2.0, height() / 2.0)).dot(along.left()) > 0 ? OFF : -OFF;
        String figures = Formula.number(wall.shear, wall.shear < 10 ? 1 : 0) + " ("
                + Formula.number(100 * wall.share, 0) + " %)";
        for (String text : List.of(marks.of(wall.longest.wall()) + ": " + figures, figures)) {
            boolean fits = text.equals(figures) || text.length() * LETTER < start.distance(end);
            for (Point at : fits ? List.of(place(wall.middle), middle) : List.<Point>of()) {
                if (add(text, at.plus(along.left(), outwards), along)
                        || add(text, at.plus(along.left(), -outwards), along)) {
                    return;
                }
            }
        }
    }

    private boolean add(String text, Point at, Point along) {
        if (!take(at, along, text.length() * LETTER)) {
            return false;
        }
        String angle = Formula.number(Math.toDegrees(Math.atan2(along.y(), along.x())), 0);
        labels.add(new Label("translate(" + text(at) + ")rotate(" + angle + ")", text));
        return true;
    }

    /** Takes the room of a line of text, and returns false if it is not free. */
    private boolean take(Point middle, Point along, double length) {
        List<Long> squares = new ArrayList<>();
        for (double station = -length / 2; station <= length / 2; station += LINE / 3) {
            for (int side = -1; side <= 1; side++) {
                Point point = middle.plus(along, station).plus(along.left(), side * LINE / 3);
                if (point.x() < 0 || point.x() > width() || point.y() < 0 || point.y() > height()) {
                    return false;
                }
                squares.add(Math.round(2 * point.x() / LINE) * WIDE + Math.round(2 * point.y() / LINE));
            }
        }
        return squares.stream().noneMatch(taken::contains) && taken.addAll(squares);
    }
}
