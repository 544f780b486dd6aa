package org.wallcheck.check.internal.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.result.Figure;
import org.wallcheck.engine.result.Result;
import org.wallcheck.engine.result.WallResult;

/** Wall quantities by system and material, and the totals of what the systems count. */
final class Quantities {
    private static final Set<String> COUNTED_UNITS = Set.of("pcs", "m³", "kg", "l");

    private Quantities() {}

    static void write(Result result, Html html) {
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
        if (groups.isEmpty()) {
            html.note("No wall was read.");
            return;
        }
        html.beginTable(
                2,
                "System",
                "Material",
                "Thickness, mm",
                "Walls",
                "Length, m",
                "Net area, m²",
                "Volume, m³",
                "Weight, kN");
        Totals all = new Totals();
        Map<List<String>, Double> counted = new LinkedHashMap<>();
        groups.forEach((group, totals) -> {
            html.raw("<tr>")
                    .tag("td", group.system())
                    .tag("td", group.material())
                    .numberCell((double) group.thickness(), 0);
            totals.cells(html);
            all.add(totals);
            totals.counted.forEach((item, value) -> counted.merge(
                    List.of(group.system(), item.title(), item.clause(), item.unit()), value, Double::sum));
        });
        all.cells(html.raw("<tr class=\"total\"><td colspan=\"3\">All walls</td>"));
        html.endTable();
        if (!counted.isEmpty()) {
            html.tag("h3", "Materials, by the systems’ own guides")
                    .beginTable(4, "System", "Item", "Clause", "Unit", "Quantity");
            counted.forEach((labels, value) -> {
                html.raw("<tr>");
                labels.forEach(label -> html.tag("td", label));
                html.numberCell(value, value == Math.rint(value) || value >= 1000 ? 0 : 1)
                        .raw("</tr>");
            });
            html.endTable();
        }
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

        void cells(Html html) {
            html.numberCell(walls, 0)
                    .numberCell(length, 1)
                    .numberCell(area, 1)
                    .numberCell(volume, 2)
                    .numberCell(weight, 0)
                    .raw("</tr>");
        }
    }
}
