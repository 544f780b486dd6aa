package org.wallcheck.engine.internal.path;

import java.util.ArrayList;
import java.util.List;
import org.wallcheck.engine.internal.work.Cores;
import org.wallcheck.engine.model.BarShape;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.model.Box;
import org.wallcheck.engine.model.Building;
import org.wallcheck.engine.model.Carrier;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Slab;

/** The nodes of one building, with the indexes that find their neighbours. */
final class Structure {
    final Building building;
    final Basis basis;
    final double gap;
    final Sink ground = new Sink("the ground");
    final Sink nowhere = new Sink("nothing");

    final List<WallState> walls = new ArrayList<>();
    final List<Panel> panels = new ArrayList<>();
    final List<Deck> decks = new ArrayList<>();
    final List<Flight> flights = new ArrayList<>();
    final List<Beam> beams = new ArrayList<>();
    /** Columns and footings. */
    final List<Post> posts = new ArrayList<>();
    /** Beams that are only weight on the walls that they lie in. */
    final List<Beam> linings = new ArrayList<>();

    SpaceIndex<Panel> panelIndex = new SpaceIndex<>(List.of(), panel -> panel.space);
    /** Without finish floors. */
    SpaceIndex<Deck> deckIndex = new SpaceIndex<>(List.of(), deck -> deck.space);

    SpaceIndex<Bar> barIndex = new SpaceIndex<>(List.of(), bar -> bar.space);

    /** Walls that were not taken to bear until something was found to rest on nothing else. */
    final List<WallState> promoted = new ArrayList<>();
    /** Slabs that reach their supports only across more than the gap. */
    final List<Identity> stretched = new ArrayList<>();

    Structure(Building building, Basis basis) {
        this.building = building;
        this.basis = basis;
        gap = basis.gap() + Slack.EPSILON;
        building.walls().forEach(wall -> walls.add(new WallState(wall)));
        List<Slab> plated = new ArrayList<>();
        for (Slab slab : building.slabs()) {
            Box bounds = slab.shape().bounds();
            if (slab.use() == Slab.Use.STAIR && bounds.maxZ() - bounds.minZ() > Slack.FLOOR_ZONE) {
                flights.add(new Flight(slab, nowhere));
            } else {
                plated.add(slab);
            }
        }
        Cores.map(
                        plated,
                        slab -> slab.shape().plates().stream()
                                .map(plate -> new Deck(slab, plate, nowhere))
                                .toList())
                .forEach(decks::addAll);
        for (Carrier carrier : building.carriers()) {
            if (carrier.kind() == Carrier.Kind.BEAM && !isUpright(carrier.shape())) {
                beams.add(new Beam(carrier, nowhere));
            } else {
                posts.add(new Post(carrier, nowhere));
            }
        }
    }

    private static boolean isUpright(BarShape shape) {
        return shape.bounds().maxZ() - shape.bounds().minZ() > 2 * shape.start().distance(shape.end());
    }

    void indexDecks() {
        deckIndex = new SpaceIndex<>(
                decks.stream().filter(deck -> deck.use != Slab.Use.FINISH).toList(), deck -> deck.space);
    }

    void indexBars() {
        List<Bar> bars = new ArrayList<>(beams);
        bars.addAll(posts);
        barIndex = new SpaceIndex<>(bars, bar -> bar.space);
    }

    boolean isAtGround(double z) {
        return z <= building.groundLevel() + gap;
    }

    /** Makes a wall bear because something would otherwise stand on nothing. */
    void promote(WallState wall, String why) {
        if (!wall.bearing && !wall.doubled) {
            wall.decide(true, why);
            promoted.add(wall);
        }
    }

    List<Node> nodes() {
        List<Node> nodes = new ArrayList<>(flights);
        nodes.addAll(decks);
        nodes.addAll(beams);
        nodes.addAll(linings);
        nodes.addAll(posts);
        panels.forEach(panel -> nodes.add(panel.inlet));
        return nodes;
    }
}
