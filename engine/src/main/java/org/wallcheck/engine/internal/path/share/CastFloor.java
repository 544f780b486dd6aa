package org.wallcheck.engine.internal.path.share;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.path.connect.Connections;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Part;
import org.wallcheck.engine.internal.path.parts.Transfer;
import org.wallcheck.engine.internal.plate.LikePlates;
import org.wallcheck.engine.internal.plate.Unsolvable;

/** A continuous floor: one deck, or several that are cast as one. Its reactions depend on all that rests on it. */
public final class CastFloor {
    private final Connections connections;
    private final List<Sharing> pieces;
    private final List<SupportLine> lines;
    private final Map<Part, List<SupportLine>> linesOn = new LinkedHashMap<>();
    private final Theory theory;

    private CastFloor(Connections connections, List<Sharing> pieces, List<SupportLine> lines, Theory theory) {
        this.connections = connections;
        this.pieces = pieces;
        this.lines = lines;
        this.theory = theory;
        lines.forEach(line -> linesOn.computeIfAbsent(line.support().part(), part -> new ArrayList<>())
                .add(line));
    }

    /** Returns nothing for pieces that span one way and over no inner support. */
    static Optional<CastFloor> of(Connections connections, List<Sharing> pieces) {
        List<SupportLine> lines = SupportLine.under(pieces);
        List<Deck> decks = pieces.stream().map(Sharing::deck).toList();
        Spanning spanning = pieces.get(0).spanning();
        if (!spanning.oneWay()) {
            return Optional.of(new CastFloor(connections, pieces, lines, new TwoWays(connections, decks, lines)));
        }
        Strips strips = new Strips(decks, lines, spanning.direction());
        return strips.areContinuous()
                ? Optional.of(new CastFloor(connections, pieces, lines, new OneWay(decks, strips)))
                : Optional.empty();
    }

    public List<Deck> decks() {
        return pieces.stream().map(Sharing::deck).toList();
    }

    /** Returns what it rests on. */
    public List<Part> supports() {
        return List.copyOf(linesOn.keySet());
    }

    /** Returns whether a load that is put on one of its supports lies over the floor, and so holds it down. */
    public boolean liesUnder(Transfer.Patch load) {
        SupportLine line = nearest(load);
        return line != null
                && line.support().distanceTo(load.at()) <= line.support().half() + Tolerance.CELL / 2;
    }

    /** Returns what each piece hands on, in the order of the decks. */
    public List<Handover> solve(FloorLoads loads, LikePlates plates) throws Unsolvable {
        Reactions reactions = new Reactions(SupportLine.binsOf(lines));
        for (Transfer.Patch load : loads.overSupports()) {
            SupportLine.Range range = Objects.requireNonNull(nearest(load)).around(load.at(), load.width());
            for (int action = 0; action < reactions.above.length; action++) {
                range.add(reactions.above[action], load.total().get(Reactions.ACTIONS.get(action)));
            }
        }
        theory.react(loads, reactions, plates);
        lines.forEach(line -> NetShift.keep(connections, line, reactions.shifted));
        return new Handing(pieces, lines, this::nearest, reactions).handOver(loads, theory.method());
    }

    private @Nullable SupportLine nearest(Transfer.Patch load) {
        SupportLine nearest = null;
        for (SupportLine line : linesOn.getOrDefault(load.to(), List.of())) {
            if (nearest == null
                    || line.support().distanceTo(load.at()) < nearest.support().distanceTo(load.at())) {
                nearest = line;
            }
        }
        return nearest;
    }
}
