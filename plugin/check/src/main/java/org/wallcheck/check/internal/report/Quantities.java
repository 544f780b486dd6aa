package org.wallcheck.check.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.result.Figure;
import org.wallcheck.engine.result.Formula;
import org.wallcheck.engine.result.Result;
import org.wallcheck.engine.result.WallResult;

/** Wall quantities by system and material, and the totals of what the systems count. */
record Quantities(List<Line> lines, List<String> total, List<Line> items) {
    private static final Set<String> COUNTED_UNITS = Set.of("pcs", "m³", "kg", "l");

    /** A line of a table: its texts, then its numbers. */
    record Line(List<String> texts, List<String> numbers) {}

    static Quantities of(Result result) {
        Map<Group, Totals> groups = new TreeMap<>();
        for (WallResult wall : result.walls()) {
            Wall body = wall.wall();
            if (body != null) {
                String system = wall.loadBearing()
                        ? Objects.requireNonNullElse(wall.system(), "no system")
                        : "not load-bearing";
                Group group = new Group(
                        !wall.loadBearing(),
                        system,
                        body.material().name(),
                        Math.round(body.shape().thickness() * 1000));
                groups.computeIfAbsent(group, key -> new Totals()).add(body, wall.figures());
            }
        }
        List<Line> lines = new ArrayList<>();
        Totals all = new Totals();
        Map<List<String>, Double> counted = new LinkedHashMap<>();
        groups.forEach((group, totals) -> {
            List<String> numbers = new ArrayList<>(List.of(Long.toString(group.thickness())));
            numbers.addAll(totals.cells());
            lines.add(new Line(List.of(group.system(), group.material()), numbers));
            all.add(totals);
            totals.counted.forEach((item, value) -> counted.merge(
                    List.of(group.system(), item.title(), item.clause(), item.unit()), value, Double::sum));
        });
        List<Line> items = new ArrayList<>();
        counted.forEach((texts, value) ->
                items.add(new Line(texts, Words.numbers(value == Math.rint(value) || value >= 1000 ? 0 : 1, value))));
        return new Quantities(lines, all.cells(), items);
    }

    boolean anyItems() {
        return !items.isEmpty();
    }

    private record Item(String title, String clause, String unit) {}

    private record Group(boolean idle, String system, String material, long thickness) implements Comparable<Group> {
        @Override
        public int compareTo(Group other) {
            int order = Boolean.compare(idle, other.idle);
            order = order != 0 ? order : system.compareTo(other.system);
            order = order != 0 ? order : material.compareTo(other.material);
            return order != 0 ? order : Long.compare(other.thickness, thickness);
        }
    }

    private static final class Totals {
        private final Map<Item, Double> counted = new LinkedHashMap<>();
        private int walls;
        private double length;
        private double area;
        private double volume;
        private double weight;

        void add(Wall wall, List<Figure> figures) {
            walls++;
            length += wall.shape().axis().length();
            area += wall.shape().area();
            volume += wall.shape().volume();
            weight += wall.weight();
            for (Figure figure : figures) {
                if (COUNTED_UNITS.contains(figure.unit())) {
                    counted.merge(
                            new Item(figure.title(), figure.clause(), figure.unit()), figure.value(), Double::sum);
                }
            }
        }

        void add(Totals other) {
            walls += other.walls;
            length += other.length;
            area += other.area;
            volume += other.volume;
            weight += other.weight;
        }

        List<String> cells() {
            return List.of(
                    Integer.toString(walls),
                    Formula.number(length, 1),
                    Formula.number(area, 1),
                    Formula.number(volume, 2),
                    Formula.number(weight, 0));
        }
    }
}
