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
    private static final double CONTINUOUS = Math.sqrt(3);
    /** So many cells in a row share one search for supports. */
    private static final int BLOCK = 6;

    /** In m. */
    private static final double END_SPREAD = 1.2;

    final List<Tribute> tributes = new ArrayList<>();
    final Map<Node, Octagon> outlines = new LinkedHashMap<>();
    /** m² that lie on the soil. */
    double onGround;

    private final Deck deck;
    private final Supports supports;
    private final Spanning spanning;
    private final List<Octagon> outlineOf = new ArrayList<>();

    Tributaries(Deck deck, Supports supports, Spanning spanning) {
        this.deck = deck;
        this.supports = supports;
        this.spanning = spanning;
        List<Point> marks = new ArrayList<>();
        for (Support support : supports.all) {
            tributes.add(new Tribute(support, spanning.continuous() && isInner(support)));
            outlineOf.add(outlines.computeIfAbsent(
                    support.node().keeper(), node -> new Octagon(support.start(), spanning.direction())));
            marks.add(support.start());
            marks.add(support.end());
        }
        // On a large floor the supports' ends would make the grid far finer than it need be.
        List<Point> lines = marks.size() > 200 ? List.of() : marks;
        for (List<Cell> row : Cells.rows(deck.plate.plan(), spanning.direction(), Slack.CELL, lines)) {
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
            Point at = support.start().plus(support.end().minus(support.start()).times(quarter / 4.0));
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
        List<Integer> candidates = List.of();
        int searched = -BLOCK;
        int next = 0;
        for (int i = 0; i < row.size(); i++) {
            Cell cell = row.get(i);
            double position = cell.centre().minus(start).dot(spanning.direction());
            while (next < hits.size() && hits.get(next).distance() <= position) {
                next++;
            }
            if (deck.partlyOnGround && liesOnGround(cell.centre())) {
                onGround += cell.area();
            } else if (next > 0 && next < hits.size()) {
                between(cell, position, hits.get(next - 1), hits.get(next));
            } else if (hits.isEmpty() || !overhang(cell, position, hits.get(Math.max(0, next - 1)))) {
                if (i >= searched + BLOCK) {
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
        double back = weight(behind.support());
        double divide =
                behind.distance() + (ahead.distance() - behind.distance()) * back / (back + weight(ahead.support()));
        double share = Slack.clamp(0.5 + (divide - position) / cell.along(), 0, 1);
        give(cell, behind.support(), behind.at(), share, false);
        give(cell, ahead.support(), ahead.at(), 1 - share, false);
    }

    /** Gives a cell past the strip's last support to that support, unless another is much nearer. */
    private boolean overhang(Cell cell, double position, Hit last) {
        double distance = Math.abs(position - last.distance());
        boolean beyond = supports.beyond(cell.centre(), 0);
        if (!deck.isSloped() && distance > Slack.OVERHANG && distance > 2 * supports.distance(cell.centre())) {
            return false;
        }
        give(cell, last.support(), last.at(), 1, beyond);
        return true;
    }

    private List<Integer> candidates(Point first, Point last) {
        Point middle = first.plus(last).times(0.5);
        double spread = first.distance(last) + 2 * Slack.CELL;
        int nearest = supports.nearest(middle);
        double bound = measure(nearest, middle) + spread;
        List<Integer> candidates = new ArrayList<>();
        for (int support : supports.around(middle, bound * CONTINUOUS)) {
            if (measure(support, middle) <= bound) {
                candidates.add(support);
            }
        }
        return candidates;
    }

    private void byNearness(Cell cell, List<Integer> candidates) {
        Point centre = cell.centre();
        double[] measures = new double[candidates.size()];
        int best = 0;
        for (int i = 0; i < measures.length; i++) {
            measures[i] = measure(candidates.get(i), centre);
            best = measures[i] < measures[best] ? i : best;
        }
        int winner = candidates.get(best);
        Point at = supports.all.get(winner).nearest(centre);
        // Where a dividing line crosses the cell, the rival takes the part beyond it.
        int rival = winner;
        double lost = 0;
        for (int i = 0; i < measures.length; i++) {
            double lead = measures[i] - measures[best];
            if (i != best && lead < cell.along() + cell.across()) {
                int other = candidates.get(i);
                Point tilt = gradient(other, centre).minus(gradient(winner, centre));
                double size = Math.max(
                        Math.abs(tilt.dot(spanning.direction())) * cell.along(),
                        Math.abs(tilt.cross(spanning.direction())) * cell.across());
                double share = 0.5 - lead / Math.max(size, 1e-4);
                if (share > lost) {
                    lost = share;
                    rival = other;
                }
            }
        }
        boolean cantilever = supports.beyond(centre, 0);
        give(cell, winner, at, 1 - lost, cantilever);
        give(cell, rival, supports.all.get(rival).nearest(centre), lost, cantilever);
    }

    private double weight(int support) {
        return tributes.get(support).continuous ? CONTINUOUS : 1;
    }

    private double measure(int support, Point point) {
        return supports.all.get(support).nearest(point).distance(point) / weight(support);
    }

    private Point gradient(int support, Point point) {
        Point away = point.minus(supports.all.get(support).nearest(point));
        return away.times(1 / (Math.max(away.length(), 1e-3) * weight(support)));
    }

    private void give(Cell cell, int support, Point at, double share, boolean cantilever) {
        if (share <= 0) {
            return;
        }
        Tribute tribute = tributes.get(support);
        Point run = tribute.support.direction();
        double width = Math.abs(run.dot(spanning.direction())) * cell.along()
                + Math.abs(run.cross(spanning.direction())) * cell.across();
        // What lies beyond a support's end is not heaped on that end, but spread some way along it.
        width += 2 * Math.min(END_SPREAD, Math.abs(cell.centre().minus(at).dot(run)));
        tribute.add(cell.centre(), at, width, share * cell.area(), cantilever && !deck.isSloped());

        Octagon outline = outlineOf.get(support);
        outline.area += share * cell.area();
        if (share > 0.49) {
            outline.add(cell);
        }
    }
}
