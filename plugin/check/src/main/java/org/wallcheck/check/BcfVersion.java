package org.wallcheck.check;

/** The version of the BIM Collaboration Format that the issues are written in. */
public enum BcfVersion {
    V2_1("2.1"),
    V3_0("3.0");

    private final String number;

    BcfVersion(String number) {
        this.number = number;
    }

    /** Returns 2.1 or 3.0. */
    public String number() {
        return number;
    }
}
