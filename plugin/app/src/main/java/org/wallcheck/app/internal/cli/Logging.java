package org.wallcheck.app.internal.cli;

/** Chooses, before the first logger is made, whether a command logs. */
final class Logging {
    /** The system property that makes {@link LogbackSetup} log. */
    static final String VERBOSE = "wallcheck.verbose";

    private Logging() {}

    /** A command that is not verbose does not even start Logback. */
    static void start(boolean verbose) {
        if (verbose) {
            System.setProperty(VERBOSE, "true");
        } else if (!Boolean.getBoolean(VERBOSE)) {
            System.setProperty("slf4j.internal.verbosity", "WARN");
            System.setProperty("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
        }
    }
}
