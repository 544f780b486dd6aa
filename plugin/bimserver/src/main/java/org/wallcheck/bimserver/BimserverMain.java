package org.wallcheck.bimserver;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wallcheck.bimserver.internal.cli.Commands;

/** Runs {@code wallcheck bimserver}, on a class path that has BIMserver's libraries. */
public final class BimserverMain {
    private BimserverMain() {}

    /** Takes the arguments after {@code bimserver}. */
    public static void main(String[] args) {
        // Left to its defaults, the client library prints every request, and so the password.
        if (LoggerFactory.getILoggerFactory() instanceof LoggerContext logging) {
            logging.reset();
            logging.getLogger(Logger.ROOT_LOGGER_NAME).setLevel(Level.OFF);
        }
        System.exit(Commands.run(System.getenv(), args));
    }
}
