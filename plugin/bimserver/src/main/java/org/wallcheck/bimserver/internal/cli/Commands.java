package org.wallcheck.bimserver.internal.cli;

import java.util.Map;
import org.wallcheck.bimserver.internal.client.Refusal;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code wallcheck bimserver} and its subcommands. */
@Command(
        name = "wallcheck bimserver",
        description = "Checks the revisions of a BIMserver's projects.",
        footer = "%nThe account comes from BIMSERVER_USER and BIMSERVER_PASSWORD, or is asked for.",
        scope = CommandLine.ScopeType.INHERIT,
        subcommands = {
            CheckCommand.class,
            WatchCommand.class,
            FetchCommand.class,
            InstallCommand.class,
            DetachCommand.class,
            StatusCommand.class,
            CheckinCommand.class,
            ReviewCommand.class,
            DemoCommand.class
        })
public final class Commands {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    private final Map<String, String> environment;

    private Commands(Map<String, String> environment) {
        this.environment = environment;
    }

    Map<String, String> environment() {
        return environment;
    }

    /** Returns the exit code, which for a check is that of {@code wallcheck check}. */
    public static int run(Map<String, String> environment, String... args) {
        return new CommandLine(new Commands(environment))
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler((fault, command, parsed) -> {
                    command.getErr().println("wallcheck: " + (fault instanceof Refusal ? fault.getMessage() : fault));
                    return ExitCode.UNUSABLE;
                })
                .execute(args);
    }
}
