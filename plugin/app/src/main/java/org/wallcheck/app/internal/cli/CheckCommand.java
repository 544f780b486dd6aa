package org.wallcheck.app.internal.cli;

import java.io.PrintWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wallcheck.check.BcfVersion;
import org.wallcheck.check.Input;
import org.wallcheck.check.Outcome;
import org.wallcheck.check.Request;
import org.wallcheck.check.Wallcheck;
import org.wallcheck.check.WallcheckException;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** {@code wallcheck check}. */
@CommandLine.Command(
        name = "check",
        description = "Find the load path and check the walls.",
        footer = Command.EXIT_CODES)
final class CheckCommand extends ModelCommand {
    @Option(names = "--out", paramLabel = "DIR", description = "The folder for the results; wallcheck-out by default.")
    String folder = "wallcheck-out";

    @Option(names = "--bcf", paramLabel = "VERSION", description = "2.1 (the default) or 3.0.")
    String bcf = "2.1";

    @Option(
            names = "--previous",
            paramLabel = "FILE",
            description = "An earlier issues.bcf, whose topics and comments are carried over.")
    @Nullable
    String previous;

    @Option(names = "--junit", paramLabel = "FILE", description = "Also write the verdicts as JUnit XML.")
    @Nullable
    String junit;

    @Option(names = "--timings", description = "Print each stage's seconds to standard error.")
    boolean timings;

    @Override
    int run(PrintWriter out, PrintWriter err) throws WallcheckException {
        Request.Builder request = request()
                .outputFolder(FileNames.path(folder))
                .bcfVersion(choice("--bcf", bcf, List.of(BcfVersion.values()), BcfVersion::number))
                .previousIssues(previous == null ? null : Input.of(FileNames.path(previous)))
                .junitFile(junit == null ? null : FileNames.path(junit));

        Outcome outcome;
        StageClock clock = new StageClock(err, Cli.onTerminal());
        try (clock) {
            outcome = Wallcheck.check(request.progress(clock).build());
        }
        new Summary(out).print(outcome, previous != null);
        if (timings) {
            clock.printTimes();
        }
        return exitCode(outcome.verdict());
    }
}
