package org.wallcheck.ifc.internal.step;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Tells the encoding of a file, which never declares it, by which reading looks most like words. */
final class CodePages {
    private static final int SAMPLE_BYTES = 1 << 14;
    private static final String WESTERN = "windows-1252";
    private static final String SIGNS = "°Ø×±µ§·½¼¾«»“”„–’€";

    /** The standard says that escapes are Western, so another reading has to be clearly better. */
    private static final double ESCAPES_WESTERN = 1.25;

    /** A code page and one language's letters in it. Of readings that score alike, the first wins. */
    private static final String[][] ALPHABETS = {
        {WESTERN, "äöüßéëïå"},
        {WESTERN, "éèêàâçôîû"},
        {WESTERN, "áéíóúñãõçêâàò"},
        {WESTERN, "æøåé"},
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

    /** Tells whether a string reads as one Western language, which spares a look through the whole file. */
    static boolean isWestern(byte[] raw) {
        String sample = " " + new String(raw, StandardCharsets.ISO_8859_1) + " ";
        int accented = 0;
        for (byte c : raw) {
            accented += c < 0 ? 1 : 0;
        }
        for (String[] alphabet : ALPHABETS) {
            if (alphabet[0].equals(WESTERN) && alphabetic(sample, alphabet[1]) >= accented) {
                return true;
            }
        }
        return false;
    }

    static Charset guess(byte[] text, int from, boolean escaped) {
        byte[] sample = sample(text, from, escaped);
        String best = WESTERN;
        double most = Double.NEGATIVE_INFINITY;
        for (String[] alphabet : ALPHABETS) {
            double score = alphabetic(new String(sample, named(alphabet[0])), alphabet[1]);
            score *= escaped && alphabet[0].equals(WESTERN) && score > 0 ? ESCAPES_WESTERN : 1;
            if (score > most) {
                most = score;
                best = alphabet[0];
            }
        }
        double japanese = ideographic(sample, "windows-31j", 0x81, 0x98, 0x40);
        double chinese = ideographic(sample, "GBK", 0xb0, 0xd7, 0xa1);
        if (Math.max(japanese, chinese) > most) {
            best = japanese >= chinese ? "windows-31j" : "GBK";
        }
        return named(best);
    }

    private static byte[] sample(byte[] text, int from, boolean escaped) {
        ByteArrayOutputStream sample = new ByteArrayOutputStream();
        sample.write(' ');
        int p = from;
        while (p < text.length && sample.size() < SAMPLE_BYTES) {
            if (text[p] == '\'') {
                int end = Tokens.skipString(text, p);
                byte[] raw = Strings.unwrapped(text, p, Math.min(end, p + SAMPLE_BYTES));
                raw = escaped ? Strings.escapedBytes(raw) : raw;
                if (raw != null && !isUtf8(raw)) {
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
            if ((before == 'm' && "²³".indexOf(c) >= 0) || SIGNS.indexOf(c) >= 0) {
                score += 1;
            } else if (letters.indexOf(Character.toLowerCase(c)) >= 0
                    && !(Character.isUpperCase(c) && Character.isLowerCase(before))) {
                boolean inWord = latin ? besideLatin(sample, i) : !besideLatin(sample, i) && besideOther(sample, i);
                score += inWord ? 1 : 0.3;
            } else if (c == 0xfffd) {
                score -= 2;
            }
        }
        return score;
    }

    // Everyday characters have their first byte in a known range. Each takes two bytes, so counts nearly twice.
    private static double ideographic(byte[] bytes, String name, int firstLead, int lastLead, int leastTrail) {
        Charset charset = named(name);
        String sample = new String(bytes, charset);
        double score = 0;
        for (int i = 1; i + 1 < sample.length(); i++) {
            char c = sample.charAt(i);
            if (c == 0xfffd) {
                score -= 2;
            } else if (c >= 'ｦ' && c <= 'ﾟ') {
                score += besideOther(sample, i) ? 0.6 : 0;
            } else if (c > 0x2000) {
                byte[] pair = Arrays.copyOf(String.valueOf(c).getBytes(charset), 2);
                int lead = pair[0] & 0xff;
                boolean everyday = lead >= firstLead && lead <= lastLead && (pair[1] & 0xff) >= leastTrail;
                score += !everyday ? 0 : besideLatin(sample, i) && !besideOther(sample, i) ? 0.8 : 1.9;
            }
        }
        return score;
    }

    private static boolean besideOther(String sample, int i) {
        return sample.charAt(i - 1) > '~' || sample.charAt(i + 1) > '~';
    }

    private static boolean besideLatin(String sample, int i) {
        return Tokens.isLetter(sample.charAt(i - 1)) || Tokens.isLetter(sample.charAt(i + 1));
    }
}
