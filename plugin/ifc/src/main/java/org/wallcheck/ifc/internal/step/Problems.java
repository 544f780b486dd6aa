package org.wallcheck.ifc.internal.step;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.wallcheck.ifc.IfcProblem;
import org.wallcheck.ifc.IfcProblem.Kind;

/** Collects faults from any thread: one problem for each cause, in an order that does not depend on the threads. */
public final class Problems {
    private final Map<Kind, Map<String, Set<String>>> byKind = new EnumMap<>(Kind.class);

    public synchronized void add(Kind kind, String detail, String... guids) {
        Collections.addAll(
                byKind.computeIfAbsent(kind, key -> new TreeMap<>()).computeIfAbsent(detail, key -> new TreeSet<>()),
                guids);
    }

    public void add(Kind kind, Unreadable fault, String... guids) {
        add(kind, fault.reason(), guids);
    }

    public synchronized List<IfcProblem> list() {
        List<IfcProblem> problems = new ArrayList<>();
        byKind.forEach((kind, details) -> details.forEach((detail, guids) ->
                problems.add(new IfcProblem(rule(kind), message(kind, detail), List.copyOf(guids), kind, detail))));
        problems.sort(Comparator.comparing(IfcProblem::rule).thenComparing(IfcProblem::message));
        return List.copyOf(problems);
    }

    private static String rule(Kind kind) {
        return switch (kind) {
            case DUPLICATE_GUID -> "duplicate-guid";
            case LOOSE_OPENING -> "loose-opening";
            case OPENING_WITHOUT_BODY -> "opening-without-body";
            case NO_LENGTH_UNIT -> "no-length-unit";
            case INTERNAL_ERROR -> "internal-error";

            default -> "broken-entity";
        };
    }

    // For those who use the reader alone. A check words the kind from its catalogue.
    private static String message(Kind kind, String detail) {
        return switch (kind) {
            case BODY_LOST -> detail + ". The element's body is not read.";
            case TYPE_LOST -> detail + ". The element's type is missing.";
            case MATERIALS_LOST -> detail + ". The element's materials are missing.";
            case MATERIAL_PROPERTIES_LOST -> detail + ". A material's properties are missing.";
            case PROPERTIES_LOST -> detail + ". Properties are missing.";
            case ELEMENT_LOST -> detail + ". An element may be missing.";
            case LEVEL_LOST -> detail + ". The level of a storey may be wrong.";
            case UNIT_LOST -> detail + ". That unit is taken to be the SI one.";
            case MALFORMED -> "The file is malformed at line " + detail + ". What stands there is not read.";
            case DUPLICATE_GUID ->
                "Several elements have the GlobalId " + detail
                        + ". All but the first are listed under new ones, and exact copies count once.";
            case LOOSE_OPENING -> "An opening belongs to no element, so nothing is cut for it.";
            case OPENING_WITHOUT_BODY -> "An opening has no shape, so nothing is cut for it.";
            case NO_LENGTH_UNIT -> "The model declares no unit of length. It is read in metres.";
            case INTERNAL_ERROR -> "The reader failed on the element, through a fault of its own: " + detail;
            case OTHER -> detail;
        };
    }
}
