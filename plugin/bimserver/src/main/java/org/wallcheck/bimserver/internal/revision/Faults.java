package org.wallcheck.bimserver.internal.revision;

import java.io.IOException;
import org.bimserver.shared.reflector.ReflectorException;

/** Makes sense of the client library's exceptions, which wrap a dead server and a refusal alike. */
public final class Faults {
    private Faults() {}

    /** Returns whether the server gave no answer, as opposed to refusing. */
    public static boolean isUnreachable(Throwable fault) {
        for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
            if (cause instanceof ReflectorException || cause instanceof IOException) {
                return true;
            }
        }
        return false;
    }

    /** Returns the innermost message. */
    public static String cause(Throwable fault) {
        String message = fault.getClass().getSimpleName();
        for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
            message = cause.getMessage() == null ? message : cause.getMessage();
        }
        return message.lines().findFirst().orElse(message);
    }
}
