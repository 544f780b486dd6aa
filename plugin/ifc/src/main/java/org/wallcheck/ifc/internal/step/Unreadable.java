package org.wallcheck.ifc.internal.step;

/** A fault that costs one element, not the file. The message continues "its body cannot be read: ". */
public final class Unreadable extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean broken;

    private Unreadable(String message, boolean broken) {
        super(message, null, false, false);
        this.broken = broken;
    }

    /** The file is at fault, so another reader could only guess. */
    public static Unreadable broken(String message) {
        return new Unreadable(message, true);
    }

    /** The shape is beyond this reader, though another may manage it. */
    public static Unreadable shape(String message) {
        return new Unreadable(message, false);
    }

    public boolean isBroken() {
        return broken;
    }

    public String reason() {
        return String.valueOf(getMessage());
    }
}
