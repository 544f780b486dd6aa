package org.wallcheck.engine.internal.path.share;

import java.util.List;
import org.wallcheck.engine.internal.path.actions.Flow;
import org.wallcheck.engine.internal.path.parts.Transfer;

/**
 * What acts on a cast floor when its turn comes.
 *
 * @param even kN/m² on each piece
 * @param standing what stands on each piece
 * @param overSupports what walls and columns above put straight on the floor's supports, and so hold it down there
 */
public record FloorLoads(List<Flow> even, List<List<Transfer.Patch>> standing, List<Transfer.Patch> overSupports) {}
