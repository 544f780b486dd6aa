package org.wallcheck.engine.internal.path.share;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.wallcheck.engine.internal.path.geometry.Cells;
import org.wallcheck.engine.internal.path.geometry.Rounding;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Part;
import org.wallcheck.engine.internal.path.parts.Support;
import org.wallcheck.engine.internal.path.parts.Supports;
import org.wallcheck.engine.model.Point;

/**
 * Divides a deck's area among its supports: by strips if it spans one way, else by nearness, which draws the 45 degree
 * lines. A continuous support counts as √3 times nearer, which turns them to 60 and 30 degrees.
 */
final class HandMethod {
    /** The widest cell, in m, and the fewest across a deck. */
    private static final double WIDEST = 0.45;

    private static final int FEWEST = 9;

    /** So many cells in a row share one search for supports, where there are more than a few. */
    private static final int BLOCK = 6;

    private static final int FEW = 8;

    /** With more supports than this, their ends would make the grid far too fine. */
    private static final int MANY = 100;

    private final Deck deck;
    private final Supports supports;
    private final Spanning spanning;
    private final boolean mayCantilever;
    private final List<TributaryArea> areas = new ArrayList<>();
    private final Map<Part, Octagon> outlines = new LinkedHashMap<>();
    private final CandidateSupport[] all;
    private double onGround;

    private HandMethod(Deck deck, Supports supports, Spanning spanning, boolean mayCantilever) {
        this.deck = deck;
        this.supports = supports;
        this.spanning = spanning;
        this.mayCantilever = mayCantilever;
        all = new CandidateSupport[supports.all().size()];
        for (Support support : supports.all()) {
            TributaryArea area = new TributaryArea(support, spanning.continuous() && isInner(support));
            all[areas.size()] = new CandidateSupport(
                    area,
                    outlines.computeIfAbsent(
                            support.part(), part -> new Octagon(support.start(), spanning.direction())),
                    spanning.direction());
            areas.add(area);
        }
    }

    /** Takes whether what lies beyond the supports is a cantilever. A pitched roof's is not: it leans on its other half. */
    static Tributaries divide(Deck deck, Supports supports, Spanning spanning, boolean mayCantilever) {
        return new HandMethod(deck, supports, spanning, mayCantilever).divide();
    }

    /** Returns whether a point of a deck that lies partly on the soil does so. */
    static boolean liesOnGround(Deck deck, Supports supports, Point point) {
        return deck.isPartlyOnGround()
                && (supports.beyond(point, Tolerance.FLOOR_ZONE) || supports.distance(point) > Tolerance.REACH);
    }

    private Tributaries divide() {
        // A strip must not straddle a support's end.
        List<Point> marks = spanning.oneWay() && all.length <= MANY
                ? supports.all().stream()
                        .flatMap(support -> Stream.of(support.start(), support.end()))
                        .toList()
                : List.of();
        double narrowest = Math.min(
                deck.outline().width(spanning.direction()),
                deck.outline().width(spanning.direction().left()));
        for (List<Cells.Cell> row : Cells.rows(
                deck.plate().plan(),
                spanning.direction(),
                Rounding.clamp(narrowest / FEWEST, WIDEST / 2, WIDEST),
                marks)) {
            if (!row.isEmpty()) {
                shareRow(row);
            }
        }
        List<Tributaries.Drawn> drawn = new ArrayList<>();
        outlines.forEach((part, outline) -> drawn.add(new Tributaries.Drawn(part, outline.area, outline.outline())));
        return new Tributaries(List.copyOf(areas), List.copyOf(drawn), onGround);
    }

    private boolean isInner(Support support) {
        int inner = 0;
        Point across = (support.isPoint()
                        ? spanning.direction()
                        : support.direction().left())
                .times(support.half() + 2 * Tolerance.CELL);
        for (int quarter = 1; quarter <= 3; quarter++) {
            Point at = support.start().plus(support.end().minus(support.start()), quarter / 4.0);
            inner += spans(at.plus(across)) && spans(at.minus(across)) ? 1 : 0;
        }
        return inner >= 2;
    }

    private boolean spans(Point point) {
        return deck.covers(point) && !supports.beyond(point, 0.01);
    }

