package org.wallcheck.engine.internal.path;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wallcheck.engine.internal.path.Cells.Cell;
import org.wallcheck.engine.internal.path.Supports.Hit;
import org.wallcheck.engine.model.Point;

/**
 * Divides a deck's area among its supports: by strips if it spans one way, else by nearness, which draws the 45 degree
 * lines. A continuous support counts as √3 times nearer, which turns them to 60 and 30 degrees.
 */
final class Tributaries {
    /** The widest cell, in m, and the fewest across a deck. */
    private static final double WIDEST = 0.45;

    private static final int FEWEST = 9;
    /** So many cells in a row share one search for supports, where there are more than a few. */
    private static final int BLOCK = 6;

    private static final int FEW = 8;

    final List<Tribute> tributes = new ArrayList<>();
    final Map<Node, Octagon> outlines = new LinkedHashMap<>();
    /** m² that lie on the soil. */
    double onGround;

    private final Deck deck;
    private final Supports supports;
    private final Spanning spanning;
    private final Rival[] rivals;

    Tributaries(Deck deck, Supports supports, Spanning spanning) {
        this.deck = deck;
        this.supports = supports;
        this.spanning = spanning;
        rivals = new Rival[supports.all.size()];
        List<Point> marks = new ArrayList<>();
        for (Support support : supports.all) {
            Tribute tribute = new Tribute(support, spanning.continuous() && isInner(support));
            Octagon outline = outlines.computeIfAbsent(
                    support.node().keeper(), node -> new Octagon(support.start(), spanning.direction()));
            rivals[tributes.size()] = new Rival(tribute, outline, spanning.direction());
            tributes.add(tribute);
            marks.add(support.start());
            marks.add(support.end());
        }
        // A strip must not straddle a support's end, but on a large floor the ends would make the grid far too fine.
        List<Point> lines = spanning.oneWay() && marks.size() <= 200 ? marks : List.of();
        double narrowest = Math.min(
                Spanning.width(deck, spanning.direction()),
                Spanning.width(deck, spanning.direction().left()));
        for (List<Cell> row : Cells.rows(
                deck.plate.plan(), spanning.direction(), Slack.clamp(narrowest / FEWEST, WIDEST / 2, WIDEST), lines)) {
            if (!row.isEmpty()) {
                shareRow(row);
            }
        }
    }

    private boolean isInner(Support support) {
        int inner = 0;
        Point across =
                (support.isPoint() ? spanning.direction() : support.direction().left()).times(support.half() + 0.6);
        for (int quarter = 1; quarter <= 3; quarter++) {
            Point at = support.start().plus(support.end().minus(support.start()), quarter / 4.0);
            inner += spans(at.plus(across)) && spans(at.minus(across)) ? 1 : 0;
        }
        return inner >= 2;
    }

    private boolean spans(Point point) {
        return deck.covers(point) && !supports.beyond(point, 0.01);
    }

    private void shareRow(List<Cell> row) {
        Point start = row.get(0).centre();
        double length = start.distance(row.get(row.size() - 1).centre());
        List<Hit> hits = spanning.oneWay()
                ? supports.along(start, spanning.direction(), -Supports.FARTHEST, length + Supports.FARTHEST)
                : List.of();
        Rival[] candidates = rivals;
        int searched = -BLOCK;
        int next = 0;
        for (int i = 0; i < row.size(); i++) {
            Cell cell = row.get(i);
            double position = cell.centre().distance(start);
            while (next < hits.size() && hits.get(next).distance() <= position) {
                next++;
            }
            if (deck.partlyOnGround && liesOnGround(cell.centre())) {
                onGround += cell.area();
            } else if (next > 0 && next < hits.size()) {
                between(cell, position, hits.get(next - 1), hits.get(next));
            } else if (hits.isEmpty() || !overhang(cell, position, hits.get(Math.max(0, next - 1)))) {
                if (rivals.length > FEW && i >= searched + BLOCK) {
                    searched = i;
                    candidates = candidates(
                            cell.centre(),
                            row.get(Math.min(row.size(), i + BLOCK) - 1).centre());
                }
                byNearness(cell, candidates);
            }
        }
    }

