package org.wallcheck.check.internal.bcf;

import java.util.Locale;
import org.wallcheck.check.internal.xml.Xml;

/** The version of BCF that is written. */
enum Dialect {
    V2_1("2.1", "isExternal"),
    V3_0("3.0", "IsExternal");

    private final String id;
    private final String external;

    Dialect(String id, String external) {
        this.id = id;
        this.external = external;
    }

    static Dialect of(String id) {
        for (Dialect dialect : values()) {
            if (dialect.id.equals(id)) {
                return dialect;
            }
        }
        throw new IllegalArgumentException("BCF " + id + " is not supported: choose 2.1 or 3.0");
    }

    String id() {
        return id;
    }

    /** Returns how it spells the attribute that marks a file outside the archive. */
    String external() {
        return external;
    }

    /** Returns that attribute of an element of either version; empty if it has none. */
    static String externalOf(Xml element) {
        return (element.attribute(V2_1.external) + element.attribute(V3_0.external))
                .strip()
                .toLowerCase(Locale.ROOT);
    }
}
