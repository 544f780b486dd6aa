package org.wallcheck.ifc.internal.step;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Tells the encoding of a file, which never declares it, by which reading looks most like words. */
final class CodePages {
    private static final int SAMPLE_BYTES = 1 << 14;

    /** A code page and one language's letters in it. Of readings that score alike, the first wins. */
    private static final String[][] ALPHABETS = {
        {"windows-1252", "äöüßéëïå"},
        {"windows-1252", "éèêàâçôîûœ"},
        {"windows-1252", "áéíóúñãõçêâàò"},
        {"windows-1252", "æøåé"},
        {"windows-1250", "ąćęłńóśźż"},
        {"windows-1250", "áčďéěíňóřšťúůýžľô"},
        {"windows-1250", "áéíóöőúüű"},
        {"windows-1251", "абвгдеёжзийклмнопрстуфхцчшщъыьэюяіїє"},
    };

    private CodePages() {}

    /** Returns the kind of UTF-16 that the text is in, with or without a byte order mark, or null. */
    static @Nullable Charset utf16(byte[] bytes) {
        if (bytes.length < 2) {
            return null;
        }
        if ((bytes[0] == (byte) 0xff && bytes[1] == (byte) 0xfe) || (bytes[0] > 0 && bytes[1] == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        boolean big = (bytes[0] == (byte) 0xfe && bytes[1] == (byte) 0xff) || (bytes[0] == 0 && bytes[1] > 0);
        return big ? StandardCharsets.UTF_16BE : null;
    }

    static boolean isUtf8(byte[] raw) {
        return Arrays.equals(new String(raw, StandardCharsets.UTF_8).getBytes(StandardCharsets.UTF_8), raw);
    }

    /** A trimmed Java runtime may lack a code page. */
    static Charset named(String name) {
        return Charset.isSupported(name) ? Charset.forName(name) : StandardCharsets.ISO_8859_1;
    }

    static Charset guess(byte[] text, int from) {
        byte[] sample = sample(text, from);
        String best = ALPHABETS[0][0];
        double most = Double.NEGATIVE_INFINITY;
        for (String[] alphabet : ALPHABETS) {
            double score = alphabetic(new String(sample, named(alphabet[0])), alphabet[1]);
            if (score > most) {
                most = score;
                best = alphabet[0];
            }
        }
        double japanese = ideographic(sample, "windows-31j", 0x81, 0x98);
        double chinese = ideographic(sample, "GBK", 0xb0, 0xd7);
        if (Math.max(japanese, chinese) > most) {
            best = japanese >= chinese ? "windows-31j" : "GBK";
        }
        return named(best);
    }

    private static byte[] sample(byte[] text, int from) {
        ByteArrayOutputStream sample = new ByteArrayOutputStream();
        sample.write(' ');
        int p = from;
        while (p < text.length && sample.size() < SAMPLE_BYTES) {
            if (text[p] == '\'') {
                int end = Tokens.skipString(text, p);
                byte[] raw = Strings.unwrapped(text, p, Math.min(end, p + SAMPLE_BYTES));
                if (!isUtf8(raw)) {
                    sample.writeBytes(raw);
                }
                p = end;
            } else {
                p = Math.max(p + 1, Tokens.skipBlank(text, p));
            }
        }
        sample.write(' ');
        return sample.toByteArray();
    }

    // Accented letters stand among plain Latin ones, and Cyrillic letters do not.
    private static double alphabetic(String sample, String letters) {
        boolean latin = letters.charAt(0) < 'Ѐ';
        double score = 0;
        for (int i = 1; i + 1 < sample.length(); i++) {
            char c = sample.charAt(i);
            char before = sample.charAt(i - 1);
            if ("²³".indexOf(c) >= 0 && before == 'm') {
                score += 1;
            } else if (letters.indexOf(Character.toLowerCase(c)) >= 0
                    && !(Character.isUpperCase(c) && Character.isLowerCase(before))) {
                score += besideLatin(sample, i) == latin ? 1 : 0.3;
            } else if (c == 0xfffd) {
                score -= 2;
            }
        }
        return score;
    }

    // Everyday characters have their first byte in a known range. Each takes two bytes, so counts nearly twice.
    private static double ideographic(byte[] bytes, String name, int firstLead, int lastLead) {
        Charset charset = named(name);
        String sample = new String(bytes, charset);
        double score = 0;
        for (int i = 1; i + 1 < sample.length(); i++) {
            char c = sample.charAt(i);
            if (c == 0xfffd) {
                score -= 2;
            } else if (c >= 'ｦ' && c <= 'ﾟ') {
                score += 0.6;
            } else if (c > 0x2000) {
                int lead = String.valueOf(c).getBytes(charset)[0] & 0xff;
                score += lead < firstLead || lead > lastLead ? 0 : besideLatin(sample, i) ? 0.8 : 1.9;
            }
        }
        return score;
    }

    private static boolean besideLatin(String sample, int i) {
        return Tokens.isLetter(sample.charAt(i - 1)) || Tokens.isLetter(sample.charAt(i + 1));
    }
}
