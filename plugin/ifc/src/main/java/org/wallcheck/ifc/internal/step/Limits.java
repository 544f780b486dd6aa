package org.wallcheck.ifc.internal.step;

import org.wallcheck.ifc.IfcException;

/** The limits that docs/ifc.md states. */
public final class Limits {
    /** Of a file, and of the model in an archive. */
    public static final int BYTES = 1 << 30;

    public static final int ENTITIES = 30_000_000;
    public static final int ELEMENTS = 1_000_000;

    /** Of mapped items, curves, profiles, units and parts within one another. */
    public static final int NESTING = 64;

    /** Of placements relative to one another, and of clippings of one body. */
    public static final int CHAIN = 10_000;

    /** Faces and points in one element. */
    public static final int DETAIL = 2_000_000;

    /** Steps in splitting one face or cutting one solid. */
    public static final int STEPS = 200_000_000;

    private Limits() {}

    /** Refuses a model that is over the limit, or that cannot fit in the heap beside its index. */
    static void checkSize(String name, long bytes) throws IfcException {
        if (bytes > BYTES) {
            throw new IfcException(name + " holds more than the limit of " + (BYTES >> 20)
                    + " MB. Export the structure alone, without furniture and services.");
        }
        if (bytes + bytes / 4 > Runtime.getRuntime().maxMemory()) {
            throw outOfMemory(name);
        }
    }

    public static IfcException outOfMemory(String name) {
        return new IfcException(
                name + " is too large for the " + (Runtime.getRuntime().maxMemory() >> 20)
                        + " MB of memory that Java may use. Raise that with -Xmx, or export the structure alone.");
    }
}
