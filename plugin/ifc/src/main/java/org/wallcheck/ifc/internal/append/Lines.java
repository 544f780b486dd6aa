package org.wallcheck.ifc.internal.append;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Numbers new entities and streams them out, a line each. */
final class Lines {
    private static final int BUFFERED = 1 << 15;

    private final OutputStream out;
    private final String lineEnd;
    private final StringBuilder buffer = new StringBuilder(BUFFERED + 1024);
    private long next;

    Lines(OutputStream out, long first, String lineEnd) {
        this.out = out;
        this.next = first;
        this.lineEnd = lineEnd;
    }

    /** Begins an entity, and returns where its attributes go. */
    StringBuilder open(String type) {
        return buffer.append('#').append(next).append('=').append(type).append('(');
    }

    /** Ends the entity, and returns its number. */
    long close() throws IOException {
        buffer.append(");").append(lineEnd);
        if (buffer.length() > BUFFERED) {
            flush();
        }
        return next++;
    }

    long add(String type, String attributes) throws IOException {
        open(type).append(attributes);
        return close();
    }

    void flush() throws IOException {
        out.write(buffer.toString().getBytes(StandardCharsets.ISO_8859_1));
        buffer.setLength(0);
    }
}
