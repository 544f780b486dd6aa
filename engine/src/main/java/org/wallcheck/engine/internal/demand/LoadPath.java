package org.wallcheck.engine.internal.demand;

import java.util.List;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.model.Building;
import org.wallcheck.engine.result.Assumption;
import org.wallcheck.engine.result.Equilibrium;
import org.wallcheck.engine.result.Finding;
import org.wallcheck.engine.result.FoundationLoad;

/** The building with every load taken down. Unread elements are in the building only. */
public record LoadPath(
        Building building,
        Basis basis,
        List<WallDemand> walls,
        List<SlabDemand> slabs,
        Equilibrium equilibrium,
        List<FoundationLoad> foundations,
        List<Finding> findings,
        List<Assumption> assumptions) {}
