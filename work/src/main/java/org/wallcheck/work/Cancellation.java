package org.wallcheck.work;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/**
 * Lets a check be stopped from outside. No thread is interrupted for that, since a host's class loader or database may
 * not survive it: the work asks as it goes, on whichever thread it runs.
 */
public final class Cancellation {
    private static final ThreadLocal<BooleanSupplier> CURRENT = new ThreadLocal<>();

    /** Unwinds the work of a cancelled check. */
    public static final class Cancelled extends CancellationException {
        private static final long serialVersionUID = 1;

        private Cancelled() {
            super("The check was cancelled");
        }
    }

    /** Work that may be cancelled. */
    @FunctionalInterface
    public interface Work<T, E extends Exception> {
        T run() throws E;
    }

    private Cancellation() {}

    /** Has this thread's work, and all that it shares out, watch a condition. */
    public static <T, E extends Exception> T when(BooleanSupplier cancelled, Work<T, E> work) throws E {
        BooleanSupplier outer = CURRENT.get();
        CURRENT.set(cancelled);
        try {
            return work.run();
        } finally {
            if (outer == null) {
                CURRENT.remove();
            } else {
                CURRENT.set(outer);
            }
        }
    }

    /** Returns the condition that this thread watches, to hand to another. */
    public static BooleanSupplier current() {
        BooleanSupplier cancelled = CURRENT.get();
        return cancelled == null ? () -> false : cancelled;
    }

    /** Throws if the check is cancelled. {@link Cores} asks before each item; a long loop on one thread asks itself. */
    public static void checkpoint() {
        if (current().getAsBoolean()) {
            throw new Cancelled();
        }
    }

    /** Returns a count of steps with more added, and asks whether to stop at every 4096 of them. */
    public static long counted(long steps, long more) {
        if ((steps + more) >> 12 != steps >> 12) {
            checkpoint();
        }
        return steps + more;
    }
}
