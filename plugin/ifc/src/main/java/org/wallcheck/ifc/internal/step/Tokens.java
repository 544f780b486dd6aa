package org.wallcheck.ifc.internal.step;

/** Steps over STEP tokens. A line may break anywhere, even inside a token. Past the end, every byte reads as 0. */
final class Tokens {
    private Tokens() {}

    static int at(byte[] text, int p) {
        return p < text.length ? text[p] : 0;
    }

    static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    static boolean isLetter(int c) {
        return (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
    }

    static boolean isBreak(int c) {
        return c == '\n' || c == '\r';
    }

    static int skipBreaks(byte[] text, int from) {
        int p = from;
        while (isBreak(at(text, p))) {
            p++;
        }
        return p;
    }

    /** Steps over letters, digits, signs and points: the hottest loop of all, kept small so that it compiles early. */
    static int skipPlain(byte[] text, int from, int to) {
        for (int p = from; p < to; p++) {
            int c = text[p];
            if (c <= ',' || c == '/') {
                return p;
            }
        }
        return Math.max(from, to);
    }

    /** Returns the position of the next token, past white space and comments. */
    static int skipBlank(byte[] text, int from) {
        int p = from;
        while (p < text.length) {
            int c = text[p];
            if (c >= 0 && c <= ' ') {
                p++;
            } else if (c == '/' && at(text, skipBreaks(text, p + 1)) == '*') {
                p = skipComment(text, skipBreaks(text, p + 1) + 1);
            } else {
                break;
            }
        }
        return p;
    }

    private static int skipComment(byte[] text, int from) {
        for (int p = from; p < text.length; p++) {
            if (text[p] == '*' && at(text, skipBreaks(text, p + 1)) == '/') {
                return skipBreaks(text, p + 1) + 1;
            }
        }
        return text.length;
    }

    /**
     * Returns the position after the string that opens here. Exporters forget to double apostrophes, so only one that
     * ends a value closes it. A string that is never closed stops at the semicolon before the next entity.
     */
    static int skipString(byte[] text, int open) {
        int p = open + 1;
        while (p < text.length) {
            int c = text[p];
            if (c > '\'') {
                p++;
                continue;
            }
            if (c == '\'') {
                int next = skipBreaks(text, p + 1);
                if (at(text, next) == '\'') {
                    boolean shifted = p - open > 3 && text[p - 1] == '\\' && text[p - 2] == 'S' && text[p - 3] == '\\';
                    if (shifted && endsValue(text, next + 1)) {
                        return next + 1;
                    }
                    p = next;
                } else if (endsValue(text, next)) {
                    return p + 1;
                }
            } else if (isBreak(c) && (startsEntity(text, p + 1) || isWord(text, p + 1, "ENDSEC;"))) {
                return p;
            }
            p++;
        }
        return text.length;
    }

    private static boolean endsValue(byte[] text, int from) {
        int c = at(text, from);
        if (c != ',' && c != ')') {
            c = at(text, skipBlank(text, from));
        }
        return c == ',' || c == ')';
    }

    /** Tells whether "#1=IFC" or the like stands here. */
    static boolean startsEntity(byte[] text, int from) {
        if (at(text, from) != '#' || !isDigit(at(text, from + 1))) {
            return false;
        }
        int p = from + 1;
        while (isDigit(at(text, p)) || at(text, p) == ' ') {
            p++;
        }
        return at(text, p) == '=' && isWord(text, at(text, p + 1) == ' ' ? p + 2 : p + 1, "IFC");
    }

    /** Tells whether this upper-case word starts here, in any case. */
    static boolean isWord(byte[] text, int from, String word) {
        int p = from;
        for (int i = 0; i < word.length(); i++) {
            int c = at(text, p);
            if ((isLetter(c) ? c & ~0x20 : c) != word.charAt(i)) {
                return false;
            }
            p = skipBreaks(text, p + 1);
        }
        return true;
    }

    /** Returns the keyword or enumeration name that starts here, in upper case. */
    static String word(byte[] text, int from) {
        StringBuilder word = new StringBuilder();
        for (int p = from; p < text.length; p = skipBreaks(text, p + 1)) {
            int c = text[p];
            if (!isLetter(c) && !isDigit(c) && c != '_') {
                break;
            }
            word.append((char) (isLetter(c) ? c & ~0x20 : c));
        }
        return word.toString();
    }

    /** Returns the entity number whose digits start here, or -1. */
    static int id(byte[] text, int from) {
        long id = -1;
        for (int p = from; p < text.length && id <= Integer.MAX_VALUE; p++) {
            int c = text[p];
            if (isDigit(c)) {
                id = Math.max(id, 0) * 10 + (c - '0');
            } else if (isLetter(c)) {
                return -1;
            } else if (!isBreak(c)) {
                break;
            }
        }
        return id > Integer.MAX_VALUE ? -1 : (int) id;
    }
}
