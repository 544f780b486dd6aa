package org.wallcheck.engine.internal.path.classify;

import java.util.ArrayList;
import java.util.List;
import org.wallcheck.engine.internal.path.geometry.SpaceIndex;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Bar;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.model.Building;

/** A beam below ground level with no room under it is a strip footing. */
final class GroundBeams {
    private GroundBeams() {}

    static List<Bar> bury(Building building, Linings parts, SpaceIndex<Deck> decks, double gap) {
        List<Bar> low = parts.bars().stream()
                .filter(bar -> bar.is(Bar.Kind.BEAM) && bar.top() <= building.groundLevelAt(bar.middle()) + gap)
                .toList();
        SpaceIndex<Panel> panels = new SpaceIndex<>(low.isEmpty() ? List.of() : parts.panels(), Panel::space);
        List<Bar> bars = new ArrayList<>(parts.bars());
        for (Bar beam : low) {
            double below = beam.bottom() - 2 * Tolerance.FLOOR_ZONE;
            if (panels.near(beam.space().plan(), Tolerance.REACH, below, below).isEmpty()
                    && decks.near(beam.space().plan(), 0, Double.NEGATIVE_INFINITY, below)
                            .isEmpty()) {
                bars.set(beam.number(), beam.as(Bar.Kind.FOOTING));
            }
        }
        return bars;
    }
}
