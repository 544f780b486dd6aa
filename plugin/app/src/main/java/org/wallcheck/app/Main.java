package org.wallcheck.app;

import java.io.PrintWriter;
import org.wallcheck.app.internal.cli.Cli;

/** Starts the command line. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        int code = Cli.UNUSABLE;
        try {
            code = Cli.run(
                    args,
                    new PrintWriter(System.out, true, Cli.charset()),
                    new PrintWriter(System.err, true, Cli.charset()));
        } finally {
            // A JVM that cannot start exits 1, which means FAIL. The launchers add an offset to tell our codes from
            // its.
            System.exit(code + Integer.getInteger("wallcheck.exitOffset", 0));
        }
    }
}
