package org.wallcheck.check.internal.json;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Puts JSON tokens straight into bytes, with the commas between them. The caller keeps the brackets balanced. Jackson
 * escapes the texts, but its generator is slower over a large building's millions of numbers and names.
 */
public final class JsonStream {
    private static final int BUFFER = 1 << 16;
    private static final int LONGEST_NUMBER = 32;
    private static final int REMEMBERED = 1 << 11;
    private static final long[] POWERS_OF_TEN = new long[19];

    static {
        POWERS_OF_TEN[0] = 1;
        for (int i = 1; i < POWERS_OF_TEN.length; i++) {
            POWERS_OF_TEN[i] = 10 * POWERS_OF_TEN[i - 1];
        }
    }

    private final OutputStream out;
    private final byte[] buffer = new byte[BUFFER];

    private final @Nullable String[] recentTexts = new String[REMEMBERED];
    private final byte[][] recentBytes = new byte[REMEMBERED][];
    private int size;
    private boolean afterValue;

    public JsonStream(OutputStream out) {
        this.out = out;
    }

    /** Returns what stands between the quotes. It has no "&lt;", so it cannot end a script element or open a comment. */
    public static byte[] escaped(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        for (byte unit : bytes) {
            if ((unit >= 0 && unit < ' ') || unit == '"' || unit == '\\' || unit == '<') {
                return new String(JsonStringEncoder.getInstance().quoteAsString(text))
                        .replace("<", "\\u003C")
                        .getBytes(StandardCharsets.UTF_8);
            }
        }
        return bytes;
    }

    /** Returns a finite value times a scale, with halves rounded away from zero. */
    public static long scaled(double value, double scale) {
        return (long) (value * scale + (value < 0 ? -0.5 : 0.5));
    }

    /** Begins a value with a bracket, a brace or a quote. */
    public void open(char mark) throws IOException {
        separate();
        buffer[size++] = (byte) mark;
    }

    public void close(char mark) throws IOException {
        put(mark);
        afterValue = true;
    }

    /** Starts a new line for the next value or field. */
    public void breakLine() throws IOException {
        open('\n');
    }

    /** Writes ASCII text that stands between two whole documents. */
    public void between(String text) throws IOException {
        put(text.getBytes(StandardCharsets.US_ASCII));
        afterValue = false;
    }

    /** Begins a field, whose name is short. */
    public void name(String name) throws IOException {
        byte[] bytes = remembered(name);
        makeRoom(bytes.length);
        int at = size;
        buffer[at] = ',';
        at += afterValue ? 1 : 0;
        buffer[at++] = '"';
        System.arraycopy(bytes, 0, buffer, at, bytes.length);
        at += bytes.length;
        buffer[at++] = '"';
        buffer[at++] = ':';
        size = at;
        afterValue = false;
    }

    public void text(String text) throws IOException {
        open('"');
        put(remembered(text));
        close('"');
    }

    /** Writes true, false, null or a number that is spelt out already. */
    public void word(String word) throws IOException {
        separate();
        put(remembered(word));
        afterValue = true;
    }

    /** Writes a whole number of tenths, hundredths or the like as a decimal, with no zeros at its end. */
    public void number(long scaled, int decimals) throws IOException {
        separate();
        if (scaled == 0) {
            buffer[size++] = '0';
        } else {
            putDecimal(scaled, decimals);
        }
        if (scaled != 0 && decimals > 0) {
            while (buffer[size - 1] == '0') {
                size--;
            }
            size -= buffer[size - 1] == '.' ? 1 : 0;
        }
        afterValue = true;
    }

    /** Adds a number with all its decimals to the value that is open. */
    public void putDecimal(long scaled, int decimals) throws IOException {
        makeRoom(0);
        if (scaled < 0) {
            buffer[size++] = '-';
        }
        long rest = scaled < 0 ? -scaled : scaled;
        int count = decimals + 1;
        while (count < POWERS_OF_TEN.length && rest >= POWERS_OF_TEN[count]) {
            count++;
        }
        byte[] bytes = buffer;
        int first = size;
        size += decimals > 0 ? count + 1 : count;
        int point = decimals > 0 ? size - 1 - decimals : -1;
        for (int at = size - 1; at >= first; at--) {
            if (at == point) {
                bytes[at--] = '.';
            }
            // The quick compiler really divides, which is several times slower than this product.
            long tenth = rest <= Integer.MAX_VALUE ? (rest * 0xCCCCCCCDL) >>> 35 : rest / 10;
            bytes[at] = (byte) ('0' + rest - (tenth << 3) - (tenth << 1));
            rest = tenth;
        }
    }

    /** Adds escaped bytes to the value that is open. */
    public void put(byte[] bytes) throws IOException {
        if (size + bytes.length > BUFFER) {
            flush();
            out.write(bytes);
        } else {
            System.arraycopy(bytes, 0, buffer, size, bytes.length);
            size += bytes.length;
        }
    }

    /** Hands on what is buffered, and leaves the stream open. */
    public void flush() throws IOException {
        out.write(buffer, 0, size);
        size = 0;
    }

    private void put(char mark) throws IOException {
        makeRoom(0);
        buffer[size++] = (byte) mark;
    }

    private void separate() throws IOException {
        makeRoom(0);
        if (afterValue) {
            buffer[size++] = ',';
        }
        afterValue = false;
    }

    private void makeRoom(int more) throws IOException {
        if (size + more > BUFFER - LONGEST_NUMBER) {
            flush();
        }
    }

    private byte[] remembered(String text) {
        int slot = text.hashCode() & (REMEMBERED - 1);
        if (!text.equals(recentTexts[slot])) {
            recentTexts[slot] = text;
            recentBytes[slot] = escaped(text);
        }
        return recentBytes[slot];
    }
}
