package org.wallcheck.check.internal.settings;

/** What the [report] table puts at the head of the calculation. A text that is not set is empty. */
public record TitleBlock(String project, String author, String checker, String revision) {
    public static final TitleBlock NONE = new TitleBlock("", "", "", "");
}
