package org.wallcheck.check.internal.mapping;

import org.wallcheck.check.internal.material.Words;
import org.wallcheck.check.internal.settings.Target;
import org.wallcheck.engine.model.Material;
import org.wallcheck.ifc.IfcElement;

/** Knows copings and ceilings that are drawn as walls, slabs or beams. The name and the size must both say so. */
final class Trims {
    // In m.
    private static final double WIDEST_COPING = 0.8;
    private static final double DEEPEST_COPING = 0.2;
    private static final double DEEPEST_CEILING = 0.12;

    private Trims() {}

    static boolean is(IfcElement element, Material material, double width, double depth) {
        boolean slab = Item.target(element) == Target.SLABS;
        if (slab && material.family().equals("plasterboard")) {
            return true;
        }
        if (depth > DEEPEST_COPING) {
            return false;
        }
        String names = element.typeName() + " " + element.name();
        // A concrete slab that is called a ceiling is the floor above.
        boolean light =
                material.kind() != Material.Kind.CONCRETE || element.layers().isEmpty();
        return (width <= WIDEST_COPING && Words.COPING.in(names))
                || (slab && light && depth <= DEEPEST_CEILING && Words.CEILING.in(names));
    }
}
