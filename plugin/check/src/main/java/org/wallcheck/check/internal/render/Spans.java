package org.wallcheck.check.internal.render;

import java.util.Arrays;
import org.wallcheck.check.internal.render.Raster.Face;

/** One row of samples as spans, each showing one face from the end of the span before it. */
final class Spans {
    /** A face must be this much nearer to cover one of another part, so of two in one plane the first drawn stays. */
    private static final double NEARER = 0.9998;

    /** A span is one number: its face's number, with its end in the lowest bits. */
    private static final int END_BITS = 11;

    private static final int END = (1 << END_BITS) - 1;

    static final int MOST_FACES = 1 << (Integer.SIZE - END_BITS);

    private final int row;
    private int[] spans = new int[64];
    private int count = 1;

    /** Starts with face 0 throughout. */
    Spans(int row) {
        this.row = row;
        spans[0] = Raster.COLUMNS;
    }

    int count() {
        return count;
    }

    int face(int span) {
        return spans[span] >>> END_BITS;
    }

    private int end(int span) {
        return spans[span] & END;
    }

    /** Returns the span that holds a sample. The search starts from a guess, such as the answer in the row before. */
    int spanAt(int sample, int guess) {
        int[] all = spans;
        int span = guess < count ? guess : count - 1;
        while ((all[span] & END) <= sample) {
            span++;
        }
        while (span > 0 && (all[span - 1] & END) > sample) {
            span--;
        }
        return span;
    }

    /** Shows a face wherever it is nearest between two samples, the first of which lies in the given span. Returns whether it is anywhere. */
    boolean draw(int first, int from, int to, Face face, Face[] faces) {
        boolean shows = false;
        double nearness = face.nearness(row);
        int start = from;
        int span = first;
        while (true) {
            int end = end(span) < to ? end(span) : to;
            Face shown = faces[face(span)];
            double handicap = shown.part == face.part ? 1 : NEARER;
            double lead = handicap * nearness - shown.nearness(row);
            double gain = handicap * face.perColumn - shown.perColumn;
            boolean atStart = lead + gain * start > 0;
            boolean atEnd = lead + gain * (end - 1) > 0;
            if (atStart || atEnd) {
                int crossing =
                        atStart == atEnd ? end : Math.max(start + 1, Math.min(end - 1, (int) (-lead / gain) + 1));
                span = cover(span, atStart ? start : crossing, atStart ? crossing : end, face.number);
                shows = true;
            }
            if (end == to) {
                return shows;
            }
            start = end;
            while (end(span) <= start) {
                span++;
            }
        }
    }

    /** Gives part of a span to a face, and returns the number of the span that then holds that part. */
    private int cover(int span, int from, int to, int face) {
        int old = spans[span];
        boolean before = from > (span == 0 ? 0 : end(span - 1));
        boolean after = to < (old & END);
        int added = face << END_BITS | to;
        if (!before && span > 0 && face(span - 1) == face) {
            spans[span - 1] = added;
            if (!after) {
                shift(span + 1, -1);
            }
            return span - 1;
        }
        int own = before ? span + 1 : span;
        if (before || after) {
            shift(span + 1, before && after ? 2 : 1);
        }
        spans[span] = (old & ~END) | from;
        spans[own] = added;
        if (after) {
            spans[own + 1] = old;
        }
        return own;
    }

    private void shift(int first, int by) {
        if (count + by > spans.length) {
            spans = Arrays.copyOf(spans, 2 * spans.length);
        }
        System.arraycopy(spans, first, spans, first + by, count - first);
        count += by;
    }

    /** Returns whether all that it shows between two samples is nearer than an inverse depth. */
    boolean isNearer(int from, int to, double nearness, Face[] faces) {
        int start = from;
        for (int span = spanAt(from, count * from / Raster.COLUMNS); start < to; span++) {
            int end = end(span) < to ? end(span) : to;
            Face face = faces[face(span)];
            if (face.nearness(row) + face.perColumn * (face.perColumn > 0 ? start : end - 1) <= nearness) {
                return false;
            }
            start = end;
        }
        return true;
    }

    /** Adds its colours, dark along edges, to a row of pixels that is kept as the steps from each pixel to the next. */
    void ink(Spans below, Face[] faces, long[] steps) {
        long colour = 0;
        int start = 0;
        int under = 0;
        Face face = faces[face(0)];
        for (int span = 0; span < count; ) {
            int own = end(span);
            int lower = below.end(under);
            int end = own < lower ? own : lower;
            boolean level = face.number != below.face(under) && face.meetsAtAnEdge(faces[below.face(under)]);
            colour = step(colour, level ? face.dark : face.colour, start, steps);
            under += end == lower ? 1 : 0;
            if (end == own && ++span < count) {
                Face next = faces[face(span)];
                colour = face.meetsAtAnEdge(next) ? step(colour, face.dark, end - 1, steps) : colour;
                face = next;
            }
            start = end;
        }
    }

    private static long step(long from, long to, int sample, long[] steps) {
        steps[sample >> 1] += to - from;
        steps[(sample + 1) >> 1] += to - from;
        return to;
    }

    /** Sets the channels of 0xRRGGBB 16 bits apart, so that sums and differences of colours are those of the numbers. */
    static long spread(int colour) {
        return ((long) (colour >> 16) << 32) + ((long) (colour & 0xFF00) << 8) + (colour & 0xFF);
    }

    /** Returns 0xRRGGBB for a sum of four samples. */
    static int meanOfFour(long sum) {
        return (int) (((sum >> 18) & 0xFF0000) | ((sum >> 10) & 0xFF00) | ((sum >> 2) & 0xFF));
    }
}
