package org.wallcheck.ifc.internal.step;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Shares work among the cores, an item at a time, since one element can cost as much as a thousand others. Unlike a
 * parallel stream, it leaves no thread at work, and holding memory, after a failure.
 */
public final class Workers {

    private Workers() {}

    /**
     * Returns the results that are not null, in the order of the items.
     *
     * @param batch how many items make a thread worth starting
     */
    public static <T> List<T> map(int[] items, int batch, IntFunction<@Nullable T> work) {
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(items.length);
        AtomicInteger next = new AtomicInteger();
        AtomicReference<Throwable> failure = new AtomicReference<>();
        Runnable worker = () -> {
            try {
                for (int i = next.getAndIncrement(); i < items.length; i = next.getAndIncrement()) {
                    Watch.checkpoint();
                    results.set(i, work.apply(items[i]));
                }
            } catch (RuntimeException | Error e) {
                next.set(items.length);
                failure.compareAndSet(null, e);
            }
        };
        int threads = Math.min(Runtime.getRuntime().availableProcessors(), items.length / batch);
        BooleanSupplier cancelled = Watch.current();
        List<Thread> others = new ArrayList<>();
        for (int i = 1; i < threads; i++) {
            Thread thread = new Thread(
                    () -> {
                        Watch.begin(cancelled);
                        worker.run();
                    },
                    "ifc-reader");
            thread.start();
            others.add(thread);
        }
        worker.run();
        await(others);
        if (failure.get() instanceof Error error) {
            throw error;
        }
        if (failure.get() instanceof RuntimeException exception) {
            throw exception;
        }
        List<T> found = new ArrayList<>(items.length);
        for (int i = 0; i < items.length; i++) {
            if (results.get(i) != null) {
                found.add(results.get(i));
            }
        }
        return found;
    }

    // Each thread is on its last item by now, so the wait is short and an interrupt can be passed on after it.
    private static void await(List<Thread> threads) {
        boolean interrupted = false;
        for (Thread thread : threads) {
            while (thread.isAlive()) {
                try {
                    thread.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
