package org.wallcheck.engine.internal.assess;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.demand.LoadPath;
import org.wallcheck.engine.internal.demand.WallDemand;
import org.wallcheck.engine.internal.system.Design;
import org.wallcheck.engine.internal.system.FixCause;
import org.wallcheck.engine.model.Building;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.result.Fix;
import org.wallcheck.engine.result.Member;
import org.wallcheck.engine.result.Status;
import org.wallcheck.work.Cores;

/**
 * Gives each failing wall a fix that has been shown to work. A change of shape moves load in ways that only the load
 * path knows, so such fixes are built into the model, all at once, and its loads are taken down again.
 */
final class Fixes {
    /** How often the loads are taken down again. A fix that has not held by then must do with settings alone. */
    private static final int ROUNDS = 2;
    /** A second try allows for what the first missed, and this much more. */
    private static final double SPARE = 1.05;

    /** Near the end of its strength a utilisation says little of how much is lacking. */
    private static final double MOST_MISSED = 2;

    private static final Fix NONE = new Fix(false, FixCause.NONE.cause(), Options.NONE, null);

    private Fixes() {}

    /** A wall's search with its plan, and how that came out on the loads last taken down. */
    private record Attempt(
            Bounds bounds,
            List<Integer> failing,
            FixSearch search,
            FixSearch.Plan plan,
            List<FixSearch.Outcome> proofs) {
        static Attempt of(Bounds bounds, List<Integer> failing, double margin) {
            FixSearch search = new FixSearch(bounds, failing, margin);
            FixSearch.Plan plan = search.plan();
            return new Attempt(bounds, failing, search, plan, List.of(plan.after()));
        }

        WallDemand demand() {
            return bounds.given.demand();
        }

        int key() {
            return demand().wall().id().key();
        }

        boolean unproven() {
            return plan.change().reshapes() && proofs.size() == 1;
        }

        boolean cures(int member) {
            return plan.after().standing(member) == FixSearch.Standing.HOLDS;
        }

        double utilisation(int member) {
            return proofs.stream()
                    .mapToDouble(outcome -> outcome.utilisation(member))
                    .max()
                    .orElse(0);
        }
    }

    /**
     * Returns the walls with their fixes.
     *
     * @param bounds gives a wall as it was set, without the grade at which it is reported
     * @param takedown gives the loads of a changed building; null to go by the reckoned loads alone
     */
    static List<AssessedWall> of(
            List<AssessedWall> walls,
            Function<AssessedWall, Bounds> bounds,
            Design design,
            @Nullable Function<Building, LoadPath> takedown) {
        List<AssessedWall> failing =
                walls.stream().filter(wall -> !wall.failing().isEmpty()).toList();
        Map<Integer, Attempt> attempts = new HashMap<>();
        Cores.map(failing, wall -> Attempt.of(bounds.apply(wall), wall.failing(), 1))
                .forEach(attempt -> attempts.put(attempt.key(), attempt));
        for (int round = 1; takedown != null && round <= ROUNDS; round++) {
            List<Attempt> unproven =
                    attempts.values().stream().filter(Attempt::unproven).toList();
            if (!unproven.isEmpty()) {
                LoadPath path = takedown.apply(rebuilt(design.path().building(), attempts));
                Design changed = new Design(path, design.combinations(), design.national());
                boolean last = round == ROUNDS;
                Cores.map(unproven, attempt -> proved(attempt, changed, last))
                        .forEach(attempt -> attempts.put(attempt.key(), attempt));
            }
        }
        return walls.stream()
                .map(wall -> fixed(wall, attempts.get(wall.demand().wall().id().key())))
                .toList();
    }

    private static Building rebuilt(Building building, Map<Integer, Attempt> attempts) {
        List<Wall> walls = new ArrayList<>();
        for (Wall wall : building.walls()) {
            Attempt attempt = attempts.get(wall.id().key());
            walls.add(
                    attempt != null && attempt.plan().change().reshapes()
                            ? Rebuilding.built(attempt.demand(), attempt.plan().change())
                            : wall);
        }
        return new Building(
                building.storeys(),
                building.groundLevel(),
                walls,
                building.slabs(),
                building.carriers(),
                building.unread(),
                building.grounds(),
                building.loads(),
                building.unsure(),
                building.rooms());
    }

    /** Returns the attempt with its proof if it holds on the real loads, and else a new one. */
    private static Attempt proved(Attempt attempt, Design changed, boolean last) {
        FixSearch.Outcome reckoned = attempt.plan().after();
        WallDemand rebuilt = Objects.requireNonNull(changed.walls().get(attempt.key()));
        FixSearch.Outcome real = attempt.search().on(rebuilt, changed, attempt.plan());
        if (real.noWorseThan(reckoned) && !real.newMemberFails()) {
            return new Attempt(
                    attempt.bounds(), attempt.failing(), attempt.search(), attempt.plan(), List.of(reckoned, real));
        }
        double missed = 1;
        for (int member = 0; member < attempt.bounds().members.whole(); member++) {
            if (attempt.cures(member) && real.utilisation(member) > 1) {
                missed = Math.max(missed, real.utilisation(member) / reckoned.utilisation(member));
            }
        }
        return Attempt.of(
                attempt.bounds(),
                attempt.failing(),
                last ? Double.POSITIVE_INFINITY : Math.min(missed, MOST_MISSED) * SPARE);
    }

    private static AssessedWall fixed(AssessedWall wall, @Nullable Attempt attempt) {
        if (attempt == null) {
            return wall;
        }
        List<Member> members = new ArrayList<>();
        double greatest = 0;
        for (Member member : wall.members()) {
            int number = members.size();
            double after = attempt.cures(number) ? attempt.utilisation(number) : 0;
            greatest = Math.max(greatest, after);
            members.add(
                    member.status() == Status.FAIL
                            ? member.withFix(attempt.cures(number) ? fix(attempt, member.id(), after) : NONE)
                            : member);
        }
        boolean whole = attempt.failing().stream().allMatch(attempt::cures);
        return wall.with(List.copyOf(members), whole ? fix(attempt, "", greatest) : NONE);
    }

    private static Fix fix(Attempt attempt, String member, double utilisation) {
        Change change = attempt.plan().change();
        Material.Grade grade = attempt.plan().grade();
        if (grade == null) {
            return new Fix(true, change.cause(member), change.settings(), utilisation);
        }
        Options strength = Grades.strength(attempt.bounds().system, grade);
        Cause cause = change.steps().isEmpty()
                ? FixCause.GRADE.cause()
                : FixCause.WITH_GRADE.cause().with("change", change.cause(member));
        return new Fix(
                true,
                cause.with("grade", attempt.bounds().system.words(grade)),
                change.settings().with(strength),
                utilisation);
    }
}
