package org.wallcheck.bimserver.internal.revision;

import java.io.EOFException;
import java.util.Set;
import org.bimserver.shared.reflector.ReflectorException;

/** Makes sense of the client library's exceptions, which wrap a dead server and a refusal alike. */
public final class Faults {
    private static final Set<String> NETWORK =
            Set.of("java.net", "javax.net.ssl", "org.apache.http", "org.apache.http.conn");

    private Faults() {}

    /** Returns whether the server gave no answer, as opposed to a refusal or a fault of the local disk. */
    public static boolean isUnreachable(Throwable fault) {
        for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
            if (cause instanceof ReflectorException
                    || NETWORK.contains(cause.getClass().getPackageName())
                    || cause instanceof EOFException) {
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
