package org.wallcheck.engine.internal.assess;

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
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Fix;
import org.wallcheck.engine.result.Status;

/** Tries a system's remedies on a failing member, in the system's order, and checks the member again after each. */
final class FixSearch {
    private FixSearch() {}

    static Fix of(WallSystem system, Trial trial, Pier pier, List<Check> before) {
        double drawn = trial.subject().thickness();
        return first(
                system.remedies(trial.subject(), pier),
                trial,
                before,
                (subject, growth) -> system.pier(subject, changed(pier, growth, subject.thickness() / drawn)));
    }

    static Fix of(WallSystem system, Trial trial, Lintel lintel, List<Check> before) {
        double drawn = trial.subject().thickness();
        return first(
                system.remedies(trial.subject(), lintel),
                trial,
                before,
                (subject, growth) -> system.lintel(subject, changed(lintel, growth, subject.thickness() / drawn)));
    }

    private static Fix first(
            List<Remedy> remedies, Trial trial, List<Check> before, BiFunction<Subject, Double, Calculation> member) {
        Subject drawn = trial.subject();
        for (Remedy remedy : remedies) {
            Subject changed = new Subject(
                    drawn.demand(), drawn.options().with(remedy.options()), remedy.thickness(), drawn.design());
            List<Check> after = member.apply(changed, remedy.growth()).checks();
            if (cures(before, after)) {
                Material.Grade grade = trial.grade();
                boolean leansOnGrade = grade != null
                        && grade.options()
                                .with(remedy.options())
                                .values()
                                .equals(remedy.options().with(grade.options()).values());
                String description = grade != null && leansOnGrade
                        ? remedy.description() + ", with " + grade.name()
                        : remedy.description();
                return new Fix(true, description, remedy.options(), Statuses.utilisation(after));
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
                pier.doubt());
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
