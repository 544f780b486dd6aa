package org.wallcheck.ifc.internal.append;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import org.wallcheck.ifc.PropertyAppender;
import org.wallcheck.ifc.internal.step.Limits;
import org.wallcheck.ifc.internal.step.StepFile;
import org.wallcheck.ifc.internal.step.Units;

/** Copies the file around the sets that it replaces, and adds the new ones before the end of the data. */
public final class Appender implements PropertyAppender {
    private static final int CHUNK = 1 << 18;

    private final StepFile file;
    private final String schema;
    private final Units units;
    private final int missing;

    public Appender(StepFile file, String schema, Units units) {
        this.file = file;
        this.schema = schema;
        this.units = units;
        this.missing = file.highestMissing();
    }

    @Override
    public void write(String setName, List<NewSet> sets, OutputStream out) throws IOException {
        for (NewSet set : sets) {
            if (!file.has(set.entity())) {
                throw new IllegalArgumentException("#" + set.entity() + " is not in the model");
            }
        }
        Charset wide = file.wideCharset();
        if (wide == null) {
            splice(setName, sets, out);
        } else {
            ByteArrayOutputStream narrow = new ByteArrayOutputStream();
            splice(setName, sets, narrow);
            out.write(narrow.toString(StandardCharsets.UTF_8).getBytes(wide));
        }
    }

    private void splice(String setName, List<NewSet> sets, OutputStream out) throws IOException {
        byte[] text = file.text();
        Set<Integer> earlier = EarlierSets.find(file, setName);
        int copied = 0;
        long highest = 0;
        for (int id : file.ids()) {
            if (earlier.isEmpty() || !earlier.contains(id)) {
                highest = Math.max(highest, id);
                continue;
            }
            int[] span = file.span(id);
            if (span[0] >= copied) {
                copy(copied, span[0], out);
                copied = span[1];
                copied += text[copied] == '\r' ? 1 : 0;
                copied += text[copied] == '\n' ? 1 : 0;
            }
        }
        copy(copied, file.dataEnd(), out);
        SetWriter writer = new SetWriter(file, schema, units, new Lines(out, firstFree(highest), lineEnd()));
        for (NewSet set : sets) {
            writer.write(setName, set);
        }
        writer.finish();
        copy(file.dataEnd(), text.length, out);
    }

    // A dangling reference must stay dangling, and not come to mean one of our properties. None reach a wild one.
    private long firstFree(long highest) {
        return 1 + (missing > highest + Limits.ENTITIES ? highest : Math.max(highest, missing));
    }

    private String lineEnd() {
        byte[] text = file.text();
        int p = file.dataEnd() - 1;
        while (p > 0 && text[p] != '\n' && text[p] != '\r') {
            p--;
        }
        return text[p] == '\r' ? "\r" : p > 0 && text[p - 1] == '\r' ? "\r\n" : "\n";
    }

    // In chunks, because one large write makes the JDK take as much native memory again.
    private void copy(int from, int to, OutputStream out) throws IOException {
        for (int p = from; p < to; p += CHUNK) {
            out.write(file.text(), p, Math.min(CHUNK, to - p));
        }
    }
}
