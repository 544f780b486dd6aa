package org.wallcheck.engine.internal.path.loading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.wallcheck.engine.internal.path.actions.Action;
import org.wallcheck.engine.internal.path.actions.Flow;
import org.wallcheck.engine.internal.path.actions.Origins;
import org.wallcheck.engine.internal.path.connect.Connections;
import org.wallcheck.engine.internal.path.connect.Role;
import org.wallcheck.engine.internal.path.geometry.Cells;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Bar;
import org.wallcheck.engine.internal.path.parts.Cover;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Flight;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.internal.path.parts.Part;
import org.wallcheck.engine.internal.path.parts.Parts;
import org.wallcheck.engine.internal.path.parts.Transfer;
import org.wallcheck.engine.internal.path.restrain.Restraint;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.model.Category;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.engine.result.Formula;
import org.wallcheck.work.Cores;

/** Finds each part's own weight and the loads on it. */
public final class Loading {
    /** kN/m² for light partitions where the model draws none, EN 1991-1-1 6.3.1.2(8). */
    private static final double PARTITIONS = 0.8;

    private final Parts parts;
    private final Basis basis;
    private final Levels levels;

    /** By deck. */
    private final List<Drifts.Drifted> drifted;

    private final Rooms rooms;
    private final double partitions;

    private Loading(Connections connections, Basis basis) {
        parts = connections.parts();
        this.basis = basis;
        levels = new Levels(parts);
        Drifts drifts = new Drifts(parts, basis.snow());
        drifted = Cores.map(
                parts.decks(),
                deck -> deck.is(Slab.Use.ROOF) || mayLieOpen(deck) ? drifts.on(deck) : Drifts.Drifted.NONE);
        rooms = new Rooms(basis.imposed() == null ? parts.building().rooms() : List.of());
        boolean drawn = parts.walls().stream().anyMatch(wall -> isPartition(connections, wall));
        partitions = Objects.requireNonNullElse(basis.partitions(), drawn ? 0 : PARTITIONS);
    }

    public static Loads of(Connections connections, Restraint restraint, Basis basis) {
        Loading loading = new Loading(connections, basis);
        Parts parts = connections.parts();
        Map<Part, PartLoad> loads = new HashMap<>();
        parts.panels()
                .forEach(panel -> loads.put(
                        panel,
                        loading.standing(
                                panel.bottom(),
                                panel.weight() * panel.elevation().totalArea())));
        parts.bars().forEach(bar -> loads.put(bar, loading.on(bar)));
        parts.flights().forEach(flight -> loads.put(flight, loading.on(flight)));
        List<PartLoad> onDecks = Cores.map(parts.decks(), loading::on);
        parts.decks().forEach(deck -> loads.put(deck, onDecks.get(deck.number())));
        PlacedLoads.add(parts, loading.levels, loads);
        MissingLoads.trace(connections, restraint, loads);
        return new Loads(
                loads,
                loading.levels,
                loading.partitions,
                loading.drifted.stream()
                        .flatMap(drifted -> drifted.patches().stream())
                        .toList());
    }

    private static boolean isPartition(Connections connections, List<Panel> wall) {
        return !wall.isEmpty()
                && connections.role(wall.get(0)).kind() == Role.Kind.NOT_BEARING
                && !wall.get(0).isCoating()
                && connections.layout().outside(wall) == null
                && wall.get(0).height() > Tolerance.LOW_WALL;
    }

    private PartLoad standing(double foot, double weight) {
        Flow flow = Flow.of(Action.PERMANENT, weight);
        return new PartLoad(
                flow, List.of(), List.of(), flow, Origins.ofWall(levels.ofFoot(foot), weight), null, List.of());
    }

    private PartLoad on(Bar bar) {
        if (bar.stands()) {
            return standing(bar.bottom(), bar.carrier().weight());
        }
        return lying(
                levels.ofCeiling(bar.top()),
                Flow.of(Action.PERMANENT, bar.carrier().weight()),
                1,
                List.of(),
                List.of());
    }

