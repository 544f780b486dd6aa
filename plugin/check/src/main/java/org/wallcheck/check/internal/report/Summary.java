package org.wallcheck.check.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wallcheck.check.internal.run.CheckedBuilding;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.result.Finding;
import org.wallcheck.engine.result.Formula;
import org.wallcheck.engine.result.Result;
import org.wallcheck.engine.result.Status;
import org.wallcheck.engine.result.WallResult;

/** The verdict, and the walls by status. */
record Summary(CheckedBuilding checked, List<Row> rows) {
    /** The walls for which one reference answers. */
    record Elsewhere(String reference, Links links) {}

    String verdict() {
        return checked.result().verdict().name();
    }

    String style() {
        return Words.spoken(checked.result().verdict());
    }

    long failing() {
        return walls(checked.result(), Status.FAIL);
    }

    long unchecked() {
        return walls(checked.result(), Status.NOT_CHECKED);
    }

    long passing() {
        return walls(checked.result(), Status.PASS);
    }

    long idle() {
        return walls(checked.result(), Status.NOT_APPLICABLE);
    }

    long handedOver() {
        return walls(checked.result(), Status.DESIGNED_ELSEWHERE);
    }

    List<Elsewhere> elsewhere() {
        Map<String, List<Identity>> byReference = new LinkedHashMap<>();
        for (WallResult wall : checked.result().walls()) {
            if (wall.status() == Status.DESIGNED_ELSEWHERE) {
                byReference
                        .computeIfAbsent(checked.marks().text(wall.cause()), key -> new ArrayList<>())
                        .add(wall.id());
            }
        }
        return byReference.entrySet().stream()
                .map(entry -> new Elsewhere(entry.getKey(), Links.to(entry.getValue(), checked)))
                .toList();
    }

    String highest() {
        return Words.utilisation(rows.stream()
                .max(Comparator.comparingDouble(Row::rank))
                .map(Row::utilisation)
                .orElse(null));
    }

    String grounded() {
        return Formula.number(checked.result().equilibrium().grounded().total(), 0);
    }

    String sentence() {
        long failing = failing();
        long unchecked = unchecked();
        long bearing = checked.result().walls().size() - idle();
        String ofAll = " of " + Words.count(bearing, "load-bearing wall");
        int faults =
                Findings.ofSeverity(checked.result(), Finding.Severity.ERROR).size();
        return switch (checked.result().verdict()) {
            case PASS ->
                (handedOver() == 0
                                ? "Every load-bearing wall was checked and holds"
                                : "Every load-bearing wall that is not designed elsewhere holds")
                        + ", under the assumptions listed below.";
            case FAIL ->
                ((failing > 0 ? failing + ofAll + (failing == 1 ? " fails. " : " fail. ") : "")
                                + (faults > 0
                                        ? "The building has " + Words.count(faults, "fault") + " to resolve. "
                                        : "")
                                + (unchecked > 0 ? Words.count(unchecked, "wall") + " could not be checked." : ""))
                        .strip();
            case INCOMPLETE ->
                bearing == 0
                        ? "No load-bearing wall was found, so nothing was checked."
                        : "Nothing fails, but " + (unchecked > 0 ? unchecked + ofAll : "part of the building")
                                + " could not be checked.";
        };
    }

    static long walls(Result result, Status status) {
        return result.walls().stream().filter(wall -> wall.status() == status).count();
    }
}
