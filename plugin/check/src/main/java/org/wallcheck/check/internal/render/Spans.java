package org.wallcheck.check.internal.render;

import java.util.Arrays;
import org.wallcheck.check.internal.render.Raster.Face;

/** One row of samples as spans, each showing one face from the end of the span before it. */
final class Spans {
    /** A face must be this much nearer to cover another, so of two in one plane the first drawn stays. */
    private static final double NEARER = 0.9998;

    private final int row;
    private int[] ends = new int[16];
    private Face[] faces = new Face[16];
    private int count = 1;

    Spans(int row, Face background) {
        this.row = row;
        ends[0] = Raster.COLUMNS;
        faces[0] = background;
    }

    /** Shows a face wherever it is nearest between two samples. */
    void draw(int from, int to, Face face) {
        double nearness = NEARER * face.nearness(row);
        int start = from;
        int span = spanAt(from);
        while (start < to) {
            int end = ends[span] < to ? ends[span] : to;
            double lead = nearness - faces[span].nearness(row);
            double gain = NEARER * face.perColumn - faces[span].perColumn;
            boolean atStart = lead + gain * start > 0;
            boolean atEnd = lead + gain * (end - 1) > 0;
            if (atStart || atEnd) {
                int crossing =
                        atStart == atEnd ? end : Math.max(start + 1, Math.min(end - 1, (int) (-lead / gain) + 1));
                span = cover(span, atStart ? start : crossing, atStart ? crossing : end, face);
            }
            start = end;
            while (start < to && ends[span] <= start) {
                span++;
            }
        }
    }

    /** Gives part of a span to a face, and returns the number of the span that then holds that part. */
    private int cover(int span, int from, int to, Face face) {
        boolean before = from > (span == 0 ? 0 : ends[span - 1]);
        boolean after = to < ends[span];
        if (!before && span > 0 && faces[span - 1] == face) {
            ends[span - 1] = to;
            shift(span + 1, after ? 0 : -1);
            return span - 1;
        }
        Face old = faces[span];
        int end = ends[span];
        int own = before ? span + 1 : span;
        shift(span + 1, own - span + (after ? 1 : 0));
        ends[span] = from;
        ends[own] = to;
        faces[own] = face;
        if (after) {
            ends[own + 1] = end;
            faces[own + 1] = old;
        }
        return own;
    }

    private void shift(int first, int by) {
        if (count + by > ends.length) {
            ends = Arrays.copyOf(ends, 2 * ends.length);
            faces = Arrays.copyOf(faces, 2 * faces.length);
        }
        if (by != 0) {
            System.arraycopy(ends, first, ends, first + by, count - first);
            System.arraycopy(faces, first, faces, first + by, count - first);
            count += by;
        }
    }

    private int spanAt(int sample) {
        int low = 0;
        int high = count - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (ends[middle] <= sample) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Returns whether all that it shows between two samples is nearer than an inverse depth. */
    boolean isNearer(int from, int to, double nearness) {
        int start = from;
        for (int span = spanAt(from); start < to; span++) {
            int end = ends[span] < to ? ends[span] : to;
            Face face = faces[span];
            if (face.nearness(row) + face.perColumn * (face.perColumn > 0 ? start : end - 1) <= nearness) {
                return false;
            }
            start = end;
        }
        return true;
    }

    /** Adds its colours, dark along edges, to a row of pixels that is kept as the steps from each pixel to the next. */
    void ink(Spans below, long[] steps) {
        long colour = 0;
        int start = 0;
        int under = 0;
        for (int span = 0; span < count; ) {
            Face face = faces[span];
            int end = ends[span] < below.ends[under] ? ends[span] : below.ends[under];
            int dark = (face.colour >> 2) & 0x3F3F3F;
            boolean level = face != below.faces[under] && face.meetsAtAnEdge(below.faces[under]);
            colour = step(colour, level ? dark : face.colour, start, steps);
            under += end == below.ends[under] ? 1 : 0;
            if (end == ends[span] && ++span < count && face.meetsAtAnEdge(faces[span])) {
                colour = step(colour, dark, end - 1, steps);
            }
            start = end;
        }
    }

    // The channels lie 16 bits apart, so that sums and differences of colours are those of the numbers.
    private static long step(long from, int colour, int sample, long[] steps) {
        long to = ((long) (colour >> 16) << 32) + ((long) (colour & 0xFF00) << 8) + (colour & 0xFF);
        steps[sample / 2] += to - from;
        steps[(sample + 1) / 2] += to - from;
        return to;
    }

    /** Returns 0xRRGGBB for a sum of four samples. */
    static int meanOfFour(long sum) {
        return (int) (((sum >> 18) & 0xFF0000) | ((sum >> 10) & 0xFF00) | ((sum >> 2) & 0xFF));
    }
}
