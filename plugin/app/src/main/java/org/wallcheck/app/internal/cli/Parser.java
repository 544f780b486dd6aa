package org.wallcheck.app.internal.cli;

import java.io.PrintWriter;
import java.util.List;
import org.wallcheck.app.internal.serve.ServeCommand;
import org.wallcheck.check.Wallcheck;
import org.wallcheck.check.WallcheckException;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** Parses any line with picocli, which also writes the help. */
final class Parser {
    private static final String EXIT_CODES = "%nExit codes: 0 PASS, 1 FAIL, 2 unusable input or usage, 3 INCOMPLETE.";

    private Parser() {}

    /** Runs the command that the line names, and returns its exit code. */
    static int run(String[] args, PrintWriter out, PrintWriter err) throws WallcheckException {
        CommandSpec top = withHelp(
                        CommandSpec.create().name("wallcheck"),
                        "Finds the load path in an IFC model and checks its walls.")
                .addOption(OptionSpec.builder("-V", "--version")
                        .versionHelp(true)
                        .description("Show the version.")
                        .build());
        top.usageMessage().footer(EXIT_CODES);
        CommandSpec check = spec(new CheckCommand());
        check.usageMessage().footer(EXIT_CODES);
        CommandSpec bimserver = spec(new BimserverNotice());
        bimserver.parser().unmatchedArgumentsAllowed(true);
        CommandLine line = new CommandLine(top)
                .addSubcommand(check)
                .addSubcommand(spec(new InitCommand()))
                .addSubcommand(spec(new SystemsCommand()))
                .addSubcommand(spec(new SetupCommand()))
                .addSubcommand(new ServeCommand())
                .addSubcommand(bimserver)
                // A model's name may begin with @.
                .setExpandAtFiles(false)
                .setOut(out)
                .setErr(err);
        try {
            return dispatch(line.parseArgs(args), out, err);
        } catch (CommandLine.ParameterException e) {
            List<String> near =
                    e instanceof CommandLine.UnmatchedArgumentException unknown ? unknown.getSuggestions() : List.of();
            throw new WallcheckException(
                    e.getMessage() + (near.isEmpty() ? "." : "; did you mean " + near.get(0) + "?") + " See `"
                            + e.getCommandLine().getCommandSpec().qualifiedName() + " --help`.",
                    e);
        }
    }

    private static int dispatch(ParseResult parsed, PrintWriter out, PrintWriter err) throws WallcheckException {
        ParseResult chosen = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
        CommandSpec spec = chosen.commandSpec();
        if (parsed.isVersionHelpRequested()) {
            out.println("wallcheck " + Wallcheck.version());
            return 0;
        }
        if (parsed.isUsageHelpRequested() || chosen.isUsageHelpRequested()) {
            spec.commandLine().usage(out);
            return 0;
        }
        if (!parsed.hasSubcommand()) {
            spec.commandLine().usage(err);
            return Cli.UNUSABLE;
        }
        if (!(spec.userObject() instanceof Command command)) {
            return new CommandLine.RunLast().execute(parsed);
        }
        for (Command.Argument argument : command.arguments) {
            ArgSpec given =
                    argument.name().isEmpty() ? spec.positionalParameters().get(0) : spec.findOption(argument.name());
            argument.values().addAll(given.originalStringValues());
        }
        return command.run(out, err);
    }

    private static CommandSpec spec(Command command) {
        CommandSpec spec = withHelp(CommandSpec.wrapWithoutInspection(command).name(command.name), command.description);
        for (Command.Argument argument : command.arguments) {
            Command.Form form = argument.form();
            Class<?> type =
                    switch (form) {
                        case FLAG -> boolean.class;
                        case REPEATED_OPTION, OPERANDS -> String[].class;
                        case OPTION, OPERAND, OPTIONAL_OPERAND -> String.class;
                    };
            if (argument.name().isEmpty()) {
                spec.addPositional(PositionalParamSpec.builder()
                        .index(form == Command.Form.OPERANDS ? "0..*" : "0")
                        .arity(form == Command.Form.OPERANDS ? "1..*" : form == Command.Form.OPERAND ? "1" : "0..1")
                        .required(form != Command.Form.OPTIONAL_OPERAND)
                        .type(type)
                        .paramLabel(argument.label())
                        .description(argument.description())
                        .build());
            } else {
                spec.addOption(OptionSpec.builder(argument.name())
                        .type(type)
                        .paramLabel(argument.label())
                        .description(argument.description())
                        .build());
            }
        }
        return spec;
    }

    private static CommandSpec withHelp(CommandSpec spec, String description) {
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

    /** Puts the command in the help. The launchers start it themselves, on a class path of its own. */
    private static final class BimserverNotice extends Command {
        BimserverNotice() {
            super("bimserver", "Check a BIMserver's revisions, or install the plugin there.");
        }

        @Override
        int run(PrintWriter out, PrintWriter err) throws WallcheckException {
            throw new WallcheckException("Start the bimserver commands with the wallcheck launcher");
        }
    }
}
