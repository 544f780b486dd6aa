package org.wallcheck.engine.internal.path.loading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.path.actions.Action;
import org.wallcheck.engine.internal.path.actions.Flow;
import org.wallcheck.engine.internal.path.actions.Origins;
import org.wallcheck.engine.internal.path.connect.Connections;
import org.wallcheck.engine.internal.path.connect.Role;
import org.wallcheck.engine.internal.path.geometry.Cells;
import org.wallcheck.engine.internal.path.geometry.Rounding;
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
import org.wallcheck.work.Cores;

/** Finds each part's own weight and the loads on it. */
public final class Loading {
    /** kN/m² for light partitions where the model draws none, EN 1991-1-1 6.3.1.2(8). */
    private static final double PARTITIONS = 0.8;

    /** kN/m² on a roof that is reached only for upkeep, EN 1991-1-1 table 6.10. It never acts with snow, 3.3.2(1). */
    private static final double ROOF_UPKEEP = 0.4;

    /** kN/m² on stairs where the floors' load is less; EN 1991-1-1 table 6.2 gives 2 to 4. */
    private static final double STAIRS = 3.0;

    /** No snow lies on a roof of this many degrees, EN 1991-1-3 table 5.2. */
    private static final double NO_SNOW = 60;

    private final Parts parts;
    private final Basis basis;
    private final Levels levels;

    /** By deck, what drifts add to the level snow. */
    private final List<List<Transfer.Patch>> drifted;

    private final Rooms rooms;
    private final double partitions;

