package org.wallcheck.engine.internal.path.parts;

import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Slab;

/** A flight of stairs, or a whole stair. */
public final class Flight implements Part {
    private final int number;
    private final Slab slab;

    /** Takes a stair, with its place among the building's flights. */
    public Flight(int number, Slab slab) {
        this.number = number;
        this.slab = slab;
    }

    public int number() {
        return number;
    }

    public Slab slab() {
        return slab;
    }

    @Override
    public Identity id() {
        return slab.id();
    }

    public double bottom() {
        return slab.shape().bounds().minZ();
    }

    @Override
    public double top() {
        return slab.shape().bounds().maxZ();
    }
}
