package org.wallcheck.check.internal.render;

import java.util.Arrays;

/**
 * The flat faces that are nearest in each row of a picture, in the camera's axes: x to the right, y up, z ahead. A row
 * is a list of spans, so the work goes by the number of edges and not of pixels, at a quarter of a depth buffer's cost.
 * Each pixel is the mean of four samples.
 */
final class Raster {
    static final int HEIGHT = 500;
    static final int WIDTH = (int) (HEIGHT * Camera.ASPECT);
    static final int ROWS = 2 * HEIGHT;
    static final int COLUMNS = 2 * WIDTH;

    private static final double FOCAL = HEIGHT / Camera.HALF_HEIGHT;
    private static final int PROBE = 4;
    private static final Face PAPER = new Face(-1, 0xF7F9FB, 0, 0, 0, 1);

    private final Spans[] rows = new Spans[ROWS];
    private final double[] left = new double[ROWS];
    private final double[] right = new double[ROWS];

    /** One part's surface in the plane n·p = offset. The inverse of its depth is linear across the picture. */
    static final class Face {
        final int colour;
        final double perColumn;
        private final int part;
        private final double nx;
        private final double ny;
        private final double nz;
        private final double offset;
        private final double perRow;
        private final double origin;

        Face(int part, int colour, double nx, double ny, double nz, double offset) {
            this.part = part;
            this.colour = colour;
            this.nx = nx;
            this.ny = ny;
            this.nz = nz;
            this.offset = offset;
            perColumn = nx / (FOCAL * offset);
            perRow = -ny / (FOCAL * offset);
            origin = nz / offset + perColumn * (0.5 - WIDTH) + perRow * (0.5 - HEIGHT);
        }

        /** Returns the inverse of its depth at the start of a row. */
        double nearness(int row) {
            return origin + perRow * row;
        }

        /** Edges are found in the picture, not in the meshes, whose triangles need not match end to end. */
        boolean meetsAtAnEdge(Face other) {
            double agreement = nx * other.nx + ny * other.ny + nz * other.nz;
            return part != other.part
                    || (part >= 0
                            && (agreement < 0.94 || (agreement > 0.99999 && Math.abs(offset - other.offset) > 0.03)));
        }
    }

    Raster() {
        Arrays.setAll(rows, row -> new Spans(row, PAPER));
    }

    /** Fills a convex polygon that lies wholly ahead of the camera. */
    void fill(double[] corners, int count, Face face) {
        int first = ROWS;
        int last = 0;
        for (int i = 0; i < count; i++) {
            int row = firstSample(row(corners, i), ROWS);
            first = row < first ? row : first;
            last = row > last ? row : last;
        }
        for (int i = 0; i < count && first < last; i++) {
            int next = i + 1 < count ? i + 1 : 0;
            // A convex polygon has one edge going down in each row, and one going up.
            if (row(corners, i) < row(corners, next)) {
                trace(corners, i, next, left);
            } else {
                trace(corners, next, i, right);
            }
        }
        for (int row = first; row < last; row++) {
            int one = firstSample(left[row], COLUMNS);
            int other = firstSample(right[row], COLUMNS);
            if (one != other) {
                rows[row].draw(one < other ? one : other, one < other ? other : one, face);
            }
        }
    }

    private static void trace(double[] corners, int upper, int lower, double[] columns) {
        double top = row(corners, upper);
        double bottom = row(corners, lower);
        double start = column(corners, upper);
        double slope = (column(corners, lower) - start) / (bottom - top);
        for (int row = firstSample(top, ROWS), end = firstSample(bottom, ROWS); row < end; row++) {
            columns[row] = start + slope * (row + 0.5 - top);
        }
    }

    // Math.ceil, min and max are calls until the optimising compiler has run, which it never does in a short check.
    private static int firstSample(double position, int samples) {
        return position <= 0 ? 0 : position >= samples ? samples : (int) (position + 0.5);
    }

    /** Returns whether what is drawn already covers these corners' bounds, but for slits of under two pixels. */
    boolean hides(double[] corners) {
        int[] bounds = {COLUMNS, ROWS, 0, 0};
        double nearest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < corners.length / 3; i++) {
            int column = firstSample(column(corners, i), COLUMNS - 1);
            int row = firstSample(row(corners, i), ROWS - 1);
            bounds[0] = Math.min(bounds[0], column);
            bounds[1] = Math.min(bounds[1], row);
            bounds[2] = Math.max(bounds[2], column);
            bounds[3] = Math.max(bounds[3], row);
            nearest = corners[3 * i + 2] < nearest ? corners[3 * i + 2] : nearest;
        }
        for (int row = bounds[1]; row <= bounds[3] && nearest > 0; row += PROBE) {
            if (!rows[row].isNearer(bounds[0], bounds[2] + 1, 1 / nearest)) {
                return false;
            }
        }
        return nearest > 0;
    }

    private static double column(double[] corners, int i) {
        return WIDTH + FOCAL * corners[3 * i] / corners[3 * i + 2];
    }

    private static double row(double[] corners, int i) {
        return HEIGHT - FOCAL * corners[3 * i + 1] / corners[3 * i + 2];
    }

    byte[] png() {
        Png png = new Png(WIDTH, HEIGHT);
        long[] steps = new long[WIDTH + 1];
        for (int y = 0; y < HEIGHT; y++) {
            rows[2 * y].ink(rows[2 * y + 1], steps);
            rows[2 * y + 1].ink(rows[Math.min(2 * y + 2, ROWS - 1)], steps);
            addRow(steps, y, png);
        }
        return png.bytes();
    }

    private static void addRow(long[] steps, int y, Png png) {
        long sum = 0;
        for (int x = 0; x < WIDTH; x++) {
            if (steps[x] != 0) {
                sum += steps[x];
                steps[x] = 0;
                png.colourFrom(x, y, Spans.meanOfFour(sum));
            }
        }
        steps[WIDTH] = 0;
    }
}
