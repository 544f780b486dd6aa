package org.wallcheck.check.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.result.Formula;
import org.wallcheck.engine.result.Status;
import org.wallcheck.engine.result.WallResult;

/** How the bearing walls are built, named M1, M2 and so on. Walls of one system, section and settings share a name. */
final class Materials {
    /** These say what a wall does or is, which other columns show. */
    private static final Set<String> NOT_SHOWN = Set.of("system", "family", "load_bearing", "external");

    private final List<Line> lines = new ArrayList<>();
    private final Map<Integer, String> byKey = new HashMap<>();

    /** Lengths are in mm. */
    private record Make(String system, String material, String family, long thickness, long core, String given) {}

    /** A line of the table, with the walls' mean weight in kN/m². */
    record Line(String name, Make make, String weight, int count) {}

    Materials(List<WallResult> walls) {
        Map<Make, List<Wall>> alike = new LinkedHashMap<>();
        for (WallResult result : walls) {
            Wall wall = result.wall();
            if (wall != null && result.status() != Status.NOT_APPLICABLE) {
                alike.computeIfAbsent(make(result, wall), key -> new ArrayList<>())
                        .add(wall);
            }
        }
        alike.entrySet().stream()
                .sorted(Comparator.comparing(entry -> -entry.getValue().size()))
                .forEachOrdered(entry -> add(entry.getKey(), entry.getValue()));
    }

    /** Returns the name of a wall's make; empty for one that does not bear. */
    String nameOf(int key) {
        return byKey.getOrDefault(key, "");
    }

    List<Line> all() {
        return lines;
    }

    private void add(Make make, List<Wall> walls) {
        String name = "M" + (lines.size() + 1);
        double weight = walls.stream().mapToDouble(Wall::weight).sum();
        double area = walls.stream().mapToDouble(wall -> wall.shape().area()).sum();
        lines.add(new Line(name, make, Formula.number(area > 0 ? weight / area : 0, 2), walls.size()));
        walls.forEach(wall -> byKey.put(wall.id().key(), name));
    }

    private static Make make(WallResult result, Wall wall) {
        return new Make(
                Objects.requireNonNullElse(result.system(), "–"),
                wall.material().name(),
                wall.material().family().replace('-', ' '),
                Math.round(1000 * wall.shape().thickness()),
                Math.round(1000 * wall.core().thickness()),
                wall.options().values().entrySet().stream()
                        .filter(entry -> !NOT_SHOWN.contains(entry.getKey()))
                        .map(entry -> entry.getKey().replace('_', ' ') + ": " + entry.getValue())
                        .collect(Collectors.joining("; ")));
    }
}
