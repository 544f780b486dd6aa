package org.wallcheck.engine.internal.path.extract;

import java.util.ArrayList;
import java.util.List;
import org.wallcheck.engine.internal.demand.HeadLoad;
import org.wallcheck.engine.internal.path.carry.Concentrated;
import org.wallcheck.engine.internal.path.carry.Entry;
import org.wallcheck.engine.internal.path.carry.HeadFlows;
import org.wallcheck.engine.result.Load;
import org.wallcheck.engine.result.MemberLoads.Source;

/** Splits the load on a pier's most loaded stretch by where it comes from, so that a reader can add it up. */
final class PeakSources {
    /** Less than this many kN/m is not listed. */
    private static final double NEGLIGIBLE = 0.005;

    private PeakSources() {}

    /** Takes the stretch's whole load, as the checks read it. */
    static List<Source> of(HeadLoad whole, List<Concentrated.Reaching> reactions) {
        Load above = whole.above().load();
        Load left = whole.left().load();
        Load right = whole.right().load();
        boolean allLeft = right.total() == 0;
        boolean allRight = left.total() == 0;
        List<Source> sources = new ArrayList<>();
        for (Concentrated.Reaching reaching : reactions) {
            Concentrated reaction = reaching.reaction();
            HeadFlows load = reaction.load();
            double spread = reaching.perMetre();
            sources.add(
                    new Source(reaction.way(), reaction.element(), load.sum().load(), spread));

            above = above.plus(load.above().load().times(-spread));
            // Where the checks take a sliver of slab to the other side, its part of a reaction goes with it.
            Load fromLeft = load.from(Entry.LEFT).load().times(-spread);
            Load fromRight = load.from(Entry.RIGHT).load().times(-spread);
            left = left.plus(allLeft ? fromLeft.plus(fromRight) : allRight ? Load.ZERO : fromLeft);
            right = right.plus(allLeft ? Load.ZERO : allRight ? fromLeft.plus(fromRight) : fromRight);
        }
        sources.addAll(
                0,
                List.of(
                        new Source(Source.Way.ABOVE, null, above, 1),
                        new Source(Source.Way.LEFT, null, left, 1),
                        new Source(Source.Way.RIGHT, null, right, 1)));
        sources.removeIf(PeakSources::isNegligible);
        return List.copyOf(sources);
    }

    private static boolean isNegligible(Source source) {
        Load load = source.load();
        return (Math.abs(load.permanent()) + Math.abs(load.imposed()) + Math.abs(load.snow())) * source.spread()
                < NEGLIGIBLE;
    }
}
