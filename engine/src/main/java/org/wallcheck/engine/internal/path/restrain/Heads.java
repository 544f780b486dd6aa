package org.wallcheck.engine.internal.path.restrain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.path.cause.Rule;
import org.wallcheck.engine.internal.path.connect.Connections;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Bar;
import org.wallcheck.engine.internal.path.parts.Cover;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.internal.path.parts.Sink;
import org.wallcheck.work.Cores;

/** What holds the head of every column of every panel: directly, by spanning sideways, or by a floor that is assumed. */
final class Heads {
    private final Connections connections;
    private final DirectHolds touching;
    private final Stack stack;
    private final List<Junctions> junctions;
    private final List<Sideways> sideways;
    private final List<@Nullable Hold[]> direct;
    private final List<@Nullable Hold[]> holds;
    private final boolean[] bare;

    Heads(Connections connections, DirectHolds touching, List<Junctions> junctions, double wind) {
        this.connections = connections;
        this.touching = touching;
        this.junctions = junctions;
        stack = new Stack(connections);
        List<Panel> panels = connections.parts().panels();
        bare = new boolean[panels.size()];
        sideways = Cores.map(
                panels,
                panel -> new Sideways(
                        panel, connections.layout().faces(panel).outside() == null ? 0 : wind, anchors(panel)));
        direct = Cores.map(panels, touching::atHead);
        holds = Cores.map(panels, this::find);
    }

    @Nullable
    Hold of(Panel panel, int column) {
        return holds.get(panel.number())[column];
    }

    boolean canHold(Deck deck) {
        return touching.canHold(deck);
    }

    boolean isBare(Panel panel) {
        return bare[panel.number()];
    }

    Sideways sideways(Panel panel) {
        return sideways.get(panel.number());
    }

    /** Returns the bonded cross walls that come up to a panel's head. */
    private List<Junctions.Crossing> anchors(Panel panel) {
        List<Junctions.Crossing> anchors = new ArrayList<>();
        for (Junctions.Crossing crossing : junctions.get(panel.number()).crossings()) {
            double head = panel.elevation().head(panel.elevation().solidNear(crossing.station()));
            Stack.Column column =
                    Stack.Column.at(crossing.panel(), crossing.panel().axis().pointAt(crossing.at()));
            if (crossing.bondsWith(panel)
                    && crossing.length() >= Junctions.LEAST_LENGTH * panel.height()
                    && stack.reaches(column, panel.top(), head - Tolerance.FLOOR_ZONE)) {
                anchors.add(crossing);
            }
        }
        return anchors;
    }

    private @Nullable Hold[] find(Panel panel) {
        @Nullable Hold[] own = direct.get(panel.number());
        @Nullable Hold[] all = own.clone();
        Junctions ends = junctions.get(panel.number());
        sideways(panel)
                .spread(
                        all,
                        inLine(panel, ends.atStart(), 0),
                        inLine(panel, ends.atEnd(), own.length - 1),
                        (column, hold) -> borrowed(panel, column, hold));
        bare[panel.number()] = awaitsFloor(panel, own, all);
        for (int column = 0; column < all.length; column++) {
            double head = panel.elevation().head(column);
            Panel crossWall = all[column] == null ? sideways(panel).crossWallBeside(column) : null;
            if (isBare(panel)) {
                all[column] = new Hold(Sink.NOWHERE, Rule.FLOOR_ASSUMED, Pier.Head.LIGHT, head, head);
            } else if (crossWall != null) {
                all[column] = new Hold(crossWall, Rule.HELD_BY_CROSS_WALLS, Pier.Head.LIGHT, head, head);
            }
        }
        return all;
    }

    /** Returns the hold at the near end of a wall in line, if that is at this panel's head too. */
    private @Nullable Hold inLine(Panel panel, @Nullable Neighbour neighbour, int column) {
        if (neighbour == null || !neighbour.inLine()) {
            return null;
        }
        Hold hold = direct.get(neighbour.panel().number())[
                neighbour.panel().elevation().columnAt(neighbour.station())];
        return hold != null && Math.abs(hold.bottom() - panel.elevation().head(column)) <= 2 * Tolerance.FLOOR_ZONE
                ? hold
                : null;
    }

    /** Beside a pitched roof or a beam the wall's own head is the level that is held. */
    private static Hold borrowed(Panel panel, int column, Hold hold) {
        boolean level = hold.by() instanceof Deck deck && !deck.isSloped();
        double head = panel.elevation().head(column);
        return new Hold(
                hold.by(), Rule.HELD_SIDEWAYS, hold.head(), level ? hold.bottom() : head, level ? hold.top() : head);
    }

    /** Returns whether a wall lacks the floor or roof that is evidently meant to hold it. */
    private boolean awaitsFloor(Panel panel, @Nullable Hold[] own, @Nullable Hold[] found) {
        if (Arrays.stream(own).anyMatch(hold -> hold != null && !(hold.by() instanceof Bar))) {
            return false;
        }
        boolean held = Arrays.stream(found).anyMatch(Objects::nonNull);
        List<Panel> above = connections.of(panel).above();
        if (!above.isEmpty()) {
            return !held && above.stream().allMatch(upper -> lacksFloorBetween(panel, upper));
        }
        if (carriesFloorAndWall(panel) || panel.isSaidToHaveNoRoof()) {
            return false;
        }
        if (held
                && (!connections.bears(panel)
                        || new Cover(connections.parts().deckIndex()).isOver(panel.middle(), panel.top()))) {
            return false;
        }
        // Rafters under the open sky carry a roof that is not modelled.
        boolean underRafters = Arrays.stream(own)
                .anyMatch(hold -> hold != null
                        && hold.by() instanceof Bar beam
                        && connections.of(beam).bearings().stream().anyMatch(bearing -> bearing.on() == panel));
        return underRafters || (panel.height() > Tolerance.LOW_WALL && !isMeantToStandFree(panel));
    }

    /** A floor rests on its head and a wall stands there too, so none is missing, though that floor may hold nothing. */
    private boolean carriesFloorAndWall(Panel panel) {
        return connections.of(panel).contacts().stream()
                        .anyMatch(contact -> connections.rests(contact)
                                && contact.deck().isFloorLike()
                                && contact.deck().top() > panel.top() - Tolerance.FLOOR_ZONE)
                && connections
                        .parts()
                        .panelIndex()
                        .near(panel.space().plan(), 0, panel.top(), panel.top() + Tolerance.FLOOR_ZONE)
                        .stream()
                        .anyMatch(upper -> connections
                                .of(upper)
                                .standsOn(panel, 0, upper.elevation().count()));
    }

    /** A garden wall or a parapet has the outside on both faces, and nobody has said that it bears. */
    private boolean isMeantToStandFree(Panel panel) {
        boolean upper = connections.parts().walls().get(panel.wallNumber()).get(0) != panel;
        return connections.layout().faces(panel).standsFree()
                && (upper || !Boolean.TRUE.equals(panel.wall().bearing()));
    }

    /** The wall above starts a floor's depth higher, and no floor lies near, as one would beside a stair well. */
    private boolean lacksFloorBetween(Panel panel, Panel upper) {
        return upper.bottom() - panel.top() - panel.crown()
                        > connections.parts().gap()
                && connections
                        .parts()
                        .deckIndex()
                        .near(
                                upper.space().plan(),
                                Tolerance.REACH,
                                upper.bottom() - Tolerance.FLOOR_ZONE,
                                upper.bottom())
                        .stream()
                        .noneMatch(Deck::isFloorLike);
    }
}
