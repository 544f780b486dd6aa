package org.wallcheck.check.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wallcheck.check.internal.run.CheckedBuilding;
import org.wallcheck.engine.result.Finding;
import org.wallcheck.engine.result.Result;

/** The findings of one rule and severity. The first few are shown and the others folded. */
record Findings(String rule, Finding.Severity severity, List<Entry> open, List<Entry> folded) {
    private static final int MOST_OPEN = 6;

    /** One finding. */
    record Entry(String message, Links links) {
        static Entry of(Finding finding, CheckedBuilding checked) {
            return new Entry(checked.marks().text(finding.cause()), Links.to(finding.elements(), checked));
        }
    }

    static List<Finding> ofSeverity(Result result, Finding.Severity severity) {
        return result.findings().stream()
                .filter(finding -> finding.severity() == severity)
                .toList();
    }

    /** Returns the faults first, then the warnings, then the advice. */
    static List<Findings> byRule(CheckedBuilding checked) {
        List<Findings> groups = new ArrayList<>();
        for (Finding.Severity severity : Finding.Severity.values()) {
            Map<String, List<Entry>> byRule = new LinkedHashMap<>();
            for (Finding finding : ofSeverity(checked.result(), severity)) {
                byRule.computeIfAbsent(finding.rule(), rule -> new ArrayList<>())
                        .add(Entry.of(finding, checked));
            }
            byRule.forEach((rule, alike) -> {
                int open = Math.min(MOST_OPEN, alike.size());
                groups.add(new Findings(rule, severity, alike.subList(0, open), alike.subList(open, alike.size())));
            });
        }
        return groups;
    }

    boolean fault() {
        return severity == Finding.Severity.ERROR;
    }

    boolean warning() {
        return severity == Finding.Severity.WARNING;
    }

    boolean advice() {
        return severity == Finding.Severity.INFO;
    }

    int foldedCount() {
        return folded.size();
    }
}