    private Loading(Connections connections, Basis basis) {
        parts = connections.parts();
        this.basis = basis;
        levels = new Levels(parts);
        Drifts drifts = new Drifts(parts, basis.snow());
        drifted = Cores.map(
                parts.decks(), deck -> deck.is(Slab.Use.ROOF) || mayLieOpen(deck) ? drifts.on(deck) : List.of());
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
                loading.drifted.stream().flatMap(List::stream).toList());
    }

    private static boolean isPartition(Connections connections, List<Panel> wall) {
        return !wall.isEmpty()
                && connections.role(wall.get(0)).kind() == Role.Kind.NOT_BEARING
                && !wall.get(0).isCoating()
                && connections.layout().outside(wall) == null
                && wall.get(0).height() > Tolerance.LOW_WALL;
    }

    /** Returns the shape coefficient μ1 of EN 1991-1-3 table 5.2, for a pitch in degrees. */
    private static double snowShape(double pitch) {
        return 0.8 * Rounding.clamp((NO_SNOW - pitch) / 30, 0, 1);
    }

    private PartLoad standing(double foot, double weight) {
        Flow flow = Flow.of(Action.PERMANENT, weight);
        return new PartLoad(flow, List.of(), List.of(), flow, Origins.ofWall(levels.ofFoot(foot), weight), null);
    }

    private PartLoad on(Bar bar) {
        if (bar.stands()) {
            return standing(bar.bottom(), bar.carrier().weight());
        }
        return lying(
                levels.ofCeiling(bar.top()),
                Flow.of(Action.PERMANENT, bar.carrier().weight()),
                1,
                List.of());
    }

    private PartLoad on(Flight flight) {
        Slab slab = flight.slab();
        double area = slab.shape().area();
        Flow even = imposed(slab, slab.category(), true)
                .with(Action.PERMANENT, slab.weight() / area + Objects.requireNonNullElse(slab.finishes(), 0.0));
        return lying(levels.ofFoot(flight.bottom()), even, area, List.of());
    }

    private PartLoad on(Deck deck) {
        Slab slab = deck.slab();
        Flow even = Flow.of(
                Action.PERMANENT,
                slab.weight() / slab.shape().area() + deck.joists().weight() / deck.area());
        List<Transfer.Patch> patches = new ArrayList<>(drifted.get(deck.number()));
        if (deck.is(Slab.Use.ROOF)) {
            even = even.plus(onRoof(slab, deck.plate().pitch()));
            even = even.with(Action.UPLIFT, Uplift.on(parts, basis, deck, even.permanent()));
        } else if (!deck.is(Slab.Use.FINISH)) {
            List<Rooms.Share> shares = deck.is(Slab.Use.FLOOR) && slab.category() == null && slab.imposed() == null
                    ? rooms.on(deck)
                    : List.of();
            Category throughout = Rooms.throughout(deck, shares);
            Flow imposed = imposed(slab, throughout != null ? throughout : slab.category(), deck.is(Slab.Use.STAIR));
            shares.forEach(share -> addRoom(deck, share, imposed, patches));
            even = even.plus(
                    imposed.with(Action.PERMANENT, Objects.requireNonNullElse(slab.finishes(), basis.finishes())));
        }
        if (mayLieOpen(deck)) {
            patches.addAll(snowOnOpenParts(deck));
        }
        return lying(
                levels.ofCeiling(deck.bottom() + (deck.isSloped() ? Tolerance.LOW_WALL : 0)),
                even,
                deck.area(),
                List.copyOf(patches));
    }

    /** Adds what a room's use asks for beyond the floor's even load. */
    private void addRoom(Deck deck, Rooms.Share room, Flow even, List<Transfer.Patch> patches) {
        Flow more = imposed(deck.slab(), room.category(), false).plus(even, -1);
        if (more.get(Action.IMPOSED) > 0) {
            for (List<Cells.Cell> row : Cells.rows(room.plan(), deck.outline().lie(), 2 * Tolerance.CELL, List.of())) {
                row.forEach(cell ->
                        patches.add(new Transfer.Patch(deck, cell.centre(), cell.across(), more.times(cell.area()))));
            }
        }
    }

    private static PartLoad lying(int storey, Flow even, double area, List<Transfer.Patch> patches) {
        Flow total = even.times(area);
        for (Transfer.Patch patch : patches) {
            total = total.plus(patch.total());
        }
        return new PartLoad(even, patches, List.of(), total, Origins.ofFloor(storey, total), null);
    }

    private Flow onRoof(Slab slab, double pitch) {
        Flow used =
                slab.imposed() != null || slab.category() != null ? imposed(slab, slab.category(), false) : Flow.ZERO;
        double finishes =
                Objects.requireNonNullElse(slab.finishes(), basis.roofFinishes()) / Math.cos(Math.toRadians(pitch));
        double snow =
                basis.snow() == 0 ? 0 : Math.max(snowShape(pitch) * basis.snow(), pitch < NO_SNOW ? ROOF_UPKEEP : 0);
        return used.with(Action.PERMANENT, finishes).with(Action.SNOW, snow);
    }

    private Flow imposed(Slab slab, @Nullable Category own, boolean stair) {
        Category category = Objects.requireNonNullElse(own, basis.category());
        double usual =
                own != null ? category.imposed() : Objects.requireNonNullElse(basis.imposed(), category.imposed());
        double imposed = Objects.requireNonNullElse(slab.imposed(), stair ? Math.max(usual, STAIRS) : usual);
        double allowance =
                Objects.requireNonNullElse(slab.partitions(), stair || slab.use() == Slab.Use.ROOF ? 0 : partitions);
        return Flow.of(Action.IMPOSED, imposed + allowance)
                .with(Action.REDUCIBLE, category.reducible() ? imposed : 0)
                .with(Action.ACCOMPANYING, category.psi0() * imposed + allowance);
    }

    private boolean mayLieOpen(Deck deck) {
        return deck.is(Slab.Use.FLOOR) && deck.slab().use() == null && basis.snow() > 0;
    }

    /** Terraces and balconies take snow as well as their imposed load. */
    private List<Transfer.Patch> snowOnOpenParts(Deck deck) {
        Cover cover = new Cover(parts.deckIndex());
        List<Transfer.Patch> patches = new ArrayList<>();
        for (Cells.Cell cell : deck.outline().samples()) {
            if (!cover.isOver(cell.centre(), deck.top() + Tolerance.FLOOR_ZONE)) {
                patches.add(new Transfer.Patch(
                        deck,
                        cell.centre(),
                        cell.across(),
                        Flow.of(Action.SNOW, snowShape(0) * basis.snow() * cell.area())));
            }
        }
        return List.copyOf(patches);
    }
}
