package org.wallcheck.engine.internal.demand;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Extent;

/**
 * The wall over an opening. Lengths are in m.
 *
 * @param extent the clear span, from the opening's head up to the floor, the next opening or the wall's top
 * @param opening the opening's GlobalId, where the model names one
 * @param startPier the id of the pier that it rests on there; null at a wall's end, so one null makes a cantilever
 * @param startBearing the length of wall there for it to rest on; at a wall's end, that of a wall which takes it, else 0
 * @param load the even load in kN/m that gives at least the real shear and moment, without its own weight
 * @param selfWeight kN/m
 * @param points already part of the load; listed for rules that treat them apart
 * @param startReaction kN, with its own weight
 * @param doubt why it must not pass whatever the numbers say
 * @param strips the load as it really lies, without the point loads and its own weight
 */
public record Lintel(
        String id,
        String storey,
        Extent extent,
        @Nullable String opening,
        double openingHeight,
        @Nullable String startPier,
        @Nullable String endPier,
        double startBearing,
        double endBearing,
        HeadLoad load,
        double selfWeight,
        List<PointLoad> points,
        Actions startReaction,
        Actions endReaction,
        @Nullable Cause doubt,
        List<Strip> strips) {

    public double span() {
        return extent.length();
    }

    public double depth() {
        return extent.height();
    }

    public boolean cantilever() {
        return startBearing <= 0 || endBearing <= 0;
    }

    /** Returns the lintel grown down into its opening, with its new weight and more load from above, both in kN/m. */
    public Lintel deepened(double growth, double weight, Actions fromAbove) {
        Actions added = fromAbove.plus(Actions.ofPermanent(weight - selfWeight)).times(span());
        double atStart = startBearing <= 0 ? 0 : endBearing <= 0 ? 1 : 0.5;
        HeadLoad more = new HeadLoad(fromAbove, Actions.ZERO, Actions.ZERO);
        return new Lintel(
                id,
                storey,
                new Extent(extent.from(), extent.to(), extent.bottom() - growth, extent.top()),
                opening,
                Math.max(0, openingHeight - growth),
                startPier,
                endPier,
                startBearing,
                endBearing,
                load.plus(more),
                weight,
                points,
                startReaction.plus(added.times(atStart)),
                endReaction.plus(added.times(1 - atStart)),
                doubt,
                strips.stream()
                        .map(strip ->
                                new Strip(strip.from(), strip.to(), strip.load().plus(more)))
                        .toList());
    }
}
