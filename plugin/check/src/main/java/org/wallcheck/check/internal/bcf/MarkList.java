package org.wallcheck.check.internal.bcf;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wallcheck.check.internal.run.CheckedBuilding;
import org.wallcheck.engine.result.WallResult;

/** The walls' marks by GlobalId, which travel in the BCF file so that a wall that was moved keeps its mark. */
public final class MarkList {
    static final String FILE = "wallcheck-marks.txt";

    private static final Pattern LINE = Pattern.compile("(?m)^(WB?\\d{1,4}-[A-Z]{0,2}\\d{1,3}[a-z]{0,4}) (\\S+)$");

    private MarkList() {}

    /** Returns the marks in an earlier BCF file, by GlobalId; none if a viewer has dropped them. */
    public static Map<String, String> read(byte @Nullable [] bcf) {
        Map<String, String> marks = new HashMap<>();
        try {
            byte[] list = bcf == null ? null : Archive.read(bcf).get(FILE);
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

    static byte[] of(CheckedBuilding checked) {
        StringBuilder list = new StringBuilder();
        for (WallResult wall : checked.result().walls()) {
            list.append(checked.marks().of(wall.id()))
                    .append(' ')
                    .append(wall.id().guid())
                    .append('\n');
        }
        return list.toString().getBytes(StandardCharsets.UTF_8);
    }
}
