package org.wallcheck.engine.internal.path.restrain;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.path.cause.Rule;
import org.wallcheck.engine.internal.path.classify.Faces;
import org.wallcheck.engine.internal.path.classify.Region;
import org.wallcheck.engine.internal.path.connect.Connections;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Bar;
import org.wallcheck.engine.internal.path.parts.Contact;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Elevation;
import org.wallcheck.engine.internal.path.parts.Outline;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.internal.path.parts.Part;
import org.wallcheck.engine.internal.path.parts.Sink;
import org.wallcheck.engine.internal.path.parts.Support;
import org.wallcheck.engine.model.Extent;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.model.Slab;

/** Finds what touches each column of a panel and can hold it. */
final class DirectHolds {
    /** A floor or beam this close below a column's top, in m, is at its head. */
    private static final double NEAR_HEAD = 1.0;

    /** A floor whose top is this close above a panel's foot, in m, is at its foot. */
    private static final double NEAR_FOOT = 1.0;

    private final Connections connections;
    private final Set<Deck> heldDecks;
    private final Set<Part> underHeldDecks = new HashSet<>();

    DirectHolds(Connections connections, Set<Deck> heldDecks) {
        this.connections = connections;
        this.heldDecks = heldDecks;
        for (Deck deck : heldDecks) {
            connections.of(deck).supports().all().stream()
                    .map(Support::part)
                    .filter(Bar.class::isInstance)
                    .forEach(underHeldDecks::add);
        }
    }

    boolean canHold(Deck deck) {
        return heldDecks.contains(deck);
    }

    /** Returns the highest hold at the head of each column, or null where there is none. */
    @Nullable
    Hold[] atHead(Panel panel) {
        @Nullable Hold[] holds = new Hold[panel.elevation().count()];
        for (Contact contact : connections.of(panel).contacts()) {
            if (heldDecks.contains(contact.deck())) {
                addDeck(panel, contact, holds);
            }
        }
        for (Bar bar : connections
                .parts()
                .barIndex()
                .near(
                        panel.space().plan(),
                        Tolerance.JOINT,
                        panel.bottom(),
                        panel.top() + panel.crown() + connections.parts().gap())) {
            if (bar.is(Bar.Kind.BEAM) && leadsSomewhere(bar, panel)) {
                addBeam(panel, bar, holds);
            }
        }
        if (panel.top() - Tolerance.SCREED <= connections.parts().groundAt(panel) + Tolerance.REACH) {
            addSoil(panel, holds);
        }
        return holds;
    }

    /** Returns the floor beside the foot of each column, or null where there is none. */
    @Nullable
    Hold[] atFoot(Panel panel) {
        @Nullable Hold[] holds = new Hold[panel.elevation().count()];
        double highest = Math.min(panel.bottom() + NEAR_FOOT, panel.top() - Tolerance.FLOOR_ZONE);
        for (Deck deck : connections
                .parts()
                .deckIndex()
                .near(
                        panel.space().plan(),
                        Tolerance.JOINT,
                        panel.bottom() + Tolerance.EPSILON,
                        panel.bottom() + Tolerance.FLOOR_ZONE)) {
            if (heldDecks.contains(deck) && !deck.isSloped() && deck.top() < highest) {
                Hold hold = new Hold(deck, Rule.HELD_AT_FOOT, Pier.Head.LIGHT, deck.bottom(), deck.top());
                for (int column = 0; column < holds.length; column++) {
                    if (touches(deck, panel, column)) {
                        keepHigher(holds, column, hold);
                    }
                }
            }
        }
        return holds;
    }

    /** Returns the floors at a panel's head that would hold it, but touch none of it. */
    List<Deck> shortFloors(Panel panel) {
        return connections.of(panel).contacts().stream()
                .filter(contact -> contact.isAtHead()
                        && heldDecks.contains(contact.deck())
                        && !contact.deck().is(Slab.Use.GROUND)
                        && columnsOf(panel, contact).noneMatch(column -> touches(contact.deck(), panel, column)))
                .map(Contact::deck)
                .distinct()
                .toList();
    }

    private static IntStream columnsOf(Panel panel, Contact contact) {
        return IntStream.rangeClosed(
                panel.elevation()
                        .columnAt(panel.axis().stationOf(contact.along().start()) + Tolerance.EPSILON),
                panel.elevation()
                        .columnAt(panel.axis().stationOf(contact.along().end()) - Tolerance.EPSILON));
    }

    private void addDeck(Panel panel, Contact contact, @Nullable Hold[] holds) {
        Deck deck = contact.deck();
        boolean rests = connections.rests(contact);
        // Only a concrete floor that rests on a wall clamps it.
        Pier.Head head = deck.isHeavy() && (rests || deck.is(Slab.Use.GROUND)) ? Pier.Head.CONCRETE : Pier.Head.LIGHT;
        columnsOf(panel, contact).forEach(column -> {
            Point point = panel.pointAt(column);
            double top = panel.elevation().head(column);
            double fall = Math.abs(deck.plate().slope().cross(panel.directionAt(column))) * panel.half();
            boolean reached = rests || deck.seatAt(point) - fall <= builtUpTo(panel, column) + Tolerance.JOINT;
            if (reached && (deck.isSloped() || deck.topAt(point) > top - NEAR_HEAD) && touches(deck, panel, column)) {
                keepHigher(
                        holds,
                        column,
                        new Hold(deck, Rule.HELD_BY_FLOOR, head, deck.bottomAt(point), deck.topAt(point) + fall));
            }
        });
    }

