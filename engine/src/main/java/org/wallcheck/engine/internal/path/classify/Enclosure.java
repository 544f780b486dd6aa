package org.wallcheck.engine.internal.path.classify;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.wallcheck.engine.internal.path.geometry.Rounding;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.model.Point;

/**
 * What the walls enclose at one level, as a raster turned to the building's own axes.
 *
 * <p>The outside is wherever a box 2.5 m wide can get to from afar. So openings are closed, and so are the gaps that a
 * model leaves for doors and glazing.
 */
final class Enclosure {
    private static final double CELL = 0.25;
    private static final double HALF_BOX = 1.25;
    private static final double MOST_CELLS = 4e6;

    private static final byte ENCLOSED = 0;
    private static final byte WALL = 1;
    private static final byte NEAR_WALL = 2;
    private static final byte OPEN = 3;

    private final Point origin;
    private final Point direction;
    private final double size;
    private final int columns;
    private final int rows;
    private final byte[] cells;

    /** A straight piece of wall, or of a pitched roof where the level cuts it. */
    record Barrier(Point start, Point end) {}

    Enclosure(List<Barrier> barriers) {
        Barrier longest = Collections.max(
                barriers,
                Comparator.comparingLong(
                        barrier -> Rounding.rank(barrier.start().distance(barrier.end()))));
        direction = longest.end().minus(longest.start()).unit();
        Envelope box = new Envelope();
        for (Barrier barrier : barriers) {
            for (Point end : List.of(barrier.start(), barrier.end())) {
                Point offset = end.minus(longest.start());
                box.expandToInclude(offset.dot(direction), direction.cross(offset));
            }
        }
        size = Math.max(
                CELL,
                Math.max(
                        Math.sqrt(box.getArea() / MOST_CELLS),
                        (box.getWidth() + box.getHeight()) / Math.sqrt(MOST_CELLS) / 8));
        int reach = (int) Math.ceil(HALF_BOX / size - Tolerance.EPSILON);
        // The odd margin keeps walls on round dimensions off the cells' edges.
        box.expandBy((reach + 3.437) * size);
        origin = longest.start().plus(direction, box.getMinX()).plus(direction.left(), box.getMinY());
        columns = (int) (box.getWidth() / size) + 1;
        rows = (int) (box.getHeight() / size) + 1;
        cells = new byte[columns * rows];
        barriers.forEach(this::draw);
        grow(WALL, ENCLOSED, NEAR_WALL, reach);
        openRim();
        grow(OPEN, ENCLOSED, OPEN, Integer.MAX_VALUE);
        grow(OPEN, NEAR_WALL, OPEN, reach);
    }

    boolean isWall(Point point) {
        return at(point) == WALL;
    }

    boolean isOpen(Point point) {
        return at(point) == OPEN;
    }

    private byte at(Point point) {
        int column = (int) Math.floor(u(point));
        int row = (int) Math.floor(v(point));
        return column < 0 || row < 0 || column >= columns || row >= rows ? OPEN : cells[row * columns + column];
    }

    private double u(Point point) {
        return ((point.x() - origin.x()) * direction.x() + (point.y() - origin.y()) * direction.y()) / size;
    }

    private double v(Point point) {
        return ((point.y() - origin.y()) * direction.x() - (point.x() - origin.x()) * direction.y()) / size;
    }

    /** Draws a line whose cells join edge to edge, so that nothing slips through it at a corner. */
    private void draw(Barrier barrier) {
        double u = u(barrier.start());
        double v = v(barrier.start());
        double du = u(barrier.end()) - u;
        double dv = v(barrier.end()) - v;
        int steps = 1 + (int) (2 * Math.max(Math.abs(du), Math.abs(dv)));
        int lastRow = (int) v;
        for (int step = 0; step <= steps; step++) {
            int column = (int) (u + du * step / steps);
            int row = (int) (v + dv * step / steps);
            cells[lastRow * columns + column] = WALL;
            cells[row * columns + column] = WALL;
            lastRow = row;
        }
    }

    private void openRim() {
        Arrays.fill(cells, 0, columns, OPEN);
        Arrays.fill(cells, cells.length - columns, cells.length, OPEN);
        for (int row = 0; row < rows; row++) {
            cells[row * columns] = OPEN;
            cells[(row + 1) * columns - 1] = OPEN;
        }
    }

    /** Spreads from the cells of one kind into those of another, by so many steps in eight directions, and marks them. */
    private void grow(byte from, byte into, byte mark, int steps) {
        int[] queue = new int[cells.length];
        int end = 0;
        for (int cell = 0; cell < cells.length; cell++) {
            if (cells[cell] == from) {
                queue[end++] = cell;
            }
        }
        int[] around = {-columns - 1, -columns, -columns + 1, -1, 1, columns - 1, columns, columns + 1};
        int next = 0;
        for (int step = 0; step < steps && next < end; step++) {
            for (int last = end; next < last; next++) {
                for (int offset : around) {
                    int cell = queue[next] + offset;
                    if (cell >= 0 && cell < cells.length && cells[cell] == into) {
                        cells[cell] = mark;
                        queue[end++] = cell;
                    }
                }
            }
        }
    }
}
