package org.wallcheck.engine.internal.path;

import java.util.List;
import org.wallcheck.engine.internal.demand.LoadPath;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.model.Building;
import org.wallcheck.engine.result.Equilibrium;

/** Finds a building's load path and takes its loads down. */
public final class Takedown {
    private Takedown() {}

    public static LoadPath run(Building building, Basis basis) {
        Structure structure = new Structure(building, basis);
        connect(structure);
        List<Node> order = Order.of(structure.nodes());
        structure.decks.parallelStream()
                .forEach(deck -> deck.sharing = deck.supports.isEmpty() ? null : new Sharing(deck));
        Levels levels = new Levels(building, structure.decks);
        Loading loading = new Loading(structure, levels);
        loading.apply();
        MissingLoads.place(structure);
        for (Node node : order) {
            node.pass();
            node.settle();
        }
        double[] applied = Flow.none();
        order.forEach(node -> Flow.add(applied, node.applied, 1));
        Equilibrium equilibrium = new Equilibrium(
                Flow.load(applied, 0), Flow.load(structure.ground.total, 0), Flow.load(structure.nowhere.total, 0));
        WallDemands walls = new WallDemands(structure, levels, order);
        return new LoadPath(
                building,
                basis,
                walls.demands(),
                SlabDemands.of(structure),
                equilibrium,
                Foundations.of(structure),
                PathFindings.of(structure),
                PathAssumptions.of(structure, loading));
    }

    /** Each step reads what the earlier ones decided. */
    private static void connect(Structure structure) {
        Overlays.stackFinishes(structure);
        Overlays.absorbJoists(structure);
        structure.indexDecks();
        Storeys.split(structure);
        Overlays.absorbLinings(structure);
        Overlays.buryGroundBeams(structure);
        structure.indexBars();
        DeckContacts.touch(structure);
        DeckUses.decide(structure);
        structure.walls.parallelStream().forEach(wall -> Exposure.decide(structure, wall));
        BearingWalls.decide(structure);
        Duplicates.exclude(structure);
        BeamBearings.find(structure);
        DeckSupports.settle(structure);
        Footholds.find(structure);
        DeckSupports.addPromoted(structure);
        Runs.find(structure);
        Stairs.connect(structure);
    }
}