    /** Returns the level of a column's head with the ring beams and wall plates that lie on it with no gap. */
    private static double builtUpTo(Panel panel, int column) {
        double station = panel.elevation().middle(column);
        double level = panel.elevation().head(column);
        for (Extent beam : panel.linings()) {
            if (beam.from() <= station && beam.to() >= station && beam.bottom() <= level + Tolerance.JOINT) {
                level = Math.max(level, beam.top());
            }
        }
        return level;
    }

    /** A slab on the ground holds a wall that it lies over, or from indoors. A doorstep or a terrace does not. */
    private boolean touches(Deck deck, Panel panel, int column) {
        Point point = panel.pointAt(column);
        Point across = panel.directionAt(column).left();
        Outline outline = deck.outline();
        if (!deck.is(Slab.Use.GROUND)) {
            return outline.reaches(point, across, panel.half() + Tolerance.JOINT)
                    || outline.reaches(point, across, panel.half());
        }
        Faces.Place place =
                connections.layout().faces(panel).nearest(panel.elevation().middle(column));
        for (Side side : Side.values()) {
            Region region = place.on(side).region();
            if (region != Region.OUTSIDE
                    && outline.covers(point.plus(across, side.sign() * (panel.half() + Tolerance.JOINT)))) {
                return true;
            }
        }
        return outline.covers(point);
    }

    /** A beam leads somewhere if a held deck lies on it, or if it also rests on something out of the wall's line. */
    private boolean leadsSomewhere(Bar beam, Panel panel) {
        return underHeldDecks.contains(beam)
                || connections.of(beam).bearings().stream().anyMatch(bearing -> {
                    Point seat = beam.pointAt((bearing.from() + bearing.to()) / 2);
                    return bearing.on() instanceof Bar
                            || Math.abs(panel.offsetOf(seat, panel.axis().stationOf(seat)))
                                    > panel.half() + Tolerance.FLOOR_ZONE;
                });
    }

    private void addBeam(Panel panel, Bar beam, @Nullable Hold[] holds) {
        Elevation elevation = panel.elevation();
        boolean rests = connections.of(beam).bearings().stream().anyMatch(bearing -> bearing.on() == panel);
        double gap = rests ? connections.parts().gap() : Tolerance.JOINT;
        for (int column = 0; column < holds.length; column++) {
            Point point = panel.pointAt(column);
            double station = beam.stationOf(point);
            double head = elevation.head(column);
            boolean level = beam.bottomAt(station) <= (rests ? head + panel.crown() : builtUpTo(panel, column)) + gap
                    && beam.topAt(station) > head - Tolerance.FLOOR_ZONE;
            if (holds[column] == null && level && touches(beam, panel, column)) {
                holds[column] = new Hold(beam, Rule.HELD_BY_BEAM, Pier.Head.LIGHT, head, head);
            }
        }
    }

    private static boolean touches(Bar beam, Panel panel, int column) {
        Point point = panel.pointAt(column);
        Point along = panel.directionAt(column);
        double reach = panel.half() + Tolerance.JOINT;
        double aside = Math.abs(along.cross(beam.pointAt(beam.stationOf(point)).minus(point)));
        return aside - Math.abs(along.dot(beam.direction())) * beam.width() / 2 <= reach
                && beam.clearance(point) <= Math.hypot(reach, panel.elevation().width(column) / 2);
    }

    /** Soil on both faces holds a wall. */
    private void addSoil(Panel panel, @Nullable Hold[] holds) {
        Faces faces = connections.layout().faces(panel);
        for (int column = 0; column < holds.length; column++) {
            double head = panel.elevation().head(column);
            if (holds[column] == null
                    && faces.nearest(panel.elevation().middle(column)).lowerSoil()
                            >= head - Tolerance.SCREED - Tolerance.EPSILON) {
                holds[column] = new Hold(Sink.GROUND, Rule.HELD_BY_SOIL, Pier.Head.LIGHT, head, head);
            }
        }
    }

    /** Of two at one level, the one that clamps stays. */
    private static void keepHigher(@Nullable Hold[] holds, int column, Hold hold) {
        Hold known = holds[column];
        if (known == null) {
            holds[column] = hold;
            return;
        }
        boolean clampsOtherwise =
                Math.abs(known.bottom() - hold.bottom()) < Tolerance.FLOOR_ZONE && hold.head() != known.head();
        if (clampsOtherwise ? hold.head() == Pier.Head.CONCRETE : hold.bottom() > known.bottom()) {
            holds[column] = hold;
        }
    }
}
