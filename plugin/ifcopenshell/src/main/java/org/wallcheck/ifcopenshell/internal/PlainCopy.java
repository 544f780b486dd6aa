package org.wallcheck.ifcopenshell.internal;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Copies a model as IfcOpenShell insists on having it: in ASCII, with no byte order mark, and under the name of a final
 * schema. Only bodies are read from the copy, so the letters that names lose do not matter.
 */
final class PlainCopy {
    private static final int HEADER_BYTES = 1 << 16;
    private static final Pattern SCHEMA =
            Pattern.compile("FILE_SCHEMA\\s*\\(\\s*\\(\\s*'\\s*IFC(2X|4X)?[^']*'", Pattern.CASE_INSENSITIVE);

    private PlainCopy() {}

    static void write(byte[] model, Path file) throws IOException {
        byte[] text = withoutUtf16(model);
        int headerLength = Math.min(text.length, HEADER_BYTES);
        String header = new String(text, 0, headerLength, StandardCharsets.ISO_8859_1);
        header = header.substring(Math.max(0, header.indexOf("ISO-10303-21")));
        Matcher schema = SCHEMA.matcher(header);
        if (schema.find()) {
            String name = schema.group(1) == null ? "IFC4" : schema.group(1).startsWith("2") ? "IFC2X3" : "IFC4X3_ADD2";
            header = schema.replaceFirst("FILE_SCHEMA(('" + name + "'");
        }
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            writeAscii(header.getBytes(StandardCharsets.ISO_8859_1), 0, out);
            writeAscii(text, headerLength, out);
        }
    }

    private static byte[] withoutUtf16(byte[] model) {
        // With or without a mark, the second character is ASCII, and so has a zero byte.
        if (model.length < 4 || (model[2] != 0 && model[3] != 0)) {
            return model;
        }
        return new String(model, model[2] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE)
                .getBytes(StandardCharsets.US_ASCII);
    }

    private static void writeAscii(byte[] text, int from, OutputStream out) throws IOException {
        int start = from;
        for (int i = from; i < text.length; i++) {
            // The second byte of a Shift-JIS character can be a backslash.
            if (text[i] < 0 || (text[i] == '\\' && i > 0 && text[i - 1] < 0)) {
                out.write(text, start, i - start);
                out.write('?');
                start = i + 1;
            }
        }
        out.write(text, start, text.length - start);
    }
}
