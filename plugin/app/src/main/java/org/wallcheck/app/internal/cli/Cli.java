package org.wallcheck.app.internal.cli;

import java.io.Console;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Objects;
import org.wallcheck.check.WallcheckException;
import picocli.CommandLine;

/** Parses the arguments, runs the command, and turns whatever goes wrong into one message and exit 2. */
public final class Cli {
    public static final int UNUSABLE = 2;
    private static final int HELP_WIDTH = 100;

    private Cli() {}

    /** Returns the exit code. */
    public static int run(String[] args, PrintWriter out, PrintWriter err) {
        try {
            CommandLine line = commandLine(out, err);
            return new CommandLine.RunLast().execute(line.parseArgs(args));
        } catch (CommandLine.ParameterException e) {
            complain(err, misuse(e));
        } catch (CommandLine.ExecutionException e) {
            if (e.getCause() instanceof WallcheckException refusal) {
                complain(err, String.valueOf(refusal.getMessage()));
            } else {
                crashed(Objects.requireNonNullElse(e.getCause(), e), err);
            }
        } catch (RuntimeException | Error e) {
            crashed(e, err);
        } finally {
            out.flush();
            err.flush();
        }
        return UNUSABLE;
    }

    private static CommandLine commandLine(PrintWriter out, PrintWriter err) {
        // No option is a date, a database driver or a Groovy closure, whose classes picocli would otherwise load.
        System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
        System.setProperty("picocli.disable.closures", "true");
        CommandLine line = new CommandLine(new TopCommand())
                // A model's name may begin with @.
                .setExpandAtFiles(false)
                .setUsageHelpWidth(HELP_WIDTH)
                .setOut(out)
                .setErr(err);
        for (CommandLine command : line.getSubcommands().values()) {
            command.getCommandSpec().usageMessage().sortOptions(false).abbreviateSynopsis(true);
        }
        return line;
    }

    private static String misuse(CommandLine.ParameterException e) {
        List<String> near =
                e instanceof CommandLine.UnmatchedArgumentException unknown ? unknown.getSuggestions() : List.of();
        return e.getMessage() + (near.isEmpty() ? "." : "; did you mean " + near.get(0) + "?") + " See `"
                + e.getCommandLine().getCommandSpec().qualifiedName() + " --help`.";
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
}
