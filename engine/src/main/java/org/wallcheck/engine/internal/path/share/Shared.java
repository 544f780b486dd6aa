package org.wallcheck.engine.internal.path.share;

import java.util.ArrayList;
import java.util.List;
import org.wallcheck.engine.internal.path.geometry.Rounding;
import org.wallcheck.engine.internal.path.parts.Part;
import org.wallcheck.engine.internal.path.parts.Support;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.result.SlabLoads;

/** How an even load on a deck came to its supports, beside what the hand method gives them. */
public record Shared(SlabLoads.Method method, List<Along> supports) {
    /** Reactions are told for lengths of about this many m, but for no more than so many. */
    private static final double TOLD = 0.6;

    private static final int MOST_TOLD = 40;

    /** The m² that one straight support takes, and how they are spread along it. */
    public record Along(Part part, double area, double handArea, SlabLoads.Reaction reaction) {}

    /** Describes a deck that goes by the hand method. */
    public static Shared byHand(Tributaries tributaries) {
        List<Along> supports = new ArrayList<>();
        for (TributaryArea area : tributaries.areas()) {
            Bins both = area.from(Side.LEFT).plus(area.from(Side.RIGHT));
            supports.add(along(area.support(), both, both));
        }
        return new Shared(SlabLoads.Method.TRIBUTARY, List.copyOf(supports));
    }

    static Along along(Support support, Bins areas, Bins byHand) {
        int told = Math.min(MOST_TOLD, Rounding.parts(support.length(), TOLD));
        List<Double> own = areas.resized(told).toList();
        List<Double> hand = areas.equals(byHand) ? own : byHand.resized(told).toList();
        return new Along(
                support.part(),
                areas.sum(),
                byHand.sum(),
                new SlabLoads.Reaction(support.start(), support.end(), own, hand));
    }
}
