package org.wallcheck.engine.internal.assess;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.demand.Lintel;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.demand.WallDemand;
import org.wallcheck.engine.internal.system.Checks;
import org.wallcheck.engine.internal.system.Design;
import org.wallcheck.engine.internal.system.FixCause;
import org.wallcheck.engine.internal.system.Remedy;
import org.wallcheck.engine.internal.system.Slivers;
import org.wallcheck.engine.internal.system.Subject;
import org.wallcheck.engine.internal.system.WallSystem;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Status;

/**
 * Finds one change under which a whole wall holds, with every unknown at its cautious value. Members are taken in turn,
 * those that fail first. For each, the system's remedies are tried in the system's order, and then pairs of them. A
 * remedy counts only if no other member is the worse for it.
 */
final class FixSearch {
    private final WallSystem system;
    private final Bounds bounds;
    private final Members members;
    /** The numbers of the members that fail whatever is hoped. */
    private final List<Integer> failing;
    /** A member whose size changes must hold this many times its reckoned load. At infinity no size changes. */
    private final double margin;

    /** How a member stands. */
    enum Standing {
        HOLDS,
        OPEN,
        FAILS
    }

    /**
     * A change with what comes of it.
     *
     * @param grade the least ordinary one that it needs; null if the strength is set, or the weakest will do
     */
    record Plan(Change change, Material.@Nullable Grade grade, Outcome after) {}

    /** The wall under one change. Its members are calculated when they are asked for. */
    final class Outcome {
        private final Subject subject;
        private final Members changed;
        private final Change change;
        private final double spare;
        private final Map<String, List<Check>> checks = new HashMap<>();

        private Outcome(Subject drawn, Change change) {
            this(drawn, change, margin);
        }

        private Outcome(Subject drawn, Change change, double spare) {
            this.change = change;
            this.spare = spare;
            subject = ChangedLoads.of(system, drawn, change);
            changed = new Members(system, subject.demand());
        }

        /** Returns the checks of a member of the wall as drawn, and none if the change has done away with it. */
        List<Check> checks(int member) {
            return checks.computeIfAbsent(members.id(member), id -> {
                int number = changed.numberOf(id);
                return number < 0
                        ? List.of()
                        : changed.calculate(subject, number).checks();
            });
        }

        double utilisation(int member) {
            return checks(member).stream()
                    .map(Check::utilisation)
                    .filter(Objects::nonNull)
                    .reduce(0.0, Math::max);
        }

        /** A failure that merely becomes NOT_CHECKED, as by leaving a table's range, is not cured. */
        Standing standing(int member) {
            boolean resized = change.thickens() || change.growth(members.id(member)) > 0;
            if (Checks.anyFails(checks(member)) || (resized && spare > 1 && utilisation(member) * spare > 1)) {
                return Standing.FAILS;
            }
            List<Check> drawn = bounds.cautious(member).checks();
            boolean open = checks(member).stream()
                    .filter(check -> check.status() == Status.NOT_CHECKED)
                    .anyMatch(check -> check.demand() > check.resistance()
                            || Slivers.REASON.equals(check.cause())
                            || Statuses.worst(Statuses.named(drawn, check.id())) != Status.NOT_CHECKED);
            return open ? Standing.OPEN : Standing.HOLDS;
        }

        /** Returns whether a member fails that the wall did not have before. */
        boolean newMemberFails() {
            return IntStream.range(0, changed.whole())
                    .anyMatch(member -> members.numberOf(changed.id(member)) < 0
                            && Checks.anyFails(
                                    changed.calculate(subject, member).checks()));
        }

        boolean noWorseThan(Outcome other) {
            return all().allMatch(member -> standing(member).compareTo(other.standing(member)) <= 0);
        }
    }

    FixSearch(Bounds bounds, List<Integer> failing, double margin) {
        this.bounds = bounds;
        this.failing = failing;
        this.margin = margin;
        system = bounds.system;
        members = bounds.members;
    }

