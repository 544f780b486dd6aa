package org.wallcheck.check.internal.design;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wallcheck.check.internal.run.CheckedBuilding;
import org.wallcheck.engine.internal.design.Specification;
import org.wallcheck.engine.internal.design.Specification.Clause;
import org.wallcheck.engine.model.Box;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.result.Figure;
import org.wallcheck.engine.result.Fix;
import org.wallcheck.engine.result.Formula;
import org.wallcheck.engine.result.Member;
import org.wallcheck.engine.result.Status;
import org.wallcheck.engine.result.WallResult;

/** Writes wall-schedule.csv: each wall that needs a verdict, followed by its lintels. */
final class Schedule {
    private static final String HEADER = "kind,mark,guid,name,type,storey,system,specification,length_m,height_m,"
            + "thickness_m,area_m2,blocks,masonry_m3,concrete_m3,steel_kg,design_load_kN_per_m,status,utilisation,change";

    private final Attempt design;
    private final CheckedBuilding checked;
    private final Csv csv = new Csv(HEADER);

    /** For each wall its product, and then its details. */
    private final Map<Identity, List<Clause>> clauses = new HashMap<>();

    private Schedule(Attempt design, CheckedBuilding checked) {
        this.design = design;
        this.checked = checked;
        for (Specification type : design.draft().types()) {
            for (Clause clause : type.clauses()) {
                clause.walls().forEach(id -> add(id, clause));
            }
        }
    }

    static String of(Attempt design, CheckedBuilding proof) {
        Schedule schedule = new Schedule(design, proof);
        for (WallResult result : proof.result().walls()) {
            Wall wall = result.wall();
            if (wall != null && result.status() != Status.NOT_APPLICABLE) {
                schedule.wall(result, wall);
                result.members().stream()
                        .filter(member -> member.kind() == Member.Kind.LINTEL)
                        .forEach(lintel -> schedule.lintel(result, wall, lintel));
            }
        }
        return schedule.csv.text();
    }

    /** Returns the words of the premises that concern a wall. */
    private Stream<String> premises(Identity wall) {
        return design.premises().stream()
                .filter(premise -> premise.elements().contains(wall))
                .map(premise -> premise.what().text());
    }

    private void add(Identity id, Clause clause) {
        List<Clause> own = clauses.computeIfAbsent(id, key -> new ArrayList<>());
        if (clause.role() == Clause.Role.PRODUCT) {
            own.clear();
        }
        if (clause.role() != Clause.Role.DENIAL) {
            own.add(clause);
        }
    }

    private void wall(WallResult result, Wall wall) {
        Quantities quantities = Quantities.of(result);
        Box bounds = wall.shape().bounds();
        List<Object> row = begin(
                "wall",
                checked.marks().of(wall.id()),
                wall.id().guid(),
                result,
                wall.id().storey());
        row.add(
                result.status() == Status.DESIGNED_ELSEWHERE
                        ? String.valueOf(result.reason())
                        : Stream.concat(Stream.of(words(wall.id(), "")), premises(wall.id()))
                                .collect(Collectors.joining("; ")));
        row.addAll(List.of(
                wall.shape().axis().length(),
                bounds.maxZ() - bounds.minZ(),
                wall.core().thickness(),
                wall.shape().area(),
                quantities.blocks(),
                quantities.masonry(),
                quantities.concrete(),
                quantities.steel(),
                "",
                result.status(),
                Objects.requireNonNullElse(result.utilisation(), 0.0),
                result.status() == Status.FAIL ? Changes.of(result) : ""));
        csv.row(row);
    }

    private void lintel(WallResult result, Wall wall, Member lintel) {
        String mark = checked.marks().of(wall.id()) + " " + lintel.id();
        List<Object> row =
                begin("lintel", mark, Objects.requireNonNullElse(lintel.opening(), ""), result, lintel.storey());
        List<String> words = new ArrayList<>(List.of(words(wall.id(), "lintel")));
        double load = 0;
        for (Figure figure : lintel.figures()) {
            if (figure.id().equals("lintel-load")) {
                load = figure.value();
            } else if (figure.id().startsWith("lintel-") && figure.value() > 0) {
                words.add(figure.title() + ": " + Formula.number(figure.value(), figure.value() < 10 ? 2 : 0) + " "
                        + figure.unit());
            }
        }
        words.remove("");
        Fix fix = lintel.fix();
        row.add(String.join("; ", words));
        row.addAll(List.of(
                lintel.extent().length(), lintel.extent().height(), wall.core().thickness(), "", "", "", "", ""));
        row.addAll(List.of(
                load,
                lintel.status(),
                Objects.requireNonNullElse(lintel.utilisation(), 0.0),
                fix == null ? "" : fix.description()));
        csv.row(row);
    }

    private List<Object> begin(String kind, String mark, String guid, WallResult wall, String storey) {
        return new ArrayList<>(List.of(
                kind,
                mark,
                guid,
                wall.id().name(),
                design.elements().type(wall.id()),
                storey,
                Objects.requireNonNullElse(wall.system(), "")));
    }

    /** Returns the words of a wall's clauses, or of those whose keys begin so. */
    private String words(Identity wall, String prefix) {
        return clauses.getOrDefault(wall, List.of()).stream()
                .filter(clause -> prefix.isEmpty()
                        || clause.step().settings().values().keySet().stream().anyMatch(key -> key.startsWith(prefix)))
                .map(clause -> clause.step().words().text())
                .collect(Collectors.joining("; "));
    }
}
