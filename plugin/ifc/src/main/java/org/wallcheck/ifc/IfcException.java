package org.wallcheck.ifc;

/** A file that cannot be used at all. The message names the cause, and the line where there is one. */
public final class IfcException extends Exception {
    private static final long serialVersionUID = 1;

    public IfcException(String message) {
        super(message);
    }
}
