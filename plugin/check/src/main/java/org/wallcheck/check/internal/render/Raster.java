package org.wallcheck.check.internal.render;

import java.util.Arrays;

/**
 * The flat faces that are nearest in each row of a picture, in the camera's axes: x to the right, y up, z ahead. A row
 * is a list of spans, so the work goes by the number of edges and not of pixels, at a quarter of a depth buffer's cost.
 * Each pixel is the mean of four samples. Every face is drawn in a few rows, and in the rest only where those show it.
 */
final class Raster {
    static final int HEIGHT = 400;
    static final int WIDTH = (int) (HEIGHT * Camera.ASPECT);
    static final int ROWS = 2 * HEIGHT;
    static final int COLUMNS = 2 * WIDTH;

    private static final double FOCAL = HEIGHT / Camera.HALF_HEIGHT;
    /** Every so many rows are probes. A face that they all pass over shows at most a speck under two pixels high. */
    private static final int PROBE = 4;

    private static final int PAPER = 0xF7F9FB;

    private final Spans[] rows = new Spans[ROWS];

    private final double[] left = new double[ROWS];
    private final double[] right = new double[ROWS];
    private Face[] faces = {new Face(-1, 1, 0, 0, 0, 1)};
    private int faceCount = 1;

    /** One part's surface in the plane n·p = offset. The inverse of its depth is linear across the picture. */
    static final class Face {

        final double perColumn;
        final int part;
        private final double light;
        private final double nx;
        private final double ny;
        private final double nz;
        private final double offset;
        private final double perRow;
        private final double origin;

        int number;
        long colour;
        long dark;

        /** The column and the row of each corner in turn. */
        private double[] corners = {};

        /** The rows that it spans, and those in which it may show. */
        private int top;

        private int bottom;
        private int firstShown = ROWS;
        private int lastShown = -1;

        Face(int part, double light, double nx, double ny, double nz, double offset) {
            this.part = part;
            this.light = light;
            this.nx = nx;
            this.ny = ny;
            this.nz = nz;
            this.offset = offset;
            perColumn = nx / (FOCAL * offset);
            perRow = -ny / (FOCAL * offset);
            origin = nz / offset + perColumn * (0.5 - WIDTH) + perRow * (0.5 - HEIGHT);
        }

        /** Takes its part's colour in its own light, and returns that. */
        private int paint(int plain) {
            int lit = (int) ((plain >> 16) * light) << 16
                    | (int) (((plain >> 8) & 0xFF) * light) << 8
                    | (int) ((plain & 0xFF) * light);
            colour = Spans.spread(lit);
            dark = Spans.spread((lit >> 2) & 0x3F3F3F);
            return lit;
        }

        private void showsIn(int row) {
            firstShown = row < firstShown ? row : firstShown;
            lastShown = row > lastShown ? row : lastShown;
        }

        /** Returns the inverse of its depth at the start of a row. */
        double nearness(int row) {
            return origin + perRow * row;
        }

        /** Edges are found in the picture, not in the meshes, whose triangles need not match end to end. */
        boolean meetsAtAnEdge(Face other) {
            return part != other.part || (part >= 0 && foldsFrom(other));
        }

        private boolean foldsFrom(Face other) {
            double agreement = nx * other.nx + ny * other.ny + nz * other.nz;
            return agreement < 0.94 || (agreement > 0.99999 && Math.abs(offset - other.offset) > 0.03);
        }
    }

    Raster() {
        Arrays.setAll(rows, row -> new Spans(row));
    }

    /** Fills a convex polygon that lies wholly ahead of the camera. */
    void fill(double[] corners, int count, Face face) {
        double[] projected = new double[2 * count];
        int top = ROWS;
        int bottom = 0;
        int sides = 0;
        for (int i = 0; i < count; i++) {
            projected[2 * i] = column(corners, i);
            projected[2 * i + 1] = row(corners, i);
            int row = firstSample(projected[2 * i + 1], ROWS);
            top = row < top ? row : top;
            bottom = row > bottom ? row : bottom;
            sides |= (projected[2 * i] > 0 ? 1 : 0) | (projected[2 * i] < COLUMNS ? 2 : 0);
        }
        if (top >= bottom || sides != 3 || faceCount == Spans.MOST_FACES) {
            return;
        }
        face.corners = projected;
        face.top = top;
        face.bottom = bottom;
        faces = faceCount < faces.length ? faces : Arrays.copyOf(faces, 2 * faceCount);
        face.number = faceCount;
        faces[faceCount++] = face;
        if (nextProbe(top) >= bottom) {
            face.showsIn(top);
            return;
        }
        if (!draw(face, nextProbe(top), bottom, PROBE)) {
            faceCount--;
        }
    }

