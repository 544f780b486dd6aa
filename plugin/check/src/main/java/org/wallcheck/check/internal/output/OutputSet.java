package org.wallcheck.check.internal.output;

import java.io.BufferedOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import org.wallcheck.check.WallcheckException;
import org.wallcheck.work.Cancellation;

/**
 * Files that replace earlier ones together or not at all. Each is written in parallel to a hidden file beside its
 * target, and only when all are complete are they renamed.
 */
public final class OutputSet {
    private static final int GLANCE_MILLIS = 100;

    /** Keeps two checks in one process from mixing their files in one folder. */
    private static final Object RENAMING = new Object();

    private final String token =
            Long.toHexString(System.nanoTime()) + Integer.toHexString(System.identityHashCode(this));
    private final List<Entry> entries = new ArrayList<>();
    private final List<Claim> claims = new ArrayList<>();
    private volatile boolean abandoned;

    /** Writes one file's content. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private record Entry(Path target, Path draft, Path backup, Content content) {}

    /** Ends a writer whose file is no longer wanted. */
    private static final class Watched extends FilterOutputStream {
        Watched(OutputStream out) {
            super(out);
        }

        @Override
        public void write(byte[] bytes, int from, int length) throws IOException {
            Cancellation.checkpoint();
            out.write(bytes, from, length);
        }
    }

    public void add(Path target, Content content) {
        String name = Claim.PREFIX + token + "-" + entries.size();
        entries.add(new Entry(
                target,
                target.resolveSibling(name + Claim.SUFFIX),
                target.resolveSibling(name + "-old" + Claim.SUFFIX),
                content));
    }

    /** Writes them all and returns their paths. */
    public List<Path> write() throws WallcheckException {
        Thread onSignal = new Thread(this::abandon);
        Runtime.getRuntime().addShutdownHook(onSignal);
        try {
            for (Path folder : entries.stream()
                    .map(entry -> folderOf(entry.target()))
                    .distinct()
                    .toList()) {
                prepare(folder);
            }
            writeDrafts();
            replaceTargets();
            return entries.stream().map(Entry::target).toList();
        } finally {
            abandon();
            try {
                Runtime.getRuntime().removeShutdownHook(onSignal);
            } catch (IllegalStateException shuttingDown) {
                // The hook is running, and does the same.
            }
        }
    }

    private static Path folderOf(Path file) {
        return Objects.requireNonNullElse(file.getParent(), Path.of("."));
    }

    private synchronized void prepare(Path folder) throws WallcheckException {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
        } catch (IOException e) {
            throw new WallcheckException("Cannot make the folder " + folder + ": " + FileFaults.describe(e), e);
        }
        claims.add(new Claim(folder, token));
    }

    private void writeDrafts() throws WallcheckException {
        BooleanSupplier cancelled = Cancellation.current();
        List<FutureTask<Boolean>> tasks = new ArrayList<>();
        for (Entry entry : entries) {
            FutureTask<Boolean> task = new FutureTask<>(
                    () -> Cancellation.when(() -> abandoned || cancelled.getAsBoolean(), () -> writeDraft(entry)));
            tasks.add(task);
        }
        // A thread for each, since the largest files take about as long and a queue would leave one of them to the end.
        for (Runnable task : tasks) {
            Thread writer = new Thread(task, "wallcheck-writer");
            writer.setDaemon(true);
            writer.start();
        }
        for (int i = 0; i < tasks.size(); i++) {
            await(tasks.get(i), entries.get(i).target());
        }
        Cancellation.checkpoint();
    }

    private boolean writeDraft(Entry entry) throws IOException {
        try (OutputStream out = new BufferedOutputStream(new Watched(open(entry)), 1 << 16)) {
            entry.content().writeTo(out);
        }
        return true;
    }

    private synchronized OutputStream open(Entry entry) throws IOException {
        if (abandoned) {
            throw new IOException("interrupted");
        }
        return Files.newOutputStream(entry.draft(), StandardOpenOption.CREATE_NEW);
    }

    private static void await(FutureTask<Boolean> task, Path target) throws WallcheckException {
        try {
            while (!isDone(task)) {
                Cancellation.checkpoint();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new WallcheckException("The check was interrupted", e);
        } catch (ExecutionException e) {
            Throwable cause = e.getCause() instanceof UncheckedIOException wrapped ? wrapped.getCause() : e.getCause();
            if (cause instanceof IOException fault) {
                throw cannotWrite(target, fault);
            }
            if (cause instanceof Cancellation.Cancelled cancelled) {
                throw cancelled;
            }
            if (cause instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException("Writing " + target + " failed: " + cause, e);
        }
    }

    private static boolean isDone(FutureTask<Boolean> task) throws InterruptedException, ExecutionException {
        try {
            return task.get(GLANCE_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException notYet) {
            return false;
        }
    }

    // Holding the lock makes a signal's hook wait, so the process never ends between two renames.
    private synchronized void replaceTargets() throws WallcheckException {
        synchronized (RENAMING) {
            int done = 0;
            try {
                for (; done < entries.size(); done++) {
                    Entry entry = entries.get(done);
                    if (Files.isRegularFile(entry.target()) || Files.isSymbolicLink(entry.target())) {
                        keep(entry);
                    }
                    Files.move(entry.draft(), entry.target(), StandardCopyOption.ATOMIC_MOVE);
                }
            } catch (IOException e) {
                restore(done, e);
                throw cannotWrite(entries.get(done).target(), e);
            }
        }
    }

    // With a second link the target never goes missing, not even if the process is killed.
    private static void keep(Entry entry) throws IOException {
        try {
            Files.createLink(entry.backup(), entry.target());
        } catch (IOException | UnsupportedOperationException noLinks) {
            Files.move(entry.target(), entry.backup());
        }
    }

    private void restore(int failed, IOException fault) {
        for (int i = 0; i <= failed; i++) {
            Entry entry = entries.get(i);
            try {
                if (Files.exists(entry.backup(), LinkOption.NOFOLLOW_LINKS)) {
                    Files.move(entry.backup(), entry.target(), StandardCopyOption.ATOMIC_MOVE);
                } else if (i < failed) {
                    Files.delete(entry.target());
                }
            } catch (IOException e) {
                fault.addSuppressed(e);
            }
        }
    }

    private synchronized void abandon() {
        abandoned = true;
        for (Entry entry : entries) {
            for (Path file : List.of(entry.draft(), entry.backup())) {
                try {
                    Files.deleteIfExists(file);
                } catch (IOException e) {
                    // A later run removes it.
                }
            }
        }
        claims.forEach(Claim::close);
    }

    private static WallcheckException cannotWrite(Path target, IOException cause) {
        return new WallcheckException("Cannot write " + target + ": " + FileFaults.describe(cause), cause);
    }
}
