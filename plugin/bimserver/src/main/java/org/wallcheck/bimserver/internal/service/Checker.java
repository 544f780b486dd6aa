package org.wallcheck.bimserver.internal.service;

import java.time.Duration;
import java.util.Comparator;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.bimserver.interfaces.objects.SService;
import org.bimserver.models.log.AccessMethod;
import org.bimserver.shared.ServiceFactory;
import org.bimserver.shared.exceptions.ServiceException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wallcheck.bimserver.internal.revision.Parameters;

/**
 * Runs the server's checks one at a time, the oldest revision first. That bounds the memory, and lets each check see
 * the last one's topics. Its thread lives only while there is work, so a plugin that is uninstalled leaves none behind.
 */
public final class Checker {
    private static final Logger LOG = LoggerFactory.getLogger(Checker.class);
    /** How long the server is given to hand over a revision that it was asked to. */
    private static final Duration HANDOVER = Duration.ofSeconds(10);

    private final ServiceFactory sessions;
    private final Set<Long> users = ConcurrentHashMap.newKeySet();
    /** By revision and service. A job stays here until it has ended. */
    private final TreeMap<Key, Job> jobs =
            new TreeMap<>(Comparator.comparingLong(Key::roid).thenComparingLong(Key::soid));

    private boolean resumed;
    private boolean working;

    private record Key(long roid, long soid) {}

    public Checker(ServiceFactory sessions) {
        this.sessions = sessions;
    }

    /** Notes a user for whom the server has activated the service. The first sets off the search for missed commits. */
    public synchronized void activatedFor(long uoid) {
        users.add(uoid);
        if (!resumed) {
            work();
        }
    }

    /** Queues a revision, unless it is queued or being checked with these settings already. */
    public void add(String token, long poid, long roid, long soid, Parameters parameters) throws ServiceException {
        LocalServer server = new LocalServer(sessions.get(token, AccessMethod.INTERNAL));
        synchronized (this) {
            Key key = new Key(roid, soid);
            Job present = jobs.get(key);
            if (present == null || !present.willCheckWith(parameters)) {
                jobs.put(key, new Job(server, poid, roid, soid, parameters));
            }
            notifyAll();
            work();
        }
    }

    private synchronized void work() {
        if (!working) {
            working = true;
            Thread thread = new Thread(this::drain, "Wallcheck");
            thread.setDaemon(true);
            thread.start();
        }
    }

    private void drain() {
        if (takeResumption()) {
            guarded(this::resume);
        }
        for (Map.Entry<Key, Job> next = after(null); next != null; next = after(next)) {
            guarded(next.getValue()::run);
        }
    }

    /** Left uncaught, an Error would put the whole server into its error state, and end the queue. */
    private static void guarded(Runnable step) {
        try {
            step.run();
        } catch (RuntimeException | Error e) {
            LOG.error("Wallcheck met a fault of its own", e);
        }
    }

    private synchronized boolean takeResumption() {
        boolean first = !resumed;
        resumed = true;
        return first;
    }

    private synchronized Map.@Nullable Entry<Key, Job> after(Map.@Nullable Entry<Key, Job> ended) {
        if (ended != null) {
            jobs.remove(ended.getKey(), ended.getValue());
        }
        working = !jobs.isEmpty();
        return jobs.firstEntry();
    }

    /** All that was missed is queued before the first check begins, so that the order holds. */
    private void resume() {
        try {
            Restart restart = Restart.await(sessions, users);
            for (SService service : restart.services()) {
                for (long roid : restart.missedBy(service)) {
                    restart.announce(roid, service);
                    if (!awaitJob(new Key(roid, service.getOid()))) {
                        LOG.error(
                                "The server does not call the Wallcheck service {}: install it again",
                                service.getOid());
                        break;
                    }
                }
            }
        } catch (ServiceException e) {
            LOG.error("Wallcheck cannot look for the commits that it missed", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized boolean awaitJob(Key key) throws InterruptedException {
        long deadline = System.nanoTime() + HANDOVER.toNanos();
        while (!jobs.containsKey(key) && deadline - System.nanoTime() > 0) {
            TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
        }
        return jobs.containsKey(key);
    }
}
