package org.wallcheck.engine.internal.plate;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.wallcheck.engine.model.Point;

/**
 * Square cells over a plate. Places on it are counted in cells: u along its direction, v to the left. The nine splines
 * of cell (i, j) are the nodes (i, j) to (i + 2, j + 2), so there are two more nodes than cells each way.
 *
 * @param size of a cell, in m
 */
record Grid(Point origin, Point direction, double size, int columns, int rows) {
    /** The cell of an ordinary floor, in m. A small slab gets a finer one, and a vast slab a coarser. */
    private static final double USUAL = 0.5;

    private static final double FINEST = 0.25;
    private static final double COARSEST = 1.0;
    private static final int FEWEST_CELLS = 200;
    private static final int MOST_CELLS = 4000;

    /** Returns the size of cell for a plate of an area in m². */
    static double sizeFor(double area) {
        return area < FEWEST_CELLS * USUAL * USUAL
                ? Math.max(FINEST, Math.sqrt(area / FEWEST_CELLS))
                : Math.min(COARSEST, Math.max(USUAL, Math.sqrt(area / MOST_CELLS)));
    }

    /** Lays the grid along the props and centres it, so that it is the same however the plate is turned or moved. */
    static Grid over(List<Piece> pieces, List<Prop> props, double size) {
        Point direction = directionOf(props);
        Coordinate first = pieces.get(0).plan().getCoordinate();
        Point near = new Point(first.x, first.y);
        Envelope bounds = new Envelope();
        for (Piece piece : pieces) {
            for (Coordinate corner : piece.plan().getExteriorRing().getCoordinates()) {
                Point offset = new Point(corner.x, corner.y).minus(near);
                bounds.expandToInclude(offset.dot(direction), direction.cross(offset));
            }
        }
        // The margin keeps every corner strictly inside, and is no round figure, lest rounding decide the count.
        int columns = (int) (bounds.getWidth() / size + 1.0137);
        int rows = (int) (bounds.getHeight() / size + 1.0137);
        Point origin = near.plus(direction, bounds.centre().x - columns * size / 2)
                .plus(direction.left(), bounds.centre().y - rows * size / 2);
        return new Grid(origin, direction, size, columns, rows);
    }

    /** Returns the mean direction of the props by length, where those at right angles count as parallel. */
    private static Point directionOf(List<Prop> props) {
        double cosines = 0;
        double sines = 0;
        for (Prop prop : props) {
            Point run = prop.end().minus(prop.start());
            double fourfold = 4 * Math.atan2(run.y(), run.x());
            cosines += run.length() * Math.cos(fourfold);
            sines += run.length() * Math.sin(fourfold);
        }
        double angle = Math.atan2(sines, cosines) / 4;
        return new Point(Math.cos(angle), Math.sin(angle));
    }

    double u(double x, double y) {
        return ((x - origin.x()) * direction.x() + (y - origin.y()) * direction.y()) / size;
    }

    double v(double x, double y) {
        return ((y - origin.y()) * direction.x() - (x - origin.x()) * direction.y()) / size;
    }

    /** Returns the number of nodes in a row. */
    int width() {
        return columns + 2;
    }

    int height() {
        return rows + 2;
    }

    int nodes() {
        return width() * height();
    }

    /** Returns the node of one of a cell's nine splines, given the node of its first. */
    int node(int first, int spline) {
        return first + spline / 3 * width() + spline % 3;
    }
}
