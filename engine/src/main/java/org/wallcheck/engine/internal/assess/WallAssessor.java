package org.wallcheck.engine.internal.assess;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.demand.Lintel;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.demand.WallDemand;
import org.wallcheck.engine.internal.system.Calculation;
import org.wallcheck.engine.internal.system.Checks;
import org.wallcheck.engine.internal.system.Design;
import org.wallcheck.engine.internal.system.Subject;
import org.wallcheck.engine.internal.system.WallSystem;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Fix;
import org.wallcheck.engine.result.Member;
import org.wallcheck.engine.result.Status;

/** Judges the members of one bearing wall. */
final class WallAssessor {
    private final WallSystem system;
    private final Trial trial;
    private final @Nullable String doubt;

    private WallAssessor(WallSystem system, Trial trial) {
        this.system = system;
        this.trial = trial;
        String shape = trial.subject().wall().shape().doubt();
        doubt = shape != null ? shape : trial.doubt();
    }

    static AssessedWall assess(WallSystem system, WallDemand demand, Design design) {
        return new WallAssessor(system, new GradeBracket(system, demand, design).trial()).assessed();
    }

    private AssessedWall assessed() {
        Subject subject = trial.subject();
        WallDemand demand = subject.demand();
        Iterator<Calculation> calculations = trial.calculations().iterator();
        List<Member> members = new ArrayList<>();
        for (Pier pier : demand.piers()) {
            members.add(member(pier, calculations.next()));
        }
        for (Lintel lintel : demand.lintels()) {
            members.add(member(lintel, calculations.next()));
        }
        return new AssessedWall(demand, subject, trial.grades(), List.copyOf(members), calculations.next(), doubt);
    }

    private Member member(Pier pier, Calculation calculation) {
        Judged judged = judge(calculation, pier.id(), pier.doubt());
        Fix fix = judged.status() == Status.FAIL ? FixSearch.of(system, trial, pier, judged.checks()) : null;
        return new Member(
                pier.id(),
                Member.Kind.PIER,
                pier.storey(),
                pier.extent(),
                null,
                pier.base().load(),
                judged.status(),
                judged.reason(),
                Statuses.utilisation(judged.checks()),
                judged.checks(),
                calculation.figures(),
                fix);
    }

    private Member member(Lintel lintel, Calculation calculation) {
        Judged judged = judge(calculation, lintel.id(), lintel.doubt());
        Fix fix = judged.status() == Status.FAIL ? FixSearch.of(system, trial, lintel, judged.checks()) : null;
        return new Member(
                lintel.id(),
                Member.Kind.LINTEL,
                lintel.storey(),
                lintel.extent(),
                lintel.opening(),
                lintel.startReaction().plus(lintel.endReaction()).load(),
                judged.status(),
                judged.reason(),
                Statuses.utilisation(judged.checks()),
                judged.checks(),
                calculation.figures(),
                fix);
    }

    /** A doubt on the wall leaves nothing certain. One on the member's load only forbids a pass. */
    private Judged judge(Calculation calculation, String member, @Nullable Cause memberDoubt) {
        List<Check> checks = calculation.checks();
        if (doubt != null) {
            return new Judged(Status.NOT_CHECKED, doubt, Checks.excused(checks, doubt));
        }
        Cause unreliable = trial.subject().demand().unreliable().get(member);
        // A limit, which has no utilisation, does not depend on the load and so still fails.
        if (unreliable != null
                && checks.stream().noneMatch(check -> check.status() == Status.FAIL && check.utilisation() == null)) {
            return new Judged(Status.NOT_CHECKED, unreliable.text(), Checks.excused(checks, unreliable.text()));
        }
        Status status = Statuses.worst(checks);
        if (status != Status.FAIL && memberDoubt != null) {
            return new Judged(Status.NOT_CHECKED, memberDoubt.text(), checks);
        }
        if (checks.stream().allMatch(check -> check.status() == Status.NOT_APPLICABLE)) {
            return new Judged(Status.NOT_CHECKED, "No rule of " + system.id() + " covers it.", checks);
        }
        return new Judged(status, Statuses.reason(checks), checks);
    }

    private record Judged(Status status, @Nullable String reason, List<Check> checks) {}
}
