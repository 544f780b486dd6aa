package org.wallcheck.app.internal.serve;

/** A request that is not served, with its HTTP status and a message that is fit to show. */
final class Refusal extends Exception {
    private static final long serialVersionUID = 1;

    private final int status;

    Refusal(int status, String message) {
        super(message, null, false, false);
        this.status = status;
    }

    int status() {
        return status;
    }
}
