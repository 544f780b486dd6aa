package org.wallcheck.engine.result;

/** The outcome for a wall, a member or a check. */
public enum Status {
    PASS,
    FAIL,
    NOT_CHECKED,
    NOT_APPLICABLE,
    /** Only of a wall whose settings name who else answers for it. The wall's cause holds that reference. */
    DESIGNED_ELSEWHERE
}
