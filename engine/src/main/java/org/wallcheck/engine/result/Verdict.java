package org.wallcheck.engine.result;

/** The outcome for the building. */
public enum Verdict {
    PASS,
    FAIL,
    INCOMPLETE
}
