package org.wallcheck.ifc.internal.step;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** Holds for each reading thread the condition under which it is to stop. */
public final class Watch {
    private static final ThreadLocal<BooleanSupplier> CANCELLED = ThreadLocal.withInitial(() -> () -> false);

    /** Unwinds a cancelled reading. */
    public static final class Cancelled extends CancellationException {
        private static final long serialVersionUID = 1;

        private Cancelled() {
            super("Reading was cancelled");
        }
    }

    private Watch() {}

    public static void begin(BooleanSupplier cancelled) {
        CANCELLED.set(cancelled);
    }

    public static void end() {
        CANCELLED.remove();
    }

    static BooleanSupplier current() {
        return CANCELLED.get();
    }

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
