package org.wallcheck.engine.internal.path.share;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.wallcheck.engine.internal.path.actions.Action;
import org.wallcheck.engine.internal.path.actions.Flow;
import org.wallcheck.engine.internal.path.geometry.Rounding;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Transfer;
import org.wallcheck.engine.internal.plate.ContinuousBeam;
import org.wallcheck.engine.internal.plate.LikePlates;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.result.SlabLoads;

/** Finds the reactions of a continuous floor that spans one way, strip by strip, by the three-moment equation. */
final class OneWay implements Theory {
    private final List<Deck> decks;
    private final Strips strips;

    /** So many kN between two distances along a strip. */
    private record Burden(double from, double to, Flow load) {}

    OneWay(List<Deck> decks, Strips strips) {
        this.decks = decks;
        this.strips = strips;
    }

    @Override
    public SlabLoads.Method method() {
        return SlabLoads.Method.THREE_MOMENT;
    }

    @Override
    public void react(FloorLoads loads, Reactions reactions, LikePlates plates) {
        IdentityHashMap<Strips.Beam, List<Burden>> standing = new IdentityHashMap<>();
        loads.standing().forEach(patches -> patches.forEach(patch -> place(patch, standing, reactions)));
        for (Strips.Strip strip : strips.all) {
            for (Strips.Beam beam : strip.beams()) {
                react(beam, strip.width(), loads.even(), standing.getOrDefault(beam, List.of()), reactions);
            }
            strip.loose().forEach(length -> leave(strip, length, loads.even().get(length.piece()), reactions));
        }
    }

    /** A slab spreads a load sideways on its way to the supports: some 27 degrees to either side. */
    private void place(Transfer.Patch patch, IdentityHashMap<Strips.Beam, List<Burden>> standing, Reactions reactions) {
        double along = strips.along(patch.at());
        double aside = strips.aside(patch.at());
        double reach = (Math.max(patch.width(), Tolerance.NIB) + strips.distanceToSupport(patch.at())) / 2;
        List<Strips.Beam> beams = new ArrayList<>();
        List<Double> widths = new ArrayList<>();
        double whole = 0;
        for (int i = strips.firstBeyond(aside - reach);
                i < strips.all.size() && strips.all.get(i).right() < aside + reach;
                i++) {
            Strips.Strip strip = strips.all.get(i);
            double width = Math.min(strip.left(), aside + reach) - Math.max(strip.right(), aside - reach);
            for (Strips.Beam beam : strip.beams()) {
                if (beam.covers(along)) {
                    beams.add(beam);
                    widths.add(width);
                    whole += width;
                }
            }
        }
        if (whole < reach / 2) {
            reactions.loadsLeft.add(patch);
            return;
        }
        for (int i = 0; i < beams.size(); i++) {
            standing.computeIfAbsent(beams.get(i), beam -> new ArrayList<>())
                    .add(new Burden(along, along, patch.total().times(widths.get(i) / whole)));
        }
    }

    private void leave(Strips.Strip strip, Strips.Length length, Flow even, Reactions reactions) {
        int parts = Rounding.parts(length.to() - length.from(), Tolerance.CELL);
        double step = (length.to() - length.from()) / parts;
        double area = step * strip.width();
        Deck deck = decks.get(length.piece());
        for (int part = 0; part < parts; part++) {
            Point at = strips.pointAt(strip, length.from() + (part + 0.5) * step);
            reactions.loadsLeft.add(new Transfer.Patch(deck, at, Tolerance.CELL, even.times(area)));
            reactions.areasLeft.add(new Transfer.Patch(deck, at, Tolerance.CELL, Flow.of(Action.PERMANENT, area)));
        }
    }

    private static void react(
            Strips.Beam beam, double width, List<Flow> even, List<Burden> standing, Reactions reactions) {
        List<Burden> floor = new ArrayList<>();
        List<ContinuousBeam.Load> unit = new ArrayList<>();
        for (Strips.Length length : beam.slab()) {
            double area = width * (length.to() - length.from());
            floor.add(new Burden(
                    length.from(), length.to(), even.get(length.piece()).times(area)));
            unit.add(new ContinuousBeam.Load(length.from(), length.to(), area));
        }
        add(beam, beam.statics().patternGains(loads(floor, Action.IMPOSED)), reactions.gains);
        floor.addAll(standing);

        List<ContinuousBeam.Load> pressing = new ArrayList<>();
        for (int action : new int[] {Reactions.PERMANENT, Reactions.IMPOSED}) {
            pressing.addAll(loads(floor, Reactions.ACTIONS.get(action)));
            pressing.addAll(overSupports(beam, reactions.above[action]));
        }
        ContinuousBeam settled = beam.statics().settle(pressing);
        add(beam, settled.reactions(unit), reactions.areas);
        for (int action = 0; action < Reactions.ACTIONS.size(); action++) {
            add(beam, settled.reactions(loads(floor, Reactions.ACTIONS.get(action))), reactions.own[action]);
            // What stands over a support that the strip lifts off rides on the strip.
            List<ContinuousBeam.Load> above = overSupports(beam, reactions.above[action]);
            double[] shifted = settled.reactions(above);
            Arrays.setAll(shifted, place -> shifted[place] - above.get(place).force());
            add(beam, shifted, reactions.shifted[action]);
        }
    }

    private static List<ContinuousBeam.Load> loads(List<Burden> burdens, Action action) {
        List<ContinuousBeam.Load> loads = new ArrayList<>();
        for (Burden burden : burdens) {
            if (burden.load().get(action) != 0) {
                loads.add(new ContinuousBeam.Load(
                        burden.from(), burden.to(), burden.load().get(action)));
            }
        }
        return loads;
    }

    private static List<ContinuousBeam.Load> overSupports(Strips.Beam beam, double[] above) {
        List<ContinuousBeam.Load> loads = new ArrayList<>();
        for (Strips.Place place : beam.places()) {
            double force = 0;
            for (Strips.Seat seat : place.seats()) {
                force += seat.holding() * seat.bins().sum(above);
            }
            loads.add(new ContinuousBeam.Load(place.along(), place.along(), force));
        }
        return loads;
    }

    private static void add(Strips.Beam beam, double[] forces, double[] bins) {
        for (int i = 0; i < forces.length; i++) {
            List<Strips.Seat> seats = beam.places().get(i).seats();
            for (Strips.Seat seat : seats) {
                seat.bins().add(bins, forces[i] / seats.size());
            }
        }
    }
}
