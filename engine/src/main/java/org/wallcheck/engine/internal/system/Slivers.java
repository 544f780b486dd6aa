package org.wallcheck.engine.internal.system;

import java.util.List;
import java.util.function.Predicate;
import org.wallcheck.engine.internal.code.Limits;
import org.wallcheck.engine.internal.demand.Lintel;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.result.Check;

/**
 * Bits of wall too small for any wall rule. In a model they are an opening drawn nearly to the wall's end, or a post that
 * is drawn as wall, so their failing says little.
 */
public final class Slivers {
    /** The least plan area in m² that EN 1996-1-1 covers, 1.1.1. */
    private static final double LEAST_AREA = 0.04;

    public static final Cause REASON = SystemCause.SLIVER.cause();

    private Slivers() {}

    public static boolean is(Subject subject, Pier pier) {
        return Limits.below(Math.max(pier.length(), pier.joinedLength()) * subject.thickness(), LEAST_AREA);
    }

    /** Returns the checks, with failures as NOT_CHECKED if the pier is a sliver. */
    public static List<Check> excuse(Subject subject, Pier pier, List<Check> checks) {
        return is(subject, pier) ? Checks.excused(checks, REASON) : List.copyOf(checks);
    }

    /** Returns the checks, with failures as NOT_CHECKED if the lintel rests on a sliver. */
    public static List<Check> excuse(Subject subject, Lintel lintel, List<Check> checks) {
        return excuse(subject, lintel, checks, pier -> false);
    }

    /** Returns the same for a system that can judge some slivers, such as a {@link Nib}. */
    public static List<Check> excuse(Subject subject, Lintel lintel, List<Check> checks, Predicate<Pier> judged) {
        boolean onSliver = subject.demand().piers().stream()
                .anyMatch(pier ->
                        (pier.id().equals(lintel.startPier()) || pier.id().equals(lintel.endPier()))
                                && is(subject, pier)
                                && !judged.test(pier));
        return onSliver ? Checks.excused(checks, REASON) : List.copyOf(checks);
    }
}
