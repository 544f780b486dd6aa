package org.wallcheck.app.internal.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wallcheck.check.IssueCounts;
import org.wallcheck.check.Outcome;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Resolution;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Finding;
import org.wallcheck.engine.result.Fix;
import org.wallcheck.engine.result.Formula;
import org.wallcheck.engine.result.Member;
import org.wallcheck.engine.result.Question;
import org.wallcheck.engine.result.Result;
import org.wallcheck.engine.result.Status;
import org.wallcheck.engine.result.Verdict;
import org.wallcheck.engine.result.WallResult;

/** Tells on one screen the verdict, the worst members, what was not checked and why, and where the files are. */
final class Summary {
    private static final int MOST_ROWS = 5;
    private static final int ROWS_WITHOUT_FAILURE = 3;
    private static final int MOST_NAMES = 2;
    private static final String INDENT = "        ";

    private final PrintWriter out;

    /** The deciding check of a member, or of a wall as a whole. */
    private record Row(
            Identity wall,
            @Nullable Member member,
            Check check,
            @Nullable Fix fix) {}

    Summary(PrintWriter out) {
        this.out = out;
    }

    void print(Outcome outcome, boolean compared) {
        Result result = outcome.result();
        line(result.verdict() + ": " + tally(result));
        outcome.designedElsewhere()
                .forEach((reference, walls) ->
                        line("  Designed elsewhere, see " + reference + ": " + names(walls, outcome)));
        worst(outcome);
        questions(outcome.questions());
        findings(outcome);
        out.println();
        if (compared) {
            IssueCounts issues = outcome.issues();
            line("Issues: " + issues.added() + " new, " + issues.remaining() + " remaining, " + issues.resolved()
                    + " resolved.");
        }
        line(count(result.assumptions().size(), "assumption") + " to review in the report. Written:");
        outcome.files().forEach(file -> line("  " + file));
    }

    private static String tally(Result result) {
        Map<Status, Integer> counts = new EnumMap<>(Status.class);
        result.walls().forEach(wall -> counts.merge(wall.status(), 1, Integer::sum));
        int others = counts.getOrDefault(Status.NOT_APPLICABLE, 0);
        int elsewhere = counts.getOrDefault(Status.DESIGNED_ELSEWHERE, 0);
        int bearing = result.walls().size() - others;
        if (bearing == 0) {
            return (result.verdict() == Verdict.FAIL ? "a finding is an error, and " : "")
                    + "no load-bearing wall was found" + (others == 0 ? "." : " among " + count(others, "wall") + ".");
        }
        return count(bearing, "load-bearing wall") + ": " + counts.getOrDefault(Status.PASS, 0) + " passing, "
                + counts.getOrDefault(Status.FAIL, 0) + " failing, " + counts.getOrDefault(Status.NOT_CHECKED, 0)
                + " not checked" + (elsewhere == 0 ? "." : ", " + elsewhere + " designed elsewhere.")
                + (others == 0 ? "" : " " + count(others, "other wall") + ".");
    }

    private static int byWeight(Check one, Check other) {
        int order = Boolean.compare(one.status() == Status.FAIL, other.status() == Status.FAIL);
        Double first = one.utilisation();
        Double second = other.utilisation();
        return order != 0 ? order : Double.compare(first == null ? -1 : first, second == null ? -1 : second);
    }

    private void worst(Outcome outcome) {
        Result result = outcome.result();
        List<Row> rows = new ArrayList<>();
        for (WallResult wall : result.walls()) {
            for (Member member : wall.members()) {
                Check governing = Check.governing(member.checks());
                if (governing != null) {
                    rows.add(new Row(wall.id(), member, governing, member.fix()));
                }
            }
            for (Check check : wall.checks()) {
                rows.add(new Row(wall.id(), null, check, check.status() == Status.FAIL ? wall.fix() : null));
            }
        }
        rows.removeIf(row -> row.check().status() != Status.FAIL && row.check().utilisation() == null);
        long failing =
                rows.stream().filter(row -> row.check().status() == Status.FAIL).count();

        int shown = (int) Math.min(rows.size(), Math.max(ROWS_WITHOUT_FAILURE, Math.min(failing, MOST_ROWS)));
        heading(shown > 0, "Worst members, by utilisation");
        List<Row> worst = new ArrayList<>();
        for (Row row : rows) {
            int place = worst.size();
            while (place > 0 && byWeight(row.check(), worst.get(place - 1).check()) > 0) {
                place--;
            }
            worst.add(place, row);
            if (worst.size() > shown) {
                worst.remove(shown);
            }
        }
        worst.forEach(row -> row(row, outcome));
        more(failing - shown, "failing member");
    }

