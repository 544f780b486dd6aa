package org.wallcheck.ifc.internal.step;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wallcheck.ifc.IfcException;
import org.wallcheck.ifc.IfcSource;
import org.wallcheck.work.Cancellation;

/** An indexed file. Any number of threads may read it. */
public final class StepFile {
    private final byte[] text;
    private final @Nullable Charset wide;
    private final Scanner index;
    private final int[] slots;
    private final Ints repeated = new Ints();
    private final Map<String, Ints> byType = new HashMap<>();
    private final AtomicInteger highestMissing = new AtomicInteger(-1);

    private int @Nullable [] lineStarts;
    private final Map<Boolean, Charset> codePages = new HashMap<>();

    private StepFile(byte[] text, @Nullable Charset wide, Scanner index) {
        this.text = text;
        this.wide = wide;
        this.index = index;
        int count = index.ids.size();
        slots = new int[Integer.highestOneBit(count + count / 2 + 1) * 2];
        Ints[] ofType = new Ints[index.typeNames.size()];
        for (int type = 0; type < ofType.length; type++) {
            ofType[type] = byType.computeIfAbsent(index.typeNames.get(type), name -> new Ints());
        }
        for (int slot = 0; slot < count; slot++) {
            Cancellation.counted(slot, 1);
            enter(slot, ofType);
        }
    }

    private void enter(int slot, Ints[] ofType) {
        int id = index.ids.get(slot);
        int cell = cell(id);

        if (slots[cell] == 0) {
            slots[cell] = slot + 1;
            ofType[index.types.get(slot)].add(id);
        } else if (!sameText(slots[cell] - 1, slot)) {
            repeated.add(index.starts.get(slot));
            index.broken.set(slots[cell] - 1);
        }
    }

    private boolean sameText(int first, int second) {
        return Arrays.equals(
                text, index.starts.get(first), endOf(first), text, index.starts.get(second), endOf(second));
    }

    public static StepFile index(IfcSource source) throws IfcException {
        String name = source.fileName();
        Charset wide = CodePages.utf16(source.bytes());
        byte[] text = wide == null ? source.bytes() : new String(source.bytes(), wide).getBytes(StandardCharsets.UTF_8);
        boolean marked = text.length > 2 && text[0] == (byte) 0xef && text[1] == (byte) 0xbb;
        int first = Tokens.skipBlank(text, marked ? 3 : 0);
        if (first == text.length) {
            throw new IfcException(name + " is empty.");
        }
        if (!Tokens.isWord(text, first, "ISO-10303-21")) {
            String head = new String(text, first, Math.min(2000, text.length - first), StandardCharsets.ISO_8859_1)
                    .toLowerCase(Locale.ROOT);
            if (head.startsWith("<") && (head.contains("ifcxml") || head.contains("iso_10303_28"))) {
                throw Sources.xml(name);
            }
            throw new IfcException(name + " is not an IFC file: line 1 does not begin with ISO-10303-21.");
        }
        Scanner index = Scanner.scan(text, first);
        if (index.ids.size() + index.faults.size() > Limits.ENTITIES) {
            throw new IfcException(name + " has more than the limit of " + Limits.ENTITIES + " entities.");
        }
        StepFile file = new StepFile(text, wide, index);
        if (index.dataEnd < 0) {
            throw new IfcException(name + " is cut short: it ends at line " + file.line(text.length - 1)
                    + " without the ENDSEC that closes its data. Export or copy it again.");
        }
        return file;
    }

    /** Returns the file's bytes, in UTF-8 if it came in UTF-16. Every position refers to these. */
    public byte[] text() {
        return text;
    }

    /** Returns the kind of UTF-16 that the file came in, if it did. */
    public @Nullable Charset wideCharset() {
        return wide;
    }

    /** Returns the position of the ENDSEC that closes the data. */
    public int dataEnd() {
        return index.dataEnd;
    }

    /** Returns the first name in FILE_SCHEMA, or an empty string. */
    public String schema() {
        if (index.schemaAt < 0) {
            return "";
        }
        int p = index.schemaAt;
        while (p < text.length && text[p] != '\'' && text[p] != ';') {
            p++;
        }
        return Tokens.at(text, p) == '\'' ? Strings.decode(this, p).strip() : "";
    }

    /** Returns the numbers of all entities, in the file's order. */
    public int[] ids() {
        return index.ids.toArray();
    }

