package org.wallcheck.engine.model;

import org.jspecify.annotations.Nullable;

/**
 * Names an element.
 *
 * @param key the caller's own number for it, unique in the building even where GlobalIds are not
 * @param storey the name of the storey that contains it, or empty
 */
public record Identity(int key, String guid, String name, String storey) {
    /** Returns the name, or the GlobalId of a nameless element. */
    public String label() {
        return name.isBlank() ? guid : name;
    }

    // The key is unique, and the generated methods are slow to link and to run.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Identity id && id.key == key && id.guid.equals(guid);
    }

    @Override
    public int hashCode() {
        return key;
    }
}
