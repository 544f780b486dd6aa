package org.wallcheck.engine.internal.path;

import java.util.ArrayList;
import java.util.List;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Slab;

/** How a deck spans: as the settings say, or else as its joists, pitch, material and supports suggest. */
record Spanning(boolean oneWay, Point direction, boolean continuous, boolean guessed) {

    /** The shorter way is a mere guess unless the other's mean span is this many times as long. */
    private static final double CLEAR_LEAD = 1.2;

    /** A plate no wider than this, in m, and twice as long is a plank. */
    private static final double PLANK = 1.3;

    static Spanning of(Deck deck, Supports supports) {
        Slab slab = deck.slab;
        Point main = mainDirection(deck, supports);
        boolean plank = width(deck, deck.lie.left()) <= PLANK && width(deck, deck.lie) > 2 * PLANK;
        boolean light = !deck.isHeavy() || deck.isSloped() || plank;
        boolean columns = supports.all.stream().anyMatch(Support::isPoint);
        boolean oneWay = slab.spans() != null
                ? slab.spans() == Slab.Spans.ONE_WAY
                : slab.direction() != null || (light && !columns);
        boolean continuous = slab.continuous() != null ? slab.continuous() : !light;
        boolean guessed = false;
        Point direction;
        if (slab.direction() != null) {
            direction =
                    new Point(Math.cos(Math.toRadians(slab.direction())), Math.sin(Math.toRadians(slab.direction())));
        } else if (deck.joistDirection != null) {
            direction = deck.joistDirection;
        } else if (deck.isSloped()
                && crossesSupport(supports, deck.plate.slope().unit())) {
            direction = deck.plate.slope().unit();
        } else {
            double across = cost(deck, supports, main.left());
            double along = cost(deck, supports, main);
            direction = across <= along * (1 + 1e-6) ? main.left() : main;
            guessed = oneWay && Math.max(across, along) < (CLEAR_LEAD - Slack.EPSILON) * Math.min(across, along);
        }
        return new Spanning(oneWay, direction, continuous, guessed);
    }

    Spanning turned() {
        return new Spanning(oneWay, direction.left(), continuous, guessed);
    }

    static double width(Deck deck, Point direction) {
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
        List<Point> outline = deck.outline();
        for (Point corner : outline) {
            least = Math.min(least, corner.minus(outline.get(0)).dot(direction));
            greatest = Math.max(greatest, corner.minus(outline.get(0)).dot(direction));
        }
        return greatest - least;
    }

    private static boolean crossesSupport(Supports supports, Point direction) {
        return supports.all.stream()
                .anyMatch(support -> support.length() > 1 && Slack.parallel(support.direction(), direction.left()));
    }

    /** Returns the direction in which the greatest length of support runs. */
    private static Point mainDirection(Deck deck, Supports supports) {
        List<Point> directions = new ArrayList<>();
        List<Double> lengths = new ArrayList<>();
        for (Support support : supports.all) {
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
        Point main = deck.lie;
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
    private static double cost(Deck deck, Supports supports, Point direction) {
        double cost = 0;
        for (Cells.Cell cell : deck.someSamples()) {
            Supports.Hit ahead = supports.first(cell.centre(), direction, 0);
            Supports.Hit behind = supports.first(cell.centre(), direction.times(-1), 0);
            double span = (ahead == null ? Supports.FARTHEST : ahead.distance())
                    + (behind == null ? Supports.FARTHEST : behind.distance());
            cost += span * cell.area();
        }
        return cost;
    }
}
