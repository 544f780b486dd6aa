package org.wallcheck.check;

/**
 * The check could not be made: a model, the settings or the output folder is unusable. The message names the cause, and
 * the line where there is one, and is fit to show as it is. Earlier outputs are untouched.
 */
public final class WallcheckException extends Exception {
    private static final long serialVersionUID = 1;

    public WallcheckException(String message) {
        super(message);
    }

    public WallcheckException(String message, Throwable cause) {
        super(message, cause);
    }
}
