package org.wallcheck.engine.internal.assess;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.demand.Actions;
import org.wallcheck.engine.internal.demand.Lintel;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.demand.WallDemand;
import org.wallcheck.engine.internal.system.Calculation;
import org.wallcheck.engine.internal.system.Checks;
import org.wallcheck.engine.internal.system.Subject;
import org.wallcheck.engine.internal.system.WallSystem;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Member;
import org.wallcheck.engine.result.Status;

/** Judges the members of one wall. */
final class WallAssessor {
    private final Bounds bounds;
    private final Bracket bracket;
    private final WallDemand demand;
    private final @Nullable Cause doubt;

    private WallAssessor(Bounds bounds, List<Integer> members) {
        this.bounds = bounds;
        bracket = new Bracket(bounds, members);
        demand = bounds.given.demand();
        Cause shape = demand.wall().shape().cause();
        doubt = shape != null ? shape : bracket.guess();
    }

    static AssessedWall assess(WallSystem system, Subject subject) {
        Bounds bounds = new Bounds(system, subject);
        return new WallAssessor(
                        bounds,
                        IntStream.rangeClosed(0, bounds.members.whole()).boxed().toList())
                .assessed();
    }

    /** Returns the statuses of some members by their ids. No member's hangs on another's, so the rest are not calculated. */
    static Map<String, Status> statuses(WallSystem system, Subject subject, Set<String> ids) {
        Bounds bounds = new Bounds(system, subject);
        List<Integer> members = IntStream.range(0, bounds.members.whole())
                .filter(member -> ids.contains(bounds.members.id(member)))
                .boxed()
                .toList();
        WallAssessor assessor = new WallAssessor(bounds, members);
        Map<String, Status> statuses = new HashMap<>();
        for (int member : members) {
            statuses.put(
                    bounds.members.id(member),
                    assessor.judge(member, assessor.bracket.judged(member).checks())
                            .status());
        }
        return statuses;
    }

    private AssessedWall assessed() {
        List<Member> members = new ArrayList<>();
        for (int member = 0; member < bounds.members.whole(); member++) {
            members.add(member(member));
        }
        Calculation whole = bracket.judged(bounds.members.whole());
        Cause open = Statuses.chief(members, whole.checks(), Status.NOT_CHECKED);
        Grades grades = bounds.grades;
        return new AssessedWall(
                demand,
                bracket.shown(),
                grades == null || grades.guessed() ? null : grades,
                List.copyOf(members),
                whole,
                open == null ? null : bracket.ofWall(open),
                null,
                doubt);
    }

    private Member member(int member) {
        Calculation calculation = bracket.judged(member);
        Judged judged = judge(member, calculation.checks());
        Members members = bounds.members;
        Pier pier = members.isPier(member) ? members.governing(calculation, member) : null;
        Lintel lintel = pier == null ? members.lintel(member) : null;
        return new Member(
                members.id(member),
                pier != null ? Member.Kind.PIER : Member.Kind.LINTEL,
                pier != null ? pier.storey() : members.lintel(member).storey(),
                pier != null
                        ? members.cases(member).get(0).extent()
                        : members.lintel(member).extent(),
                lintel == null ? null : lintel.opening(),
                (pier != null ? members.cases(member).get(0).base() : reactions(members.lintel(member))).load(),
                judged.status(),
                Statuses.utilisation(judged.checks()),
                judged.checks(),
                calculation.figures(),
                null,
                judged.cause(),
                pier != null ? LoadsOfMembers.of(pier) : LoadsOfMembers.of(members.lintel(member)));
    }

    private static Actions reactions(Lintel lintel) {
        return lintel.startReaction().plus(lintel.endReaction());
    }

    /** A doubt on the wall leaves nothing certain. One on the member's load only forbids a pass. */
    private Judged judge(int member, List<Check> checks) {
        if (doubt != null) {
            return new Judged(Status.NOT_CHECKED, doubt, Checks.excused(checks, doubt));
        }
        Cause unreliable = demand.unreliable().get(bounds.members.id(member));
        // A limit, which has no utilisation, does not depend on the load and so still fails.
        if (unreliable != null
                && checks.stream().noneMatch(check -> check.status() == Status.FAIL && check.utilisation() == null)) {
            return new Judged(Status.NOT_CHECKED, unreliable, Checks.excused(checks, unreliable));
        }
        Status status = Statuses.worst(checks);
        Cause inDoubt = bounds.members.doubt(member);
        if (status != Status.FAIL && inDoubt != null) {
            return new Judged(Status.NOT_CHECKED, inDoubt, checks);
        }
        if (checks.stream().allMatch(check -> check.status() == Status.NOT_APPLICABLE)) {
            return new Judged(
                    Status.NOT_CHECKED, AssessCause.NO_RULE.cause().with("system", bounds.system.id()), checks);
        }
        Cause chief = Statuses.cause(checks);
        return new Judged(status, chief == null ? null : bracket.ofMember(member, chief), checks);
    }

    private record Judged(Status status, @Nullable Cause cause, List<Check> checks) {}
}
