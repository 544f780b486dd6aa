package org.wallcheck.engine.internal.path;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
        Point offset = cell.centre().minus(origin);
        double u = offset.dot(direction);
        double v = direction.cross(offset);
        for (int i = 0; i < 8; i++) {
            double size = Math.max(Math.abs(ALONG[i]) * cell.along(), Math.abs(ACROSS[i]) * cell.across());
            reach[i] = Math.max(reach[i], ALONG[i] * u + ACROSS[i] * v + size / 2);
        }
    }

    List<Point> outline() {
        List<Point> corners = new ArrayList<>();
        for (int i = 0; i < 8 && Double.isFinite(reach[0]); i++) {
            int j = (i + 1) % 8;
            Point corner = origin.plus(direction.times(reach[i] * ACROSS[j] - reach[j] * ACROSS[i]))
                    .plus(direction.left().times(reach[j] * ALONG[i] - reach[i] * ALONG[j]));
            if (corners.isEmpty() || corner.distance(corners.get(corners.size() - 1)) > 0.01) {
                corners.add(corner);
            }
        }
        return List.copyOf(corners);
    }
}
