package org.wallcheck.engine.internal.path.classify;

import java.util.ArrayList;
import java.util.List;
import org.wallcheck.engine.internal.path.cause.Rule;
import org.wallcheck.engine.internal.path.geometry.Rounding;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Bar;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Elevation;
import org.wallcheck.engine.internal.path.parts.Outline;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.internal.path.parts.Parts;
import org.wallcheck.engine.internal.path.parts.Support;
import org.wallcheck.engine.model.Axis;
import org.wallcheck.engine.model.Point;

/** Finds the walls, beams and columns that touch a deck from below or pass its edge, whether they bear or not. */
public final class DeckContacts {
    /** What supports a level deck reaches at least this far below its underside, in m. */
    private static final double BENEATH = 0.25;
    /** A curved wall's support is cut into straight lines that turn by at most this sine. */
    private static final double STRAIGHT = 0.1;

    private final Deck deck;
    private final Outline outline;
    private final double sideGap;
    private final double headGap;
    private final Rule rule;
    private final List<Support> found = new ArrayList<>();

    private DeckContacts(Parts parts, Deck deck, double gap) {
        this.deck = deck;
        outline = deck.outline();
        sideGap = Math.min(gap, Math.max(parts.gap(), Tolerance.CAVITY));
        headGap = gap + deck.joists().depth();
        rule = gap > parts.gap() ? Rule.REACHES_DOWN : Rule.TOUCHES;
    }

    /** Returns what comes within a gap of a deck. */
    public static List<Support> within(Parts parts, Deck deck, double gap) {
        DeckContacts contacts = new DeckContacts(parts, deck, gap);
        double lowest = deck.bottom() - contacts.headGap;
        parts.panelIndex()
                .near(deck.space().plan(), gap, lowest - 2 * Tolerance.FLOOR_ZONE, deck.top())
                .forEach(contacts::addWall);
        for (Bar bar : parts.barIndex().near(deck.space().plan(), gap, lowest, deck.top())) {
            if (bar.is(Bar.Kind.BEAM)) {
                contacts.addBeam(bar);
            } else if (bar.is(Bar.Kind.POST)) {
                contacts.addColumn(bar);
            }
        }
        return List.copyOf(contacts.found);
    }

    private void addWall(Panel panel) {
        Elevation elevation = panel.elevation();
        if (panel.bottom() >= deck.top()
                || panel.top() + panel.crown()
                        < deck.bottom()
                                - headGap
                                - panel.half() * deck.plate().slope().length()) {
            return;
        }
        int[] near = nearColumns(panel);
        int first = -1;
        Point heading = new Point(0, 0);
        for (int column = near[0]; column <= near[1]; column++) {
            boolean touches = column < near[1] && touches(panel, column);
            Point direction = touches ? panel.directionAt(column) : heading;
            if (first >= 0 && (!touches || Math.abs(direction.cross(heading)) > STRAIGHT)) {
                boolean runsOn = reaches(panel, first - 1) || reaches(panel, column);
                add(
                        new Support(
                                panel,
                                panel.axis().pointAt(elevation.edge(first)),
                                panel.axis().pointAt(elevation.edge(column)),
                                panel.half(),
                                rule),
                        runsOn && !touches ? elevation.length() : 0);
                first = -1;
            }
            if (touches && first < 0) {
                first = column;
                heading = direction;
            }
        }
    }

    /** Returns the first column that may lie by the deck, and the one after the last. */
    private int[] nearColumns(Panel panel) {
        Elevation elevation = panel.elevation();
        Axis axis = panel.axis();
        if (axis.stationOfVertex(1) < axis.length()) {
            return new int[] {0, elevation.count()};
        }
        double[] stretch = outline.stretchNear(axis.pointAt(0), axis.directionAt(0), panel.half() + sideGap);
        return stretch[0] > stretch[1]
                ? new int[2]
                : new int[] {elevation.columnAt(stretch[0]), elevation.columnAt(stretch[1]) + 1};
    }

    /** A wall that only grazes the deck with its end, at a corner or a junction, does not carry it. */
    private void add(Support support, double whole) {
        if (support.length() > Math.min(Tolerance.CELL + Tolerance.EPSILON, whole / 2)) {
            found.add(support);
        }
    }

    private boolean touches(Panel panel, int column) {
        Point point = panel.pointAt(column);
        Point across = panel.directionAt(column).left();
        return outline.isWithin(point, panel.half() + sideGap)
                && reaches(panel, column)
                && (outline.reaches(point, across, panel.half() + sideGap)
                        || outline.reaches(point, across, panel.half()));
    }

    /** Returns whether a column stands as high as the deck's plane, wherever the deck's edges are. */
    private boolean reaches(Panel panel, int column) {
        Elevation elevation = panel.elevation();
        if (column < 0 || column >= elevation.count() || !elevation.isSolid(column)) {
            return false;
        }
        Point point = panel.pointAt(column);
        double underside = deck.bottomAt(point);
        double fall = Math.abs(deck.plate().slope().cross(panel.directionAt(column))) * panel.half();
        return elevation.head(column) + panel.crown() >= underside - fall - headGap
                && panel.bottom() < underside - (deck.isSloped() ? 0 : BENEATH)
                && elevation.foot(column) < deck.topAt(point);
    }

    private void addBeam(Bar beam) {
        int parts = Rounding.parts(beam.length(), Tolerance.CELL / 2);
        double half = beam.width() / 2;
        double fall = Math.abs(deck.plate().slope().dot(beam.direction().left())) * half;
        int first = -1;
        for (int part = 0; part <= parts; part++) {
            double station = beam.length() * (part + 0.5) / parts;
            Point point = beam.pointAt(station);
            // A beam that lies on the deck is load on it; one flush with its underside, or lower, carries it.
            boolean touches = part < parts
                    && beam.topAt(station) >= deck.bottomAt(point) - fall - headGap
                    && beam.bottomAt(station) < deck.topAt(point) - deck.plate().depth() / 2
                    && outline.reaches(point, beam.direction().left(), half + sideGap);
            if (first >= 0 && !touches) {
                add(
                        new Support(
                                beam,
                                beam.pointAt(beam.length() * first / parts),
                                beam.pointAt(beam.length() * part / parts),
                                half,
                                rule),
                        beam.length());
            }
            first = !touches ? -1 : first < 0 ? part : first;
        }
    }

    private void addColumn(Bar column) {
        Point point = column.middle();
        double underside = deck.bottomAt(point);
        double half = column.width() / 2;
        if (column.top() >= underside - headGap - deck.plate().slope().length() * half
                && column.bottom() < underside - Tolerance.FLOOR_ZONE
                && (outline.reaches(point, column.direction(), column.length() / 2 + sideGap)
                        || outline.reaches(point, column.direction().left(), half + sideGap))) {
            found.add(new Support(column, point, point, half, rule));
        }
    }
}
