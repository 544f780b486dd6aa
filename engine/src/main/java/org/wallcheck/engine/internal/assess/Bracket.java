package org.wallcheck.engine.internal.assess;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.system.Calculation;
import org.wallcheck.engine.internal.system.Checks;
import org.wallcheck.engine.internal.system.Subject;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Resolution;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Status;

/**
 * Judges a wall between its bounds. A member passes if it holds on the cautious reading, and fails if it does not on the
 * most hopeful. In between it is NOT_CHECKED, with the least that the wall needs. The whole wall is reported at one grade
 * and with cautious details, so that its members can be compared.
 */
final class Bracket {
    private final Bounds bounds;
    private final List<Integer> members;
    /** The members that do not pass on the cautious reading, each with the reading that suits it best. */
    private final Map<Integer, Reading> best = new LinkedHashMap<>();

    private final List<Integer> undecided = new ArrayList<>();
    private final Set<Integer> failing = new HashSet<>();
    /** What serves all the undecided members at once; null if there are none, or if they need opposite things. */
    private final @Nullable Reading need;

    private final Material.@Nullable Grade shownGrade;
    private final Subject shown;

    /** Takes the numbers of the members that will be judged. */
    Bracket(Bounds bounds, List<Integer> members) {
        this.bounds = bounds;
        this.members = members;
        members.forEach(this::sort);
        need = undecided.isEmpty() ? null : wallsNeed();
        shownGrade = gradeToShow();
        Grades grades = bounds.grades;
        shown = grades == null || shownGrade == null || shownGrade.equals(grades.weakest())
                ? bounds.cautious()
                : bounds.at(shownGrade);
    }

    /** Returns the wall as it is reported. */
    Subject shown() {
        return shown;
    }

    /** Returns why the strength is a mere guess, if it is. */
    @Nullable
    Cause guess() {
        Grades grades = bounds.grades;
        if (grades == null || !grades.guessed()) {
            return null;
        }
        Options helpful = Grades.strength(bounds.system, failing.isEmpty() ? grades.weakest() : grades.strongest())
                .with(need == null ? Options.NONE : bounds.settings(need));
        String material = shown.wall().material().name();
        return (material.isBlank() ? AssessCause.NO_MATERIAL : AssessCause.UNKNOWN_MATERIAL)
                .cause()
                .with("material", material)
                .with("system", bounds.system.id())
                .with("shown", grades.usual().name())
                .resolvedBy(resolution(Resolution.Way.MATERIAL, helpful));
    }

    /** Returns a member's checks, each failing only if no hope would save it. */
    Calculation judged(int member) {
        Calculation cautious = bounds.cautious(member);
        Calculation numbers = shown.equals(bounds.cautious()) ? cautious : bounds.members.calculate(shown, member);
        Reading hopeful = best.get(member);
        if (hopeful == null || !(failing.contains(member) || undecided.contains(member))) {
            return Statuses.shortfall(numbers.checks()) == Statuses.shortfall(cautious.checks()) ? numbers : cautious;
        }
        Calculation atBest = bounds.calculate(hopeful, member);
        List<Check> checks = new ArrayList<>();
        for (Check check : numbers.checks()) {
            boolean holds = !Statuses.open(check) && !Statuses.open(cautious.checks(), check.id());
            checks.add(holds ? check : judged(member, check, atBest));
        }
        // What is open at the weakest grade may be a check that a stronger one does not need.
        for (Check check : cautious.checks()) {
            if (Statuses.open(check)
                    && Statuses.named(numbers.checks(), check.id()).isEmpty()) {
                checks.add(Checks.notChecked(check.id(), check.title(), check.clause(), causeOf(member, check)));
            }
        }
        boolean hidesFailure = failing.contains(member) && Statuses.worst(checks) != Status.FAIL;
        return hidesFailure ? atBest : new Calculation(List.copyOf(checks), numbers.figures(), numbers.stretch());
    }

    /** Returns all that a member hangs on in place of what one of its checks does, and any other cause as it is. */
    Cause ofMember(int member, Cause chief) {
        return isNeed(chief) && undecided.contains(member) ? worded(needOf(member), titleIn(chief)) : chief;
    }

    /** Returns all that the wall hangs on in place of what one of its members does, and any other cause as it is. */
    Cause ofWall(Cause chief) {
        return isNeed(chief) && need != null ? worded(need, titleIn(chief)) : chief;
    }

