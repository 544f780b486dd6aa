package org.wallcheck.engine.result;

import java.util.List;

/** Everything that a check found. Walls and slabs are in the order of their keys. */
public record Result(
        Verdict verdict,
        Equilibrium equilibrium,
        List<WallResult> walls,
        List<SlabResult> slabs,
        List<FoundationLoad> foundations,
        List<Finding> findings,
        List<Assumption> assumptions,
        Stability stability,
        List<MaterialValues> materials) {

    /** Makes a result that says nothing of the building under wind or of its materials. */
    public Result(
            Verdict verdict,
            Equilibrium equilibrium,
            List<WallResult> walls,
            List<SlabResult> slabs,
            List<FoundationLoad> foundations,
            List<Finding> findings,
            List<Assumption> assumptions) {
        this(verdict, equilibrium, walls, slabs, foundations, findings, assumptions, Stability.NONE, List.of());
    }
}
