package org.wallcheck.app.internal.serve;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import org.wallcheck.check.Outcome;
import org.wallcheck.check.Stage;
import org.wallcheck.check.Wallcheck;
import org.wallcheck.check.WallcheckException;
import org.wallcheck.engine.result.Status;
import org.wallcheck.engine.result.Verdict;
import org.wallcheck.engine.result.WallResult;

/** One check, from its upload until its results are deleted. */
final class Job {
    private static final System.Logger LOG = System.getLogger(Job.class.getName());

    /** How far a job has come. */
    sealed interface State {}

    record Queued() implements State {}

    record Running(Stage stage) implements State {}

    /** Holds no more of the result than the page shows, so that kept jobs cost no memory. */
    record Done(Verdict verdict, Map<Status, Integer> walls, List<Path> files, Instant expires) implements State {}

    record Failed(String message, Instant expires) implements State {}

    private final String id;
    private final Path folder;
    private final CountDownLatch ended = new CountDownLatch(1);
    private volatile State state = new Queued();
    private @Nullable Thread worker;
    private boolean deleted;

    Job(String id, Path folder) throws IOException {
        this.id = id;
        this.folder = folder;
        Files.createDirectories(uploads());
    }

    String id() {
        return id;
    }

    State state() {
        return state;
    }

    Path uploads() {
        return folder.resolve("uploads");
    }

    boolean expiredAt(Instant now) {
        State last = state;
        return (last instanceof Done done && now.isAfter(done.expires()))
                || (last instanceof Failed failed && now.isAfter(failed.expires()));
    }

    void awaitEnd() throws InterruptedException {
        ended.await();
    }

    /** Runs the check on this thread. {@code release} is called before anyone can see that it has ended. */
    void run(Submission submission, Clock clock, Limits limits, Runnable release) {
        Duration keep = limits.keep();
        State last = new Failed("The check was cancelled.", clock.instant());
        try {
            if (takeUp()) {
                last = summary(check(submission, limits.time()), clock.instant().plus(keep));
            }
        } catch (WallcheckException e) {
            last = new Failed(String.valueOf(e.getMessage()), clock.instant().plus(keep));
        } catch (OutOfMemoryError e) {
            last = new Failed(
                    "The server has too little memory for this model just now.",
                    clock.instant().plus(keep));
        } catch (IOException | RuntimeException | StackOverflowError e) {
            LOG.log(System.Logger.Level.ERROR, "A check ended with an unexpected fault", e);
            last = new Failed(
                    "The check ended with an unexpected fault, which the server has logged.",
                    clock.instant().plus(keep));
        } finally {
            putDown();
            release.run();
            state = last;
            ended.countDown();
        }
    }

    /** Deletes the files: at once, or as soon as a running check has stopped. */
    synchronized void delete() {
        deleted = true;
        if (worker == null) {
            Workspace.delete(folder);
        } else {
            worker.interrupt();
        }
    }

    private Outcome check(Submission submission, Duration limit) throws IOException, WallcheckException {
        return Wallcheck.check(submission
                .request()
                .outputFolder(folder.resolve("results"))
                .timeLimit(limit)
                .progress(stage -> state = new Running(stage))
                .build());
    }

    private synchronized boolean takeUp() {
        worker = Thread.currentThread();
        return !deleted;
    }

    private synchronized void putDown() {
        worker = null;
        Workspace.delete(deleted ? folder : uploads());
    }

    private static Done summary(Outcome outcome, Instant expires) {
        Map<Status, Integer> walls = new EnumMap<>(Status.class);
        for (WallResult wall : outcome.result().walls()) {
            walls.merge(wall.status(), 1, Integer::sum);
        }
        return new Done(outcome.verdict(), walls, outcome.files(), expires);
    }
}
