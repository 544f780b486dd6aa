package org.wallcheck.ifc.internal.step;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** STEP strings, in the escapes of ISO 10303-21 and in the raw encodings that exporters write instead. */
public final class Strings {
    private static final String HEX = "0123456789ABCDEF";

    private Strings() {}

    /** Appends a quoted string in plain ASCII. */
    public static void encode(String value, StringBuilder out) {
        int plain = 0;
        while (plain < value.length() && isPlain(value.charAt(plain))) {
            plain++;
        }
        out.append('\'');
        if (plain == value.length()) {
            out.append(value).append('\'');
            return;
        }
        for (int i = 0; i < value.length(); ) {
            int c = value.codePointAt(i);
            i += Character.charCount(c);
            if (c == '\'' || c == '\\') {
                out.append((char) c).append((char) c);
            } else if (c >= ' ' && c <= '~') {
                out.append((char) c);
            } else {
                boolean wide = Character.isSupplementaryCodePoint(c);
                int code = !wide && Character.isSurrogate((char) c) ? 0xfffd : c;
                out.append(wide ? "\\X4\\" : "\\X2\\");
                for (int shift = wide ? 28 : 12; shift >= 0; shift -= 4) {
                    out.append(HEX.charAt((code >> shift) & 15));
                }
                out.append("\\X0\\");
            }
        }
        out.append('\'');
    }

    static String decode(StepFile file, int open) {
        byte[] text = file.text();
        int end = Math.max(open + 1, Tokens.skipString(text, open) - 1);
        boolean plain = true;
        boolean ascii = true;
        for (int p = open + 1; p < end; p++) {
            int c = text[p];
            ascii &= c >= 0;
            plain &= c >= ' ' && c != '\'' && c != '\\';
        }
        if (plain) {
            return new String(text, open + 1, end - open - 1, StandardCharsets.ISO_8859_1);
        }
        // Characters come first and escapes second, since a Shift-JIS character can end in the byte of a backslash.
        byte[] raw = unwrapped(text, open + 1, end);
        byte[] escaped = ascii ? escapedBytes(raw) : null;
        if (escaped != null) {
            Charset page = CodePages.isUtf8(escaped)
                    ? StandardCharsets.UTF_8
                    : CodePages.isWestern(escaped) ? StandardCharsets.ISO_8859_1 : file.codePage(true);
            return new String(escaped, page);
        }
        return unescape(
                new String(raw, ascii || CodePages.isUtf8(raw) ? StandardCharsets.UTF_8 : file.codePage(false)));
    }

    /**
     * Returns the bytes of an ASCII string that has only the one-byte escapes, or else null. They should be ISO 8859-1,
     * but older exporters put the bytes of their own code page there.
     */
    static byte @Nullable [] escapedBytes(byte[] raw) {
        String text = new String(raw, StandardCharsets.ISO_8859_1);
        boolean bytewise =
                (text.contains("\\X\\") || text.contains("\\S\\")) && !text.contains("\\X0\\") && !text.contains("\\P");
        return bytewise ? unescape(text).getBytes(StandardCharsets.ISO_8859_1) : null;
    }

    static byte[] unwrapped(byte[] text, int from, int to) {
        byte[] raw = new byte[to - from];
        int length = 0;
        for (int p = from; p < to; p++) {
            if (!Tokens.isBreak(text[p])) {
                raw[length++] = text[p];
            }
        }
        return Arrays.copyOf(raw, length);
    }

    private static String unescape(String raw) {
        StringBuilder out = new StringBuilder(raw.length());
        Charset page = StandardCharsets.ISO_8859_1;
        int i = 0;
        while (i < raw.length()) {
            char c = raw.charAt(i);
            if (c != '\\' || raw.startsWith("\\\\", i)) {
                out.append(c);
                i += c == '\\' || raw.startsWith("''", i) ? 2 : 1;
            } else if (raw.startsWith("\\X2\\", i) || raw.startsWith("\\X4\\", i)) {
                i = hexRun(raw, i + 4, raw.charAt(i + 2) == '2' ? 4 : 8, out);
            } else if (raw.startsWith("\\X\\", i) && hex(raw, i + 3, 2) >= 0) {
                out.append((char) hex(raw, i + 3, 2));
                i += 5;
            } else if (raw.startsWith("\\S\\", i) && i + 3 < raw.length()) {
                out.append(new String(new byte[] {(byte) (raw.charAt(i + 3) | 0x80)}, page));
                i += raw.startsWith("''", i + 3) ? 5 : 4;
            } else if (raw.startsWith("\\P", i) && raw.startsWith("\\", i + 3) && isPage(raw.charAt(i + 2))) {
                page = CodePages.named("ISO-8859-" + (raw.charAt(i + 2) - 'A' + 1));
                i += 4;
            } else {
                out.append(c);
                i++;
            }
        }
        return out.toString();
    }

    private static boolean isPage(char letter) {
        return letter >= 'A' && letter <= 'I';
    }

    private static int hexRun(String raw, int from, int digits, StringBuilder out) {
        int i = from;
        for (long code = hex(raw, i, digits); code >= 0; code = hex(raw, i, digits)) {
            out.appendCodePoint(code <= Character.MAX_CODE_POINT ? (int) code : 0xfffd);
            i += digits;
        }
        return raw.startsWith("\\X0\\", i) ? i + 4 : i;
    }

    private static long hex(String raw, int from, int digits) {
        long code = 0;
        for (int i = from; i < from + digits; i++) {
            int digit = i < raw.length() ? Character.digit(raw.charAt(i), 16) : -1;
            if (digit < 0) {
                return -1;
            }
            code = code * 16 + digit;
        }
        return code;
    }

    private static boolean isPlain(char c) {
        return c >= ' ' && c <= '~' && c != '\'' && c != '\\';
    }
}