    private void sort(int member) {
        int cautious = Statuses.shortfall(bounds.cautious(member).checks());
        if (cautious == 0) {
            return;
        }
        Reading hopeful = bounds.none();
        for (Reading extreme : bounds.extremes()) {
            int least = shortfall(hopeful, member);
            boolean first = hopeful.equals(bounds.none());
            if (least > 0 && shortfall(extreme, member) < least + (first ? 1 : 0)) {
                hopeful = extreme;
            }
        }
        best.put(member, hopeful);
        if (shortfall(hopeful, member) == Statuses.FAILURE) {
            failing.add(member);
        } else if (shortfall(hopeful, member) < cautious) {
            undecided.add(member);
        }
    }

    private @Nullable Reading wallsNeed() {
        Predicate<Reading> helpsAll = reading -> undecided.stream().allMatch(member -> serves(reading, member));
        Predicate<Reading> harmsNone =
                reading -> members.stream().allMatch(member -> failing.contains(member) || serves(reading, member));
        for (Reading extreme : bounds.extremes()) {
            if (helpsAll.test(extreme)) {
                Reading least = bounds.least(extreme, helpsAll);
                if (harmsNone.test(least)) {
                    return least;
                }
                if (harmsNone.test(extreme)) {
                    return bounds.least(extreme, harmsNone);
                }
            }
        }
        return null;
    }

    private Material.@Nullable Grade gradeToShow() {
        Grades grades = bounds.grades;
        if (grades == null) {
            return null;
        }
        if (grades.guessed()) {
            return grades.usual();
        }
        if (!failing.isEmpty()) {
            return grades.strongest();
        }
        boolean stronger = undecided.stream().anyMatch(member -> needOf(member).step(Bounds.STRENGTH) > 0);
        return stronger ? grades.usual() : grades.weakest();
    }

    private Check judged(int member, Check check, Calculation atBest) {
        List<Check> hoped = Statuses.named(atBest.checks(), check.id());
        if (Statuses.worst(hoped) == Status.FAIL) {
            return check;
        }
        Cause own = Statuses.cause(hoped);
        return Checks.as(Status.NOT_CHECKED, own != null ? own : causeOf(member, check), check);
    }

    private Cause causeOf(int member, Check check) {
        Predicate<Reading> holds =
                reading -> !Statuses.open(bounds.calculate(reading, member).checks(), check.id());
        Reading reading = failing.contains(member) ? bounds.least(hopeful(member), holds) : needOf(member);
        Reading own = bounds.needed(reading, holds);
        return worded(own.equals(bounds.none()) ? reading : own, check.title());
    }

    /** A member quotes the wall's values, as one setting serves the whole wall. */
    private Reading needOf(int member) {
        Predicate<Reading> serves = reading -> serves(reading, member);
        return need == null ? bounds.least(hopeful(member), serves) : bounds.needed(need, serves);
    }

    private Reading hopeful(int member) {
        return Objects.requireNonNull(best.get(member));
    }

    private boolean serves(Reading reading, int member) {
        return shortfall(reading, member) <= shortfall(best.getOrDefault(member, bounds.none()), member);
    }

    private int shortfall(Reading reading, int member) {
        return Statuses.shortfall(bounds.calculate(reading, member).checks());
    }

    private Cause worded(Reading reading, String check) {
        Cause grade = bounds.grade(reading);
        List<Cause> conditions = bounds.conditions(reading);
        Grades grades = bounds.grades;
        Cause cause = grade == null || grades == null || shownGrade == null
                ? AssessCause.NEEDS_DETAILS.cause()
                : (conditions.isEmpty() ? AssessCause.NEEDS_STRENGTH : AssessCause.NEEDS_STRENGTH_AND_DETAILS)
                        .cause()
                        .with("grade", grade)
                        .with("weakest", grades.weakest().name())
                        .with("shown", shownGrade.name());
        return cause.with("check", check)
                .with("conditions", conditions)
                .resolvedBy(resolution(cause.resolution().way(), bounds.settings(reading)));
    }

    private static Resolution resolution(Resolution.Way way, Options helpful) {
        return new Resolution(way, List.copyOf(helpful.values().keySet()), helpful);
    }

    private static boolean isNeed(Cause cause) {
        return cause.is(AssessCause.NEEDS_DETAILS)
                || cause.is(AssessCause.NEEDS_STRENGTH)
                || cause.is(AssessCause.NEEDS_STRENGTH_AND_DETAILS);
    }

    private static String titleIn(Cause need) {
        return String.valueOf(need.figures().get("check"));
    }
}
