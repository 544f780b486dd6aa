package org.wallcheck.check.internal.bcf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.wallcheck.check.internal.bcf.Issue.Case;
import org.wallcheck.check.internal.bcf.Issue.Grade;
import org.wallcheck.check.internal.run.Causes;
import org.wallcheck.check.internal.run.Marks;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Finding;
import org.wallcheck.engine.result.Member;
import org.wallcheck.engine.result.Result;
import org.wallcheck.engine.result.Status;
import org.wallcheck.engine.result.WallResult;

/** Groups a result's failures, unchecked walls and findings by cause. Nothing here reads a sentence. */
final class Issues {
    private final Map<String, Issue> issues = new TreeMap<>();
    private final Marks marks;

    private Issues(Marks marks) {
        this.marks = marks;
    }

    /** Returns an issue for each cause, the most urgent first. */
    static List<Issue> of(Result result, Marks marks) {
        Map<Integer, WallResult> walls = new HashMap<>();
        for (WallResult wall : result.walls()) {
            walls.put(wall.id().key(), wall);
        }
        Issues found = new Issues(marks);
        Set<Integer> faulty = new HashSet<>();
        for (Finding finding : result.findings()) {
            found.addFinding(finding, walls);
            if (finding.severity() == Finding.Severity.ERROR) {
                for (Identity id : finding.elements()) {
                    faulty.add(id.key());
                }
            }
        }
        for (WallResult wall : result.walls()) {
            if (wall.status() == Status.FAIL) {
                found.addFailing(wall, faulty.contains(wall.id().key()));
            } else if (wall.status() == Status.NOT_CHECKED) {
                found.addByCause(Grade.UNCHECKED, wall, null, wall.cause());
            }
        }
        List<Issue> sorted = new ArrayList<>(found.issues.values());
        for (Issue issue : sorted) {
            issue.cases().sort((one, other) -> Double.compare(other.badness(), one.badness()));
        }
        sorted.sort((one, other) -> one.grade().compareTo(other.grade()));
        return sorted;
    }

    private void addFinding(Finding finding, Map<Integer, WallResult> walls) {
        if (finding.severity() == Finding.Severity.INFO) {
            return;
        }
        Cause cause = marks.marked(finding.cause());
        Grade grade = finding.severity() == Finding.Severity.ERROR ? Grade.FAULT : Grade.WARNING;
        for (Identity id : finding.elements().isEmpty() ? List.of(Pictures.WHOLE_BUILDING) : finding.elements()) {
            add(grade, finding.rule(), "", new Case(id, marks.of(id), walls.get(id.key()), null, null, finding, cause));
        }
    }

    private void addFailing(WallResult wall, boolean hasFinding) {
        boolean explained = hasFinding;
        for (Check check : wall.checks()) {
            if (check.status() == Status.FAIL) {
                addCheck(wall, null, check);
                explained = true;
            }
        }
        for (Member member : wall.members()) {
            Check leading = leading(member.checks());
            if (leading != null) {
                addCheck(wall, member, leading);
            } else if (member.status() == Status.FAIL && !hasFinding) {
                addByCause(Grade.FAILURE, wall, member, member.cause());
            }
            explained |= leading != null || member.status() == Status.FAIL;
        }
        if (!explained) {
            addByCause(Grade.FAILURE, wall, null, wall.cause());
        }
    }

    /**
     * Returns the failing check that stands for a member's cause: the first of strength, at its worst section. The highest
     * utilisation would pass from check to check with small changes of load, and the topic with it.
     */
    private static @Nullable Check leading(List<Check> checks) {
        Check leading = null;
        for (Check check : checks) {
            if (check.status() == Status.FAIL && (leading == null || outranks(check, leading))) {
                leading = check;
            }
        }
        return leading;
    }

    private static boolean outranks(Check check, Check earlier) {
        if (check.id().equals(earlier.id())) {
            return utilisation(check) > utilisation(earlier);
        }
        // No resistance at all is the consequence of a limit that is exceeded, if one is.
        return earlier.utilisation() == null && utilisation(check) > 0 && utilisation(check) < Check.NO_RESISTANCE;
    }

    private static double utilisation(Check check) {
        Double utilisation = check.utilisation();
        return utilisation == null ? 0 : utilisation;
    }

    private void addCheck(WallResult wall, @Nullable Member member, Check check) {
        Wall read = wall.wall();
        // To the nearest 5 mm, with the boundaries away from the thicknesses that walls are made in.
        String like = read == null
                ? ""
                : wall.system() + " " + read.material().family() + " "
                        + Math.round(read.core().thickness() * 200 + 0.03);
        String what = (member == null ? "wall" : member.kind().name()) + " " + check.id();
        add(Grade.FAILURE, what, like, new Case(wall.id(), marks.of(wall.id()), wall, member, check, null, null));
    }

    private void addByCause(Grade grade, WallResult wall, @Nullable Member member, @Nullable Cause given) {
        Cause cause = given == null ? Cause.given("") : marks.marked(given);
        add(
                grade,
                Causes.root(cause).code(),
                "",
                new Case(wall.id(), marks.of(wall.id()), wall, member, null, null, cause));
    }

    private void add(Grade grade, String what, String like, Case place) {
        String graded = grade.name() + " " + what;
        issues.computeIfAbsent(graded + " " + like, key -> new Issue(grade, graded, like, new ArrayList<>(), List.of()))
                .cases()
                .add(place);
    }
}
