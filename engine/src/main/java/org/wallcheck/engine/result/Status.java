package org.wallcheck.engine.result;

/** The outcome for a wall, a member or a check. */
public enum Status {
    PASS,
    FAIL,
    NOT_CHECKED,
    NOT_APPLICABLE
}
