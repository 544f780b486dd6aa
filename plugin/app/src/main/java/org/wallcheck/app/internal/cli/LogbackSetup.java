package org.wallcheck.app.internal.cli;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.spi.ContextAwareBase;

/** Sends Wallcheck's log to standard error under {@code --verbose}. Otherwise it silences it, and leaves the rest to Logback. */
public final class LogbackSetup extends ContextAwareBase implements Configurator {
    /** Milliseconds since the start, the class, and the message with any control character of a model's blanked. */
    private static final String PATTERN = "%6relative ms %-5level %logger{0}: %replace(%msg){'\\p{Cc}', ' '}%n";

    @Override
    public ExecutionStatus configure(LoggerContext logging) {
        if (!Boolean.getBoolean(Logging.VERBOSE)) {
            logging.getLogger("org.wallcheck").setLevel(Level.OFF);
            return ExecutionStatus.INVOKE_NEXT_IF_ANY;
        }
        PatternLayoutEncoder encoder = new PatternLayoutEncoder();
        encoder.setContext(logging);
        encoder.setPattern(PATTERN);
        encoder.start();
        ConsoleAppender<ILoggingEvent> console = new ConsoleAppender<>();
        console.setContext(logging);
        console.setTarget("System.err");
        console.setEncoder(encoder);
        console.start();
        logging.getLogger("org.wallcheck").setLevel(Level.DEBUG);
        logging.getLogger("org.wallcheck").addAppender(console);
        return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
    }
}
