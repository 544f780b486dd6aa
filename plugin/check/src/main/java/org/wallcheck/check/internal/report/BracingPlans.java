package org.wallcheck.check.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.wallcheck.check.internal.run.CheckedBuilding;
import org.wallcheck.engine.result.Formula;
import org.wallcheck.engine.result.Stability;

/** The building under wind: a line for each part of each storey, and a plan of each storey. */
record BracingPlans(CheckedBuilding checked) {

    /** Plans side by side. */
    record PlanRow(List<BracingPlan> plans) {}

    /** A part of a storey, and how its figures follow. */
    record Line(Quantities.Line figures, List<String> working) {}

    boolean any() {
        return !storeys().isEmpty();
    }

    List<Line> lines() {
        List<Line> lines = new ArrayList<>();
        byName().forEach((name, parts) -> {
            for (int part = 0; part < parts.size(); part++) {
                lines.add(line(parts.size() > 1 ? name + ", part " + (part + 1) : name, parts.get(part)));
            }
        });
        return lines;
    }

    List<PlanRow> rows() {
        List<PlanRow> rows = new ArrayList<>();
        List<BracingPlan> open = new ArrayList<>();
        for (Map.Entry<String, List<Stability.Storey>> storey : byName().entrySet()) {
            if (storey.getValue().stream().allMatch(part -> part.walls().isEmpty())) {
                continue;
            }
            BracingPlan plan = new BracingPlan(storey.getKey(), storey.getValue(), checked.marks());
            if (open.size() != 1 || plan.isWide() || open.get(0).isWide()) {
                open = new ArrayList<>();
                rows.add(new PlanRow(open));
            }
            open.add(plan);
        }
        return rows;
    }

    private List<Stability.Storey> storeys() {
        return checked.result().stability().storeys();
    }

    private Map<String, List<Stability.Storey>> byName() {
        Map<String, List<Stability.Storey>> byName = storeys().stream()
                .sorted(Comparator.comparingLong(storey -> -Math.round(storey.level())))
                .collect(Collectors.groupingBy(
                        Stability.Storey::name, LinkedHashMap::new, Collectors.toCollection(ArrayList::new)));
        byName.values()
                .forEach(parts -> parts.sort(Comparator.comparingLong(
                        part -> Math.round(part.loadCentre().x()))));
        return byName;
    }

    private static Line line(String name, Stability.Storey storey) {
        Stability.Direction first = storey.directions().get(0);
        Stability.Direction second = storey.directions().get(1);
        List<String> numbers = new ArrayList<>(Words.numbers(
                0, Math.toDegrees(Math.atan2(first.along().y(), first.along().x()))));
        numbers.addAll(Words.numbers(1, first.wind(), second.wind(), first.lean()));
        for (Stability.Direction direction : storey.directions()) {
            Double sway = direction.sway();
            numbers.add(sway == null ? "no wall" : Formula.number(sway, 2));
        }
        numbers.add(Formula.number(first.swayLimit(), 1));
        return new Line(
                new Quantities.Line(List.of(name, storey.stiff() ? "stiffness" : "width"), numbers),
                storey.working().stream().map(Formula::text).toList());
    }
}
