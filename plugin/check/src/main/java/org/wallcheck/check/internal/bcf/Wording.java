package org.wallcheck.check.internal.bcf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wallcheck.check.internal.bcf.Issue.Case;
import org.wallcheck.check.internal.run.Causes;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Finding;
import org.wallcheck.engine.result.Fix;
import org.wallcheck.engine.result.Formula;
import org.wallcheck.engine.result.Member;
import org.wallcheck.engine.result.Question;
import org.wallcheck.engine.result.Status;
import org.wallcheck.engine.result.WallResult;

/** What a topic says about its issue. */
final class Wording {
    static final String CAUSE = "Cause: ";

    private static final String PRODUCT = "Wallcheck";
    private static final String RULE = "Check: ";
    private static final String SYSTEM = "System: ";
    private static final String STOREY = "Storey: ";
    private static final int MOST_LISTED = 20;

    /** A wall with a longer name goes by its mark alone. */
    private static final int LONGEST_NAME = 40;

    private Wording() {}

    /** Returns what to do, and where. Nothing in it is cut short. */
    static String title(Issue issue) {
        if (issue.isQuestions()) {
            return issue.grade() == Issue.Grade.UNCHECKED
                    ? "Answer the engineer's questions, so that every wall gets a verdict"
                    : "Have the engineer review the warnings";
        }
        Case chief = issue.chief();
        Cause cause = chief.cause();
        int others = issue.elements().size() - 1;
        String noun = (chief.finding() == null ? " wall" : " element") + (others == 1 ? "" : "s");
        String where = where(chief) + (others == 0 ? "" : ", and " + others + " more" + noun);
        if (cause != null) {
            String what = Causes.title(Causes.root(cause));
            return chief.id().equals(Pictures.WHOLE_BUILDING) ? what : what + ": " + where;
        }
        Check check = Objects.requireNonNull(shown(chief));
        Double utilisation = check.utilisation();
        return utilisation == null || utilisation <= 1
                ? "Change " + where + ": " + check.title() + " fails"
                : "Strengthen " + where + ": " + check.title() + " fails at " + Formula.utilisation(utilisation);
    }

    /** Returns the check that every output shows for a failing member, which need not be the one that keys its topic. */
    private static @Nullable Check shown(Case place) {
        Member member = place.member();
        return member == null || place.check() == null ? place.check() : Check.governing(member.checks());
    }

    static String description(Issue issue) {
        List<String> lines = new ArrayList<>();
        if (issue.isQuestions()) {
            addQuestions(lines, issue);
        } else if (issue.chief().finding() != null) {
            addFindings(lines, issue);
        } else {
            addWorst(lines, issue);
        }
        return String.join("\n", lines);
    }

    private static void addQuestions(List<String> lines, Issue issue) {
        lines.add("These need no change of the model. The report has the settings that answer them.");
        Map<String, List<Case>> byCause = new LinkedHashMap<>();
        Map<Identity, Case> unchecked = new HashMap<>();
        for (Case place : issue.cases()) {
            Finding finding = place.finding();
            String key = finding == null ? Objects.requireNonNull(place.cause()).code() : finding.rule();
            if (finding == null) {
                unchecked.put(place.id(), place);
            }
            byCause.computeIfAbsent(key, any -> new ArrayList<>()).add(place);
        }
        Set<Identity> covered = new HashSet<>();
        for (Question question : issue.asked()) {
            List<Case> walls = question.elements().stream()
                    .map(unchecked::get)
                    .filter(Objects::nonNull)
                    .toList();
            if (!walls.isEmpty()) {
                lines.add("\n" + question.text() + " " + question.why() + "\n" + names(walls));
                covered.addAll(question.elements());
            }
        }
        for (List<Case> alike : byCause.values()) {
            alike.removeIf(place -> place.finding() == null && covered.contains(place.id()));
            if (!alike.isEmpty()) {
                lines.add("\n" + capitalised(reason(alike.get(0))) + "\n" + names(alike));
            }
        }
    }

    private static String names(List<Case> places) {
        List<String> names = places.stream()
                .map(place -> place.mark().isEmpty() ? place.id().label() : place.mark())
                .distinct()
                .toList();
        int more = names.size() - MOST_LISTED;
        return "Where: " + names.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
                + (more > 0 ? " and " + more + " more" : "");
    }

    private static void addFindings(List<String> lines, Issue issue) {
        IdentityHashMap<Finding, Case> findings = new IdentityHashMap<>();
        List<String> messages = issue.cases().stream()
                .filter(place -> place.finding() != null && findings.put(place.finding(), place) == null)
                .map(Wording::reason)
                .distinct()
                .toList();
        addSome(lines, messages, Function.identity());
        long unchecked =
                issue.cases().stream().filter(place -> place.finding() == null).count();
        if (unchecked > 0) {
            lines.add("Walls that cannot be checked until this is done: " + unchecked + ".");
        }
        lines.add("\nWhere:");
        addSome(lines, issue.cases().stream().map(Wording::where).distinct().toList(), place -> "- " + place);
    }

