package org.wallcheck.app.internal.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import org.wallcheck.check.WallcheckException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A subcommand. */
abstract class Command {
    final CommandSpec spec;

    Command(String name, String... description) {
        spec = withHelp(CommandSpec.wrapWithoutInspection(this).name(name), description);
    }

    /** Does its work and returns the exit code. */
    abstract int run(PrintWriter out, PrintWriter err) throws WallcheckException;

    static CommandSpec withHelp(CommandSpec spec, String... description) {
        spec.usageMessage()
                .description(description)
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .width(100);
        return spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
    }

    final OptionSpec option(String name, String label, String description) {
        return add(OptionSpec.builder(name).paramLabel(label).type(String.class).description(description));
    }

    final OptionSpec flag(String name, String description) {
        return add(
                OptionSpec.builder(name).type(boolean.class).initialValue(false).description(description));
    }

    final OptionSpec add(OptionSpec.Builder builder) {
        OptionSpec option = builder.build();
        spec.addOption(option);
        return option;
    }

    /** Returns the place among the choices of an option's value, or 0 if it is not given. */
    static int choice(OptionSpec option, List<String> choices) throws WallcheckException {
        String value = option.getValue();
        int index = value == null ? 0 : choices.indexOf(value.toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new WallcheckException(
                    option.longestName() + " must be one of " + String.join(", ", choices) + ", not " + value);
        }
        return index;
    }
}
