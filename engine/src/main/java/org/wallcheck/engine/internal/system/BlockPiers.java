package org.wallcheck.engine.internal.system;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.wallcheck.engine.internal.demand.CrossWall;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.model.Options;

/** What the guides for concrete-filled blocks have in common when they judge a pier. */
public final class BlockPiers {
    private BlockPiers() {}

    /** Returns the case with the greatest utilisation, or the first of equals. */
    public static <T> T worst(List<T> cases, ToDoubleFunction<T> utilisation) {
        T worst = cases.get(0);
        double greatest = -1;
        for (T each : cases) {
            double value = utilisation.applyAsDouble(each);
            if (!(value <= greatest)) {
                greatest = value;
                worst = each;
            }
        }
        return worst;
    }

    /** Returns demand over resistance, which is infinite where a load meets none. */
    public static double ratio(double demand, double resistance) {
        return demand <= 0 ? 0 : resistance > 0 ? demand / resistance : Double.POSITIVE_INFINITY;
    }

    /** Returns whether the pier stands alone, with no bearing wall cast against it. */
    public static boolean isolated(Pier pier) {
        for (CrossWall cross : pier.crossWalls()) {
            if (cross.bearing()) {
                return false;
            }
        }
        return true;
    }

    /** Returns how many times its own length of wind, soil or floor moment a pier takes. */
    public static double magnification(Pier pier) {
        return Math.max(1, pier.tributaryWidth() / pier.length());
    }

    /** Returns the hopes that more holds a wall than the model shows, where that is in doubt. */
    public static List<Unknown> unknowns(Subject subject) {
        List<Unknown> unknowns = new ArrayList<>();
        if (Defaults.anyPier(pier -> Heads.inDoubt(subject, pier)).test(subject)) {
            unknowns.add(Heads.MAY_BE_HELD);
        }
        unknowns.addAll(Heads.restraints(subject));
        return unknowns;
    }

    /** Returns a system's own changes for a pier, and then those that hold it better. */
    public static List<Remedy> andHolds(List<Remedy> own, Subject subject, Pier pier) {
        return Stream.of(own, Heads.remedies(subject, pier), Heads.restraining(subject, pier))
                .flatMap(List::stream)
                .toList();
    }

    /** Returns the changes that lengthen a pier by up to four modules, leaving each opening beside it half open. */
    public static List<Remedy> widened(Subject subject, Pier pier, double module) {
        List<Remedy> changes = new ArrayList<>();
        for (int modules = 1; modules <= 4 && modules * module <= pier.tributaryWidth() - pier.length(); modules++) {

            changes.add(new Remedy(
                    FixCause.WIDER.of(modules * module), Options.NONE, subject.thickness(), modules * module));
        }
        return changes;
    }

    /** Returns two changes made together. */
    public static Remedy both(Remedy first, Remedy second) {
        return new Remedy(
                FixCause.TOGETHER.cause().with("changes", List.of(first.cause(), second.cause())),
                first.options().with(second.options()),
                second.thickness(),
                first.growth() + second.growth(),
                Stream.concat(first.singles().stream(), second.singles().stream())
                        .toList());
    }
}