    /** Returns the numbers of the entities of exactly these types, ascending, so that their order in the file is lost. */
    public int[] ids(String... types) {
        Ints found = new Ints();
        for (String type : types) {
            Ints ids = byType.get(type);
            for (int i = 0; ids != null && i < ids.size(); i++) {
                found.add(ids.get(i));
            }
        }
        int[] sorted = found.toArray();
        Arrays.sort(sorted);
        return sorted;
    }

    /** Returns the types that occur, in alphabetical order. */
    public List<String> types() {
        return byType.keySet().stream().sorted().toList();
    }

    /** Returns the highest number that has been asked for in vain, or -1. */
    public int highestMissing() {
        return highestMissing.get();
    }

    public boolean has(int id) {
        return slot(id) >= 0;
    }

    /** Tells whether an entity is there, well formed and alone with its number. */
    public boolean isSound(int id) {
        return has(id) && !index.broken.get(slot(id));
    }

    /** Returns an entity's type in upper case, or an empty string if there is no such entity. */
    public String type(int id) {
        int slot = slot(id);
        return slot < 0 ? "" : index.typeNames.get(index.types.get(slot));
    }

    /** Decodes an entity, or throws {@link Unreadable} if it is missing or broken. */
    public Entity get(int id) {
        Entity entity = find(id);
        return entity != null ? entity : salvage(id);
    }

    /** Returns null if an entity is missing, and throws {@link Unreadable} if it is broken. */
    @Nullable
    Entity find(int id) {
        int slot = slot(id);
        Entity entity = slot < 0 ? null : decode(id, slot);
        if (entity != null && index.broken.get(slot)) {
            throw entity.broken("is malformed, or its number is used twice");
        }
        return entity;
    }

    /** Decodes as many attributes of an entity as can be told apart, even if it is broken. */
    public Entity salvage(int id) {
        int slot = slot(id);
        if (slot < 0) {
            throw Unreadable.broken("#" + id + " is referred to but is not in the file");
        }
        return decode(id, slot);
    }

    private Entity decode(int id, int slot) {
        // Every walk through the file passes here.
        if (slot % 61 == 0) {
            Cancellation.checkpoint();
        }
        return new Entity(this, id, index.typeNames.get(index.types.get(slot)), index.starts.get(slot), limit(slot));
    }

    /** Returns where an entity starts, and the position after its semicolon. */
    public int[] span(int id) {
        return new int[] {index.starts.get(slot(id)), endOf(slot(id))};
    }

    /** Returns the lines of the statements that are malformed or that repeat a number, ascending. */
    public int[] faultyLines() {
        return IntStream.concat(Arrays.stream(index.faults.toArray()), Arrays.stream(repeated.toArray()))
                .map(this::line)
                .sorted()
                .toArray();
    }

    public boolean hasFaults() {
        return index.faults.size() + repeated.size() > 0;
    }

    synchronized int line(int position) {
        if (lineStarts == null) {
            Ints found = new Ints();
            for (int p = 0; p < text.length; p++) {
                if (text[p] == '\n' || (text[p] == '\r' && Tokens.at(text, p + 1) != '\n')) {
                    found.add(p + 1);
                }
            }
            lineStarts = found.toArray();
        }
        int found = Arrays.binarySearch(lineStarts, position);
        return found >= 0 ? found + 2 : -found;
    }

    /** Returns the code page of the file's raw bytes, or of those that it writes as escapes. */
    synchronized Charset codePage(boolean escaped) {
        return codePages.computeIfAbsent(escaped, key -> CodePages.guess(text, index.dataAt, key));
    }

    private int limit(int slot) {
        return slot + 1 < index.starts.size() ? index.starts.get(slot + 1) : index.dataEnd;
    }

    private int endOf(int slot) {
        int p = index.starts.get(slot);
        while (text[p] != '=') {
            p++;
        }
        int end = Scanner.bodyEnd(text, p + 1);
        return end < 0 ? ~end : end;
    }

    private int slot(int id) {
        int slot = slots[cell(id)] - 1;
        if (slot < 0 && id >= 0) {
            highestMissing.accumulateAndGet(id, Math::max);
        }
        return slot;
    }

    // Consecutive numbers fall in consecutive cells, which is kind to the cache. The odd stride breaks up their runs.
    private int cell(int id) {
        int mask = slots.length - 1;
        int cell = id & mask;
        int stride = ((id * 0x9e3779b9) >>> 7) | 1;
        while (slots[cell] != 0 && index.ids.get(slots[cell] - 1) != id) {
            cell = (cell + stride) & mask;
        }
        return cell;
    }
}
