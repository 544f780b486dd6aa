package org.wallcheck.ifc.internal.shape;

import java.util.List;
import java.util.Map;
import org.wallcheck.ifc.internal.solid.Solid;

/**
 * A product's body, in its own coordinates.
 *
 * @param byItem the same solids by the entity number of the item that gave them, in the file's order
 */
public record Shape(List<Solid> solids, Map<Integer, List<Solid>> byItem) {}
