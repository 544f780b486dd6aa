package org.wallcheck.engine.internal.path.share;

import org.wallcheck.engine.internal.path.geometry.Cells;
import org.wallcheck.engine.internal.path.geometry.Rounding;
import org.wallcheck.engine.internal.path.parts.Support;
import org.wallcheck.engine.model.Point;

/** A support as it competes for a deck's cells. It remembers the last point measured, which spares garbage. */
final class CandidateSupport {
    /** A continuous support counts as this many times nearer. */
    static final double CONTINUOUS = Math.sqrt(3);

    /** What lies beyond a support's end is not heaped on that end, but spread up to this far along it, in m. */
    private static final double END_SPREAD = 1.2;

    /** How many times nearer it counts. */
    final double weight;

    /** Its weighted distance from the point last measured, and the arm from its nearest point to that point. */
    double nearness;

    double armX;
    double armY;

    /** The share of the cell at hand that is nearer to it than to the nearest. */
    double claim;

    private final TributaryArea area;
    private final Octagon outline;
    private final double startX;
    private final double startY;
    private final double runX;
    private final double runY;
    private final double length;

    /** The cosine and sine of its angle to the grid. */
    private final double along;

    private final double across;
    private double station;
    private double beyond;

    CandidateSupport(TributaryArea area, Octagon outline, Point grid) {
        this.area = area;
        this.outline = outline;
        Support support = area.support();
        weight = area.continuous() ? CONTINUOUS : 1;
        startX = support.start().x();
        startY = support.start().y();
        runX = support.direction().x();
        runY = support.direction().y();
        length = support.length();
        along = Math.abs(support.direction().dot(grid));
        across = Math.abs(support.direction().cross(grid));
    }

    double measure(Point point) {
        return measure(point, point);
    }

    /** Measures from a point to the place on the support that is nearest to another. */
    double measure(Point point, Point arrival) {
        double free = (arrival.x() - startX) * runX + (arrival.y() - startY) * runY;
        station = Rounding.clamp(free, 0, length);
        beyond = Math.abs(free - station);
        armX = point.x() - startX - station * runX;
        armY = point.y() - startY - station * runY;
        nearness = Math.sqrt(armX * armX + armY * armY) / weight;
        return nearness;
    }

    /** Returns the factor that turns the arm into the gradient of the nearness. */
    double steepness() {
        return 1 / (Math.max(nearness, 1e-3) * weight * weight);
    }

    /** Takes a share of the cell last measured. */
    void take(Cells.Cell cell, double share, boolean cantilever) {
        if (share > 0) {
            double width = along * cell.along() + across * cell.across() + 2 * Math.min(beyond, END_SPREAD);
            // A cell that lies over the support's line comes partly from either side.
            double offset = runX * armY - runY * armX;
            double fromLeft = Rounding.clamp(0.5 + offset / (across * cell.along() + along * cell.across()), 0, 1);
            area.add(station, width, fromLeft, share * cell.area(), cantilever ? new Point(armX, armY) : null);
            outline.area += share * cell.area();
            if (share > 0.49) {
                outline.add(cell);
            }
        }
    }
}
