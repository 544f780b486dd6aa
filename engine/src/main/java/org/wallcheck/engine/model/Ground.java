package org.wallcheck.engine.model;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * The ground around one house.
 *
 * @param footprint the house in plan
 * @param level world z, in m, where there are no spot levels
 * @param spots the terrain around the house, where the model has it
 */
public record Ground(Geometry footprint, double level, List<SpotLevel> spots) {

    /** The ground's world z at a point, in m. */
    public record SpotLevel(Point at, double level) {}

    public Ground {
        spots = List.copyOf(spots);
    }

    double levelAt(Point point) {
        double found = level;
        double least = Double.POSITIVE_INFINITY;
        for (SpotLevel spot : spots) {
            double distance = spot.at().distance(point);
            if (distance < least) {
                found = spot.level();
                least = distance;
            }
        }
        return found;
    }

    /** Returns how far a point is from the house, or infinity if that is plainly beyond the limit. */
    double distance(Point point, double limit) {
        Coordinate at = new Coordinate(point.x(), point.y());
        return footprint.getEnvelopeInternal().distance(new Envelope(at)) >= limit
                ? Double.POSITIVE_INFINITY
                : footprint.distance(footprint.getFactory().createPoint(at));
    }
}
