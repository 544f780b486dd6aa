package org.wallcheck.bimserver.internal.revision;

/** What is attached to a revision, each under an extended data schema of its own. */
public enum Kind {
    REPORT("WALLCHECK_REPORT_HTML_1", "text/html", "report"),
    RESULT("WALLCHECK_RESULT_JSON_1", "application/json", "result"),
    LOADS("WALLCHECK_FOUNDATION_LOADS_CSV_1", "text/csv", "foundation loads"),
    MODEL("WALLCHECK_CHECKED_IFC_1", "application/x-step", "checked model"),
    /** BIMserver's viewers look for BCF of any version under this name. */
    ISSUES("BCF_ZIP_2_0", "application/zip", "issues"),
    MESSAGE("WALLCHECK_MESSAGE_TEXT_1", "text/plain", "message");

    public static final String MESSAGE_FILE = "message.txt";
    public static final String UNREAD_FILE = "unread-reviews.txt";

    private final String schema;
    private final String contentType;
    private final String noun;

    Kind(String schema, String contentType, String noun) {
        this.schema = schema;
        this.contentType = contentType;
        this.noun = noun;
    }

    public String schema() {
        return schema;
    }

    String contentType() {
        return contentType;
    }

    String noun() {
        return noun;
    }
}
