package org.wallcheck.ifc.internal.step;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The one pass over a file, which notes where each entity starts and of what type it is, and decodes nothing. */
final class Scanner {
    private static final int TYPE_SLOTS = 1 << 13;
    private static final boolean[] STRUCTURAL = new boolean[256];

    static {
        for (char c : "'();=/".toCharArray()) {
            STRUCTURAL[c] = true;
        }
    }

    final Ints ids = new Ints();
    final Ints starts = new Ints();
    final Ints types = new Ints();
    final List<String> typeNames = new ArrayList<>(List.of(""));

    /** Where statements start that are not whole entities. */
    final Ints faults = new Ints();

    /** The slots of those that have a number and a type all the same. */
    final BitSet broken = new BitSet();

    int schemaAt = -1;
    int dataAt = -1;
    int dataEnd = -1;

    private final byte[] text;
    private final long[] typeHashes = new long[TYPE_SLOTS];
    private final int[] typeNumbers = new int[TYPE_SLOTS];
    private int position;

    Scanner(byte[] text) {
        this.text = text;
    }

    /** Scans to the end, or until the limit on entities is passed. */
    void scan(int from) {
        position = Tokens.skipBlank(text, from);
        while (position < text.length && ids.size() + faults.size() <= Limits.ENTITIES) {
            if (text[position] == '#') {
                entity();
            } else if (Tokens.isWord(text, position, "END-ISO-10303-21")) {
                return;
            } else {
                statement();
            }
            position = Tokens.skipBlank(text, position);
        }
    }

    private void statement() {
        int start = position;
        String word = Tokens.word(text, start);
        int end = end(text, start);
        position = end < 0 ? ~end : end;
        if (word.equals("FILE_SCHEMA")) {
            schemaAt = start;
        } else if (word.equals("DATA")) {
            dataAt = start;
            dataEnd = -1;
        } else if (word.equals("ENDSEC") && dataAt >= 0 && dataEnd < 0) {
            dataEnd = start;
        } else if (dataAt >= 0 && dataEnd < 0 && text[start] != ';') {
            faults.add(start);
        }
    }

    private void entity() {
        int start = position;
        dataAt = dataAt < 0 ? start : dataAt;
        dataEnd = -1;
        int id = Tokens.id(text, start + 1);
        int p = start + 1;
        while (Tokens.isDigit(Tokens.at(text, p)) || Tokens.isBreak(Tokens.at(text, p))) {
            p++;
        }
        p = Tokens.skipBlank(text, p);
        boolean named = id >= 0 && Tokens.at(text, p) == '=';
        position = named ? Tokens.skipBlank(text, p + 1) : p;
        int type = named ? type() : 0;
        boolean opens = Tokens.at(text, Tokens.skipBlank(text, position)) == '(';
        int end = bodyEnd(text, position);
        position = end < 0 ? ~end : end;
        if (!named || !opens || end < 0) {
            faults.add(start);
            broken.set(ids.size(), named);
        }
        if (named) {
            ids.add(id);
            starts.add(start);
            types.add(type);
        }
    }

    // A 64-bit hash stands for the name, so that no string is made for each entity.
    private int type() {
        long hash = 1;
        int start = position;
        int p = start;
        for (; p < text.length; p++) {
            int c = text[p];
            if (c >= '0' && c != ';' && c != '=') {
                hash = (hash ^ (c | 0x20)) * 0x100000001b3L;
            } else if (!Tokens.isBreak(c)) {
                break;
            }
        }
        position = p;
        int slot = (int) (hash ^ (hash >>> 32)) & (TYPE_SLOTS - 1);
        while (typeNumbers[slot] != 0 && typeHashes[slot] != hash) {
            slot = (slot + 1) & (TYPE_SLOTS - 1);
        }
        if (typeNumbers[slot] == 0 && typeNames.size() < TYPE_SLOTS / 2) {
            typeHashes[slot] = hash;
            typeNumbers[slot] = typeNames.size();
            typeNames.add(Tokens.word(text, start).intern());
        }
        return typeNumbers[slot];
    }

    private static int end(byte[] text, int start) {
        return bodyEnd(text, text[start] == '=' ? start + 1 : start);
    }

    /** Returns the position after the semicolon or, for a broken statement, the complement of where to go on. */
    static int bodyEnd(byte[] text, int from) {
        int depth = 0;
        int closed = 0;
        int p = from;
        while (p < text.length) {
            int c = text[p++] & 0xff;
            if (!STRUCTURAL[c]) {
                continue;
            }
            if (c == '(') {
                depth++;
            } else if (c == ')') {
                closed += --depth <= 0 ? 1 : 0;
            } else if (c == ';') {
                if (Tokens.isWord(text, Math.max(from, p - 7), "ENDSEC;") && p - 7 > from) {
                    return ~(p - 7);
                }
                return depth == 0 && closed <= 1 ? p : ~p;
            } else if (c == '\'') {
                p = Tokens.skipString(text, p - 1);
            } else if (c == '/') {
                p = Math.max(p, Tokens.skipBlank(text, p - 1));
            } else {
                int hash = p - 2;
                while (hash >= from && (Tokens.isDigit(text[hash]) || text[hash] == ' ')) {
                    hash--;
                }
                if (hash >= from && text[hash] == '#') {
                    return ~hash;
                }
            }
        }
        return ~text.length;
    }
}