    boolean liesOnGround(Point point) {
        return supports.beyond(point, Slack.FLOOR_ZONE) || supports.distance(point) > Slack.REACH;
    }

    private void between(Cell cell, double position, Hit behind, Hit ahead) {
        double back = rivals[behind.support()].weight;
        double divide = behind.distance()
                + (ahead.distance() - behind.distance()) * back / (back + rivals[ahead.support()].weight);
        double share = Slack.clamp(0.5 + (divide - position) / cell.along(), 0, 1);
        give(cell, behind, share, false);
        give(cell, ahead, 1 - share, false);
    }

    /** Gives a cell past the strip's last support to that support, unless another is much nearer. */
    private boolean overhang(Cell cell, double position, Hit last) {
        double distance = Math.abs(position - last.distance());
        if (!deck.isSloped() && distance > Slack.OVERHANG && distance > 2 * supports.distance(cell.centre())) {
            return false;
        }
        give(cell, last, 1, isCantilever(cell));
        return true;
    }

    private boolean isCantilever(Cell cell) {
        return !deck.isSloped() && supports.beyond(cell.centre(), Slack.EPSILON);
    }

    private void give(Cell cell, Hit hit, double share, boolean cantilever) {
        rivals[hit.support()].measure(cell.centre(), hit.at());
        rivals[hit.support()].take(cell, share, cantilever);
    }

    private Rival[] candidates(Point first, Point last) {
        Point middle = first.plus(last).times(0.5);
        double bound = rivals[supports.nearest(middle)].measure(middle) + first.distance(last) + 2 * WIDEST;
        List<Rival> candidates = new ArrayList<>();
        for (int support : supports.around(middle, bound * Rival.CONTINUOUS)) {
            if (rivals[support].measure(middle) <= bound) {
                candidates.add(rivals[support]);
            }
        }
        return candidates.toArray(new Rival[0]);
    }

    private void byNearness(Cell cell, Rival[] candidates) {
        Rival winner = candidates[0];
        for (Rival rival : candidates) {
            winner = rival.measure(cell.centre()) < winner.nearness ? rival : winner;
        }
        // Where dividing lines cross the cell, the winner keeps what lies on its side of them all.
        double kept = 1;
        double claimed = 0;
        Point grid = spanning.direction();
        for (Rival rival : candidates) {
            double lead = rival.nearness - winner.nearness;
            rival.claim = 0;
            if (rival != winner && lead < cell.along() + cell.across()) {
                double tiltX = rival.armX * rival.steepness() - winner.armX * winner.steepness();
                double tiltY = rival.armY * rival.steepness() - winner.armY * winner.steepness();
                rival.claim = beyondLine(
                        lead,
                        Math.abs(tiltX * grid.x() + tiltY * grid.y()) * cell.along(),
                        Math.abs(tiltY * grid.x() - tiltX * grid.y()) * cell.across());
                kept *= 1 - rival.claim;
                claimed += rival.claim;
            }
        }
        boolean cantilever = isCantilever(cell);
        winner.take(cell, kept, cantilever);
        for (int i = 0; i < candidates.length && claimed > 0; i++) {
            candidates[i].take(cell, (1 - kept) * candidates[i].claim / claimed, cantilever);
        }
    }

    /** Returns the share of a cell in which a lead is lost that changes by so much along its two sides. */
    private static double beyondLine(double lead, double along, double across) {
        double wide = Math.max(1e-4, Math.max(along, across));
        double narrow = Math.min(along, across);
        double depth = (wide + narrow) / 2 - lead;
        return depth <= 0 ? 0 : depth < narrow ? depth * depth / (2 * wide * narrow) : 0.5 - lead / wide;
    }
}
