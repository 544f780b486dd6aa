package org.wallcheck.engine.internal.path.brace;

import java.util.Arrays;
import java.util.List;
import org.wallcheck.engine.internal.code.PeakPressure;
import org.wallcheck.engine.internal.code.WallPressure;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Elevation;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.internal.path.parts.Part;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Site;
import org.wallcheck.engine.model.Slab;

/**
 * The wind on one storey from one side, by the outline that it shows. Its floor takes what lies above mid-height, and
 * the floor below takes the rest.
 */
final class StoreyWind {
    private static final int STRIPS = 32;

    /** Across the wind, to its left. */
    final Interval width;

    final Force onHead;
    final Force onFoot;

    private final Storey storey;
    private final Basis basis;
    private final Point along;
    private final double[] wallTops = new double[STRIPS];
    private final double[] roofTops = new double[STRIPS];
    private double pitch;

    /** Takes the direction in which it blows. */
    StoreyWind(Storey storey, Point along, Basis basis) {
        this.storey = storey;
        this.basis = basis;
        this.along = along;
        width = width();
        Arrays.fill(wallTops, storey.foot());
        Arrays.fill(roofTops, storey.foot());
        storey.uprights.forEach(this::add);
        storey.exposedRiders.forEach(this::add);
        storey.decks.forEach(this::add);
        double middle = storey.foot() + storey.height() / 2;
        onHead = between(middle, Double.POSITIVE_INFINITY);
        onFoot = between(storey.foot(), middle);
    }

    /** Eaves show next to nothing, but a floor past the walls may have a glazed facade, and an attic may have no walls. */
    private Interval width() {
        Interval all = Interval.EMPTY;
        for (Part upright : storey.uprights) {
            all = all.with(Interval.of(upright, along.left()));
        }
        for (Deck deck : storey.decks) {
            boolean onlyEaves = deck.is(Slab.Use.ROOF) && !(deck.isSloped() && storey.isRoofSpace());
            all = onlyEaves ? all : all.with(Interval.of(deck, along.left()));
        }
        return all;
    }

    private void add(Part part) {
        if (part instanceof Panel panel) {
            Elevation elevation = panel.elevation();
            double half = panel.half() * Math.abs(panel.directionAt(0).dot(along));
            for (int column = 0; column < elevation.count(); column++) {
                if (elevation.isSolid(column)) {
                    double across = along.cross(panel.pointAt(column));
                    double reach = Math.max(
                            half, elevation.width(column) / 2 * Math.abs(along.cross(panel.directionAt(column))));
                    raise(
                            wallTops,
                            across - reach,
                            across + reach,
                            elevation.head(column),
                            elevation.head(column),
                            panel.top());
                }
            }
        } else if (part instanceof Deck deck) {
            pitch = Math.max(pitch, deck.plate().pitch());
            List<Point> ring = deck.outline().ring();
            double ceiling = storey.ceilings.getOrDefault(deck, Double.POSITIVE_INFINITY);
            for (int i = 1; i < ring.size(); i++) {
                Point start = ring.get(i - 1);
                Point end = ring.get(i);
                raise(
                        deck.isSloped() ? roofTops : wallTops,
                        along.cross(start),
                        along.cross(end),
                        deck.topAt(start),
                        deck.topAt(end),
                        ceiling);
            }
        }
    }

    /** Raises the strips whose middles lie under a straight edge, up to the next storey where there is one. */
    private void raise(double[] tops, double from, double to, double atFrom, double atTo, double ceiling) {
        double step = width.length() / STRIPS;
        int first = (int) Math.max(0, Math.ceil((Math.min(from, to) - width.from()) / step - 0.5));
        int last = (int) Math.min(STRIPS - 1, Math.floor((Math.max(from, to) - width.from()) / step - 0.5));
        for (int strip = first; strip <= last && from != to; strip++) {
            double across = width.from() + (strip + 0.5) * step;
            tops[strip] =
                    Math.max(tops[strip], Math.min(ceiling, atFrom + (atTo - atFrom) * (across - from) / (to - from)));
        }
    }

    private Force between(double bottom, double top) {
        double step = width.length() / STRIPS;
        double from = Math.max(bottom, storey.block.ground());
        double onWalls = onWalls(Math.min(top, storey.head));
        double onRoof = onRoof();
        Force sum = Force.ZERO;
        for (int strip = 0; strip < STRIPS; strip++) {
            double wallTop = Math.max(wallTops[strip], Math.min(storey.head, roofTops[strip]));
            double walls = Math.max(0, Math.min(top, wallTop) - from);
            double roof = Math.max(0, Math.min(top, roofTops[strip]) - Math.max(from, wallTop));
            Point point = along.left().times(width.from() + (strip + 0.5) * step);
            sum = sum.plus(Force.at(point, along.times(step * (walls * onWalls + roof * onRoof))));
        }
        return sum;
    }

    /** Returns kN/m² on the windward and the leeward face together, EN 1991-1-4 7.2.2. */
    private double onWalls(double level) {
        Site.Wind wind = basis.site().wind();
        if (wind == null) {
            return basis.wind();
        }
        Block block = storey.block;
        double height = block.height();
        double slenderness = height / block.size(along);
        double reference = PeakPressure.referenceHeight(level - block.ground(), height, block.size(along.left()));
        return WallPressure.correlation(slenderness)
                * (WallPressure.windward(slenderness) * PeakPressure.at(wind, reference)
                        + WallPressure.leeward(slenderness) * PeakPressure.at(wind, height));
    }

    private double onRoof() {
        Site.Wind wind = basis.site().wind();
        return wind == null ? basis.wind() : WallPressure.roof(pitch) * PeakPressure.at(wind, storey.block.height());
    }
}
