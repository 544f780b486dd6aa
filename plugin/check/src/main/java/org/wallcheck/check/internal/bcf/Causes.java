package org.wallcheck.check.internal.bcf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.wallcheck.check.internal.bcf.Cause.Case;
import org.wallcheck.check.internal.bcf.Cause.Grade;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Finding;
import org.wallcheck.engine.result.Member;
import org.wallcheck.engine.result.Result;
import org.wallcheck.engine.result.Status;
import org.wallcheck.engine.result.WallResult;

/** Groups a result's failures, unchecked walls and findings by cause. */
final class Causes {
    private final Map<String, Cause> causes = new TreeMap<>();
    private final Map<String, String> gists = new HashMap<>();

    private Causes() {}

    /** Returns the causes, the most urgent first. */
    static List<Cause> of(Result result) {
        Map<Integer, WallResult> walls = new HashMap<>();
        for (WallResult wall : result.walls()) {
            walls.put(wall.id().key(), wall);
        }
        Causes found = new Causes();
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
                found.addByReason(Grade.UNCHECKED, wall, null, wall.reason());
            }
        }
        List<Cause> sorted = new ArrayList<>(found.causes.values());
        for (Cause cause : sorted) {
            cause.cases().sort((one, other) -> Double.compare(other.badness(), one.badness()));
        }
        sorted.sort((one, other) -> one.grade().compareTo(other.grade()));
        return sorted;
    }

    private void addFinding(Finding finding, Map<Integer, WallResult> walls) {
        if (finding.severity() == Finding.Severity.INFO) {
            return;
        }
        Grade grade = finding.severity() == Finding.Severity.ERROR ? Grade.FAULT : Grade.WARNING;
        for (Identity id : finding.elements().isEmpty() ? List.of(Pictures.WHOLE_BUILDING) : finding.elements()) {
            add(grade, finding.rule(), "", new Case(id, walls.get(id.key()), null, null, finding, finding.message()));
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
                addByReason(Grade.FAILURE, wall, member, member.reason());
            }
            explained |= leading != null || member.status() == Status.FAIL;
        }
        if (!explained) {
            addByReason(Grade.FAILURE, wall, null, wall.reason());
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
        add(Grade.FAILURE, what, like, new Case(wall.id(), wall, member, check, null, ""));
    }

    private void addByReason(Grade grade, WallResult wall, @Nullable Member member, @Nullable String given) {
        String reason = given == null ? "" : given;
        add(
                grade,
                gists.computeIfAbsent(reason, Causes::gist),
                "",
                new Case(wall.id(), wall, member, null, null, reason));
    }

    private void add(Grade grade, String what, String like, Case place) {
        String graded = grade.name() + " " + what;
        causes.computeIfAbsent(graded + " " + like, key -> new Cause(grade, graded, like, new ArrayList<>()))
                .cases()
                .add(place);
    }

    /** Returns a reason's first words without the names and numbers in which one wall's differs from another's. */
    static String gist(String reason) {
        StringBuilder gist = new StringBuilder();
        int words = 0;
        int start = 0;
        for (int at = 0; at <= reason.length() && words < 8; at++) {
            char c = at < reason.length() ? reason.charAt(at) : ' ';
            if (c == '"' || c == '(') {
                at = Math.max(at, reason.indexOf(c == '(' ? ')' : c, at + 1));
                start = at + 1;
            } else if (c == ' ') {
                String word = reason.substring(start, at);
                if (!word.isEmpty() && isPlain(start == 0 ? word.substring(1) : word)) {
                    gist.append(word).append(' ');
                    words++;
                }
                start = at + 1;
            }
        }
        return gist.toString();
    }

    private static boolean isPlain(String word) {
        for (int i = 0; i < word.length(); i++) {
            if (Character.isDigit(word.charAt(i)) || Character.isUpperCase(word.charAt(i))) {
                return false;
            }
        }
        return true;
    }
}
