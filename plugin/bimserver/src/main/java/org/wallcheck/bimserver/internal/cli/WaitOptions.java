package org.wallcheck.bimserver.internal.cli;

import java.time.Duration;
import java.util.Objects;
import org.bimserver.interfaces.objects.SRevision;
import org.jspecify.annotations.Nullable;
import org.wallcheck.bimserver.internal.client.Connection;
import org.wallcheck.bimserver.internal.client.Wait;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** How long a command waits for the service or a watch. */
final class WaitOptions {
    private Duration timeout = Duration.ofMinutes(30);

    @CommandLine.Spec(CommandLine.Spec.Target.MIXEE)
    private CommandLine.Model.@Nullable CommandSpec command;

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "The longest wait for a check. Default: 1800.")
    void timeout(int seconds) {
        if (seconds < 0) {
            throw new CommandLine.ParameterException(
                    Objects.requireNonNull(command).commandLine(), "--timeout must not be negative");
        }
        timeout = Duration.ofSeconds(seconds);
    }

    Wait on(Connection connection) {
        return new Wait(connection, timeout);
    }

    String expired(SRevision revision) {
        return "Revision " + revision.getId() + " has no result after " + timeout.toSeconds()
                + " s: see `status`, and the server's log";
    }
}
