package org.wallcheck.engine.internal.path.loading;

import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.code.PeakPressure;
import org.wallcheck.engine.internal.code.RoofSuction;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Cover;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Parts;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.result.Formula;

/** The wind's lift on a light roof, EN 1991-1-4 7.2.3 to 7.2.5 and 7.2.9. */
final class Uplift {
    /** kN/m² from which a roof of concrete, or of no known material, is too heavy for its lift to matter to a wall. */
    private static final double HEAVY = 2.5;

    private Uplift() {}

    /** Returns the line that works out kN/m² of plan, or null if it does not lift, given the roof's own weight and finishes in the same unit. */
    static @Nullable Formula on(Parts parts, Basis basis, Deck roof, double permanent) {
        Cover cover = new Cover(parts.deckIndex());
        if (PeakPressure.of(basis, 1) == 0
                || (roof.isHeavy() && permanent >= HEAVY - Tolerance.EPSILON)
                || roof.outline().share(point -> !cover.isOver(point, roof.topAt(point) + Tolerance.FLOOR_ZONE))
                        < 0.5 - Tolerance.EPSILON) {
            return null;
        }
        Point corner = roof.outline().ring().get(0);
        double height = Math.max(1, roof.top() - parts.building().groundLevelAt(corner));
        Point span = roof.isSloped()
                ? roof.plate().slope().unit()
                : roof.outline().lie().left();
        double carried = Math.max(roof.outline().width(span) / 2, Tolerance.CELL);
        double outside = RoofSuction.outside(roof.plate().pitch(), meetsRidge(parts, roof), 2 * height, carried);
        double pressure = PeakPressure.of(basis, height);
        double inside = PeakPressure.inside(basis);
        return new Formula(
                "Uplift U = q_p·(c_pe + c_pi) = {2}·({2} + {2}) = {2}",
                pressure, outside, inside, pressure * (outside + inside));
    }

    private static boolean meetsRidge(Parts parts, Deck roof) {
        return parts
                .deckIndex()
                .near(roof.space().plan(), Tolerance.CELL, roof.top() - Tolerance.FLOOR_ZONE, roof.top())
                .stream()
                .anyMatch(other -> other.isSloped()
                        && other.plate().slope().dot(roof.plate().slope()) < -Tolerance.EPSILON
                        && other.plate().plan().isWithinDistance(roof.plate().plan(), Tolerance.CELL));
    }
}
