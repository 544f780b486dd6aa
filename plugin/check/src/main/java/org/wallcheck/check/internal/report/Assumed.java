package org.wallcheck.check.internal.report;

import java.util.List;
import org.wallcheck.check.internal.run.CheckedBuilding;

/** The assumptions: those that may change a verdict, and those that cannot. */
record Assumed(CheckedBuilding checked) {
    /** One assumption, with the lines that restate it. */
    record Entry(String subject, String value, String origin, String settings, Links links) {}

    List<Entry> decisive() {
        return entries(true);
    }

    List<Entry> harmless() {
        return entries(false);
    }

    int harmlessCount() {
        return checked.advice().harmless().size();
    }

    boolean none() {
        return checked.result().assumptions().isEmpty();
    }

    private List<Entry> entries(boolean matter) {
        return checked.result().assumptions().stream()
                .filter(assumption -> checked.advice().matters(assumption) == matter)
                .map(assumption -> new Entry(
                        assumption.subject(),
                        assumption.value(),
                        assumption.origin(),
                        assumption.setting().strip(),
                        Links.to(assumption.elements(), checked)))
                .toList();
    }
}
