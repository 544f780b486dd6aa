package org.wallcheck.engine.internal.path.extract;

import java.util.stream.Stream;
import org.wallcheck.engine.internal.demand.LoadPath;

/** Turns an analysis into what the checks read. */
public final class Extract {
    private Extract() {}

    public static LoadPath of(Analysis analysis) {
        OpenGaps gaps = new OpenGaps(analysis);
        WallsOnSlabs onSlabs = new WallsOnSlabs(analysis);
        return new LoadPath(
                analysis.parts().building(),
                analysis.basis(),
                new WallDemands(analysis, new Doubts(analysis, gaps)).all(),
                SlabDemands.of(analysis, onSlabs),
                analysis.carried().equilibrium(),
                Foundations.of(analysis),
                Stream.concat(PathFindings.of(analysis, gaps, onSlabs).stream(), analysis.bracing().findings().stream())
                        .toList(),
                Stream.concat(PathAssumptions.of(analysis).stream(), analysis.bracing().assumptions().stream())
                        .toList(),
                analysis.bracing().stability(),
                analysis.bracing().together());
    }
}
