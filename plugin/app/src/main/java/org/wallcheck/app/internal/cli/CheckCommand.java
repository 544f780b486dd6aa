package org.wallcheck.app.internal.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import org.wallcheck.check.BcfVersion;
import org.wallcheck.check.Input;
import org.wallcheck.check.Outcome;
import org.wallcheck.check.Request;
import org.wallcheck.check.Wallcheck;
import org.wallcheck.check.WallcheckException;
import picocli.CommandLine.Model.OptionSpec;

/** {@code wallcheck check}. */
final class CheckCommand extends ModelCommand {
    private final OptionSpec folder = option("--out", "DIR", "The folder for the results; wallcheck-out by default.");
    private final OptionSpec config = add(OptionSpec.builder("--config")
            .paramLabel("FILE")
            .type(String[].class)
            .description("TOML settings; see `wallcheck init`. Of several, later ones win."));
    private final OptionSpec bcf = option("--bcf", "VERSION", "2.1 (the default) or 3.0.");
    private final OptionSpec previous =
            option("--previous", "FILE", "An earlier issues.bcf, whose topics and comments are carried over.");
    private final OptionSpec junit = option("--junit", "FILE", "Also write the verdicts as JUnit XML.");
    private final OptionSpec timings = flag("--timings", "Print each stage's seconds to standard error.");

    CheckCommand() {
        super("check", "Find the load path and check the walls.");
        spec.usageMessage().footer(Cli.EXIT_CODES);
    }

    @Override
    int run(PrintWriter out, PrintWriter err) throws WallcheckException {
        Request.Builder request = request()
                .trustSettings(true)
                .outputFolder(FileNames.path(Objects.requireNonNullElse(folder.getValue(), "wallcheck-out")))
                .bcfVersion(BcfVersion.values()[choice(bcf, List.of("2.1", "3.0"))]);
        for (String file : Objects.requireNonNullElse(config.getValue(), new String[0])) {
            request.settings(Input.of(FileNames.path(file)));
        }
        String earlier = previous.getValue();
        request.previousIssues(earlier == null ? null : Input.of(FileNames.path(earlier)));
        String junitFile = junit.getValue();
        request.junitFile(junitFile == null ? null : FileNames.path(junitFile));

        Outcome outcome;
        StageClock clock = new StageClock(err, Cli.onTerminal());
        try (clock) {
            outcome = Wallcheck.check(request.progress(clock).build());
        }
        new Summary(out).print(outcome, earlier != null);
        if (timings.<Boolean>getValue()) {
            clock.printTimes();
        }
        return switch (outcome.verdict()) {
            case PASS -> 0;
            case FAIL -> 1;
            case INCOMPLETE -> 3;
        };
    }
}
