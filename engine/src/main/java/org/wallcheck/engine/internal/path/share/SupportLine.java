package org.wallcheck.engine.internal.path.share;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wallcheck.engine.internal.path.geometry.Rounding;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Part;
import org.wallcheck.engine.internal.path.parts.Support;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Side;

/**
 * A straight support of a cast floor, in bins of equal length. A wall under the joint between two pieces is one line.
 *
 * @param first the place of its first bin among all the floor's
 * @param portions what each piece that rests on it gives it by the hand method
 */
record SupportLine(Support support, int first, int bins, List<Portion> portions) {

    /**
     * The bins of a line that one piece rests on.
     *
     * @param piece its place among the floor's pieces
     * @param first the place of its first bin among all the floor's
     * @param left the hand method's m² in each bin, from that side
     */
    record Portion(int piece, Support support, int first, Bins left, Bins right) {
        int bins() {
            return left.size();
        }

        Bins from(Side side) {
            return side == Side.LEFT ? left : right;
        }
    }

    /** One piece's support, with the stations of its ends along the first support of its line. */
    private record Stretch(int piece, TributaryArea area, double from, double to) {}

    /** Returns the lines under some pieces, but for those on which they lean on each other. */
    static List<SupportLine> under(List<Sharing> pieces) {
        Set<Part> own = new HashSet<>();
        pieces.forEach(piece -> own.add(piece.deck()));
        Map<Part, List<List<Stretch>>> rows = new LinkedHashMap<>();
        for (int piece = 0; piece < pieces.size(); piece++) {
            for (TributaryArea area : pieces.get(piece).tributaries().areas()) {
                if (!own.contains(area.support().part())
                        && !isGrazed(pieces.get(piece).deck(), area)) {
                    addToRow(piece, area, rows.computeIfAbsent(area.support().part(), part -> new ArrayList<>()));
                }
            }
        }
        List<List<Stretch>> runs = new ArrayList<>();
        rows.values().forEach(ofPart -> ofPart.forEach(row -> join(row, runs)));
        // In the order of their places, so that like floors have like lines.
        List<List<Stretch>> byX = Rounding.sorted(
                runs, run -> Rounding.rank(run.get(0).area().support().middle().x()));
        List<SupportLine> lines = new ArrayList<>();
        for (List<Stretch> run : Rounding.sorted(
                byX, run -> Rounding.rank(run.get(0).area().support().middle().y()))) {
            lines.add(of(run, binsOf(lines)));
        }
        return List.copyOf(lines);
    }

    /**
     * A wall beyond the deck's edge with another in front of it, as the far leaf of a party wall, is no support. Springs
     * on both would clamp the deck, and lever load off the far one.
     */
    private static boolean isGrazed(Deck deck, TributaryArea area) {
        Support support = area.support();
        return area.area() < Tolerance.NIB * support.length() && !deck.covers(support.middle());
    }

    private static void addToRow(int piece, TributaryArea area, List<List<Stretch>> rows) {
        Support support = area.support();
        for (List<Stretch> row : rows) {
            Support lead = row.get(0).area().support();
            Point start = support.start().minus(lead.start());
            Point end = support.end().minus(lead.start());
            if (Math.abs(lead.direction().cross(start)) < Casting.JOINT
                    && Math.abs(lead.direction().cross(end)) < Casting.JOINT
                    && lead.direction().dot(support.direction()) > 0) {
                row.add(new Stretch(
                        piece,
                        area,
                        lead.direction().dot(start),
                        lead.direction().dot(end)));
                return;
            }
        }
        rows.add(new ArrayList<>(List.of(new Stretch(piece, area, 0, support.length()))));
    }

    /** Finds each run of stretches that touch. */
    private static void join(List<Stretch> row, List<List<Stretch>> runs) {
        row.sort(Comparator.comparingDouble(Stretch::from));
        for (int first = 0, next = 1; first < row.size(); first = next++) {
            double end = row.get(first).to();
            while (next < row.size() && row.get(next).from() <= end + Tolerance.EPSILON) {
                end = Math.max(end, row.get(next++).to());
            }
            runs.add(row.subList(first, next));
        }
    }

    private static SupportLine of(List<Stretch> stretches, int first) {
        Point end = Collections.max(stretches, Comparator.comparingDouble(Stretch::to))
                .area()
                .support()
                .end();
        Support lead = stretches.get(0).area().support();
        Support whole = new Support(lead.part(), lead.start(), end, lead.half(), lead.rule());
        int bins = TributaryArea.binsOf(whole);
        double size = Math.max(whole.length(), 1e-9) / bins;
        List<Portion> portions = new ArrayList<>();
        for (Stretch stretch : stretches) {
            // Rounded outwards, so that every bin belongs to a piece.
            int from =
                    Math.min(bins - 1, (int) ((stretch.from() - stretches.get(0).from()) / size + 0.01));
            int to = (int) Rounding.clamp(
                    Math.ceil((stretch.to() - stretches.get(0).from()) / size - 0.01), from + 1, bins);
            Support along = new Support(
                    whole.part(),
                    whole.start().plus(whole.direction(), whole.length() * from / bins),
                    whole.start().plus(whole.direction(), whole.length() * to / bins),
                    whole.half(),
                    whole.rule());
            portions.add(new Portion(
                    stretch.piece(),
                    along,
                    first + from,
                    stretch.area().from(Side.LEFT).resized(to - from),
                    stretch.area().from(Side.RIGHT).resized(to - from)));
        }
        return new SupportLine(whole, first, bins, List.copyOf(portions));
    }

    /** Returns how many bins some lines have in all. */
    static int binsOf(List<SupportLine> lines) {
        return lines.isEmpty() ? 0 : lines.get(lines.size() - 1).last();
    }

    /** Returns the place after its last bin. */
    int last() {
        return first + bins;
    }

    /** Returns the bins within a width around its point nearest to another. What passes an end is pushed back. */
    Range around(Point point, double width) {
        double perMetre = bins / Math.max(support.length(), 1e-9);
        double station = point.minus(support.start()).dot(support.direction());
        double from = Rounding.clamp((station - width / 2) * perMetre, 0, bins - 1e-6);
        return new Range(first + from, first + Rounding.clamp((station + width / 2) * perMetre, from + 1e-7, bins));
    }

    Point middleOf(int bin) {
        return support.start().plus(support.direction(), support.length() * (bin - first + 0.5) / bins);
    }

    /** A run of a floor's bins, whose ends may lie within one. */
    record Range(double from, double to) {
        /** Spreads an amount evenly over it. */
        void add(double[] bins, double amount) {
            for (int bin = (int) from; bin < to; bin++) {
                bins[bin] += amount * overlap(bin) / (to - from);
            }
        }

        /** Returns what lies within it. */
        double sum(double[] bins) {
            double sum = 0;
            for (int bin = (int) from; bin < to; bin++) {
                sum += bins[bin] * overlap(bin);
            }
            return sum;
        }

        private double overlap(int bin) {
            return Math.min(to, bin + 1) - Math.max(from, bin);
        }
    }
}
