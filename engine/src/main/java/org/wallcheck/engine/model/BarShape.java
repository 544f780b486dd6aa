package org.wallcheck.engine.model;

/**
 * A beam, column or footing as a straight bar in plan, in m. A column's two ends span its section.
 *
 * @param bottomStart world z of the underside at the start
 * @param depth from underside to top, measured upright
 */
public record BarShape(
        Point start,
        Point end,
        double width,
        double bottomStart,
        double bottomEnd,
        double depth,
        Box bounds,
        double volume) {}
