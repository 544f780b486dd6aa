package org.wallcheck.check;

/** The one entry point of the check. It keeps no state, so several checks may run at once. */
public final class Wallcheck {
    private Wallcheck() {}

    /**
     * Checks the models as one building. The outputs replace earlier ones as a set, or not at all. Interrupting the
     * thread ends the check at its next stage.
     *
     * @throws WallcheckException if an input or the output folder is unusable, or the thread was interrupted
     */
    public static Outcome check(Request request) throws WallcheckException {
        throw new WallcheckException("The stages are not connected yet");
    }

    /** Returns Wallcheck's own version. */
    public static String version() {
        return "0.1.0";
    }
}
