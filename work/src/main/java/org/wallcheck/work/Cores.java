package org.wallcheck.work;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Shares work among the cores in small batches. A parallel stream cuts a list into a few equal parts, which leaves a core
 * idle where one element costs as much as a thousand others, or where the stream is itself run beside other work.
 * Results keep the order of the items, and a failure is thrown once no thread is at work any more.
 */
public final class Cores {
    private static final int BATCHES_FOR_A_CORE = 64;
    private static final Executor THREADS = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "wallcheck-worker");
        thread.setDaemon(true);
        return thread;
    });

    private Cores() {}

    public static <T> void each(List<T> items, Consumer<T> work) {
        share(items.size(), i -> work.accept(items.get(i)));
    }

    public static <T, R> List<R> map(List<T> items, Function<T, R> work) {
        AtomicReferenceArray<R> results = new AtomicReferenceArray<>(items.size());
        share(items.size(), i -> results.lazySet(i, work.apply(items.get(i))));
        List<R> ordered = new ArrayList<>(items.size());
        for (int i = 0; i < items.size(); i++) {
            ordered.add(results.get(i));
        }
        return List.copyOf(ordered);
    }

    public static <T> List<T> filter(List<T> items, Predicate<T> test) {
        boolean[] passed = new boolean[items.size()];
        share(items.size(), i -> passed[i] = test.test(items.get(i)));
        List<T> kept = new ArrayList<>();
        for (int i = 0; i < passed.length; i++) {
            if (passed[i]) {
                kept.add(items.get(i));
            }
        }
        return kept;
    }

    public static void both(Runnable one, Runnable other) {
        each(List.of(one, other), Runnable::run);
    }

    /** Starts work beside the caller's. Asking for its result waits for it, or does it if no other thread has begun. */
    public static <T> Supplier<T> beside(Supplier<T> work) {
        AtomicReference<T> result = new AtomicReference<>();
        Job job = new Job(1, 1, item -> result.set(work.get()));
        THREADS.execute(job);
        return () -> {
            job.finish();
            return Objects.requireNonNull(result.get());
        };
    }

    private static void share(int count, IntConsumer work) {
        int cores = Runtime.getRuntime().availableProcessors();
        Job job = new Job(count, 1 + count / (cores * BATCHES_FOR_A_CORE), work);
        for (int helper = 1; helper < Math.min(cores, count); helper++) {
            THREADS.execute(job);
        }
        job.finish();
    }

    private static final class Job implements Runnable {
        private final int count;
        private final int batch;
        private final IntConsumer work;
        private final BooleanSupplier cancelled = Cancellation.current();
        private final AtomicInteger next = new AtomicInteger();
        private final Semaphore ended = new Semaphore(0);
        private final AtomicReference<Throwable> failure = new AtomicReference<>();

        Job(int count, int batch, IntConsumer work) {
            this.count = count;
            this.batch = batch;
            this.work = work;
        }

        @Override
        public void run() {
            ended.release(Cancellation.when(cancelled, this::take));
        }

        /** Returns how many items this thread took. */
        private int take() {
            int taken = 0;
            for (int first = next.getAndAdd(batch); first < count; first = next.getAndAdd(batch)) {
                int last = Math.min(count, first + batch);
                taken += last - first;
                try {
                    for (int item = first; item < last && failure.get() == null; item++) {
                        Cancellation.checkpoint();
                        work.accept(item);
                    }
                } catch (RuntimeException | Error e) {
                    failure.compareAndSet(null, e);
                }
            }
            return taken;
        }

        // It waits for items and not for threads, so a helper that is slow to start delays nothing.
        void finish() {
            run();
            ended.acquireUninterruptibly(count);
            ended.release(count);
            if (failure.get() instanceof Error error) {
                throw error;
            }
            if (failure.get() instanceof RuntimeException exception) {
                throw exception;
            }
        }
    }
}
