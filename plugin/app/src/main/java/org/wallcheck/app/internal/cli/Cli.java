package org.wallcheck.app.internal.cli;

import java.io.Console;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.List;
import org.wallcheck.app.internal.serve.ServeCommand;
import org.wallcheck.check.Wallcheck;
import org.wallcheck.check.WallcheckException;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Parses the arguments, runs the command, and turns whatever goes wrong into one message and exit 2. */
public final class Cli {
    public static final int UNUSABLE = 2;

    static final String EXIT_CODES = "%nExit codes: 0 PASS, 1 FAIL, 2 unusable input or usage, 3 INCOMPLETE.";

    private Cli() {}

    /** Returns the exit code. */
    public static int run(String[] args, PrintWriter out, PrintWriter err) {
        try {
            return dispatch(args, out, err);
        } catch (CommandLine.ParameterException e) {
            List<String> near =
                    e instanceof CommandLine.UnmatchedArgumentException unknown ? unknown.getSuggestions() : List.of();
            complain(
                    err,
                    e.getMessage() + (near.isEmpty() ? "." : "; did you mean " + near.get(0) + "?") + " See `"
                            + e.getCommandLine().getCommandSpec().qualifiedName() + " --help`.");
        } catch (WallcheckException e) {
            complain(err, String.valueOf(e.getMessage()));
        } catch (RuntimeException | Error e) {
            crashed(e, err);
        } finally {
            out.flush();
            err.flush();
        }
        return UNUSABLE;
    }

    private static int dispatch(String[] args, PrintWriter out, PrintWriter err) throws WallcheckException {
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.setProperty("picocli.disable.closures", "true");
        CommandSpec top = Command.withHelp(
                        CommandSpec.create().name("wallcheck"),
                        "Finds the load path in an IFC model and checks its walls.")
                .addOption(OptionSpec.builder("-V", "--version")
                        .versionHelp(true)
                        .description("Show the version.")
                        .build());
        top.usageMessage().footer(EXIT_CODES);
        CommandLine line = new CommandLine(top).addSubcommand(new CheckCommand().spec);
        if (args.length == 0 || !args[0].equals("check")) {
            line.addSubcommand(new InitCommand().spec)
                    .addSubcommand(new SystemsCommand().spec)
                    .addSubcommand(new SetupCommand().spec);
            line.addSubcommand(new ServeCommand());
            line.addSubcommand(new BimserverNotice().spec);
        }
        // A model's name may begin with @.
        ParseResult parsed =
                line.setExpandAtFiles(false).setOut(out).setErr(err).parseArgs(args);
        ParseResult chosen = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
        if (parsed.isVersionHelpRequested()) {
            out.println("wallcheck " + Wallcheck.version());
            return 0;
        }
        if (parsed.isUsageHelpRequested() || chosen.isUsageHelpRequested()) {
            chosen.commandSpec().commandLine().usage(out);
            return 0;
        }
        if (!parsed.hasSubcommand()) {
            line.usage(err);
            return UNUSABLE;
        }
        if (chosen.commandSpec().userObject() instanceof Command command) {
            return command.run(out, err);
        }
        return new CommandLine.RunLast().execute(parsed);
    }

    private static void crashed(Throwable crash, PrintWriter err) {
        for (Throwable cause = crash; cause != null; cause = cause.getCause()) {
            if (cause instanceof OutOfMemoryError) {
                long megabytes = Runtime.getRuntime().maxMemory() >> 20;
                complain(
                        err,
                        "Out of memory: this model needs more than the " + megabytes + " MB that Java was given. "
                                + "Give it more, as with WALLCHECK_OPTS=-Xmx" + (megabytes / 256 + 1) + "g.");
                return;
            }
        }
        complain(err, "Internal error; nothing was checked. Please report it with these lines:");
        crash.printStackTrace(err);
    }

    private static void complain(PrintWriter err, String message) {
        err.println("wallcheck: " + printable(message));
    }

    /** Keeps a name from a model from moving the cursor or colouring the terminal. */
    static String printable(String text) {
        StringBuilder safe = new StringBuilder(text);
        for (int i = 0; i < safe.length(); i++) {
            if (Character.isISOControl(safe.charAt(i))) {
                safe.setCharAt(i, ' ');
            }
        }
        return safe.toString();
    }

    /** Returns the encoding of the terminal, or else of the locale. */
    @SuppressWarnings("SystemConsoleNull") // Java 17 has no Console.isTerminal.
    public static Charset charset() {
        Console console = System.console();
        return console == null ? Charset.defaultCharset() : console.charset();
    }

    /** The Unix launcher knows whether standard error is a terminal; Java knows only of input and output together. */
    @SuppressWarnings("SystemConsoleNull")
    static boolean onTerminal() {
        String told = System.getProperty("wallcheck.terminal");
        return told == null ? System.console() != null : Boolean.parseBoolean(told);
    }

    /** Puts the command in the help. The launchers start it themselves, on a class path of its own. */
    private static final class BimserverNotice extends Command {
        BimserverNotice() {
            super("bimserver", "Check a BIMserver's revisions, or install the plugin there.");
            spec.parser().unmatchedArgumentsAllowed(true);
        }

        @Override
        int run(PrintWriter out, PrintWriter err) throws WallcheckException {
            throw new WallcheckException("Start the bimserver commands with the wallcheck launcher");
        }
    }
}
