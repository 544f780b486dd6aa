package org.wallcheck.engine.internal.system;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assumptions;

/** The design guides' text, for comparing shipped tables with the print. Without it the test is skipped. */
public final class Guides {
    private Guides() {}

    /** Returns the tab-separated cells of each line, with decimal points for commas. */
    public static List<List<String>> rows(String file) throws IOException {
        Path path = Path.of(System.getProperty("wallcheck.shared", "absent"), "references", file);
        Assumptions.assumeTrue(Files.isRegularFile(path), "The guide's text is not present");
        return Files.readAllLines(path).stream()
                .map(line -> List.of(line.replace(',', '.').split("\t", -1)))
                .toList();
    }

    /** Returns the place of the first line at or after another whose first cell begins with a text. */
    public static int find(List<List<String>> rows, String start, int from) {
        return IntStream.range(from, rows.size())
                .filter(i -> rows.get(i).get(0).startsWith(start))
                .findFirst()
                .orElseThrow();
    }
}
