package org.wallcheck.app.internal.serve;

import java.io.IOException;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** The queue and the finished jobs. Nothing lists them: a job's random id is the only way to it. */
final class Jobs implements AutoCloseable {
    private static final int ID_BYTES = 16;
    private static final int SWEEP_SECONDS = 30;
    private static final int STOP_SECONDS = 5;

    private final Workspace workspace;
    private final Limits limits;
    private final Clock clock;
    private final Map<String, Job> byId = new ConcurrentHashMap<>();
    private final SecureRandom random = new SecureRandom();
    private final Semaphore places;
    private final ExecutorService workers;
    private final ScheduledExecutorService sweeper = Executors.newSingleThreadScheduledExecutor();
    private final Future<?> sweeping;

    Jobs(Workspace workspace, Limits limits, Clock clock) {
        this.workspace = workspace;
        this.limits = limits;
        this.clock = clock;
        places = new Semaphore(limits.running() + limits.waiting());
        workers = Executors.newFixedThreadPool(limits.running());
        sweeping = sweeper.scheduleWithFixedDelay(this::sweep, SWEEP_SECONDS, SWEEP_SECONDS, TimeUnit.SECONDS);
    }

    /** Takes a place before the upload is read, so that uploads are bounded too. Then start or abandon the job. */
    Job reserve() throws Refusal {
        if (byId.size() >= Limits.STORED_JOBS) {
            throw new Refusal(429, "The server holds as many results as it can. Delete some, or try again later.");
        }
        if (!places.tryAcquire()) {
            throw new Refusal(429, "The server is busy with other checks. Try again in a moment.");
        }
        try {
            Job job = new Job(randomName(), workspace.folder().resolve(randomName()));
            byId.put(job.id(), job);
            return job;
        } catch (IOException e) {
            places.release();
            throw new Refusal(500, "The server cannot write to its working folder.");
        }
    }

    void start(Job job, Submission submission) {
        workers.execute(() -> job.run(submission, clock, limits, places::release));
    }

    void abandon(Job job) {
        delete(job);
        places.release();
    }

    Job find(String id) throws Refusal {
        sweep();
        Job job = byId.get(id);
        if (job == null) {
            throw new Refusal(
                    404,
                    "There is no such check. Results are deleted after "
                            + limits.keep().toMinutes() + " minutes, and when the server stops.");
        }
        return job;
    }

    /** Stops a job that is under way. Of one that is done, it deletes every round, as each holds the model. */
    void discard(Job job) {
        boolean done = job.state() instanceof Job.Done;
        for (Job other : byId.values()) {
            if (other.equals(job) || (done && other.series().equals(job.series()))) {
                delete(other);
            }
        }
    }

    private void delete(Job job) {
        byId.remove(job.id());
        job.delete();
    }

    @Override
    public void close() {
        sweeping.cancel(false);
        sweeper.shutdown();
        workers.shutdownNow();
        try {
            workers.awaitTermination(STOP_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        workspace.close();
    }

    private void sweep() {
        Instant now = clock.instant();
        for (Job job : byId.values()) {
            if (job.expiredAt(now)) {
                delete(job);
            }
        }
    }

    private String randomName() {
        byte[] bytes = new byte[ID_BYTES];
        random.nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }
}
