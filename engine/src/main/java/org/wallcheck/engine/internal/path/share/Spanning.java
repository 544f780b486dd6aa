package org.wallcheck.engine.internal.path.share;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.demand.SlabSettings;
import org.wallcheck.engine.internal.path.geometry.Cells;
import org.wallcheck.engine.internal.path.geometry.Plan;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Outline;
import org.wallcheck.engine.internal.path.parts.Support;
import org.wallcheck.engine.internal.path.parts.Supports;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Slab;

/**
 * How a deck spans: as the settings say, or else as its joists, pitch, material and supports suggest.
 *
 * @param guessed whether it spans one way, and the other way is about as short
 */
public record Spanning(boolean oneWay, Point direction, boolean continuous, boolean guessed) {
    /** The shorter way is a mere guess unless the other's mean span is this many times as long. */
    private static final double CLEAR_LEAD = 1.2;

    /** A plate no wider than this, in m, and twice as long is a plank. */
    private static final double PLANK = 1.3;

    static Spanning of(Deck deck, Supports supports) {
        Slab slab = deck.slab();
        Outline outline = deck.outline();
        boolean planks = SlabSettings.isPlanks(slab);
        boolean narrow = outline.width(outline.lie().left()) <= PLANK && outline.width(outline.lie()) > 2 * PLANK;
        boolean light = !deck.isHeavy() || deck.isSloped() || narrow || planks;
        boolean columns = supports.all().stream().anyMatch(Support::isPoint);
        boolean oneWay = slab.spans() != null
                ? slab.spans() == Slab.Spans.ONE_WAY
                : slab.direction() != null || planks || (light && !columns);
        boolean continuous = Objects.requireNonNullElse(slab.continuous(), !light);
        Point shown = shownDirection(deck, supports);
        if (shown != null) {
            return new Spanning(oneWay, shown, continuous, false);
        }
        Point main = mainDirection(deck, supports);
        double across = meanSpan(deck, supports, main.left());
        double along = meanSpan(deck, supports, main);
        boolean close = Math.max(across, along) < (CLEAR_LEAD - Tolerance.EPSILON) * Math.min(across, along);
        return new Spanning(oneWay, across <= along * (1 + 1e-6) ? main.left() : main, continuous, oneWay && close);
    }

    Spanning turned() {
        return new Spanning(oneWay, direction.left(), continuous, guessed);
    }

    /** Returns the direction in degrees anticlockwise from the x axis, from 0 up to 180, to a tenth. */
    public double degrees() {
        return Math.floorMod(Math.round(10 * Math.toDegrees(Math.atan2(direction.y(), direction.x()))), 1800) / 10.0;
    }

    /** Returns the direction that the settings, the joists or the pitch give, if any does. */
    private static @Nullable Point shownDirection(Deck deck, Supports supports) {
        Double degrees = deck.slab().direction();
        if (degrees != null) {
            return new Point(Math.cos(Math.toRadians(degrees)), Math.sin(Math.toRadians(degrees)));
        }
        if (deck.joists().direction() != null || !deck.isSloped()) {
            return deck.joists().direction();
        }
        Point fall = deck.plate().slope().unit();
        return supports.all().stream()
                        .anyMatch(support -> support.length() > 1 && Plan.parallel(support.direction(), fall.left()))
                ? fall
                : null;
    }

    /** Returns the direction in which the greatest length of support runs. */
    private static Point mainDirection(Deck deck, Supports supports) {
        List<Point> directions = new ArrayList<>();
        List<Double> lengths = new ArrayList<>();
        for (Support support : supports.all()) {
            int i = 0;
            while (i < directions.size() && Math.abs(directions.get(i).cross(support.direction())) > 0.02) {
                i++;
            }
            if (i == directions.size()) {
                directions.add(support.direction());
                lengths.add(0.0);
            }
            lengths.set(i, lengths.get(i) + support.length());
        }
        Point main = deck.outline().lie();
        double longest = 0;
        for (int i = 0; i < directions.size(); i++) {
            if (lengths.get(i) > longest + 0.01) {
                longest = lengths.get(i);
                main = directions.get(i);
            }
        }
        return main;
    }

    /** Returns the mean span in a direction, where a strip that lacks a support counts as a long one. */
    private static double meanSpan(Deck deck, Supports supports, Point direction) {
        double sum = 0;
        double area = 0;
        for (Cells.Cell cell : deck.outline().someSamples()) {
            Supports.Hit ahead = supports.first(cell.centre(), direction, 0);
            Supports.Hit behind = supports.first(cell.centre(), direction.times(-1), 0);
            sum += ((ahead == null ? Supports.FARTHEST : ahead.distance())
                            + (behind == null ? Supports.FARTHEST : behind.distance()))
                    * cell.area();
            area += cell.area();
        }
        return sum / area;
    }
}
