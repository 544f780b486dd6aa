package org.wallcheck.check;

/**
 * The check could not be made: a model, the settings or the output folder is unusable. The message names the cause, and
 * the line where there is one, and is fit to show as it is. Earlier outputs are untouched.
 */
public final class WallcheckException extends Exception {
    private static final long serialVersionUID = 1;

    private boolean stopped;

    public WallcheckException(String message) {
        super(message);
    }

    public WallcheckException(String message, Throwable cause) {
        super(message, cause);
    }

    static WallcheckException stopped(String message) {
        WallcheckException exception = new WallcheckException(message);
        exception.stopped = true;
        return exception;
    }

    /** Returns whether the check was cancelled or ran out of time, so that nothing need be wrong with its inputs. */
    public boolean isStopped() {
        return stopped;
    }
}
