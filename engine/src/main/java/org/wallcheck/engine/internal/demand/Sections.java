package org.wallcheck.engine.internal.demand;

import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.model.Wall;

/** Tells the load path where each wall's system puts its cores. */
@FunctionalInterface
public interface Sections {
    /** Every wall carries over its whole structural layer. */
    Sections SOLID = (wall, outside) -> Section.solid(wall.core().thickness());

    /** Returns a wall's section, given its face to the weather or the soil; that is null for an inner wall. */
    Section of(Wall wall, @Nullable Side outside);
}
