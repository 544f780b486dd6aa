package org.wallcheck.bimserver.internal.client;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.bimserver.shared.exceptions.ServiceException;
import org.wallcheck.bimserver.internal.revision.Results;
import org.wallcheck.bimserver.internal.revision.Run;

/** Waits for someone else's check: the plugin's, or that of a watch. */
public final class Wait {
    private static final Duration PAUSE = Duration.ofMillis(500);

    private final Connection connection;
    private final Duration patience;

    public Wait(Connection connection, Duration patience) {
        this.connection = connection;
        this.patience = patience;
    }

    /**
     * Returns a revision's last check once it has more than it had, or nothing if the time is up first. It waits out a
     * restart of the server, which leaves the session valid.
     */
    public Optional<Run> forCheck(RemoteServer server, long roid, int had) throws Refusal, InterruptedException {
        Results results = new Results(server.api());
        Instant deadline = Instant.now().plus(patience);
        while (true) {
            boolean late = !Instant.now().isBefore(deadline);
            try {
                Results.Attached attached = results.on(roid);
                if (attached.runs().size() > had) {
                    return attached.last();
                }
                if (late) {
                    return Optional.empty();
                }
            } catch (ServiceException | RuntimeException e) {
                // A server that is stopping also answers with what makes the library throw unchecked exceptions.
                if (late) {
                    throw new Refusal(connection.explain(e));
                }
            }
            Thread.sleep(PAUSE.toMillis());
        }
    }
}
