package org.wallcheck.check;

/** The stages of a check, in their order. */
public enum Stage {
    READING("Reading the model"),
    MAPPING("Finding walls and slabs"),
    CHECKING("Taking loads down and checking walls"),
    WRITING("Writing the results");

    private final String title;

    Stage(String title) {
        this.title = title;
    }

    /** Returns what to tell a person who waits. */
    public String title() {
        return title;
    }
}
