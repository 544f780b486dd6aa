package org.wallcheck.check.internal.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A depth buffer of flat faces in the camera's axes: x to the right, y up, z ahead. Edges are found in the picture, not
 * in the meshes, whose triangles need not match end to end. Each pixel is the mean of four samples.
 */
final class Raster {
    static final int HEIGHT = 500;
    static final int WIDTH = (int) (HEIGHT * Camera.ASPECT);

    private static final int ROWS = 2 * HEIGHT;
    private static final int COLUMNS = 2 * WIDTH;
    private static final double FOCAL = HEIGHT / Camera.HALF_HEIGHT;
    private static final int PROBE = 4;
    private static final int PAPER = 0xF7F9FB;

    /** A face must be this much nearer to cover another, so of two in one plane the first drawn stays. */
    private static final float NEARER = 0.9998f;

    /** One part's surface in the plane n·p = offset. */
    record Face(int part, int colour, double nx, double ny, double nz, double offset) {
        boolean meetsAtAnEdge(Face other) {
            double agreement = nx * other.nx + ny * other.ny + nz * other.nz;
            return part != other.part
                    || agreement < 0.94
                    || (agreement > 0.99999 && Math.abs(offset - other.offset) > 0.03);
        }
    }

    private final float[] nearness = new float[ROWS * COLUMNS];
    private final int[] faceAt = new int[ROWS * COLUMNS];
    private final double[] left = new double[ROWS];
    private final double[] right = new double[ROWS];
    private final List<Face> faces = new ArrayList<>();

    void clear() {
        // Copying is native from the start, whereas a loop would first run in the interpreter.
        float[] far = new float[COLUMNS];
        int[] paper = new int[COLUMNS];
        for (int at = 0; at < faceAt.length; at += COLUMNS) {
            System.arraycopy(far, 0, nearness, at, COLUMNS);
            System.arraycopy(paper, 0, faceAt, at, COLUMNS);
        }
        faces.clear();
        faces.add(new Face(-1, PAPER, 0, 0, 1, 0));
    }

    /** Fills a convex polygon that lies wholly ahead of the camera. */
    void fill(double[] corners, int count, Face face) {
        int first = ROWS;
        int last = 0;
        for (int i = 0; i < count; i++) {
            int row = firstRowBelow(row(corners, i));
            first = Math.min(first, row);
            last = Math.max(last, row);
        }
        if (first >= last) {
            return;
        }
        Arrays.fill(left, first, last, Double.POSITIVE_INFINITY);
        Arrays.fill(right, first, last, Double.NEGATIVE_INFINITY);
        for (int i = 0; i < count; i++) {
            int next = (i + 1) % count;
            boolean down = row(corners, i) < row(corners, next);
            trace(corners, down ? i : next, down ? next : i);
        }
        int id = faces.size();
        faces.add(face);
        // The inverse of depth is linear across the picture.
        double perColumn = face.nx() / (FOCAL * face.offset());
        double perRow = -face.ny() / (FOCAL * face.offset());
        double origin = face.nz() / face.offset() + perColumn * (0.5 - WIDTH) + perRow * (0.5 - HEIGHT);
        for (int row = first; row < last; row++) {
            int from = firstSample(left[row], COLUMNS);
            int to = firstSample(right[row], COLUMNS);
            double start = origin + perRow * row + perColumn * from;
            span(row * COLUMNS + from, row * COLUMNS + to, start, perColumn, id);
        }
    }

    private void span(int from, int to, double start, double step, int id) {
        float[] depths = nearness;
        int[] ids = faceAt;
        double value = start;
        for (int at = from; at < to; at++) {
            float near = (float) value;
            if (near * NEARER > depths[at]) {
                depths[at] = near;
                ids[at] = id;
            }
            value += step;
        }
    }

    private void trace(double[] corners, int upper, int lower) {
        double top = row(corners, upper);
        double bottom = row(corners, lower);
        double start = column(corners, upper);
        double slope = (column(corners, lower) - start) / (bottom - top);
        for (int row = firstRowBelow(top), end = firstRowBelow(bottom); row < end; row++) {
            double column = start + slope * (row + 0.5 - top);
            if (column < left[row]) {
                left[row] = column;
            }
            if (column > right[row]) {
                right[row] = column;
            }
        }
    }

    private static int firstRowBelow(double y) {
        return firstSample(y, ROWS);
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
        if (nearest <= 0) {
            return false;
        }
        float limit = (float) (1 / nearest);
        for (int row = bounds[1]; row <= bounds[3]; row += PROBE) {
            for (int at = row * COLUMNS + bounds[0], end = row * COLUMNS + bounds[2]; at <= end; at += PROBE) {
                if (nearness[at] <= limit) {
                    return false;
                }
            }
        }
        return true;
    }

    private static double column(double[] corners, int i) {
        return WIDTH + FOCAL * corners[3 * i] / corners[3 * i + 2];
    }

    private static double row(double[] corners, int i) {
        return HEIGHT - FOCAL * corners[3 * i + 1] / corners[3 * i + 2];
    }

    /** Returns the picture as 0xRRGGBB pixels, row by row from the top. */
    int[] pixels() {
        Face[] table = faces.toArray(new Face[0]);
        int[] pixels = new int[WIDTH * HEIGHT];
        int[] upper = new int[COLUMNS];
        int[] lower = new int[COLUMNS];
        for (int y = 0; y < HEIGHT; y++) {
            ink(2 * y, table, upper);
            ink(2 * y + 1, table, lower);
            blend(upper, lower, pixels, y * WIDTH);
        }
        return pixels;
    }

    private void ink(int row, Face[] table, int[] colours) {
        int[] ids = faceAt;
        int start = row * COLUMNS;
        int down = row + 1 < ROWS ? COLUMNS : 0;
        for (int column = 0; column < COLUMNS; column++) {
            int at = start + column;
            int id = ids[at];
            int beside = ids[column + 1 < COLUMNS ? at + 1 : at];
            int below = ids[at + down];
            Face face = table[id];
            boolean edge = (beside != id && face.meetsAtAnEdge(table[beside]))
                    || (below != id && face.meetsAtAnEdge(table[below]));
            colours[column] = edge ? (face.colour >> 2) & 0x3F3F3F : face.colour;
        }
    }

    private static void blend(int[] upper, int[] lower, int[] pixels, int start) {
        for (int x = 0; x < WIDTH; x++) {
            int a = upper[2 * x];
            int b = upper[2 * x + 1];
            int c = lower[2 * x];
            int d = lower[2 * x + 1];
            int redAndBlue = (a & 0xFF00FF) + (b & 0xFF00FF) + (c & 0xFF00FF) + (d & 0xFF00FF);
            int green = (a & 0xFF00) + (b & 0xFF00) + (c & 0xFF00) + (d & 0xFF00);
            pixels[start + x] = ((redAndBlue >> 2) & 0xFF00FF) | ((green >> 2) & 0xFF00);
        }
    }
}
