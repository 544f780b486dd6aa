package org.wallcheck.check.internal.idealise;

import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.wallcheck.engine.model.BarShape;
import org.wallcheck.engine.model.Point;

/** Reduces a beam, a column or a footing to the narrowest rectangle around its plan, with its slope and depth. */
final class BarShapes {
    private BarShapes() {}

    static BarShape of(Faces faces, double volume) {
        Point along = direction(faces);
        double[] length = faces.range(along);
        double[] width = faces.range(along.left());
        if (length[1] - length[0] < 1e-4) {
            throw new DegenerateBody(ShapeCause.NO_PLAN_EXTENT);
        }
        double slope = slope(faces, along);
        double[] heights = heights(faces, along, slope);
        double[] level = heights(faces, along, 0);
        // A column with a slanted cap is no rafter: a slope counts only if it makes the bar much shallower.
        if (heights[1] - heights[0] > 0.8 * (level[1] - level[0])) {
            slope = 0;
            heights = level;
        }
        Point middle = faces.origin.plus(along.left().times((width[0] + width[1]) / 2));
        return new BarShape(
                middle.plus(along.times(length[0])),
                middle.plus(along.times(length[1])),
                width[1] - width[0],
                heights[0] + slope * length[0],
                heights[0] + slope * length[1],
                heights[1] - heights[0],
                faces.bounds,
                volume);
    }

    private static Point direction(Faces faces) {
        Coordinate[] corners = faces.vertices().stream()
                .map(point -> new Coordinate(point.x(), point.y()))
                .toArray(Coordinate[]::new);
        Coordinate[] hull =
                new ConvexHull(corners, Outline.FACTORY).getConvexHull().getCoordinates();
        Point best = new Point(1, 0);
        double narrowest = Double.POSITIVE_INFINITY;
        for (int i = 0; i + 1 < hull.length; i++) {
            Point edge = new Point(hull[i + 1].x - hull[i].x, hull[i + 1].y - hull[i].y).unit();
            double width = 0;
            for (Coordinate corner : hull) {
                width = Math.max(width, Math.abs(edge.cross(new Point(corner.x - hull[i].x, corner.y - hull[i].y))));
            }
            if (width < narrowest - 1e-9) {
                narrowest = width;
                best = edge;
            }
        }
        return best;
    }

    private static double slope(Faces faces, Point along) {
        Tally slopes = new Tally(0.005);
        for (int face = 0; face < faces.count; face++) {
            if (faces.up(face) < -0.1) {
                slopes.add(faces.slope(face).dot(along), faces.area(face));
            }
        }
        return slopes.isEmpty() ? 0 : slopes.heaviest();
    }

    private static double[] heights(Faces faces, Point along, double slope) {
        double[] range = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
        for (int i = 0; i < 3 * faces.count; i++) {
            double height =
                    faces.z(i / 3, i % 3) - slope * faces.plan(i / 3, i % 3).dot(along);
            range[0] = Math.min(range[0], height);
            range[1] = Math.max(range[1], height);
        }
        return range;
    }
}
