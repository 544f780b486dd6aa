package org.wallcheck.ifc.internal.step;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.wallcheck.work.Cancellation;
import org.wallcheck.work.Cores;

/** The one pass over a file, which notes where each entity starts and of what type it is, and decodes nothing. */
final class Scanner {
    private static final int TYPE_SLOTS = 1 << 13;
    private static final int HALVED_BYTES = 1 << 20;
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

    private Scanner(byte[] text, int position) {
        this.text = text;
        this.position = position;
    }

    /**
     * Scans to the end, or until the limit on entities is passed. A large file is scanned in two halves at once. The
     * second counts only if the first ends just where it began, which proves that to be no place in a comment.
     */
    static Scanner scan(byte[] text, int from) {
        int middle = text.length < HALVED_BYTES ? text.length : text.length / 2;
        while (middle < text.length && !Tokens.startsEntity(text, middle)) {
            middle++;
        }
        Scanner first = new Scanner(text, from);
        if (middle < text.length) {
            int split = middle;
            Scanner second = new Scanner(text, split);
            Cores.both(() -> first.until(split), () -> second.until(text.length));
            if (first.position == split) {
                first.append(second);
            }
        }
        return first.until(text.length);
    }

    private Scanner until(int end) {
        long steps = 0;
        while (position < end && ids.size() + faults.size() <= Limits.ENTITIES) {
            steps = Cancellation.counted(steps, 1);
            if (text[position] == '#') {
                entity();
            } else if (Tokens.isWord(text, position, "END-ISO-10303-21")) {
                position = text.length;
            } else {
                statement();
            }
            position = Tokens.skipBlank(text, position);
        }
        return this;
    }

    private void append(Scanner rest) {
        int slots = ids.size();
        rest.broken.stream().forEach(slot -> broken.set(slots + slot));
        ids.addAll(rest.ids, 0);
        starts.addAll(rest.starts, 0);
        types.addAll(rest.types, typeNames.size());
        typeNames.addAll(rest.typeNames);
        faults.addAll(rest.faults, 0);
        schemaAt = Math.max(schemaAt, rest.schemaAt);
        dataAt = dataAt < 0 ? rest.dataAt : dataAt;
        dataEnd = rest.dataEnd;
        position = rest.position;
    }

    private void statement() {
        int start = position;
        String word = Tokens.word(text, start);
        int end = end(text, start);
        position = end < 0 ? ~end : end;
        if (word.equals("FILE_SCHEMA")) {
            schemaAt = start;
        } else if (word.equals("DATA")) {
            dataAt = dataAt < 0 ? start : dataAt;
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

    // A loop of its own, so that it is compiled early and tightly. It stops on the last byte at the latest.
    private static int skipToStructure(byte[] text, int from) {
        boolean[] structural = STRUCTURAL;
        int last = text.length - 1;
        int p = from;
        while (p < last && !structural[text[p] & 0xff]) {
            p++;
        }
        return p;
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
            p = skipToStructure(text, p);
            int c = text[p++];
            if (c == '(') {
                depth++;
            } else if (c == ')') {
                closed += --depth <= 0 ? 1 : 0;
            } else if (c == ';') {
                if (p - 7 > from && text[p - 2] != ')' && Tokens.isWord(text, p - 7, "ENDSEC;")) {
                    return ~(p - 7);
                }
                return depth == 0 && closed <= 1 ? p : ~p;
            } else if (c == '\'') {
                p = Tokens.skipString(text, p - 1);
            } else if (c == '/') {
                p = Math.max(p, Tokens.skipBlank(text, p - 1));
            } else if (c == '=') {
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
