package org.wallcheck.ifc;

import java.util.List;

/**
 * A fault in a file that cost no more than the elements named.
 *
 * @param rule such as broken-entity or duplicate-guid
 * @param detail what the message quotes: the parser's diagnosis, line numbers or a GlobalId
 */
public record IfcProblem(String rule, String message, List<String> guids, Kind kind, String detail) {

    public IfcProblem(String rule, String message, List<String> guids) {
        this(rule, message, guids, Kind.OTHER, message);
    }

    /** What was lost. */
    public enum Kind {
        BODY_LOST,
        TYPE_LOST,
        MATERIALS_LOST,
        MATERIAL_PROPERTIES_LOST,
        PROPERTIES_LOST,
        ELEMENT_LOST,
        LEVEL_LOST,
        UNIT_LOST,
        MALFORMED,
        DUPLICATE_GUID,
        LOOSE_OPENING,
        OPENING_WITHOUT_BODY,
        NO_LENGTH_UNIT,
        /** A bug of the reader's; the detail is its stack trace. */
        INTERNAL_ERROR,
        OTHER
    }
}
