package org.wallcheck.check.internal.bcf;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wallcheck.check.internal.run.CheckedBuilding;
import org.wallcheck.engine.result.WallResult;

/**
 * The walls' marks by GlobalId, which travel in the BCF file so that a wall that was moved keeps its mark. They are a
 * comment at the end of bcf.version, since some readers refuse an archive that has a file they do not know.
 */
public final class MarkList {

    private static final Pattern LINE = Pattern.compile("(?m)^(WB?\\d{1,4}-[A-Z]{0,2}\\d{1,3}[a-z]{0,4}) (\\S+)$");

    private MarkList() {}

    /** Returns the marks in an earlier BCF file, by GlobalId; none if a viewer has dropped them. */
    public static Map<String, String> read(byte @Nullable [] bcf) {
        Map<String, String> marks = new HashMap<>();
        try {
            byte[] list = bcf == null ? null : Archive.read(bcf).get(Archive.VERSION_FILE);
            if (list != null) {
                LINE.matcher(new String(list, StandardCharsets.UTF_8))
                        .results()
                        .forEach(line -> marks.putIfAbsent(line.group(2), line.group(1)));
            }
        } catch (IOException unusable) {
            // The file is refused, with its fault, when its topics are read.
            return Map.of();
        }
        return marks;
    }

    /** Returns an XML file with the marks after its root element. */
    static byte[] appendedTo(byte[] xml, CheckedBuilding checked) {
        StringBuilder text =
                new StringBuilder(new String(xml, StandardCharsets.UTF_8)).append("<!-- Wallcheck's marks\n");
        for (WallResult wall : checked.result().walls()) {
            // Other text could end the comment.
            if (Guids.isGlobalId(wall.id().guid())) {
                text.append(checked.marks().of(wall.id()))
                        .append(' ')
                        .append(wall.id().guid())
                        .append('\n');
            }
        }
        return text.append("-->\n").toString().getBytes(StandardCharsets.UTF_8);
    }
}
