package org.wallcheck.check.internal.material;

import java.text.Normalizer;

/** Brings a name to the form that keywords are written in. */
final class Folding {
    private Folding() {}

    /**
     * Returns its words in small letters, without Latin accents, each between underscores. Digits and a capital after a
     * small letter begin a new word: "Ściana 240mmSilka" gives "_sciana_240_mm_silka_".
     */
    static String fold(String name) {
        String plain = withoutAccents(name);
        StringBuilder folded = new StringBuilder(plain.length() + 8).append('_');
        char before = ' ';
        for (int i = 0; i < plain.length(); i++) {
            char c = plain.charAt(i);
            boolean inWord = Character.isLetterOrDigit(c);
            boolean begins = script(c) != script(before) || (Character.isUpperCase(c) && Character.isLowerCase(before));
            if ((!inWord || begins) && folded.charAt(folded.length() - 1) != '_') {
                folded.append('_');
            }
            if (inWord) {
                folded.append(Character.toLowerCase(c));
            }
            before = c;
        }
        return (folded.charAt(folded.length() - 1) == '_' ? folded : folded.append('_')).toString();
    }

    // Chinese and Japanese put no space around a Latin abbreviation such as RC.
    private static int script(char c) {
        return Character.isDigit(c) ? 0 : c < '\u2E80' ? 1 : 2;
    }

    private static String withoutAccents(String name) {
        boolean ascii = true;
        for (int i = 0; i < name.length(); i++) {
            ascii &= name.charAt(i) < 128;
        }
        if (ascii) {
            return name;
        }
        StringBuilder plain = new StringBuilder();
        String decomposed = Normalizer.normalize(name, Normalizer.Form.NFKD);
        for (int i = 0; i < decomposed.length(); i++) {
            char c = decomposed.charAt(i);
            int special = "łŁøØđĐ".indexOf(c);
            if (special >= 0) {
                plain.append("lLoOdD".charAt(special));
            } else if (c == 'ß') {
                plain.append("ss");
            } else if (c < '\u0300' || c > '\u036F' || (c == '\u0306' && i > 0 && decomposed.charAt(i - 1) > 'z')) {
                plain.append(c); // The breve stays on й, which is a letter of its own.
            }
        }
        return Normalizer.normalize(plain, Normalizer.Form.NFC);
    }
}
