package org.wallcheck.engine.internal.path.parts;

import org.wallcheck.engine.model.Identity;

/** Something that takes load. Each is equal only to itself. */
public interface Part {
    Identity id();

    /** Returns world z of its highest point. */
    double top();
}
