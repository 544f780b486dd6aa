package org.wallcheck.check.internal.mapping;

import org.wallcheck.ifc.IfcElement;

/**
 * An element as one file has it.
 *
 * @param file its place in the list of models
 */
public record Occurrence(int file, IfcElement element) {
    /** Returns false for a floor or roof that Wallcheck has added to the model's own. */
    public boolean isInFile() {
        return element.id() >= 0;
    }
}
