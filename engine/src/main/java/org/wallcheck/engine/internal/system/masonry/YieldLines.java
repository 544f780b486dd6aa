package org.wallcheck.engine.internal.system.masonry;

import org.wallcheck.engine.internal.code.Panel;

/**
 * The moments of a wall panel under even pressure, by the yield lines on which the tables of EN 1996-1-1 annex E rest.
 * Every held edge is simply supported.
 */
final class YieldLines {
    // A span with fixed ends acts as a simple one that is shorter by these factors.
    static final double ONE_END_FIXED = 2 / (1 + Math.sqrt(2));
    static final double BOTH_ENDS_FIXED = 1 / Math.sqrt(2);

    private YieldLines() {}

    /**
     * Returns the moment in the upright direction, in kNm/m, for a pressure of 1 kN/m²; that is α_1·l².
     *
     * @param mu the upright strength over the level one
     */
    static double moment(Panel panel, double height, boolean headHeld, double mu) {
        // Stretching the length by √μ turns the panel into one that is equally strong both ways.
        double length = panel.length() * Math.sqrt(mu);
        double oneWay = height * height / (headHeld ? 8 : 2);
        if (panel.heldEdges() == 2) {
            return Math.min(oneWay, headHeld ? fourSides(length, height) : threeSides(length, height));
        }
        return panel.heldEdges() == 1 && headHeld ? Math.min(oneWay, threeSides(height, length)) : oneWay;
    }

    private static double fourSides(double first, double second) {
        return envelope(Math.min(first, second), Math.max(first, second));
    }

    /** The lines from the corners either meet inside the panel or run out at its free edge. */
    private static double threeSides(double free, double depth) {
        double square = depth * depth;
        double reach = Math.min(
                free / 2, (Math.sqrt(4 * square * square + 9 * free * free * square) - 2 * square) / (3 * free));
        double runningOut = square * reach * (3 * free - 2 * reach) / (12 * (square + reach * reach));
        return free < 2 * depth ? Math.max(runningOut, envelope(free, 2 * depth)) : runningOut;
    }

    private static double envelope(double shorter, double longer) {
        double ratio = shorter / longer;
        double root = Math.sqrt(3 + ratio * ratio) - ratio;
        return shorter * shorter * root * root / 24;
    }
}
