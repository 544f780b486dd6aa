package org.wallcheck.app.internal.cli;

import java.io.PrintWriter;
import java.util.List;
import org.wallcheck.check.BcfVersion;
import org.wallcheck.check.Input;
import org.wallcheck.check.Outcome;
import org.wallcheck.check.Request;
import org.wallcheck.check.Wallcheck;
import org.wallcheck.check.WallcheckException;

/** {@code wallcheck check}. */
final class CheckCommand extends ModelCommand {
    private final Argument folder = option("--out", "DIR", "The folder for the results; wallcheck-out by default.");
    private final Argument config = add(
            Form.REPEATED_OPTION,
            "--config",
            "FILE",
            "TOML settings; see `wallcheck init`. Of several, later ones win.");
    private final Argument bcf = option("--bcf", "VERSION", "2.1 (the default) or 3.0.");
    private final Argument previous =
            option("--previous", "FILE", "An earlier issues.bcf, whose topics and comments are carried over.");
    private final Argument junit = option("--junit", "FILE", "Also write the verdicts as JUnit XML.");
    private final Argument timings = add(Form.FLAG, "--timings", "", "Print each stage's seconds to standard error.");

    CheckCommand() {
        super("check", "Find the load path and check the walls.");
    }

    @Override
    int run(PrintWriter out, PrintWriter err) throws WallcheckException {
        Request.Builder request = request()
                .trustSettings(true)
                .outputFolder(FileNames.path(folder.value("wallcheck-out")))
                .bcfVersion(bcf.choice(List.of(BcfVersion.values()), BcfVersion::number));
        for (String file : config.values()) {
            request.settings(Input.of(FileNames.path(file)));
        }
        String earlier = previous.value();
        request.previousIssues(earlier == null ? null : Input.of(FileNames.path(earlier)));
        String junitFile = junit.value();
        request.junitFile(junitFile == null ? null : FileNames.path(junitFile));

        Outcome outcome;
        StageClock clock = new StageClock(err, Cli.onTerminal());
        try (clock) {
            outcome = Wallcheck.check(request.progress(clock).build());
        }
        new Summary(out).print(outcome, earlier != null);
        if (timings.given()) {
            clock.printTimes();
        }
        return switch (outcome.verdict()) {
            case PASS -> 0;
            case FAIL -> 1;
            case INCOMPLETE -> 3;
        };
    }
}
