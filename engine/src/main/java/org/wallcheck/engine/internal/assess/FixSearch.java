package org.wallcheck.engine.internal.assess;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.wallcheck.engine.internal.demand.Actions;
import org.wallcheck.engine.internal.demand.Lintel;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.system.Calculation;
import org.wallcheck.engine.internal.system.Remedy;
import org.wallcheck.engine.internal.system.Subject;
import org.wallcheck.engine.internal.system.WallSystem;
import org.wallcheck.engine.model.Extent;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Fix;
import org.wallcheck.engine.result.Member;
import org.wallcheck.engine.result.Status;

/** Tries a system's remedies on a failing member, in the system's order, and checks the member again after each. */
final class FixSearch {
    private FixSearch() {}

    static AssessedWall of(WallSystem system, AssessedWall wall) {
        Subject subject = wall.subject();
        if (subject == null || wall.members().stream().noneMatch(member -> member.status() == Status.FAIL)) {
            return wall;
        }
        Members members = new Members(system, wall.demand());
        List<Member> fixed = new ArrayList<>();
        for (Member member : wall.members()) {
            int number = fixed.size();
            Fix fix = member.status() == Status.FAIL ? of(system, subject, members, number, member.checks()) : null;
            Grades grades = wall.grades();
            if (fix != null && fix.found() && grades != null && system.needsGrade(fix.settings())) {
                fix = new Fix(
                        true,
                        fix.description() + ", with " + grades.strongest().name(),
                        fix.settings(),
                        fix.utilisation());
            }
            fixed.add(new Member(
                    member.id(),
                    member.kind(),
                    member.storey(),
                    member.extent(),
                    member.opening(),
                    member.baseLoad(),
                    member.status(),
                    member.utilisation(),
                    member.checks(),
                    member.figures(),
                    fix,
                    member.cause(),
                    member.loads()));
        }
        return wall.with(List.copyOf(fixed), wall.whole());
    }

    private static Fix of(WallSystem system, Subject drawn, Members members, int member, List<Check> before) {
        if (members.isPier(member)) {
            Pier pier = members.governing(drawn, member);
            return first(
                    system.remedies(drawn, pier),
                    drawn,
                    before,
                    (subject, growth) ->
                            system.pier(subject, changed(pier, growth, subject.thickness() / drawn.thickness())));
        }
        Lintel lintel = members.lintel(member);
        return first(
                system.remedies(drawn, lintel),
                drawn,
                before,
                (subject, growth) ->
                        system.lintel(subject, changed(lintel, growth, subject.thickness() / drawn.thickness())));
    }

    private static Fix first(
            List<Remedy> remedies, Subject drawn, List<Check> before, BiFunction<Subject, Double, Calculation> member) {
        for (Remedy remedy : remedies) {
            Subject changed = new Subject(
                    drawn.demand(), drawn.options().with(remedy.options()), remedy.thickness(), drawn.design());
            List<Check> after = member.apply(changed, remedy.growth()).checks();
            if (cures(before, after)) {
                return new Fix(true, remedy.description(), remedy.options(), Statuses.utilisation(after));
            }
        }
        return new Fix(false, "none of this system's options is enough", Options.NONE, null);
    }

    /** A failure that merely becomes NOT_CHECKED, as by leaving a table's range, is not cured. */
    private static boolean cures(List<Check> before, List<Check> after) {
        for (Check check : after) {
            if (check.status() == Status.FAIL
                    || (check.status() == Status.NOT_CHECKED
                            && Statuses.worst(Statuses.named(before, check.id())) != Status.NOT_CHECKED)) {
                return false;
            }
        }
        return after.stream().anyMatch(check -> check.status() == Status.PASS);
    }

    /** A wider pier narrows the opening beside it, so its total load and the wind that it takes stay the same. */
    private static Pier changed(Pier pier, double growth, double thickening) {
        double length = pier.length() + growth;
        double thinning = pier.length() / length;
        Extent old = pier.extent();
        boolean towardsStart = pier.startsAtOpening() && !pier.endsAtOpening();
        Extent extent = towardsStart
                ? new Extent(old.from() - growth, old.to(), old.bottom(), old.top())
                : new Extent(old.from(), old.to() + growth, old.bottom(), old.top());
        return new Pier(
                pier.id(),
                pier.storey(),
                extent,
                pier.height(),
                pier.head(),
                pier.startsAtOpening(),
                pier.endsAtOpening(),
                pier.joinedLength() + growth,
                Math.max(pier.tributaryWidth(), length),
                pier.crossWalls(),
                pier.heaviest().times(thinning),
                pier.lightest().times(thinning),
                pier.selfWeight() * thickening,
                pier.aboveOffset(),
                pier.left(),
                pier.right(),
                pier.points(),
                pier.wind(),
                pier.backfill(),
                pier.grounded(),
                pier.base(),
                pier.doubt(),
                pier.hanging(),
                pier.stretch());
    }

    /** A deeper lintel lowers the opening's head. */
    private static Lintel changed(Lintel lintel, double growth, double thickening) {
        Extent old = lintel.extent();
        double deepening = old.height() > 0 ? (old.height() + growth) / old.height() : 1;
        double weight = lintel.selfWeight() * deepening * thickening;
        Actions added = Actions.ofPermanent((weight - lintel.selfWeight()) * lintel.span());
        double atStart = lintel.startBearing() <= 0 ? 0 : lintel.endBearing() <= 0 ? 1 : 0.5;
        return new Lintel(
                lintel.id(),
                lintel.storey(),
                new Extent(old.from(), old.to(), old.bottom() - growth, old.top()),
                lintel.opening(),
                Math.max(0, lintel.openingHeight() - growth),
                lintel.startPier(),
                lintel.endPier(),
                lintel.startBearing(),
                lintel.endBearing(),
                lintel.load(),
                weight,
                lintel.points(),
                lintel.startReaction().plus(added.times(atStart)),
                lintel.endReaction().plus(added.times(1 - atStart)),
                lintel.doubt());
    }
}
