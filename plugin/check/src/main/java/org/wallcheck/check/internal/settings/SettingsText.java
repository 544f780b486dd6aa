package org.wallcheck.check.internal.settings;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The text of a settings file, however an editor saved it.
 *
 * @param legacy whether it is in some Windows code page, and was read byte for byte as Latin-1
 */
record SettingsText(String text, boolean legacy) {
    private static final List<String> CODE_PAGES =
            List.of("windows-1252", "windows-1250", "windows-1251", "windows-31j", "GBK");

    /** Moves a byte into the private use area, where TOML reads nothing into it. */
    private static final int MASK = 0xE000;

    static SettingsText decode(byte[] bytes) {
        Charset wide = wideCharset(bytes);
        if (wide != null) {
            return new SettingsText(tidy(new String(bytes, wide)), false);
        }
        try {
            return new SettingsText(
                    tidy(StandardCharsets.UTF_8
                            .newDecoder()
                            .decode(ByteBuffer.wrap(bytes))
                            .toString()),
                    false);
        } catch (CharacterCodingException notUtf8) {
            return new SettingsText(tidy(masked(bytes)), true);
        }
    }

    /** Returns the bytes as Latin-1, masking those that only look like a backslash or a hard space inside a character. */
    private static String masked(byte[] bytes) {
        char[] text = new String(bytes, StandardCharsets.ISO_8859_1).toCharArray();
        boolean japanese = isValid(bytes, "windows-31j");
        boolean doubleBytes = japanese || isValid(bytes, "GBK");
        int at = 0;
        while (doubleBytes && at + 1 < text.length) {
            boolean lead = text[at] > 0x80 && !(japanese && text[at] >= 0xA0 && text[at] < 0xE0);
            if (lead && (text[at + 1] == '\\' || text[at + 1] == 0xA0)) {
                text[at + 1] = (char) (MASK + text[at + 1]);
            }
            at += lead ? 2 : 1;
        }
        return new String(text);
    }

    private static boolean isValid(byte[] bytes, String page) {
        return Charset.isSupported(page) && new String(bytes, Charset.forName(page)).indexOf(0xFFFD) < 0;
    }

    /** Returns a parsed string with the bytes that the file has. */
    String unmasked(String value) {
        return legacy ? value.replace((char) (MASK + '\\'), '\\').replace((char) (MASK + 0xA0), (char) 0xA0) : value;
    }

    /** Returns what a name may mean. A file does not tell its code page, so the names in the model decide. */
    List<String> readings(String name) {
        if (!legacy) {
            return List.of(name);
        }
        byte[] bytes = name.getBytes(StandardCharsets.ISO_8859_1);
        return CODE_PAGES.stream()
                .filter(Charset::isSupported)
                .map(page -> new String(bytes, Charset.forName(page)).replace('\u00A0', ' '))
                .distinct()
                .toList();
    }

    /** Names the usual slip that keeps a line from being TOML, or else gives the parser's own words. */
    String explain(int lineNumber, String parserMessage) {
        String line = text.lines().skip(lineNumber - 1L).findFirst().orElse("").strip();
        Matcher comma = Pattern.compile("(\\w+)\\s*=\\s*([-+]?\\d+,\\d+)").matcher(line);
        Matcher unit = Pattern.compile("(\\w+)\\s*=\\s*([-+]?[\\d.]+)\\s*(?:[kmMN%°][^#]*)(#.*)?")
                .matcher(line);
        Matcher bare =
                Pattern.compile("(\\w+)\\s*=\\s*([\\p{L}*][^#\"']*)(#.*)?").matcher(line);
        if (comma.lookingAt()) {
            return comma.group(1) + " " + Values.decimalComma(comma.group(2));
        }
        if (line.matches("[^=]*=\\s*[“”„‘’«].*")) {
            return "text needs straight quotes (\"), not typographic ones";
        }
        if (unit.matches()) {
            return "write the number without its unit: " + unit.group(1) + " = " + unit.group(2);
        }
        if (bare.matches() && !parserMessage.contains("defined")) {
            String word = bare.group(2).strip();
            return word.matches("(?i)true|false|yes|no")
                    ? "write true or false, in small letters"
                    : "text needs quotes: " + Toml.line(bare.group(1), word);
        }
        if (line.matches("[^=]*=\\s*\"[A-Za-z]:\\\\.*")) {
            return "put a Windows path in single quotes, as in 'C:\\Python\\python.exe'";
        }
        return "not valid TOML: " + parserMessage;
    }

    private static @Nullable Charset wideCharset(byte[] bytes) {
        if (bytes.length < 2) {
            return null;
        }
        if ((bytes[0] == -1 && bytes[1] == -2) || (bytes[0] != 0 && bytes[1] == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        return (bytes[0] == -2 && bytes[1] == -1) || (bytes[0] == 0 && bytes[1] != 0)
                ? StandardCharsets.UTF_16BE
                : null;
    }

    // Byte-order marks, any line ending, the hard spaces of web pages, and the end-of-file mark of DOS tools.
    private static String tidy(String text) {
        return text.replace("\uFEFF", "")
                .replace("\r\n", "\n")
                .replace('\r', '\n')
                .replace('\u00A0', ' ')
                .replace("\u001A", "");
    }
}
