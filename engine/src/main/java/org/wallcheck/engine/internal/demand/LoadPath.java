package org.wallcheck.engine.internal.demand;

import java.util.List;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.model.Building;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.result.Assumption;
import org.wallcheck.engine.result.Equilibrium;
import org.wallcheck.engine.result.Finding;
import org.wallcheck.engine.result.FoundationLoad;
import org.wallcheck.engine.result.Stability;

/**
 * The building with every load taken down. Unread elements are in the building only.
 *
 * @param together for each storey, the walls and columns that its floor makes move as one
 */
public record LoadPath(
        Building building,
        Basis basis,
        List<WallDemand> walls,
        List<SlabDemand> slabs,
        Equilibrium equilibrium,
        List<FoundationLoad> foundations,
        List<Finding> findings,
        List<Assumption> assumptions,
        Stability stability,
        List<List<Identity>> together) {

    /** The rule of a finding that the building is not braced. */
    public static final String STABILITY_FAILS = "stability";

    /** The rule of a finding that leaves the building's stability open, and so its verdict. */
    public static final String STABILITY_OPEN = "stability-open";

    /** Takes a building whose walls are not known to be tied together. */
    public LoadPath(
            Building building,
            Basis basis,
            List<WallDemand> walls,
            List<SlabDemand> slabs,
            Equilibrium equilibrium,
            List<FoundationLoad> foundations,
            List<Finding> findings,
            List<Assumption> assumptions) {
        this(building, basis, walls, slabs, equilibrium, foundations, findings, assumptions, Stability.NONE, List.of());
    }
}
