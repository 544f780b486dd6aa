package org.wallcheck.app.internal.cli;

import java.io.PrintWriter;
import org.wallcheck.check.Proposal;
import org.wallcheck.check.Wallcheck;
import org.wallcheck.check.WallcheckException;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** {@code wallcheck design}. */
@CommandLine.Command(
        name = "design",
        description = "Propose what to build the walls of, and prove it with a full check.",
        footer = Command.EXIT_CODES)
final class DesignCommand extends ModelCommand {
    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder for the design and its check; wallcheck-out by default.")
    String folder = "wallcheck-out";

    @Option(names = "--compare", description = "Also set the block systems that fit the walls side by side.")
    boolean compare;

    @Option(names = "--timings", description = "Print each stage's seconds to standard error.")
    boolean timings;

    @Override
    int run(PrintWriter out, PrintWriter err) throws WallcheckException {
        Proposal proposal;
        StageClock clock = new StageClock(err, Cli.onTerminal());
        try (clock) {
            proposal = Wallcheck.design(
                    request()
                            .outputFolder(FileNames.path(folder))
                            .progress(clock)
                            .build(),
                    compare);
        }
        new ProposalSummary(out).print(proposal, compare);
        new Summary(out).print(proposal.proof(), false);
        if (timings) {
            clock.printTimes();
        }
        return exitCode(proposal.proof().verdict());
    }
}
