package org.wallcheck.engine.internal.assess;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.demand.WallDemand;
import org.wallcheck.engine.internal.system.Calculation;
import org.wallcheck.engine.internal.system.Checks;
import org.wallcheck.engine.internal.system.CommonKeys;
import org.wallcheck.engine.internal.system.Subject;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Resolution;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Fix;
import org.wallcheck.engine.result.Member;
import org.wallcheck.engine.result.Status;
import org.wallcheck.engine.result.WallResult;

/**
 * A wall whose members are judged, waiting for the rules that concern the whole building.
 *
 * @param subject at the strength that is reported; null if no system checked it
 * @param grades those that bound its strength; null if that is set or guessed
 * @param open what chiefly keeps its members and its own checks from a verdict
 * @param fix for the whole wall, if it fails
 * @param doubt why it must not pass, and why no check of it may fail
 */
record AssessedWall(
        WallDemand demand,
        @Nullable Subject subject,
        @Nullable Grades grades,
        List<Member> members,
        Calculation whole,
        @Nullable Cause open,
        @Nullable Fix fix,
        @Nullable Cause doubt) {

    /** Returns a wall that no system checks. */
    static AssessedWall unchecked(WallDemand demand, Options options) {
        return new AssessedWall(
                demand, null, null, List.of(), Calculation.NONE, null, null, whyUnchecked(demand.wall(), options));
    }

    AssessedWall with(List<Member> fixed, Fix cure) {
        return new AssessedWall(demand, subject, grades, fixed, whole, open, cure, doubt);
    }

    /** Returns the numbers of the members that fail, the most utilised first, and last that of the wall as a whole. */
    List<Integer> failing() {
        List<Integer> failing = new ArrayList<>();
        for (int member = 0; member < members.size(); member++) {
            if (members.get(member).status() == Status.FAIL) {
                failing.add(member);
            }
        }
        failing.sort(Comparator.comparingDouble(
                member -> -Objects.requireNonNullElse(members.get(member).utilisation(), 0.0)));
        if (doubt == null && Checks.anyFails(whole.checks())) {
            failing.add(members.size());
        }
        return failing;
    }

    WallResult result(List<Check> reviewed) {
        List<Check> checks = reviewed.isEmpty()
                ? whole.checks()
                : Stream.concat(whole.checks().stream(), reviewed.stream()).toList();
        if (doubt != null && (demand.checked() || doubt.is(AssessCause.DESIGNED_ELSEWHERE))) {
            checks = Checks.excused(checks, doubt);
        }
        Double utilisation = null;
        // A wall that fails shows the utilisation of what fails, not that of a member in doubt.
        boolean fails = members.stream().anyMatch(member -> member.status() == Status.FAIL);
        for (Member member : members) {
            if (!fails || member.status() == Status.FAIL) {
                utilisation = Statuses.greater(utilisation, member.utilisation());
            }
        }
        Judgement judgement = judge(checks);
        Wall wall = demand.wall();
        return new WallResult(
                wall.id(),
                wall,
                wall.system(),
                demand.bearing(),
                demand.outside(),
                judgement.status(),
                utilisation,
                demand.loads(),
                members,
                checks,
                whole.figures(),
                judgement.cause(),
                // No change to this wall alone mends its support, or a rule for the whole building.
                demand.unsupported() || Checks.anyFails(reviewed) ? null : fix);
    }

    private static Cause whyUnchecked(Wall wall, Options options) {
        if (options.has(CommonKeys.DESIGNED_ELSEWHERE)) {
            return AssessCause.DESIGNED_ELSEWHERE
                    .cause()
                    .with("reference", options.text(CommonKeys.DESIGNED_ELSEWHERE, ""));
        }
        String system = wall.system();
        if (system != null) {
            return AssessCause.NO_SUCH_SYSTEM.cause().with("system", system);
        }
        boolean chosen = options.text(CommonKeys.SYSTEM, "").equals(CommonKeys.NO_SYSTEM);
        return (chosen ? AssessCause.SYSTEM_NONE : AssessCause.OTHER_MATERIAL)
                .cause()
                .with("family", wall.material().family())
                .resolvedBy(Resolution.by(Resolution.Way.ENGINEER, CommonKeys.DESIGNED_ELSEWHERE));
    }

    private Judgement judge(List<Check> checks) {
        if (!demand.checked()) {
            // A partition has nothing to calculate, but its system may have a rule for it, such as on fire.
            Cause unmet = doubt != null && doubt.is(AssessCause.DESIGNED_ELSEWHERE) ? null : Statuses.cause(checks);
            return unmet == null
                    ? new Judgement(Status.NOT_APPLICABLE, demand.bearingReason())
                    : new Judgement(Statuses.worst(checks), unmet);
        }
        if (demand.unsupported()) {
            return new Judgement(Status.FAIL, AssessCause.STANDS_ON_NOTHING.cause());
        }
        if (doubt != null) {
            boolean elsewhere = doubt.is(AssessCause.DESIGNED_ELSEWHERE);
            return new Judgement(elsewhere ? Status.DESIGNED_ELSEWHERE : Status.NOT_CHECKED, doubt);
        }
        Cause failure = Statuses.chief(members, checks, Status.FAIL);
        if (failure != null) {
            return new Judgement(Status.FAIL, failure);
        }
        Cause undecided = open != null ? open : Statuses.cause(checks);
        if (undecided != null) {
            return new Judgement(Status.NOT_CHECKED, undecided);
        }
        return members.isEmpty()
                ? new Judgement(Status.NOT_CHECKED, AssessCause.NO_MEMBERS.cause())
                : new Judgement(Status.PASS, null);
    }

    private record Judgement(Status status, @Nullable Cause cause) {}
}
