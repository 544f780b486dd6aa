package org.wallcheck.engine.internal.path;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.wallcheck.engine.internal.demand.LoadPath;
import org.wallcheck.engine.internal.demand.SlabDemand;
import org.wallcheck.engine.internal.demand.WallDemand;
import org.wallcheck.engine.internal.work.Cores;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.model.Building;
import org.wallcheck.engine.result.Assumption;
import org.wallcheck.engine.result.Equilibrium;
import org.wallcheck.engine.result.Finding;
import org.wallcheck.engine.result.FoundationLoad;

/** Finds a building's load path and takes its loads down. */
public final class Takedown {
    private static final int WORTH_THREADS = 100;

    private Takedown() {}

    public static LoadPath run(Building building, Basis basis) {
        Structure structure = new Structure(building, basis);
        connect(structure);

        List<List<Node>> waves = Order.waves(structure.nodes());
        Cores.each(structure.decks, deck -> deck.sharing = deck.supports.isEmpty() ? null : new Sharing(deck));
        // Loads are handed on by one thread, so what does not depend on them is found meanwhile.
        Supplier<Map<Panel, Junctions>> junctions = Cores.beside(() -> Junctions.of(structure));
        Supplier<Floors> floors = Cores.beside(() -> new Floors(structure));
        Levels levels = new Levels(building, structure.decks);
        Loading loading = new Loading(structure, levels);
        loading.apply();
        MissingLoads.place(structure);
        List<Node> order = new ArrayList<>();
        for (List<Node> wave : waves) {
            if (wave.size() < WORTH_THREADS) {
                wave.forEach(Node::prepare);
            } else {
                Cores.each(wave, Node::prepare);
            }
            for (Node node : wave) {
                node.pass();
                node.settle();
                order.add(node);
            }
        }
        double[] applied = Flow.none();
        order.forEach(node -> Flow.add(applied, node.applied, 1));
        Equilibrium equilibrium = new Equilibrium(
                Flow.load(applied, 0), Flow.load(structure.ground.total, 0), Flow.load(structure.nowhere.total, 0));
        Supplier<List<WallDemand>> walls =
                Cores.beside(() -> new WallDemands(structure, levels, floors.get(), junctions.get(), order).demands());
        List<SlabDemand> slabs = SlabDemands.of(structure);
        List<FoundationLoad> foundations = Foundations.of(structure);
        List<Finding> findings = PathFindings.of(structure);
        List<Assumption> assumptions = PathAssumptions.of(structure, loading);
        return new LoadPath(building, basis, walls.get(), slabs, equilibrium, foundations, findings, assumptions);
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
        Cores.each(structure.walls, wall -> Exposure.decide(structure, wall));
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
