package org.wallcheck.check.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wallcheck.check.internal.output.Governing;
import org.wallcheck.check.internal.run.CheckedBuilding;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Finding;
import org.wallcheck.engine.result.Fix;
import org.wallcheck.engine.result.Member;
import org.wallcheck.engine.result.Status;

/** What to do next, most urgent first. A count is empty where there is nothing of its kind. */
record NextSteps(CheckedBuilding checked, List<Row> rows) {
    private static final int CHANGES_SHOWN = 5;
    private static final int FAULTS_SHOWN = 3;

    /**
     * The failing members of one wall that the same change mends, by the worst of them.
     *
     * @param also the other members
     * @param after the utilisation after the fix
     */
    record Change(
            Links.Link link,
            String storey,
            String also,
            String failure,
            String clause,
            String reason,
            String outcome,
            String fix,
            String after,
            String settings) {}

    /** The worst changes, and whether they leave failing members out. */
    record Failures(String count, boolean partial, List<Change> changes) {}

    String faultCount() {
        return counted(findings(Finding.Severity.ERROR).size(), "fault");
    }

    List<Findings.Entry> faults() {
        return findings(Finding.Severity.ERROR).stream()
                .limit(FAULTS_SHOWN)
                .map(fault -> Findings.Entry.of(fault, checked))
                .toList();
    }

    String uncheckedCount() {
        return counted(Summary.walls(checked.result(), Status.NOT_CHECKED), "wall");
    }

    String warningCount() {
        return counted(findings(Finding.Severity.WARNING).size(), "warning");
    }

    String assumptionCount() {
        return counted(
                checked.result().assumptions().stream()
                        .filter(checked.advice()::matters)
                        .count(),
                "assumption");
    }

    boolean nothingBears() {
        return Summary.walls(checked.result(), Status.NOT_APPLICABLE)
                == checked.result().walls().size();
    }

    @Nullable
    Failures failures() {
        List<Row> failing = rows.stream()
                .filter(row -> row.status() == Status.FAIL)
                .sorted(Comparator.comparingDouble(Row::rank).reversed())
                .toList();
        Map<List<?>, List<Row>> changes = new LinkedHashMap<>();
        int listed = 0;
        for (Row row : failing) {
            Fix fix = row.fix();
            List<?> change =
                    List.of(row.wall().id().key(), Optional.ofNullable(fix).map(Fix::cause));
            if (changes.size() < CHANGES_SHOWN || changes.containsKey(change)) {
                changes.computeIfAbsent(change, key -> new ArrayList<>()).add(row);
                listed++;
            }
        }
        return failing.isEmpty()
                ? null
                : new Failures(
                        Words.count(failing.size(), "failing member"),
                        listed < failing.size(),
                        changes.values().stream().map(this::change).toList());
    }

    private Change change(List<Row> alike) {
        Row worst = alike.get(0);
        Identity wall = worst.wall().id();
        Member member = worst.member();
        Check governing = worst.governing();
        Check check = governing != null && governing.status() == Status.FAIL ? governing : null;
        Fix fix = worst.fix();
        return new Change(
                Links.Link.to(wall, member, checked),
                member == null ? wall.storey() : member.storey(),
                alike.stream().skip(1).map(NextSteps::memberOf).collect(Collectors.joining(", ")),
                check == null ? checked.marks().text(worst.cause()) : Governing.figures(check),
                check == null ? "" : check.clause(),
                check == null ? "" : checked.marks().text(check.cause()),
                // A limit can fail while the strength is ample, and that utilisation would mislead.
                worst.rank() > 1 ? Words.utilisation(worst.utilisation()) : "Fails",
                fix == null ? "" : fix.description(),
                fix == null || fix.utilisation() == null ? "" : Words.utilisation(fix.utilisation()),
                fix == null ? "" : SettingsLines.forWall(wall, fix.settings()).strip());
    }

    private static String memberOf(Row row) {
        Member member = row.member();
        return member == null ? "the wall as a whole" : member.id();
    }

    private List<Finding> findings(Finding.Severity severity) {
        return Findings.ofSeverity(checked.result(), severity);
    }

    private static String counted(long number, String noun) {
        return number == 0 ? "" : Words.count(number, noun);
    }
}
