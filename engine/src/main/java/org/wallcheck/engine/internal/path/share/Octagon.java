package org.wallcheck.engine.internal.path.share;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wallcheck.engine.internal.path.geometry.Cells;
import org.wallcheck.engine.model.Point;

/** The smallest outline around some cells whose sides run at multiples of 45 degrees to a direction. */
final class Octagon {
    private static final int[] ALONG = {1, 1, 0, -1, -1, -1, 0, 1};
    private static final int[] ACROSS = {0, 1, 1, 1, 0, -1, -1, -1};

    double area;
    private final Point origin;
    private final Point direction;
    private final double[] reach = new double[8];

    Octagon(Point origin, Point direction) {
        this.origin = origin;
        this.direction = direction;
        Arrays.fill(reach, Double.NEGATIVE_INFINITY);
    }

    void add(Cells.Cell cell) {
        double x = cell.centre().x() - origin.x();
        double y = cell.centre().y() - origin.y();
        double u = x * direction.x() + y * direction.y();
        double v = y * direction.x() - x * direction.y();
        double diagonal = cell.along() > cell.across() ? cell.along() : cell.across();
        stretch(0, u, cell.along());
        stretch(1, u + v, diagonal);
        stretch(2, v, cell.across());
        stretch(3, v - u, diagonal);
    }

    private void stretch(int side, double middle, double size) {
        if (size / 2 + middle > reach[side]) {
            reach[side] = size / 2 + middle;
        }
        if (size / 2 - middle > reach[side + 4]) {
            reach[side + 4] = size / 2 - middle;
        }
    }

    List<Point> outline() {
        List<Point> corners = new ArrayList<>();
        for (int i = 0; i < 8 && Double.isFinite(reach[0]); i++) {
            int j = (i + 1) % 8;
            Point corner = origin.plus(direction, reach[i] * ACROSS[j] - reach[j] * ACROSS[i])
                    .plus(direction.left(), reach[j] * ALONG[i] - reach[i] * ALONG[j]);
            if (corners.isEmpty() || corner.distance(corners.get(corners.size() - 1)) > 0.01) {
                corners.add(corner);
            }
        }
        return List.copyOf(corners);
    }
}
