package org.wallcheck.engine.internal.path.share;

import org.wallcheck.engine.internal.path.geometry.Cells;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Support;
import org.wallcheck.engine.internal.path.parts.Supports;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Slab;

/**
 * How far a deck spans.
 *
 * @param longest between the middles of two supports, in m; of a two-way panel the shorter way counts
 * @param tooLong whether a good part of it spans further than any slab of its depth could
 */
public record SlabSpan(double longest, boolean tooLong) {
    /** Prestressed planks reach about 45 times their depth, and nothing that is cast in place does. */
    private static final double SPAN_PER_DEPTH = 50;

    /** Spans in m that are believed whatever is drawn: of a floor, and of a light roof, whose trusses seldom are. */
    private static final double ANY_FLOOR = 8;

    private static final double ANY_ROOF = 20;
    private static final double GOOD_PART = 0.15;

    static SlabSpan of(Deck deck, Supports supports, Spanning spanning) {
        boolean lightRoof = deck.is(Slab.Use.ROOF) && (!deck.isHeavy() || deck.isSloped());
        double credible = Math.max(
                lightRoof ? ANY_ROOF : ANY_FLOOR,
                SPAN_PER_DEPTH * (deck.plate().depth() + deck.joists().depth()));
        double longest = 0;
        double looked = 0;
        double over = 0;
        for (Cells.Cell cell : deck.outline().someSamples()) {
            double span = span(supports, cell.centre(), spanning.direction());
            if (!spanning.oneWay() || Double.isInfinite(span)) {
                span = Math.min(
                        span, span(supports, cell.centre(), spanning.direction().left()));
            }
            longest = Double.isFinite(span) ? Math.max(longest, span) : longest;
            looked += cell.area();
            // Strips miss columns and the ends of walls, so a point must be far from every support as well.
            over += span > credible + Tolerance.EPSILON
                            && supports.distance(cell.centre()) > credible / (lightRoof ? 2 : 3)
                    ? cell.area()
                    : 0;
        }
        boolean doubted = over > GOOD_PART * looked
                && !deck.isPartlyOnGround()
                && deck.slab().direction() == null;
        // The middle of a flat slab's bay is a half diagonal from its columns.
        boolean flat = doubted
                && !spanning.oneWay()
                && supports.all().stream().anyMatch(Support::isPoint)
                && deck.outline().share(point -> supports.distance(point) > credible / Math.sqrt(2)) == 0;
        return new SlabSpan(longest, doubted && !flat);
    }

    private static double span(Supports supports, Point point, Point direction) {
        Supports.Hit ahead = supports.first(point, direction, 0);
        Supports.Hit behind = supports.first(point, direction.times(-1), 0);
        return ahead == null || behind == null ? Double.POSITIVE_INFINITY : ahead.distance() + behind.distance();
    }
}
