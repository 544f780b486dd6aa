package org.wallcheck.ifc.internal.model;

import java.io.PrintWriter;
import java.io.StringWriter;

/** Tells a body that the geometry library refuses from a bug of ours. */
final class Faults {
    private Faults() {}

    /** Commons Geometry refuses vectors of no length and matrices without an inverse. */
    static boolean isDegenerate(RuntimeException fault) {
        StackTraceElement[] frames = fault.getStackTrace();
        return (fault instanceof IllegalArgumentException || fault instanceof IllegalStateException)
                && frames.length > 0
                && frames[0].getClassName().startsWith("org.apache.commons.");
    }

    static String trace(RuntimeException fault) {
        StringWriter trace = new StringWriter();
        fault.printStackTrace(new PrintWriter(trace));
        return trace.toString();
    }
}
