package org.wallcheck.check.internal.bcf;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wallcheck.check.internal.bcf.Cause.Case;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Finding;
import org.wallcheck.engine.result.Fix;
import org.wallcheck.engine.result.Formula;
import org.wallcheck.engine.result.Member;
import org.wallcheck.engine.result.Status;
import org.wallcheck.engine.result.WallResult;

/** What a topic says about its cause. */
final class Wording {
    private static final String PRODUCT = "Wallcheck";
    private static final String RULE = "Check: ";
    private static final String SYSTEM = "System: ";
    private static final String STOREY = "Storey: ";
    private static final int MOST_LISTED = 20;
    private static final int LONGEST_NAME = 60;

    private Wording() {}

    static String title(Cause cause) {
        Case chief = cause.chief();
        Check check = chief.check();
        Finding finding = chief.finding();
        String what;
        if (check != null) {
            double utilisation = Objects.requireNonNullElse(check.utilisation(), 0.0);
            boolean telling = utilisation > 1 && utilisation < Check.NO_RESISTANCE;
            what = check.title() + " fails" + (telling ? " at " + percent(utilisation) : "");
        } else if (finding != null) {
            what = cause.grade().label() + " (" + finding.rule().replace('-', ' ') + ")";
        } else {
            what = cause.grade().label() + " (" + shortened(firstClause(chief.reason()), LONGEST_NAME) + ")";
        }
        int others = cause.elements().size() - 1;
        String noun = (finding == null ? " wall" : " element") + (others == 1 ? "" : "s");
        return capitalised(what) + ": " + where(chief) + (others == 0 ? "" : ", and " + others + " more" + noun);
    }

    static String description(Cause cause) {
        Case chief = cause.chief();
        List<String> lines = new ArrayList<>();
        if (chief.finding() != null) {
            Set<String> messages = new LinkedHashSet<>();
            for (Case place : cause.cases()) {
                messages.add(place.reason());
            }
            addSome(lines, List.copyOf(messages), Function.identity());
            lines.add("\nWhere:");
            addSome(lines, cause.elements(), id -> "- " + where(id.label(), id.storey()));
            return String.join("\n", lines);
        }
        lines.add("Where: " + where(chief) + construction(chief));
        Check check = chief.check();
        if (check == null) {
            lines.add(cause.grade().label() + ": " + sentence(chief.reason()));
        } else {
            addCheck(lines, check);
        }
        Member member = chief.member();
        if (member != null) {
            addMember(lines, member, check);
        }
        if (cause.grade() == Cause.Grade.UNCHECKED) {
            lines.add("Next: see what was not checked in the report, which gives any settings that would resolve it.");
        }
        if (cause.cases().size() > 1) {
            lines.add("\nThe same cause elsewhere:");
            addSome(lines, cause.cases().subList(1, cause.cases().size()), Wording::brief);
        }
        return String.join("\n", lines);
    }

    private static void addCheck(List<String> lines, Check check) {
        lines.add("Check: " + check.title());
        lines.add("Demand: " + amount(check.demand(), check));
        lines.add((check.utilisation() == null ? "Allowed or provided: " : "Resistance: ")
                + amount(check.resistance(), check));
        Double utilisation = check.utilisation();
        if (utilisation != null && utilisation < Check.NO_RESISTANCE) {
            lines.add("Utilisation: " + percent(utilisation));
        }
        lines.add("Clause: " + check.clause());
        if (check.reason() != null) {
            lines.add("Reason: " + sentence(check.reason()));
        }
    }

    private static void addMember(List<String> lines, Member member, @Nullable Check leading) {
        for (Check other : member.checks()) {
            if (other.status() == Status.FAIL && (leading == null || !other.id().equals(leading.id()))) {
                lines.add("Also fails: " + other.title() + ", " + against(other) + " (" + other.clause() + ")");
            }
        }
        Fix fix = member.fix();
        if (fix != null) {
            Double after = fix.utilisation();
            lines.add("Fix: " + sentence(fix.description())
                    + (after == null ? "" : " Utilisation then: " + percent(after) + "."));
        }
    }

    private static String brief(Case place) {
        Check check = place.check();
        Member member = place.member();
        Fix fix = member == null ? null : member.fix();
        WallResult wall = place.wall();
        Double utilisation = wall == null ? null : wall.utilisation();
        String figures = check != null
                ? ": " + against(check)
                : utilisation == null ? "" : ": utilisation " + percent(utilisation);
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

    static Set<String> labels(Cause cause) {
        Set<String> labels = new LinkedHashSet<>(List.of(PRODUCT, cause.grade().label()));
        Set<String> sorted = new TreeSet<>();
        for (Case place : cause.cases()) {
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
        return label.startsWith(RULE) || label.startsWith(SYSTEM) || label.startsWith(STOREY);
    }

    private static String where(Case place) {
        Member member = place.member();
        String part = member == null ? "" : member.kind().name().toLowerCase(Locale.ROOT) + " " + member.id() + " of ";
        return part + where(place.id().label(), place.storey());
    }

    private static String where(String name, String storey) {
        return shortened(name, LONGEST_NAME) + (storey.isBlank() ? "" : ", " + storey);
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

    /** Rounds up past 100, so that a failure never reads as 100 %. */
    private static String percent(double utilisation) {
        return Formula.number(utilisation > 1 ? Math.max(101, 100 * utilisation) : 100 * utilisation, 0) + " %";
    }

    private static String firstClause(String reason) {
        int end = reason.length();
        for (String stop : List.of(": ", "; ", ". ", ", ", " (")) {
            int at = reason.indexOf(stop);
            end = at > 12 ? Math.min(end, at) : end;
        }
        return reason.substring(0, reason.endsWith(".") ? Math.min(end, reason.length() - 1) : end);
    }

    private static String shortened(String text, int longest) {
        return text.codePointCount(0, text.length()) <= longest
                ? text
                : text.substring(0, text.offsetByCodePoints(0, longest - 1)).stripTrailing() + "…";
    }

    private static String sentence(String text) {
        return text.endsWith(".") ? text : text + ".";
    }

    private static String capitalised(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
