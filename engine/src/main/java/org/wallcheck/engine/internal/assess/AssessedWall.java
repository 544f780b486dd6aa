package org.wallcheck.engine.internal.assess;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.demand.WallDemand;
import org.wallcheck.engine.internal.system.Calculation;
import org.wallcheck.engine.internal.system.Checks;
import org.wallcheck.engine.internal.system.Subject;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Member;
import org.wallcheck.engine.result.Status;
import org.wallcheck.engine.result.WallResult;

/**
 * A wall whose members are judged, waiting for the rules that concern the whole building.
 *
 * @param subject at the strength that is reported; null if no system checked it
 * @param grades those that it was tried at; empty if its strength is set
 * @param doubt why it must not pass, and why no check of it may fail
 */
record AssessedWall(
        WallDemand demand,
        @Nullable Subject subject,
        List<Material.Grade> grades,
        List<Member> members,
        Calculation whole,
        @Nullable String doubt) {

    static AssessedWall unchecked(WallDemand demand) {
        Wall wall = demand.wall();
        String reason = wall.system() != null
                ? "There is no wall system \"" + wall.system() + "\"."
                : "Its material (" + wall.material().family() + ") is outside these checks: it carries and weighs,"
                        + " but must be designed elsewhere.";
        return new AssessedWall(demand, null, List.of(), List.of(), Calculation.NONE, reason);
    }

    WallResult result(List<Check> reviewed) {
        List<Check> checks = reviewed.isEmpty()
                ? whole.checks()
                : Stream.concat(whole.checks().stream(), reviewed.stream()).toList();
        if (doubt != null) {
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
                judgement.reason(),
                utilisation,
                demand.loads(),
                LoadsOfMembers.attach(demand, members),
                checks,
                whole.figures());
    }

    private Judgement judge(List<Check> checks) {
        if (!demand.checked()) {
            return new Judgement(Status.NOT_APPLICABLE, demand.bearingReason().text());
        }
        if (demand.unsupported()) {
            return new Judgement(Status.FAIL, "It bears load and stands on nothing.");
        }
        if (doubt != null) {
            return new Judgement(Status.NOT_CHECKED, doubt);
        }
        for (Status status : List.of(Status.FAIL, Status.NOT_CHECKED)) {
            Optional<Member> chief = members.stream()
                    .filter(member -> member.status() == status)
                    .max(Comparator.comparingDouble(member -> Objects.requireNonNullElse(member.utilisation(), 0.0)));
            if (chief.isPresent()) {
                return new Judgement(status, chief.get().reason());
            }
            if (Statuses.worst(checks) == status) {
                return new Judgement(status, Statuses.reason(checks));
            }
        }
        return members.isEmpty()
                ? new Judgement(Status.NOT_CHECKED, "No pier or lintel was found in it.")
                : new Judgement(Status.PASS, null);
    }

    private record Judgement(Status status, @Nullable String reason) {}
}
