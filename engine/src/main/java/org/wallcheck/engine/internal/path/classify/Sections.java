package org.wallcheck.engine.internal.path.classify;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;
import org.wallcheck.engine.internal.path.geometry.Plan;
import org.wallcheck.engine.internal.path.geometry.Rounding;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.internal.path.parts.Parts;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.work.Cores;

/** Cuts the building at as few levels as pass through every panel, and maps what is enclosed at each. */
final class Sections {
    /** Walls closer than this, in m, are mapped together. */
    private static final double NEIGHBOURLY = 3;

    /** A storey is cut at least this many m above its floor, so that a balcony's parapet encloses no room. */
    private static final double ABOVE_PARAPET = 1.4;

    /** The level at which a panel is cut, and the map of its house there. */
    record Cut(double level, Enclosure enclosure) {}

    private record Level(double z, List<Panel> panels) {}

    private Sections() {}

    /** Returns each panel's cut, by its number. */
    static Map<Integer, Cut> of(Parts parts) {
        Map<Integer, Cut> cuts = new HashMap<>();
        Cores.map(levels(parts.panels()), level -> cut(parts, level)).forEach(cuts::putAll);
        return cuts;
    }

    /** A panel is cut a little above its middle, but within a person's reach of its foot. */
    private static double lowestCut(Panel panel) {
        return panel.bottom() + Math.min(panel.height() * 0.6, ABOVE_PARAPET);
    }

    private static double highestCut(Panel panel) {
        return panel.bottom() + Math.min(panel.height() * 3 / 4, 2.0);
    }

    private static List<Level> levels(List<Panel> panels) {
        List<Level> levels = new ArrayList<>();
        for (Panel panel : Rounding.sorted(panels, each -> Rounding.rank(highestCut(each)))) {
            if (levels.isEmpty()
                    || lowestCut(panel) > levels.get(levels.size() - 1).z()) {
                levels.add(new Level(
                        Math.max(
                                lowestCut(panel),
                                Math.min(highestCut(panel), panel.bottom() + Tolerance.LOW_WALL) - 0.013),
                        new ArrayList<>()));
            }
            levels.get(levels.size() - 1).panels().add(panel);
        }
        return levels;
    }

    private static Map<Integer, Cut> cut(Parts parts, Level level) {
        Envelope everywhere = new Envelope(-Double.MAX_VALUE, Double.MAX_VALUE, -Double.MAX_VALUE, Double.MAX_VALUE);
        List<Enclosure.Barrier> barriers = new ArrayList<>();
        for (Panel panel : parts.panelIndex().near(everywhere, 0, level.z(), level.z())) {
            List<Point> points = panel.axis().points();
            for (int i = 1; i < points.size(); i++) {
                barriers.add(new Enclosure.Barrier(points.get(i - 1), points.get(i)));
            }
        }
        for (Deck deck : parts.deckIndex().near(everywhere, 0, level.z(), level.z())) {
            if (deck.isSloped()) {
                contour(deck, level.z())
                        .filter(line -> !isEaves(parts, deck, line, level.z()))
                        .ifPresent(barriers::add);
            }
        }
        Map<Integer, Cut> cuts = new HashMap<>();
        for (Envelope house : houses(barriers)) {
            List<Panel> asking = level.panels().stream()
                    .filter(panel ->
                            house.contains(panel.middle().x(), panel.middle().y()))
                    .toList();
            if (!asking.isEmpty()) {
                Cut cut = new Cut(
                        level.z(),
                        new Enclosure(barriers.stream()
                                .filter(barrier -> house.contains(
                                        barrier.start().x(), barrier.start().y()))
                                .toList()));
                asking.forEach(panel -> cuts.put(panel.number(), cut));
            }
        }
        return cuts;
    }

    /** A pitched roof is an attic's wall where the level cuts it. */
    private static Optional<Enclosure.Barrier> contour(Deck deck, double z) {
        Point slope = deck.plate().slope();
        Point origin = deck.plate().origin();
        Point on = origin.plus(
                slope.unit(), (z - deck.bottomAt(origin) - deck.plate().depth() / 2) / slope.length());
        Point along = slope.unit().left();
        double[] stretch = deck.outline().stretchNear(on, along, 0);
        boolean cuts = stretch[0] < stretch[1]
                && stretch[1] - stretch[0] <= deck.outline().width(along) + Tolerance.CELL;
        return cuts
                ? Optional.of(new Enclosure.Barrier(on.plus(along, stretch[0]), on.plus(along, stretch[1])))
                : Optional.empty();
    }

    /** Where a roof has passed its wall and has no floor under it, it hangs in the open and encloses nothing. */
    private static boolean isEaves(Parts parts, Deck roof, Enclosure.Barrier line, double z) {
        Point middle = line.start().plus(line.end()).times(0.5);
        Point uphill = roof.plate().slope().unit();
        boolean overFloor = parts.deckIndex().near(middle, 0, z - Tolerance.OVERHANG, z).stream()
                .anyMatch(deck -> deck.is(Slab.Use.FLOOR) && deck.covers(middle));
        Envelope strip = new Envelope(
                line.start().x(), line.end().x(), line.start().y(), line.end().y());
        return !overFloor
                && parts.panelIndex().near(strip, Tolerance.OVERHANG, z, z).stream()
                        .anyMatch(panel -> {
                            double distance = panel.middle().minus(middle).dot(uphill);
                            return distance > -panel.half()
                                    && distance < Tolerance.OVERHANG
                                    && Plan.parallel(panel.axis().directionAt(panel.length() / 2), uphill.left());
                        });
    }

    /** Returns boxes that keep apart from each other and hold all the barriers, so that no map spans a whole site. */
    private static List<Envelope> houses(List<Enclosure.Barrier> barriers) {
        List<Envelope> houses = new ArrayList<>();
        for (Enclosure.Barrier barrier : barriers) {
            Envelope box = new Envelope(
                    barrier.start().x(),
                    barrier.end().x(),
                    barrier.start().y(),
                    barrier.end().y());
            box.expandBy(NEIGHBOURLY / 2);
            for (int i = 0; i < houses.size(); i++) {
                if (houses.get(i).intersects(box)) {
                    box.expandToInclude(houses.remove(i));
                    i = -1;
                }
            }
            houses.add(box);
        }
        return houses;
    }
}