    private PartLoad on(Flight flight) {
        Slab slab = flight.slab();
        double area = slab.shape().area();
        AreaLoads loads = new AreaLoads(basis, slab, partitions);
        Flow even = loads.imposed(slab.category(), true)
                .with(Action.PERMANENT, slab.weight() / area + Objects.requireNonNullElse(slab.finishes(), 0.0));
        return lying(levels.ofFoot(flight.bottom()), even, area, List.of(), loads.working());
    }

    private PartLoad on(Deck deck) {
        Slab slab = deck.slab();
        AreaLoads loads = new AreaLoads(basis, slab, partitions);
        Flow even = Flow.of(
                Action.PERMANENT,
                slab.weight() / slab.shape().area() + loads.joists(deck.joists().weight(), deck.area()));
        Drifts.Drifted drifts = drifted.get(deck.number());
        List<Transfer.Patch> patches = new ArrayList<>(drifts.patches());
        if (deck.is(Slab.Use.ROOF)) {
            even = even.plus(loads.onRoof(deck.plate().pitch()));
            Formula uplift = Uplift.on(parts, basis, deck, even.permanent());
            even = even.with(Action.UPLIFT, uplift == null ? 0 : loads.lifted(uplift));
        } else if (!deck.is(Slab.Use.FINISH)) {
            List<Rooms.Share> shares = deck.is(Slab.Use.FLOOR) && slab.category() == null && slab.imposed() == null
                    ? rooms.on(deck)
                    : List.of();
            Category throughout = Rooms.throughout(deck, shares);
            Category category = throughout != null ? throughout : slab.category();
            Flow imposed = loads.imposed(category, deck.is(Slab.Use.STAIR));
            for (Rooms.Share room : shares) {
                if (room.category().imposed()
                        > Objects.requireNonNullElse(category, basis.category()).imposed()) {
                    addRoom(deck, room, loads.inRoom(room.category()).plus(imposed, -1), patches);
                }
            }
            even = even.plus(
                    imposed.with(Action.PERMANENT, Objects.requireNonNullElse(slab.finishes(), basis.finishes())));
        }
        if (mayLieOpen(deck)) {
            patches.addAll(snowOnOpenParts(deck, loads));
        }
        if (drifts.deepest() != null) {
            loads.drifted(drifts.deepest());
        }
        return lying(
                levels.ofCeiling(deck.bottom() + (deck.isSloped() ? Tolerance.LOW_WALL : 0)),
                even,
                deck.area(),
                List.copyOf(patches),
                loads.working());
    }

    /** Adds what a room's use asks for beyond the floor's even load. */
    private static void addRoom(Deck deck, Rooms.Share room, Flow more, List<Transfer.Patch> patches) {
        for (List<Cells.Cell> row : Cells.rows(room.plan(), deck.outline().lie(), 2 * Tolerance.CELL, List.of())) {
            row.forEach(cell ->
                    patches.add(new Transfer.Patch(deck, cell.centre(), cell.across(), more.times(cell.area()))));
        }
    }

    private static PartLoad lying(
            int storey, Flow even, double area, List<Transfer.Patch> patches, List<Formula> working) {
        Flow total = even.times(area);
        for (Transfer.Patch patch : patches) {
            total = total.plus(patch.total());
        }
        return new PartLoad(even, patches, List.of(), total, Origins.ofFloor(storey, total), null, working);
    }

    private boolean mayLieOpen(Deck deck) {
        return deck.is(Slab.Use.FLOOR) && deck.slab().use() == null && basis.snow() > 0;
    }

    /** Terraces and balconies take snow as well as their imposed load. */
    private List<Transfer.Patch> snowOnOpenParts(Deck deck, AreaLoads loads) {
        Cover cover = new Cover(parts.deckIndex());
        List<Cells.Cell> open = new ArrayList<>(deck.outline().samples());
        open.removeIf(cell -> cover.isOver(cell.centre(), deck.top() + Tolerance.FLOOR_ZONE));
        double snow = open.isEmpty() ? 0 : loads.snowInTheOpen();
        return open.stream()
                .map(cell -> new Transfer.Patch(
                        deck, cell.centre(), cell.across(), Flow.of(Action.SNOW, snow * cell.area())))
                .toList();
    }
}
