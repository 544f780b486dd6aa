package org.wallcheck.engine.result;

import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Point;

/**
 * What a wall or a column puts on its foundation.
 *
 * @param kind wall or column
 * @param length the loaded length in m; 0 for a column
 * @param total kN
 * @param mean kN/m over the loaded length; zero for a column
 * @param peak kN/m on the most loaded metre; zero for a column
 * @param windShear the greatest kN along the wall from wind alone, which acts either way
 * @param windMoment the greatest kNm in the wall's plane from wind alone, summed over its piers
 */
public record FoundationLoad(
        Identity id,
        String kind,
        Point start,
        Point end,
        double level,
        double length,
        Load total,
        Load mean,
        Load peak,
        double windShear,
        double windMoment) {

    /** Makes a load with no wind. */
    public FoundationLoad(
            Identity id,
            String kind,
            Point start,
            Point end,
            double level,
            double length,
            Load total,
            Load mean,
            Load peak) {
        this(id, kind, start, end, level, length, total, mean, peak, 0, 0);
    }
}
