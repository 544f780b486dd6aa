package org.wallcheck.check.internal.render;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/** Writes 8-bit RGB PNG (ISO/IEC 15948). ImageIO would load AWT, which is slow and absent from some servers. */
final class Png {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
    private static final byte TRUE_COLOUR = 2;
    /** The filter that stores each pixel's difference from the one before, so that a run of one colour is all zeros. */
    private static final byte SUB = 1;

    private final int width;
    private final int height;
    private final byte[] rows;
    private int row = -1;
    private int colour;

    /** Starts a black picture. */
    Png(int width, int height) {
        this.width = width;
        this.height = height;
        rows = new byte[height * (1 + 3 * width)];
        for (int y = 0; y < height; y++) {
            rows[y * (1 + 3 * width)] = SUB;
        }
    }

    /** Gives a row a colour (0xRRGGBB) from a pixel on. Calls go from left to right, a row at a time. */
    void colourFrom(int x, int y, int next) {
        int last = y == row ? colour : 0;
        int at = y * (1 + 3 * width) + 1 + 3 * x;
        rows[at] = (byte) ((next >> 16) - (last >> 16));
        rows[at + 1] = (byte) ((next >> 8) - (last >> 8));
        rows[at + 2] = (byte) (next - last);
        row = y;
        colour = next;
    }

    byte[] bytes() {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        png.writeBytes(SIGNATURE);
        ByteBuffer header = ByteBuffer.allocate(13).putInt(width).putInt(height);
        chunk(png, "IHDR", header.put((byte) 8).put(TRUE_COLOUR).array());
        chunk(png, "IDAT", deflated(rows));
        chunk(png, "IEND", new byte[0]);
        return png.toByteArray();
    }

    private static byte[] deflated(byte[] bytes) {
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try {
            deflater.setInput(bytes);
            deflater.finish();
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            byte[] buffer = new byte[1 << 16];
            while (!deflater.finished()) {
                out.write(buffer, 0, deflater.deflate(buffer));
            }
            return out.toByteArray();
        } finally {
            deflater.end();
        }
    }

    private static void chunk(ByteArrayOutputStream png, String type, byte[] data) {
        ByteBuffer chunk = ByteBuffer.allocate(data.length + 12);
        chunk.putInt(data.length).put(type.getBytes(StandardCharsets.US_ASCII)).put(data);
        CRC32 crc = new CRC32();
        crc.update(chunk.array(), 4, data.length + 4);
        png.writeBytes(chunk.putInt((int) crc.getValue()).array());
    }
}
