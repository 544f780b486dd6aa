package org.wallcheck.bimserver.internal.client;

/** A reason to stop that trying again will not mend. The message is fit to show as it is. */
public final class Refusal extends Exception {
    private static final long serialVersionUID = 1;

    public Refusal(String message) {
        super(message);
    }
}
