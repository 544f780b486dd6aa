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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wallcheck.check.internal.mapping.Mapped;
import org.wallcheck.check.internal.material.Family;
import org.wallcheck.check.internal.material.Recipe;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.result.Formula;
import org.wallcheck.engine.result.Result;
import org.wallcheck.engine.result.Status;
import org.wallcheck.engine.result.WallResult;

/** How the bearing walls are built, named M1, M2 and so on. Walls of one system, section and settings share a name. */
final class Materials {
    /** These say what a wall does or is, which other columns show. */
    private static final Set<String> NOT_SHOWN = Set.of("system", "family", "load_bearing", "external");

    /** Walls of one name seldom differ in their layers. No more sets of them are shown than this. */
    private static final int MOST_LAYERINGS = 3;

    private final Mapped mapped;
    private final Map<Integer, List<Formula>> values = new HashMap<>();
    private final List<Line> lines = new ArrayList<>();
    private final Map<Integer, String> byKey = new HashMap<>();

    /** Lengths are in mm. */
    private record Make(String system, String material, String family, long thickness, long core, String given) {}

    /** A line of the table, with the walls' mean weight in kN/m², the layers that weigh, and how their strengths follow. */
    record Line(
            String name, Make make, String weight, int count, List<List<BuildUps.Ply>> layers, List<String> working) {}

    Materials(Result whole, Mapped mapped) {
        this.mapped = mapped;
        whole.materials().forEach(each -> each.walls().forEach(wall -> values.put(wall.key(), each.working())));
        Map<Make, List<Wall>> alike = new LinkedHashMap<>();
        for (WallResult result : whole.walls()) {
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
        List<List<BuildUps.Ply>> layers = walls.stream()
                .map(wall -> mapped.buildUps().get(wall.id().key()))
                .filter(each -> !each.isEmpty())
                .distinct()
                .map(each -> each.stream().map(BuildUps::ply).toList())
                .distinct()
                .limit(MOST_LAYERINGS)
                .toList();
        lines.add(new Line(
                name, make, Formula.number(area > 0 ? weight / area : 0, 2), walls.size(), layers, working(walls)));
        walls.forEach(wall -> byKey.put(wall.id().key(), name));
    }

    private List<String> working(List<Wall> walls) {
        Wall first = walls.get(0);
        boolean graded = "masonry".equals(first.system())
                && !first.options().has("fk")
                && !first.options().has("fb");
        Stream<Formula> grades = graded
                ? first.material().grades().stream().flatMap(grade -> Stream.ofNullable(strengthOf(grade)))
                : Stream.empty();
        Stream<Formula> own = walls.stream()
                .map(wall -> values.getOrDefault(wall.id().key(), List.of()))
                .distinct()
                .flatMap(List::stream);
        // The same line at each grade stands together.
        return Stream.concat(grades, own)
                .collect(Collectors.groupingBy(Formula::template, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(List::stream)
                .map(Formula::text)
                .distinct()
                .toList();
    }

    /** Returns how the f_k of a masonry grade follows from its units and mortar; null for any other grade. */
    static @Nullable Formula strengthOf(Material.Grade grade) {
        Recipe recipe = Family.recipeOf(grade);
        if (recipe == null) {
            return null;
        }
        double taken = grade.options().number("fk", 0);
        return recipe.fm() > 0
                ? new Formula(
                        grade.name() + ": f_k = K·f_b^α·f_m^0.3 = {2}·{1}^{2}·{1}^0.3 = {2}, taken as {1} MPa",
                        recipe.constant(),
                        recipe.fb(),
                        recipe.alpha(),
                        recipe.fm(),
                        recipe.fk(),
                        taken)
                : new Formula(
                        grade.name() + ": f_k = K·f_b^α = {2}·{1}^{2} = {2}, taken as {1} MPa",
                        recipe.constant(),
                        recipe.fb(),
                        recipe.alpha(),
                        recipe.fk(),
                        taken);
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