    private void row(Row row, Outcome outcome) {
        Check check = row.check();
        Member member = row.member();
        Double utilisation = member == null ? check.utilisation() : member.utilisation();
        String share = utilisation == null ? "-" : Formula.utilisation(utilisation);
        String storey = member == null ? row.wall().storey() : member.storey();
        line(" ".repeat(Math.max(1, 6 - share.length())) + share + "  "
                + (member == null || check.status() == Status.FAIL ? check.status() : member.status()) + "  "
                + label(row.wall(), outcome)
                + (member == null ? "" : ", " + member.kind().name().toLowerCase(Locale.ROOT) + " " + member.id())
                + (storey.isBlank() ? "" : " (" + storey + ")"));
        line(INDENT + check.title() + ": "
                + (Formula.number(check.demand(), 2) + " against " + Formula.number(check.resistance(), 2) + " "
                                + check.unit())
                        .strip()
                + " (" + check.clause() + ")");
        if (check.status() == Status.FAIL && check.reason() != null) {
            line(INDENT + check.reason());
        }
        Fix fix = row.fix();
        if (fix != null) {
            line(INDENT + (fix.found() ? "Fix: " : "") + fix.description());
        }
    }

    private void questions(List<Question> questions) {
        heading(!questions.isEmpty(), "Not checked");
        for (Question question : questions.subList(0, Math.min(MOST_ROWS, questions.size()))) {
            line("  " + question.text());
            line(INDENT + question.why());
        }
        more(questions.size() - MOST_ROWS, "question");
        if (questions.stream()
                .anyMatch(question -> question.cause().resolution().way() == Resolution.Way.STRENGTH
                        || question.cause().resolution().way() == Resolution.Way.MATERIAL)) {
            line("  `wallcheck design` proposes materials and details, and `wallcheck serve` takes answers by click.");
        }
    }

    private static String names(List<Identity> elements, Outcome outcome) {
        return elements.stream().limit(MOST_NAMES).map(id -> label(id, outcome)).collect(Collectors.joining(", "))
                + (elements.size() > MOST_NAMES ? " and " + (elements.size() - MOST_NAMES) + " more" : "");
    }

    private void findings(Outcome outcome) {
        Result result = outcome.result();
        List<Finding> findings = result.findings().stream()
                .filter(finding -> finding.severity() != Finding.Severity.INFO)
                .toList();
        // The first of each rule comes before the second of any, so that one kind does not hide the others.
        Map<String, Integer> seen = new HashMap<>();
        Map<Integer, List<Finding>> rounds = new TreeMap<>();
        for (Finding finding : findings) {
            rounds.computeIfAbsent(seen.merge(finding.rule(), 1, Integer::sum), round -> new ArrayList<>())
                    .add(finding);
        }
        int shown = Math.max(MOST_ROWS, seen.size());
        heading(!findings.isEmpty(), "Findings");
        rounds.values().stream()
                .flatMap(List::stream)
                .limit(shown)
                .sorted(Comparator.comparing(Finding::severity))
                .forEach(finding -> {
                    line("  " + finding.severity() + "  " + finding.message());
                    List<Identity> elements = finding.elements();
                    if (!elements.isEmpty()
                            && !finding.message().contains(elements.get(0).label())) {
                        line(INDENT + names(elements, outcome));
                    }
                });
        more(findings.size() - shown, "finding");
    }

    private static String label(Identity id, Outcome outcome) {
        return (outcome.mark(id) + " " + id.label()).strip();
    }

    private void heading(boolean wanted, String title) {
        if (wanted) {
            out.println();
            out.println(title + ":");
        }
    }

    private void more(long count, String noun) {
        if (count > 0) {
            line("  ... and " + count(count, "more " + noun) + " in the report");
        }
    }

    private static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    private void line(String text) {
        out.println(Cli.printable(text));
    }
}
