package org.wallcheck.engine.result;

import java.util.List;
import org.wallcheck.engine.model.Identity;

/**
 * Where a wall's load comes from and where it goes.
 *
 * @param base kN at the foot, with the wall's own weight
 * @param grounded the part of that which goes straight into a footing, a ground slab or the ground
 * @param diagram the load along the foot
 * @param takedown the base load by the storey that it arises in, from the top down
 * @param sources the elements that rest on it, heaviest first
 */
public record WallLoads(
        Load base, Load grounded, List<Stretch> diagram, List<StoreyLoad> takedown, List<Source> sources) {
    public static final WallLoads NONE = new WallLoads(Load.ZERO, Load.ZERO, List.of(), List.of(), List.of());

    /** A line load in kN/m between two stations. */
    public record Stretch(double from, double to, Load perMetre, boolean grounded) {}

    /**
     * One row of the takedown table, in kN.
     *
     * @param floors from the slabs, roofs, stairs and beams at the head of this storey
     * @param walls the weight of this storey's walls and columns
     * @param alpha the reduction of this row's imposed load
     */
    public record StoreyLoad(String storey, Load floors, double walls, double alpha) {}

    /** What one element hands to this wall, in kN. */
    public record Source(Identity id, Load load) {}
}
