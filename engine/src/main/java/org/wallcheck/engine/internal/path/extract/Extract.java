package org.wallcheck.engine.internal.path.extract;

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
                PathFindings.of(analysis, gaps, onSlabs),
                PathAssumptions.of(analysis));
    }
}
