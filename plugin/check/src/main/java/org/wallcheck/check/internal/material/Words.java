package org.wallcheck.check.internal.material;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What a name can say besides a material. The keywords are in words.txt. */
public enum Words {
    GROUND_FLOOR,
    BASEMENT,
    COPING,
    CEILING,
    LIGHT,
    /** Overrules LIGHT, TERRAIN and MARKER, as in "Tree planter". */
    HEAVY,
    TANK,
    TERRAIN,
    MARKER,
    DWELLING,
    OFFICE,
    TABLES,
    SEATS,
    HALL,
    GYM,
    SHOP,
    GARAGE,
    ARCHIVE,
    STORE;

    private static final Map<String, List<String>> KEYWORDS = load();

    /** Returns whether a name has one of these words. */
    public boolean in(String name) {
        String folded = Folding.fold(name);
        for (String keyword : Objects.requireNonNull(KEYWORDS.get(name()))) {
            if (folded.contains(keyword)) {
                return true;
            }
        }
        return false;
    }

    private static Map<String, List<String>> load() {
        Map<String, List<String>> blocks = new HashMap<>();
        List<String> block = new ArrayList<>();
        for (String line : DataFile.lines("words.txt")) {
            if (line.startsWith("[")) {
                block = new ArrayList<>();
                blocks.put(line.substring(1, line.length() - 1), block);
            } else {
                Collections.addAll(block, line.split(" ", -1));
            }
        }
        return blocks;
    }
}
