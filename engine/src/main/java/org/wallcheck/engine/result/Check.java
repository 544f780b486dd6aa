package org.wallcheck.engine.result;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.model.Cause;

/**
 * One rule applied to one member.
 *
 * @param utilisation demand over resistance, at most {@link #NO_RESISTANCE}; null for a limit or detailing rule, whose
 *     ratio says nothing about strength, and where nothing could be calculated
 * @param cause why it is not checked, or why it fails where the numbers do not say
 */
public record Check(
        String id,
        String title,
        String clause,
        double demand,
        double resistance,
        String unit,
        @Nullable Double utilisation,
        Status status,
        List<Formula> formulas,
        @Nullable Cause cause) {

    /** The utilisation of a loaded member that has no resistance, since JSON and IFC have no infinity. */
    public static final double NO_RESISTANCE = 99;

    /** Takes the reason in the caller's own words. */
    public Check(
            String id,
            String title,
            String clause,
            double demand,
            double resistance,
            String unit,
            @Nullable Double utilisation,
            Status status,
            @Nullable String reason,
            List<Formula> formulas) {
        this(
                id,
                title,
                clause,
                demand,
                resistance,
                unit,
                utilisation,
                status,
                formulas,
                reason == null ? null : Cause.given(reason));
    }

    /**
     * Returns the check that stands for a member wherever only one is shown: a failing one before any other, and then
     * the most utilised. Returns null if none applies.
     */
    public static @Nullable Check governing(List<Check> checks) {
        Check governing = null;
        for (Check check : checks) {
            if (check.status != Status.NOT_APPLICABLE && (governing == null || check.weight() > governing.weight())) {
                governing = check;
            }
        }
        return governing;
    }

    private double weight() {
        double withoutUtilisation = status == Status.PASS ? -2 : -1;
        return (status == Status.FAIL ? 2 * NO_RESISTANCE : 0)
                + (utilisation == null ? withoutUtilisation : utilisation);
    }

    /** Returns the cause in English. */
    public @Nullable String reason() {
        return cause == null ? null : cause.text();
    }
}
