package org.wallcheck.check.internal.render;

import java.util.Arrays;

/** At most 256 colours (0xRRGGBB) for one picture. Those that are asked for first get the entries. */
final class Palette {
    /** How far the colour of a face, and of a pixel on an edge, may be off: summed over the channels, in levels of 255. */
    private static final int FACE_TOLERANCE = 3;

    private static final int EDGE_TOLERANCE = 18;

    private static final int SIZE = 256;
    private static final int MEMO_BITS = 12;

    private final int[] channels = new int[3 * SIZE];
    private int count;

    /** By hash, a colour that was asked for before, with its entry in the lowest byte. */
    private final long[] memo = new long[1 << MEMO_BITS];

    Palette() {
        Arrays.fill(memo, -1);
    }

    /** Reserves an entry for the colour of a face. */
    void reserve(int colour) {
        entry(colour, FACE_TOLERANCE);
    }

    byte entry(int colour) {
        return entry(colour, EDGE_TOLERANCE);
    }

    private byte entry(int colour, int tolerance) {
        int slot = (colour * 0x9E3779B1) >>> (Integer.SIZE - MEMO_BITS);
        if (memo[slot] >> Byte.SIZE != colour) {
            memo[slot] = ((long) colour << Byte.SIZE) | find(colour, tolerance);
        }
        return (byte) memo[slot];
    }

    /** Returns the nearest entry, or a new one if that is too far and there is room. */
    private int find(int colour, int tolerance) {
        int red = colour >> 16;
        int green = (colour >> 8) & 0xFF;
        int blue = colour & 0xFF;
        int nearest = 0;
        int least = Integer.MAX_VALUE;
        for (int at = 0; at < 3 * count; at += 3) {
            int distance = Math.abs(channels[at] - red)
                    + Math.abs(channels[at + 1] - green)
                    + Math.abs(channels[at + 2] - blue);
            if (distance < least) {
                least = distance;
                nearest = at;
            }
        }
        if (least <= tolerance || count == SIZE) {
            return nearest / 3;
        }
        channels[3 * count] = red;
        channels[3 * count + 1] = green;
        channels[3 * count + 2] = blue;
        return count++;
    }

    /** Returns the red, green and blue of each entry in turn. */
    byte[] bytes() {
        byte[] bytes = new byte[3 * count];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) channels[i];
        }
        return bytes;
    }
}
