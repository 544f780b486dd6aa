package org.wallcheck.app.internal.serve;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import org.wallcheck.check.Progress;
import org.wallcheck.check.Stage;
import org.wallcheck.check.WallcheckException;

/** One check, from its upload until its results are deleted. */
final class Job {
    private static final System.Logger LOG = System.getLogger(Job.class.getName());

    /** How far a job has come. */
    sealed interface State {}

    record Queued() implements State {}

    record Running(String stage, double progress) implements State {}

    /** Has its submission only if that is kept for a further round. */
    record Done(Results results, @Nullable Submission kept, Instant expires) implements State {}

    record Failed(String message, Instant expires) implements State {}

    private final String id;
    private final Path folder;
    private final CountDownLatch ended = new CountDownLatch(1);
    private volatile State state = new Queued();
    private volatile String series;
    private @Nullable Thread worker;
    private boolean deleted;

    Job(String id, Path folder) throws IOException {
        this.id = id;
        this.folder = folder;
        series = id;
        Files.createDirectories(uploads());
    }

    String id() {
        return id;
    }

    /** Returns the id of the first job on the same upload. */
    String series() {
        return series;
    }

    /** Makes this a further round of a job, and returns all that it then has to check. */
    Submission follow(Job earlier, Submission own) throws Refusal {
        if (!(earlier.state instanceof Done done) || done.kept() == null) {
            throw new Refusal(409, "That check has not finished, or its upload was not kept: send it with keep=true.");
        }
        series = earlier.series;
        try {
            return own.after(done.kept(), uploads());
        } catch (IOException e) {
            throw new Refusal(
                    500, "The earlier upload could not be taken over: it was deleted, or the server's disk is full.");
        }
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
                last = new Done(
                        check(submission, limits.time()),
                        submission.round().keep() ? submission : null,
                        clock.instant().plus(keep));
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
            putDown(last instanceof Done done && done.kept() != null);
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

    private Results check(Submission submission, Duration limit) throws IOException, WallcheckException {
        Progress progress = new Progress() {
            @Override
            public void begin(Stage stage) {
                List<Stage> stages = List.of(Stage.values());
                advance(stage.title(), stages.indexOf(stage) / (double) stages.size());
            }

            @Override
            public void step(String title, double share) {
                advance(title, share);
            }
        };
        return Results.of(
                submission,
                folder.resolve("results"),
                request -> request.timeLimit(limit).progress(progress));
    }

    private void advance(String title, double share) {
        state = new Running(title, state instanceof Running before ? Math.max(share, before.progress()) : share);
    }

    private synchronized boolean takeUp() {
        worker = Thread.currentThread();
        return !deleted;
    }

    private synchronized void putDown(boolean keep) {
        worker = null;
        if (deleted || !keep) {
            Workspace.delete(deleted ? folder : uploads());
        }
    }
}
