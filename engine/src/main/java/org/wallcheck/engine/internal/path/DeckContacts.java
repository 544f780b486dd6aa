package org.wallcheck.engine.internal.path;

import java.util.ArrayList;
import java.util.List;
import org.wallcheck.engine.internal.work.Cores;
import org.wallcheck.engine.model.Carrier;
import org.wallcheck.engine.model.Point;

/** Finds the walls, beams and columns that touch a deck from below or pass its edge, whether they bear or not. */
final class DeckContacts {
    /** What supports a deck reaches at least this far below its underside, in m. */
    private static final double BENEATH = 0.25;

    private final Deck deck;
    private final double sideGap;
    private final double headGap;
    private final List<Support> found = new ArrayList<>();

    private DeckContacts(Deck deck, double sideGap, double headGap) {
        this.deck = deck;
        this.sideGap = sideGap;
        this.headGap = headGap;
    }

    static void touch(Structure structure) {
        Cores.each(structure.deckIndex.byPlace(), deck -> deck.supports = within(structure, deck, structure.gap));
        structure.decks.forEach(deck -> note(deck, deck.supports));
    }

    /** Tells the walls among these supports that the deck holds them. */
    static void note(Deck deck, List<Support> supports) {
        for (Support support : supports) {
            if (support.node() instanceof Lintels inlet) {
                inlet.panel.contacts.add(
                        new Panel.Contact(deck, support, deck.plate.bottomAt(support.middle()) - deck.joistDepth));
            }
        }
    }

    static List<Support> within(Structure structure, Deck deck, double gap) {
        DeckContacts contacts =
                new DeckContacts(deck, Math.min(gap, Math.max(structure.gap, Slack.CAVITY)), gap + deck.joistDepth);
        double lowest = deck.space.bottom() - contacts.headGap;
        for (Panel panel :
                structure.panelIndex.near(deck.space.plan(), gap, lowest - 2 * Slack.FLOOR_ZONE, deck.top())) {
            contacts.addWall(panel);
        }
        for (Bar bar : structure.barIndex.near(deck.space.plan(), gap, lowest, deck.top())) {
            if (bar instanceof Beam beam) {
                contacts.addBeam(beam);
            } else if (bar.carrier.kind() != Carrier.Kind.FOOTING) {
                contacts.addColumn(bar);
            }
        }
        return contacts.found;
    }

    private void addWall(Panel panel) {
        Elevation elevation = panel.elevation;
        if (elevation.bottom >= deck.top()
                || panel.top() + panel.crown
                        < deck.space.bottom()
                                - headGap
                                - panel.half * deck.plate.slope().length()) {
            return;
        }
        int[] near = nearColumns(panel);
        int first = -1;
        Point heading = new Point(0, 0);
        for (int column = near[0]; column <= near[1]; column++) {
            boolean touches = column < near[1] && touches(panel, column);
            Point direction = touches ? panel.axis.directionAt(elevation.middle(column)) : heading;
            if (first >= 0 && (!touches || Math.abs(direction.cross(heading)) > 0.1)) {
                boolean runsOn = reaches(panel, first - 1) || reaches(panel, column);
                add(
                        new Support(
                                panel.inlet,
                                panel.axis.pointAt(elevation.edges[first]),
                                panel.axis.pointAt(elevation.edges[column]),
                                panel.half),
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
        Elevation elevation = panel.elevation;
        if (panel.axis.stationOfVertex(1) < panel.axis.length()) {
            return new int[] {0, elevation.count};
        }
        double[] stretch = deck.stretchNear(panel.axis.pointAt(0), panel.axis.directionAt(0), panel.half + sideGap);
        return stretch[0] > stretch[1]
                ? new int[2]
                : new int[] {elevation.columnAt(stretch[0]), elevation.columnAt(stretch[1]) + 1};
    }

    /** A wall that only grazes the deck with its end, at a corner or a junction, does not carry it. */
    private void add(Support support, double whole) {
        if (support.length() > Math.min(Slack.CELL + Slack.EPSILON, whole / 2)) {
            found.add(support);
        }
    }

    private boolean touches(Panel panel, int column) {

        Point point = panel.pointAt(column);
        Point across = panel.axis.directionAt(panel.elevation.middle(column)).left();
        return deck.isWithin(point, panel.half + sideGap)
                && reaches(panel, column)
                && (deck.reaches(point, across, panel.half + sideGap) || deck.reaches(point, across, panel.half));
    }

    /** Returns whether a column stands as high as the deck's plane, wherever the deck's edges are. */
    private boolean reaches(Panel panel, int column) {
        Elevation elevation = panel.elevation;
        if (column < 0 || column >= elevation.count || !elevation.isSolid(column)) {
            return false;
        }
        Point point = panel.pointAt(column);
        double underside = deck.plate.bottomAt(point);
        double fall = Math.abs(deck.plate.slope().cross(panel.axis.directionAt(elevation.middle(column)))) * panel.half;
        return elevation.head[column] + panel.crown >= underside - fall - headGap
                && elevation.bottom < underside - (deck.isSloped() ? 0 : BENEATH)
                && elevation.foot[column] < deck.plate.topAt(point);
    }

    private void addBeam(Beam beam) {
        int parts = Slack.parts(beam.length, Slack.CELL / 2);
        double half = beam.shape.width() / 2;
        double fall = Math.abs(deck.plate.slope().dot(beam.direction.left())) * half;
        int first = -1;
        for (int part = 0; part <= parts; part++) {
            double station = beam.length * (part + 0.5) / parts;
            Point point = beam.pointAt(station);
            // A beam that lies on the deck is load on it; one flush with its underside, or lower, carries it.
            boolean touches = part < parts
                    && beam.topAt(station) >= deck.plate.bottomAt(point) - fall - headGap
                    && beam.bottomAt(station) < deck.plate.topAt(point) - deck.plate.depth() / 2
                    && deck.reaches(point, beam.direction.left(), half + sideGap);
            if (first >= 0 && !touches) {
                add(
                        new Support(
                                beam,
                                beam.pointAt(beam.length * first / parts),
                                beam.pointAt(beam.length * part / parts),
                                half),
                        beam.length);
            }
            first = !touches ? -1 : first < 0 ? part : first;
        }
    }

    private void addColumn(Bar column) {
        Point point = column.middle();
        double underside = deck.plate.bottomAt(point);
        double half = column.shape.width() / 2;
        if (column.top() >= underside - headGap - deck.plate.slope().length() * half
                && column.space.bottom() < underside - Slack.FLOOR_ZONE
                && (deck.reaches(point, column.direction, column.length / 2 + sideGap)
                        || deck.reaches(point, column.direction.left(), half + sideGap))) {
            found.add(new Support(column, point, point, half));
        }
    }
}
