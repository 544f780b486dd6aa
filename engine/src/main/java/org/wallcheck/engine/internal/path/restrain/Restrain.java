package org.wallcheck.engine.internal.path.restrain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wallcheck.engine.internal.path.connect.Connections;
import org.wallcheck.engine.internal.path.connect.Run;
import org.wallcheck.engine.internal.path.geometry.Rounding;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Elevation;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.work.Cores;

/** Finds how every pier is held. */
public final class Restrain {
    private final Connections connections;
    private final DirectHolds touching;
    private final List<Junctions> junctions;
    private final Heads heads;
    private final Spans spans;
    private final CrossWalls crossWalls;
    private final Upstands upstands;

    private Restrain(Connections connections, Set<Deck> heldDecks, double wind) {
        this.connections = connections;
        touching = new DirectHolds(connections, heldDecks);
        junctions = Cores.map(connections.parts().panels(), panel -> Junctions.of(connections, panel));
        heads = new Heads(connections, touching, junctions, wind);
        spans = new Spans(connections, touching, heads);
        crossWalls = new CrossWalls(connections, junctions, spans);
        upstands = new Upstands(connections, heads, spans);
    }

    /** Takes the wind on outer walls in kN/m², which limits how far they span sideways. */
    public static Restraint of(Connections connections, double wind) {
        Set<Deck> heldDecks = HeldDecks.find(connections);
        return new Restraint(
                heldDecks, Cores.map(connections.parts().panels(), new Restrain(connections, heldDecks, wind)::panel));
    }

    private Restraint.PanelRestraint panel(Panel panel) {
        Map<Integer, HeldPier> piers = new HashMap<>();
        List<Run> runs = connections.of(panel).runs();
        for (int i = 0; i < runs.size(); i++) {
            if (runs.get(i).pier()) {
                piers.put(i, pier(panel, i));
            }
        }
        boolean heldThroughout = !heads.isBare(panel)
                && IntStream.range(0, panel.elevation().count()).allMatch(column -> heads.of(panel, column) != null);
        return new Restraint.PanelRestraint(
                Map.copyOf(piers), heads.isBare(panel), heldThroughout ? List.of() : touching.shortFloors(panel));
    }

    private HeldPier pier(Panel panel, int place) {
        Run run = connections.of(panel).runs().get(place);
        CrossWalls.Joined joined = crossWalls.join(panel, run);
        Junctions ends = junctions.get(panel.number());
        List<Neighbour> neighbours = Stream.of(ends.beside(panel, run, false), ends.beside(panel, run, true))
                .filter(Objects::nonNull)
                .toList();
        return new HeldPier(
                stretches(panel, run), upstands.of(panel, place), joined.length(), joined.crossWalls(), neighbours);
    }

    /** A stretch ends where the kind of hold changes or the height jumps. Along a slope, its greatest height counts. */
    private List<Stretch> stretches(Panel panel, Run run) {
        List<Stretch> stretches = new ArrayList<>();
        int first = run.first();
        Span tallest = spans.of(panel, first);
        for (int column = first + 1; column < run.last(); column++) {
            Span span = spans.of(panel, column);
            Span before = spans.of(panel, column - 1);
            if (span.head() != before.head() || Math.abs(span.height() - before.height()) > 2 * Tolerance.FLOOR_ZONE) {
                stretches.add(new Stretch(first, column, tallest));
                first = column;
                tallest = span;
            } else if (span.height() > tallest.height() + Tolerance.EPSILON) {
                tallest = span;
            }
        }
        stretches.add(new Stretch(first, run.last(), tallest));
        Elevation elevation = panel.elevation();
        return List.copyOf(Rounding.sorted(
                stretches,
                stretch -> -Rounding.rank(elevation.edge(stretch.last()) - elevation.edge(stretch.first()))));
    }
}
