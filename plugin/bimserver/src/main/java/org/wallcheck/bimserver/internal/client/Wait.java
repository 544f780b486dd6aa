package org.wallcheck.bimserver.internal.client;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Function;
import org.bimserver.shared.exceptions.ServiceException;
import org.wallcheck.bimserver.internal.revision.Parameters;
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

    /** Returns a revision's last check once it has one, or nothing if the time is up first. */
    public Optional<Run> forCheck(RemoteServer server, long roid) throws Refusal, InterruptedException {
        return until(server, roid, Results.Attached::last);
    }

    /** Does the same for a revision that had so many checks before its settings were installed. */
    public Optional<Run> forCheck(RemoteServer server, long roid, int had, Parameters installed)
            throws Refusal, InterruptedException {
        return until(
                server,
                roid,
                attached -> attached.last()
                        .filter(run -> attached.runs().size() > had && (run.verdict() == null || run.used(installed))));
    }

    /** Waits out a restart of the server too, which leaves the session valid. */
    private Optional<Run> until(RemoteServer server, long roid, Function<Results.Attached, Optional<Run>> awaited)
            throws Refusal, InterruptedException {
        Results results = new Results(server.api());
        Instant deadline = Instant.now().plus(patience);
        while (true) {
            boolean late = !Instant.now().isBefore(deadline);
            try {
                Optional<Run> run = awaited.apply(results.on(roid));
                if (run.isPresent() || late) {
                    return run;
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
