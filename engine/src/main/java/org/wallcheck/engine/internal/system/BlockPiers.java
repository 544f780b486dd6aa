package org.wallcheck.engine.internal.system;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.wallcheck.engine.internal.demand.CrossWall;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Status;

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

    /** Judges a pier with a free head, which is more often a roof missing from the model than a fault of the wall. */
    public static Calculation withFreeHead(Calculation asCantilever, Calculation asHeld) {
        if (asHeld.checks().stream().anyMatch(check -> check.status() == Status.FAIL)) {
            return asHeld;
        }
        List<Check> checks = new ArrayList<>();
        for (Check check : asCantilever.checks()) {
            checks.add(
                    check.status() == Status.FAIL
                            ? Checks.notChecked(
                                    check.id(), check.title(), check.clause(), SystemCause.FREE_HEAD.cause())
                            : check);
        }
        return new Calculation(checks, asCantilever.figures());
    }

    /** Returns the changes that lengthen a pier by up to four modules, leaving each opening beside it half open. */
    public static List<Remedy> widened(Subject subject, Pier pier, double module) {
        List<Remedy> changes = new ArrayList<>();
        for (int modules = 1; modules <= 4 && modules * module <= pier.tributaryWidth() - pier.length(); modules++) {
            String description = "widen the pier by " + Remedies.millimetres(modules * module);
            changes.add(new Remedy(description, Options.NONE, subject.thickness(), modules * module));
        }
        return changes;
    }

    /** Returns two changes made together. */
    public static Remedy both(Remedy first, Remedy second) {
        return new Remedy(
                first.description() + " and " + second.description(),
                first.options().with(second.options()),
                second.thickness(),
                first.growth() + second.growth(),
                Stream.concat(first.singles().stream(), second.singles().stream())
                        .toList());
    }
}