    private void shareRow(List<Cells.Cell> row) {
        Point start = row.get(0).centre();
        double length = start.distance(row.get(row.size() - 1).centre());
        List<Supports.Hit> hits = spanning.oneWay()
                ? supports.along(start, spanning.direction(), -Supports.FARTHEST, length + Supports.FARTHEST)
                : List.of();
        CandidateSupport[] candidates = all;
        int searched = -BLOCK;
        int next = 0;
        for (int i = 0; i < row.size(); i++) {
            Cells.Cell cell = row.get(i);
            double position = cell.centre().distance(start);
            while (next < hits.size() && hits.get(next).distance() <= position) {
                next++;
            }
            if (liesOnGround(deck, supports, cell.centre())) {
                onGround += cell.area();
            } else if (next > 0 && next < hits.size()) {
                between(cell, position, hits.get(next - 1), hits.get(next));
            } else if (hits.isEmpty() || !overhang(cell, position, hits.get(Math.max(0, next - 1)))) {
                if (all.length > FEW && i >= searched + BLOCK) {
                    searched = i;
                    candidates = candidates(
                            cell.centre(),
                            row.get(Math.min(row.size(), i + BLOCK) - 1).centre());
                }
                byNearness(cell, candidates);
            }
        }
    }

    private void between(Cells.Cell cell, double position, Supports.Hit behind, Supports.Hit ahead) {
        double back = all[behind.support()].weight;
        double divide = behind.distance()
                + (ahead.distance() - behind.distance()) * back / (back + all[ahead.support()].weight);
        double share = Rounding.clamp(0.5 + (divide - position) / cell.along(), 0, 1);
        give(cell, behind, share, false);
        give(cell, ahead, 1 - share, false);
    }

    /** Gives a cell past the strip's last support to that support, unless another is much nearer. */
    private boolean overhang(Cells.Cell cell, double position, Supports.Hit last) {
        double distance = Math.abs(position - last.distance());
        if (!deck.isSloped() && distance > Tolerance.OVERHANG && distance > 2 * supports.distance(cell.centre())) {
            return false;
        }
        give(cell, last, 1, isCantilever(cell));
        return true;
    }

    private boolean isCantilever(Cells.Cell cell) {
        return mayCantilever && supports.beyond(cell.centre(), Tolerance.EPSILON);
    }

    private void give(Cells.Cell cell, Supports.Hit hit, double share, boolean cantilever) {
        all[hit.support()].measure(cell.centre(), hit.at());
        all[hit.support()].take(cell, share, cantilever);
    }

    private CandidateSupport[] candidates(Point first, Point last) {
        Point middle = first.plus(last).times(0.5);
        double bound = all[supports.nearest(middle)].measure(middle) + first.distance(last) + 2 * WIDEST;
        List<CandidateSupport> candidates = new ArrayList<>();
        for (int support : supports.around(middle, bound * CandidateSupport.CONTINUOUS)) {
            if (all[support].measure(middle) <= bound) {
                candidates.add(all[support]);
            }
        }
        return candidates.toArray(new CandidateSupport[0]);
    }

    private void byNearness(Cells.Cell cell, CandidateSupport[] candidates) {
        CandidateSupport nearest = candidates[0];
        for (CandidateSupport candidate : candidates) {
            nearest = candidate.measure(cell.centre()) < nearest.nearness ? candidate : nearest;
        }
        // Where dividing lines cross the cell, the nearest keeps what lies on its side of them all.
        double kept = 1;
        double claimed = 0;
        Point grid = spanning.direction();
        for (CandidateSupport other : candidates) {
            double lead = other.nearness - nearest.nearness;
            other.claim = 0;
            if (other != nearest && lead < cell.along() + cell.across()) {
                double tiltX = other.armX * other.steepness() - nearest.armX * nearest.steepness();
                double tiltY = other.armY * other.steepness() - nearest.armY * nearest.steepness();
                other.claim = beyondLine(
                        lead,
                        Math.abs(tiltX * grid.x() + tiltY * grid.y()) * cell.along(),
                        Math.abs(tiltY * grid.x() - tiltX * grid.y()) * cell.across());
                kept *= 1 - other.claim;
                claimed += other.claim;
            }
        }
        boolean cantilever = isCantilever(cell);
        nearest.take(cell, kept, cantilever);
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
