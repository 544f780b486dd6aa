package org.wallcheck.engine.internal.path.classify;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.wallcheck.engine.internal.path.geometry.SpaceIndex;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Bar;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Flight;
import org.wallcheck.engine.internal.path.parts.Parts;
import org.wallcheck.engine.internal.path.parts.Support;
import org.wallcheck.engine.model.BarShape;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.model.Box;
import org.wallcheck.engine.model.Building;
import org.wallcheck.engine.model.Carrier;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.engine.model.SlabShape;
import org.wallcheck.work.Cores;

/** Turns a building's elements into parts, and finds what each is for. */
public final class Classify {
    private Classify() {}

    public static Layout of(Building building, Basis basis) {
        double gap = basis.gap() + Tolerance.EPSILON;
        List<Flight> flights = new ArrayList<>();
        List<Slab> plated = new ArrayList<>();
        for (Slab slab : building.slabs()) {
            if (isFlight(slab)) {
                flights.add(new Flight(flights.size(), slab));
            } else {
                plated.add(slab);
            }
        }
        Finishes finishes = Finishes.find(building, decks(plated), gap);
        Joisted joisted = Joisted.find(finishes.decks(), bars(building), gap);
        SpaceIndex<Deck> floors = Parts.indexOf(joisted.decks());
        Linings linings = Linings.find(WallSplitter.panels(building, floors, gap), joisted.bars(), gap);
        Parts drawn = new Parts(
                building,
                basis.gap(),
                linings.panels(),
                joisted.decks(),
                GroundBeams.bury(building, linings, floors, gap),
                flights);
        List<List<Support>> touching = Cores.map(
                drawn.decks(), deck -> deck.is(Slab.Use.FINISH) ? List.of() : DeckContacts.within(drawn, deck, gap));
        Parts parts = drawn.with(DeckUses.decide(drawn, touching));
        return new Layout(parts, touching, finishes.hosts(), linings.bearings(), Surroundings.map(parts));
    }

    private static boolean isFlight(Slab slab) {
        Box bounds = slab.shape().bounds();
        return slab.use() == Slab.Use.STAIR && bounds.maxZ() - bounds.minZ() > Tolerance.FLOOR_ZONE;
    }

    private static List<Deck> decks(List<Slab> slabs) {
        List<Supplier<Deck>> decks = new ArrayList<>();
        for (Slab slab : slabs) {
            for (SlabShape.Plate plate : slab.shape().plates()) {
                int number = decks.size();
                decks.add(() -> new Deck(number, slab, plate));
            }
        }
        return Cores.map(decks, Supplier::get);
    }

    private static List<Bar> bars(Building building) {
        List<Bar> bars = new ArrayList<>();
        for (Carrier carrier : building.carriers()) {
            Bar.Kind kind =
                    switch (carrier.kind()) {
                        case BEAM -> isUpright(carrier.shape()) ? Bar.Kind.POST : Bar.Kind.BEAM;
                        case COLUMN -> Bar.Kind.POST;
                        case FOOTING -> Bar.Kind.FOOTING;
                    };
            bars.add(new Bar(bars.size(), carrier, kind));
        }
        return bars;
    }

    private static boolean isUpright(BarShape shape) {
        return shape.bounds().maxZ() - shape.bounds().minZ() > 2 * shape.start().distance(shape.end());
    }
}
