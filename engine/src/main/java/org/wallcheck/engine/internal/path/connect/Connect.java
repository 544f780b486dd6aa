package org.wallcheck.engine.internal.path.connect;

import org.wallcheck.engine.internal.path.classify.Layout;

/** Finds what rests on what. */
public final class Connect {
    private Connect() {}

    /** Walls get a first role from their own kind. Beams, floors and walls that have no other support then make more bear. */
    public static Connections of(Layout layout) {
        Graph graph = new Graph(layout);
        BearingWalls.decide(graph);
        Duplicates.exclude(graph);
        BeamBearings.find(graph);
        DeckSupports.settle(graph);
        Footings.find(graph);
        DeckSupports.addPromoted(graph);
        Runs.find(graph);
        Stairs.connect(graph);
        return graph.finish(Order.waves(graph));
    }
}
