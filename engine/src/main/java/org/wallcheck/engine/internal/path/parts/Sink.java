package org.wallcheck.engine.internal.path.parts;

import org.wallcheck.engine.model.Identity;

/** Where load ends. */
public enum Sink implements Part {
    GROUND,
    NOWHERE;

    @Override
    public Identity id() {
        return new Identity(this == GROUND ? -1 : -2, "", "", "");
    }

    @Override
    public double top() {
        return Double.NEGATIVE_INFINITY;
    }
}
