package org.wallcheck.engine.internal.path.brace;

import java.util.List;
import java.util.Map;
import org.wallcheck.engine.internal.demand.InPlane;
import org.wallcheck.engine.internal.path.actions.Flow;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.internal.path.parts.Part;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.result.Assumption;
import org.wallcheck.engine.result.Finding;
import org.wallcheck.engine.result.Stability;

/**
 * The building under wind.
 *
 * @param blocks of every wall that stands for itself
 * @param piers what acts in the plane of each panel's piers
 * @param together the walls that a floor makes move as one, for each storey; these are known whatever the wind
 */
public record Bracing(
        Map<Part, Block> blocks,
        Map<Panel, List<BracedPier>> piers,
        List<List<Identity>> together,
        Stability stability,
        List<Finding> findings,
        List<Assumption> assumptions) {

    /**
     * A pier, or one leg of a bent one, that braces the building.
     *
     * @param run its place among its panel's runs
     * @param share its part of the straight length that it acts with
     * @param demand on that whole length, with no vertical load yet
     * @param load kN at the foot of that length
     * @param checked false where someone else answers for the building's stability
     */
    public record BracedPier(int run, double share, InPlane demand, Flow load, boolean checked) {}

    public List<BracedPier> of(Panel panel) {
        return piers.getOrDefault(panel, List.of());
    }
}
