package org.wallcheck.app.internal.cli;

import java.io.Console;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import org.wallcheck.check.WallcheckException;

/** Parses the arguments, runs the command, and turns whatever goes wrong into one message and exit 2. */
public final class Cli {
    public static final int UNUSABLE = 2;

    private Cli() {}

    /** Returns the exit code. */
    public static int run(String[] args, PrintWriter out, PrintWriter err) {
        try {
            Command check = new CheckCommand();
            return check.takePlain(args) ? check.run(out, err) : Parser.run(args, out, err);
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
