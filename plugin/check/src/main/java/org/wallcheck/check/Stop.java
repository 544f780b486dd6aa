package org.wallcheck.check;

import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.wallcheck.work.Cancellation;

/** Tells a check's threads when to stop: at an interrupt, at the caller's wish, or when its time is up. */
final class Stop implements BooleanSupplier {
    private final Thread caller = Thread.currentThread();
    private final long start = System.nanoTime();
    private final Request request;
    private volatile @Nullable String reason;

    private Stop(Request request) {
        this.request = request;
    }

    /** Does a request's work on this thread, unless it is stopped first. */
    static <T> T watching(Request request, Cancellation.Work<T, WallcheckException> work) throws WallcheckException {
        Stop stop = new Stop(request);
        try {
            return Cancellation.when(stop, work);
        } catch (CancellationException | WallcheckException e) {
            // A stopped reader or writer fails in its own way, which is not the cause.
            if (e instanceof WallcheckException refusal && stop.reason == null && !stop.caller.isInterrupted()) {
                throw refusal;
            }
            throw WallcheckException.stopped(Objects.requireNonNullElse(stop.reason, "The check was interrupted"));
        }
    }

    @Override
    public boolean getAsBoolean() {
        if (reason == null) {
            Duration limit = request.timeLimit;
            if (caller.isInterrupted()) {
                reason = "The check was interrupted";
            } else if (request.cancelled.getAsBoolean()) {
                reason = "The check was cancelled";
            } else if (limit != null
                    && Duration.ofNanos(System.nanoTime() - start).compareTo(limit) >= 0) {
                reason = "The check was stopped at its time limit of " + words(limit)
                        + ". Export one building at a time, or raise the limit.";
            }
        }
        return reason != null;
    }

    private static String words(Duration time) {
        return time.toMinutes() > 0 && time.toSecondsPart() == 0
                ? time.toMinutes() + " min"
                : time.toSeconds() > 0 ? time.toSeconds() + " s" : time.toMillis() + " ms";
    }
}
