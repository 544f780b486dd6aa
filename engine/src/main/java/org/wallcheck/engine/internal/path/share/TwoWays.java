package org.wallcheck.engine.internal.path.share;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.wallcheck.engine.internal.path.actions.Action;
import org.wallcheck.engine.internal.path.connect.Connections;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Transfer;
import org.wallcheck.engine.internal.plate.LikePlates;
import org.wallcheck.engine.internal.plate.LoadCase;
import org.wallcheck.engine.internal.plate.Peaks;
import org.wallcheck.engine.internal.plate.Piece;
import org.wallcheck.engine.internal.plate.Plate;
import org.wallcheck.engine.internal.plate.Prop;
import org.wallcheck.engine.internal.plate.Unsolvable;
import org.wallcheck.engine.result.SlabLoads;
import org.wallcheck.work.Cores;

/** Finds the reactions of a floor that spans two ways, as an elastic plate. */
final class TwoWays implements Theory {
    private final List<SupportLine> lines;
    private final List<Piece> pieces;
    private final List<Prop> props;

    TwoWays(Connections connections, List<Deck> decks, List<SupportLine> lines) {
        this.lines = lines;
        pieces = decks.stream()
                .map(deck ->
                        new Piece(deck.plate().plan(), Math.max(deck.plate().depth(), 0.01)))
                .toList();
        props = lines.stream()
                .map(line -> Props.of(
                        connections,
                        line.support(),
                        decks.get(line.portions().get(0).piece())))
                .toList();
    }

    @Override
    public SlabLoads.Method method() {
        return SlabLoads.Method.PLATE;
    }

    @Override
    public void react(FloorLoads loads, Reactions reactions, LikePlates plates) throws Unsolvable {
        Plate plate = plates.of(pieces, props);
        Supplier<double[]> gains = Cores.beside(() -> plate.patternGains(even(plate, loads, Action.IMPOSED)));
        int actions = Reactions.ACTIONS.size();
        List<LoadCase> cases = new ArrayList<>();
        Reactions.ACTIONS.forEach(action -> cases.add(withStanding(even(plate, loads, action), loads, action)));
        for (double[] above : reactions.above) {
            cases.add(overSupports(plate, above));
        }
        LoadCase unit = plate.loadCase();
        IntStream.range(0, pieces.size()).forEach(piece -> unit.area(piece, 1));
        cases.add(unit);

        LoadCase pressing = plate.loadCase();
        for (int action : new int[] {Reactions.PERMANENT, Reactions.IMPOSED}) {
            pressing.plus(cases.get(action)).plus(cases.get(actions + action));
        }
        double[][] springs =
                plate.settle(pressing.total() > 0 ? pressing : unit).reactions(cases);
        for (int action = 0; action < actions; action++) {
            toBins(plate, springs[action], reactions.own[action]);
            double[] shifted = reactions.shifted[action];
            toBins(plate, springs[actions + action], shifted);
            for (int bin = 0; bin < shifted.length; bin++) {
                shifted[bin] -= reactions.above[action][bin];
            }
        }
        toBins(plate, springs[2 * actions], reactions.areas);
        toBins(plate, gains.get(), reactions.gains);
    }

    private static LoadCase even(Plate plate, FloorLoads loads, Action action) {
        LoadCase load = plate.loadCase();
        for (int piece = 0; piece < loads.even().size(); piece++) {
            load.area(piece, loads.even().get(piece).get(action));
        }
        return load;
    }

    private static LoadCase withStanding(LoadCase load, FloorLoads loads, Action action) {
        for (List<Transfer.Patch> patches : loads.standing()) {
            patches.forEach(patch -> load.point(patch.at(), patch.total().get(action)));
        }
        return load;
    }

    private LoadCase overSupports(Plate plate, double[] bins) {
        double[] springs = new double[plate.firstSpring(lines.size())];
        for (int i = 0; i < lines.size(); i++) {
            int first = plate.firstSpring(i);
            Bins.pour(
                    bins, lines.get(i).first(), lines.get(i).bins(), springs, first, plate.firstSpring(i + 1) - first);
        }
        LoadCase load = plate.loadCase();
        for (int spring = 0; spring < springs.length; spring++) {
            load.overSpring(spring, springs[spring]);
        }
        return load;
    }

    private void toBins(Plate plate, double[] springs, double[] bins) {
        for (int i = 0; i < lines.size(); i++) {
            SupportLine line = lines.get(i);
            double[] own = Arrays.copyOfRange(springs, plate.firstSpring(i), plate.firstSpring(i + 1));
            Peaks.even(own, line.support().length());
            Bins.pour(own, 0, own.length, bins, line.first(), line.bins());
        }
    }
}
