package org.wallcheck.bimserver.internal.revision;

import java.io.EOFException;
import java.io.IOException;
import java.util.Arrays;
import java.util.Set;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.reflector.ReflectorException;
import org.wallcheck.check.WallcheckException;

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

    /** Returns whether a message holds this phrase. The server's exceptions have no codes to go by. */
    public static boolean says(Throwable fault, String phrase) {
        return String.valueOf(fault.getMessage()).contains(phrase);
    }

    /** Returns why a revision could not be checked, for the people on its project. */
    public static String explain(Throwable fault) {
        if (fault instanceof WallcheckException) {
            return String.valueOf(fault.getMessage());
        }
        if (fault instanceof ServiceException) {
            return "The server refused a call: " + cause(fault);
        }
        if (fault instanceof IOException) {
            return "A temporary file failed: " + cause(fault);
        }
        if (fault instanceof OutOfMemoryError) {
            return "The Java heap is too small for this model: raise -Xmx";
        }
        return "Wallcheck met a fault of its own: " + fault + " at "
                + Arrays.stream(fault.getStackTrace()).limit(3).toList();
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
