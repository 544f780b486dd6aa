package org.wallcheck.app.internal.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.wallcheck.check.WallcheckException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What every command has: its help, and the two streams. */
abstract class Command implements Callable<Integer> {
    static final String EXIT_CODES = "%nExit codes: 0 PASS, 1 FAIL, 2 unusable input or usage, 3 INCOMPLETE.";

    @Spec
    @SuppressWarnings("NullAway.Init")
    CommandSpec spec;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Option(names = "--verbose", description = "Log each step to standard error.")
    boolean verbose;

    /** Does its work and returns the exit code. */
    abstract int run(PrintWriter out, PrintWriter err) throws WallcheckException;

    @Override
    public final Integer call() throws WallcheckException {
        Logging.start(verbose);
        return run(spec.commandLine().getOut(), spec.commandLine().getErr());
    }

    /** Returns the choice that an option's value names. */
    static <T> T choice(String option, String value, List<T> choices, Function<T, String> spelling)
            throws WallcheckException {
        List<String> names = choices.stream().map(spelling).toList();
        int index = names.indexOf(value.toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new WallcheckException(option + " must be one of " + String.join(", ", names) + ", not " + value);
        }
        return choices.get(index);
    }
}
