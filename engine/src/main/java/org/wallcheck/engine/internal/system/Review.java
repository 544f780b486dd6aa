package org.wallcheck.engine.internal.system;

import java.util.List;
import java.util.Map;
import org.wallcheck.engine.result.Assumption;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Figure;
import org.wallcheck.engine.result.Finding;

/**
 * What a system has to say of the building.
 *
 * @param wallChecks further checks of whole walls, such as bracing, by the wall's key
 * @param slabFigures by the slab's key
 * @param assumptions the defaults that its checks relied on
 */
public record Review(
        Map<Integer, List<Check>> wallChecks,
        Map<Integer, List<Figure>> slabFigures,
        List<Finding> findings,
        List<Assumption> assumptions) {
    public static final Review NONE = new Review(Map.of(), Map.of(), List.of(), List.of());
}
