package org.wallcheck.engine.internal.demand;

import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Side;

/**
 * A beam's or a column's reaction on a wall. Lengths are in m.
 *
 * @param level world z of the bearing
 * @param length of the bearing, along the wall
 * @param width of the bearing, across the structural layer
 * @param offset of the bearing's middle, to the left of that layer's middle
 * @param load kN
 * @param toLeft the left leaf's share of it, where the wall has two
 */
public record PointLoad(
        Identity source,
        double station,
        double level,
        double length,
        double width,
        double offset,
        Actions load,
        double toLeft) {

    /** Takes a load that lies wholly in the leaf on its side. */
    public PointLoad(
            Identity source, double station, double level, double length, double width, double offset, Actions load) {
        this(source, station, level, length, width, offset, load, (1 + Math.signum(offset)) / 2);
    }

    /** Returns the band that it rests on. */
    public Band seat() {
        return Band.around(offset, width);
    }

    public double share(Side leaf) {
        return leaf == Side.LEFT ? toLeft : 1 - toLeft;
    }
}