    private static int nextProbe(int row) {
        return (row + PROBE - 1) & -PROBE;
    }

    /** Fills the rows between the probes, once every face is there. */
    void finish() {
        for (int row = 0; row < ROWS; row += PROBE) {
            for (int span = 0; span < rows[row].count(); span++) {
                faces[rows[row].face(span)].showsIn(row);
            }
        }
        for (int number = 1; number < faceCount; number++) {
            Face face = faces[number];
            int from = Math.max(face.top, face.firstShown - PROBE);
            int to = Math.min(face.bottom, face.lastShown + PROBE);
            if (from < to) {
                draw(face, from, to, 1);
            }
        }
    }

    /** Draws a face in the probes between two rows or, with a step of 1, in all the others. Returns whether it shows. */
    private boolean draw(Face face, int from, int to, int step) {
        boolean shows = false;
        trace(face, from, to, step);
        int span = -1;
        for (int row = from; row < to; row += step) {
            int one = firstSample(left[row], COLUMNS);
            int other = firstSample(right[row], COLUMNS);
            if (one == other && step == PROBE) {
                shows |= keepSliver(face, row, one);
            } else if (one != other && (step == PROBE || (row & (PROBE - 1)) != 0)) {
                Spans spans = rows[row];
                int start = one < other ? one : other;
                span = spans.spanAt(start, span < 0 ? spans.count() * start / COLUMNS : span);
                shows |= spans.draw(span, start, one < other ? other : one, face, faces);
            }
        }
        return shows;
    }

    /** A face that slips between two samples of a probe may take some in the next rows, unless it is hidden there. */
    private boolean keepSliver(Face face, int row, int column) {
        boolean shows = column > 0
                && column < COLUMNS
                && !rows[row].isNearer(
                        column, column + 1, 1.002 * (face.nearness(row) + face.perColumn * column), faces);
        if (shows) {
            face.showsIn(row);
        }
        return shows;
    }

    /** Finds the face's two ends in each row, or each probe. A convex polygon has one edge going down there, and one going up. */
    private void trace(Face face, int from, int to, int step) {
        double[] corners = face.corners;
        for (int i = 0, before = corners.length - 2; i < corners.length; before = i, i += 2) {
            boolean down = corners[before + 1] < corners[i + 1];
            int upper = down ? before : i;
            int lower = down ? i : before;
            double[] columns = down ? left : right;
            double start = corners[upper];
            double top = corners[upper + 1];
            double slope = (corners[lower] - start) / (corners[lower + 1] - top);
            int first = Math.max(from, (firstSample(top, ROWS) + step - 1) & -step);
            for (int row = first, end = firstSample(corners[lower + 1], to); row < end; row += step) {
                columns[row] = start + slope * (row + 0.5 - top);
            }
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
        for (int row = bounds[1] & -PROBE; row <= bounds[3] && nearest > 0; row += PROBE) {
            if (!rows[row].isNearer(bounds[0], bounds[2] + 1, 1 / nearest, faces)) {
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

    /** Returns the finished picture, given the colour (0xRRGGBB) of each part. */
    byte[] png(int[] colours) {
        Palette palette = new Palette();
        palette.reserve(faces[0].paint(PAPER));
        for (int number = 1; number < faceCount; number++) {
            Face face = faces[number];
            if (face.lastShown >= 0) {
                palette.reserve(face.paint(colours[face.part]));
            }
        }
        Png png = new Png(WIDTH, HEIGHT);
        long[] steps = new long[WIDTH + 1];
        byte[] entries = new byte[WIDTH];
        for (int y = 0; y < HEIGHT; y++) {
            rows[2 * y].ink(rows[2 * y + 1], faces, steps);
            rows[2 * y + 1].ink(rows[Math.min(2 * y + 2, ROWS - 1)], faces, steps);
            addUp(steps, palette, entries);
            png.row(y, entries);
        }
        return png.bytes(palette);
    }

    /** Turns the steps from pixel to pixel into entries of the palette, and clears them for the next row. */
    private static void addUp(long[] steps, Palette palette, byte[] entries) {
        long sum = 0;
        byte entry = 0;
        for (int x = 0; x < WIDTH; x++) {
            if (steps[x] != 0) {
                sum += steps[x];
                steps[x] = 0;
                entry = palette.entry(Spans.meanOfFour(sum));
            }
            entries[x] = entry;
        }
        steps[WIDTH] = 0;
    }
}