    /** With no strength set it seeks a change at the strongest ordinary grade, and then the least grade that will do. */
    Plan plan() {
        Grades grades = bounds.grades;
        if (grades == null) {
            Outcome cured = cured(bounds.given);
            return new Plan(cured.change, null, cured);
        }
        Outcome cured = cured(bounds.at(grades.strongest()));
        Change change = cured.change.without(step -> !system.needsGrade(step.settings()));
        Outcome strongest = new Outcome(bounds.at(grades.strongest()), change);
        // A member that was only in doubt, and is not cured, must not be made to fail by naming a weak grade.
        boolean doubtLeft =
                all().anyMatch(member -> !failing.contains(member) && strongest.standing(member) == Standing.FAILS);
        int high = grades.ladder().size() - 1;
        int low = doubtLeft ? high : 0;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (new Outcome(bounds.at(grades.ladder().get(middle)), change).noWorseThan(strongest)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        Material.Grade least = grades.ladder().get(high);
        return new Plan(change, high == 0 ? null : least, new Outcome(bounds.at(least), change));
    }

    /** Returns a plan's outcome on the loads of a wall that has really been drawn again. */
    Outcome on(WallDemand rebuilt, Design design, Plan plan) {
        Material.Grade grade = plan.grade();
        Subject drawn = grade == null ? bounds.cautious() : bounds.at(grade);
        return new Outcome(
                new Subject(rebuilt, drawn.options(), rebuilt.wall().core().thickness(), design),
                plan.change().withoutGrowth(),
                1);
    }

    private IntStream all() {
        return IntStream.rangeClosed(0, members.whole());
    }

    /** No wall is changed for a member that is only open because its load is in doubt. */
    private boolean wanted(int member, Standing standing) {
        if (standing == Standing.HOLDS || failing.contains(member)) {
            return standing != Standing.HOLDS;
        }
        return !bounds.given.demand().unreliable().containsKey(members.id(member))
                && (standing == Standing.FAILS || members.doubt(member) == null);
    }

    private Outcome cured(Subject drawn) {
        Outcome present = new Outcome(drawn, Change.NONE);
        int[] order = IntStream.concat(failing.stream().mapToInt(Integer::intValue), all())
                .distinct()
                .toArray();
        for (int member : order) {
            if (wanted(member, present.standing(member))) {
                present = Objects.requireNonNullElse(cure(drawn, present, member), present);
            }
        }
        // A later step may have made an earlier one needless.
        List<Change.Step> steps = present.change.steps();
        for (int i = 0; i < steps.size() && steps.size() > 1; i++) {
            Outcome fewer = new Outcome(drawn, present.change.without(steps.get(i)::equals));
            present = fewer.noWorseThan(present) ? fewer : present;
        }
        return present;
    }

    private @Nullable Outcome cure(Subject drawn, Outcome present, int member) {
        Function<Change, @Nullable Outcome> serving = change -> {
            if (!Rebuilding.leavesOpenings(drawn.demand(), change)) {
                return null;
            }
            Outcome outcome = new Outcome(drawn, change);
            return outcome.standing(member) == Standing.HOLDS && outcome.noWorseThan(present) ? outcome : null;
        };
        Map<Change.Kind, List<Change.Step>> byKind = new LinkedHashMap<>();
        for (List<Change.Step> steps : remedies(drawn, present, member)) {
            if (steps.size() == 1) {
                byKind.computeIfAbsent(steps.get(0).kind(), kind -> new ArrayList<>())
                        .add(steps.get(0));
            }
            if (serving.apply(present.change.with(steps)) != null) {
                return least(present.change, steps, byKind, serving);
            }
        }
        List<List<Change.Step>> kinds = List.copyOf(byKind.values());
        for (int second = 1; second < kinds.size(); second++) {
            List<Change.Step> others = kinds.get(second);
            for (List<Change.Step> first : kinds.subList(0, second)) {
                List<Change.Step> most = List.of(first.get(first.size() - 1), others.get(others.size() - 1));
                if (most.get(0).kind().combinesWith(most.get(1).kind())
                        && serving.apply(present.change.with(most)) != null) {
                    return least(present.change, most, byKind, serving);
                }
            }
        }
        return null;
    }

    /** Lowers each of some steps that serve to the least of its kind that still does, the most disruptive first. */
    private static @Nullable Outcome least(
            Change present,
            List<Change.Step> steps,
            Map<Change.Kind, List<Change.Step>> byKind,
            Function<Change, @Nullable Outcome> serving) {
        List<Change.Step> least = new ArrayList<>(steps);
        for (int i = steps.size() - 1; i >= 0 && steps.size() > 1; i--) {
            Change.Step given = steps.get(i);
            for (Change.Step lesser : byKind.getOrDefault(given.kind(), List.of())) {
                least.set(i, lesser);
                if (serving.apply(present.with(least)) != null) {
                    break;
                }
                least.set(i, given);
            }
        }
        return serving.apply(present.with(least));
    }

    /** Returns the system's remedies for a member, each as its steps. */
    private List<List<Change.Step>> remedies(Subject drawn, Outcome present, int member) {
        Subject wall = present.subject;
        String id = members.id(member);
        List<Remedy> remedies = members.isPier(member)
                ? members.remedies(wall, member)
                : member == members.whole() ? system.remedies(wall) : system.remedies(wall, members.lintel(member));
        return remedies.stream()
                .filter(remedy -> (remedy.growth() <= 0 && remedy.thickness() == wall.thickness())
                        || margin < Double.POSITIVE_INFINITY)
                .map(remedy -> remedy.singles().stream()
                        .map(single -> Change.Step.of(wall, id, sided(drawn.demand(), member, single)))
                        .toList())
                .filter(steps -> Rebuilding.leavesOpenings(drawn.demand(), present.change.with(steps)))
                .toList();
    }

    /** Says on which side a pier between two openings is to grow. */
    private Remedy sided(WallDemand demand, int member, Remedy remedy) {
        Pier pier = remedy.growth() > 0 && members.isPier(member)
                ? members.cases(member).get(0)
                : null;
        Lintel lintel = pier != null && pier.startsAtOpening() && pier.endsAtOpening()
                ? Rebuilding.widestBeside(demand, pier)
                : null;
        return lintel == null
                ? remedy
                : new Remedy(
                        FixCause.UNDER_LINTEL
                                .cause()
                                .with("change", remedy.cause())
                                .with("lintel", lintel.id()),
                        remedy.options(),
                        remedy.thickness(),
                        remedy.growth());
    }
}