    private static void addWorst(List<String> lines, Issue issue) {
        Case chief = issue.chief();
        lines.add("Where: " + where(chief) + construction(chief));
        Check check = shown(chief);
        if (check == null) {
            lines.add(issue.grade().label() + ": " + reason(chief));
        } else {
            addCheck(lines, check);
        }
        Member member = chief.member();
        if (member != null) {
            addOtherFailures(lines, member, check);
        }
        WallResult wall = chief.wall();
        Fix fix = wall == null ? null : wall.fixOf(member);
        if (fix != null) {
            addFix(lines, fix);
        }
        if (issue.cases().size() > 1) {
            lines.add("\nThe same cause elsewhere:");
            addSome(lines, issue.cases().subList(1, issue.cases().size()), Wording::brief);
        }
    }

    private static String reason(Case place) {
        return sentence(Objects.requireNonNull(place.cause()).text());
    }

    private static void addCheck(List<String> lines, Check check) {
        lines.add("Check: " + check.title());
        lines.add("Demand: " + amount(check.demand(), check));
        lines.add((check.utilisation() == null ? "Allowed or provided: " : "Resistance: ")
                + amount(check.resistance(), check));
        Double utilisation = check.utilisation();
        if (utilisation != null && utilisation < Check.NO_RESISTANCE) {
            lines.add("Utilisation: " + Formula.utilisation(utilisation));
        }
        lines.add("Clause: " + check.clause());
        if (check.reason() != null) {
            lines.add("Reason: " + sentence(check.reason()));
        }
    }

    private static void addOtherFailures(List<String> lines, Member member, @Nullable Check leading) {
        for (Check other : member.checks()) {
            if (other.status() == Status.FAIL && (leading == null || !other.id().equals(leading.id()))) {
                lines.add("Also fails: " + other.title() + ", " + against(other) + " (" + other.clause() + ")");
            }
        }
    }

    private static void addFix(List<String> lines, Fix fix) {
        Double after = fix.utilisation();
        lines.add("Fix: " + sentence(fix.description())
                + (after == null ? "" : " Utilisation then: " + Formula.utilisation(after) + "."));
    }

    private static String brief(Case place) {
        Check check = shown(place);
        Member member = place.member();
        WallResult wall = place.wall();
        Fix fix = wall == null ? null : wall.fixOf(member);
        Double utilisation = wall == null ? null : wall.utilisation();
        String figures = check != null
                ? ": " + against(check)
                : utilisation == null ? "" : ": utilisation " + Formula.utilisation(utilisation);
        return "- " + where(place) + figures + (fix == null ? "" : ". Fix: " + sentence(fix.description()));
    }

    private static <T> void addSome(List<String> lines, List<T> items, Function<T, String> line) {
        for (T item : items.subList(0, Math.min(MOST_LISTED, items.size()))) {
            lines.add(line.apply(item));
        }
        if (items.size() > MOST_LISTED) {
            lines.add(
                    "and " + (items.size() - MOST_LISTED) + " more, which the viewpoint colours and the report lists.");
        }
    }

    static Set<String> labels(Issue issue) {
        Set<String> labels = new LinkedHashSet<>(List.of(PRODUCT, issue.grade().label()));
        Set<String> sorted = new TreeSet<>();
        addLabel(sorted, CAUSE, issue.code());
        for (Case place : issue.cases()) {
            Check check = place.check();
            Finding finding = place.finding();
            WallResult wall = place.wall();
            addLabel(sorted, RULE, check != null ? check.id() : finding == null ? null : finding.rule());
            addLabel(sorted, SYSTEM, wall == null ? null : wall.system());
            addLabel(sorted, STOREY, place.storey());
        }
        labels.addAll(sorted);
        return labels;
    }

    private static void addLabel(Set<String> labels, String prefix, @Nullable String value) {
        if (value != null && !value.isBlank()) {
            labels.add(prefix + value.strip());
        }
    }

    /** Returns whether a label is one that follows the model, as opposed to one that a person added. */
    static boolean followsTheModel(String label) {
        return namesACause(label) || label.startsWith(SYSTEM) || label.startsWith(STOREY);
    }

    static boolean namesACause(String label) {
        return label.startsWith(RULE) || label.startsWith(CAUSE);
    }

    private static String where(Case place) {
        Member member = place.member();
        String part = member == null ? "" : member.kind().name().toLowerCase(Locale.ROOT) + " " + member.id() + " of ";
        String name = place.id().label();
        if (!place.mark().isEmpty()) {
            boolean fits = !place.id().name().isBlank() && name.length() <= LONGEST_NAME;
            name = fits ? place.mark() + " " + name : place.mark();
        }
        return part + name + (place.storey().isBlank() ? "" : ", " + place.storey());
    }

    private static String construction(Case place) {
        WallResult result = place.wall();
        Wall wall = result == null ? null : result.wall();
        if (result == null || wall == null) {
            return "";
        }
        Member member = place.member();
        String system = result.system() == null ? wall.material().name() : result.system();
        return " (" + (system.isBlank() ? "" : system + ", ")
                + Formula.number(1000 * wall.shape().thickness(), 0) + " mm thick"
                + (member == null ? "" : ", " + Formula.number(member.extent().length(), 2) + " m long") + ")";
    }

    private static String against(Check check) {
        return Formula.number(check.demand(), decimals(check)) + " against " + amount(check.resistance(), check);
    }

    private static String amount(double value, Check check) {
        return (Formula.number(value, decimals(check)) + " " + check.unit()).strip();
    }

    private static int decimals(Check check) {
        return Math.max(Math.abs(check.demand()), Math.abs(check.resistance())) < 10 ? 2 : 1;
    }

    private static String sentence(String text) {
        return text.endsWith(".") ? text : text + ".";
    }

    private static String capitalised(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
