package org.wallcheck.check.internal.material;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Recognises families by their keywords; names.txt explains how. It remembers each name, and is thread-safe. */
public final class Vocabulary {
    private static final int LONGEST_NAME = 300;
    private static final Map<Integer, List<Keyword>> BY_START = load();
    private static final List<String> NON_BEARING =
            List.of(String.join(" ", DataFile.lines("non-bearing.txt")).split(" ", -1));
    private static final List<String> CONCRETE_CLASSES =
            List.of("C12/15", "C16/20", "C20/25", "C25/30", "C30/37", "C35/45", "C40/50", "C45/55", "C50/60");

    private static final Pattern ONE_STRENGTH = Pattern.compile("_c_(\\d[05])_(?!\\d\\d_)");

    private final Map<String, List<Family>> seen = new ConcurrentHashMap<>();

    /** Of two keywords the lower rank wins. A null family only hides the shorter keywords in it. */
    private record Keyword(
            String text,
            @Nullable String companion,
            @Nullable Family family,
            int rank) {}

    private record Hit(Keyword keyword, int from, int to) {
        boolean hides(Hit other) {
            return from <= other.from && other.to <= to && to - from > other.to - other.from;
        }
    }

    /** Returns the family of a material, which may be the unknown one. */
    public Family material(String name) {
        List<Family> found = families(name);
        return found.isEmpty() ? Family.of("unknown") : found.get(0);
    }

    /** Returns what an element or type of this name stands by: "Concrete 200 with tiles" is concrete. */
    public Family element(String name) {
        for (Family family : families(name)) {
            if (family.structural()) {
                return family;
            }
        }
        return material(name);
    }

    public static boolean saysNonBearing(String name) {
        String folded = Folding.fold(name);
        for (String word : NON_BEARING) {
            if (folded.contains(word)) {
                return true;
            }
        }
        return false;
    }

    /** Returns the strength class in a name, spelt C30/37, C30-37 or C 30_37, or null. One figure is read as the cube strength. */
    public static @Nullable String concreteClass(String name) {
        if (name.indexOf('C') < 0 && name.indexOf('c') < 0) {
            return null;
        }
        String folded = Folding.fold(name);
        for (String known : CONCRETE_CLASSES) {
            if (folded.contains("_c_" + known.substring(1).replace('/', '_') + "_")) {
                return known;
            }
        }
        Matcher single = ONE_STRENGTH.matcher(folded);
        int cube = single.find() ? Integer.parseInt(single.group(1)) : 0;
        return CONCRETE_CLASSES.stream()
                .filter(known -> Integer.parseInt(known.substring(4)) <= cube)
                .reduce((weaker, stronger) -> stronger)
                .orElse(null);
    }

    /** Returns the first of the systems whose designation, such as ll400 or 30/7, is in the name; or null. */
    public static @Nullable String designation(String name, List<String> systems) {
        String folded = Folding.fold(name);
        for (String system : systems) {
            if (folded.contains(Folding.fold(system.substring(system.indexOf('-') + 1)))) {
                return system;
            }
        }
        return null;
    }

    /** Returns every family that the name speaks of, the likeliest first. */
    public List<Family> families(String name) {
        return seen.computeIfAbsent(name, Vocabulary::search);
    }

    private static List<Family> search(String name) {
        String folded = Folding.fold(name.substring(0, Math.min(name.length(), LONGEST_NAME)));
        List<Hit> hits = new ArrayList<>();
        for (int i = 0; i + 1 < folded.length(); i++) {
            for (int start : new int[] {start(folded, i), folded.charAt(i)}) {
                for (Keyword keyword : BY_START.getOrDefault(start, List.of())) {
                    String text = keyword.text();
                    if (folded.startsWith(text, i)
                            && (keyword.companion() == null || folded.contains(keyword.companion()))) {
                        int from = text.startsWith("_") ? i + 1 : i;
                        hits.add(new Hit(keyword, from, i + text.length() - (text.endsWith("_") ? 1 : 0)));
                    }
                }
            }
        }
        hits.sort(Comparator.comparingInt(hit -> hit.keyword().rank()));
        List<Family> families = new ArrayList<>();
        for (Hit hit : hits) {
            Family family = hit.keyword().family();
            if (family != null && hits.stream().noneMatch(other -> other.hides(hit))) {
                families.add(family);
            }
        }
        return families;
    }

    private static int start(String text, int at) {
        return at + 1 < text.length() ? (text.charAt(at) << 16) | text.charAt(at + 1) : text.charAt(at);
    }

    private static Map<Integer, List<Keyword>> load() {
        Map<Integer, List<Keyword>> byStart = new HashMap<>();
        Family family = null;
        int rank = 0;
        for (String line : DataFile.lines("names.txt")) {
            if (line.startsWith("[")) {
                String id = line.substring(1, line.length() - 1);
                family = id.equals("nothing") ? null : Family.of(id);
                rank++;
                continue;
            }
            for (String word : line.split(" ", -1)) {
                int plus = word.indexOf('+');
                Keyword keyword = plus < 0
                        ? new Keyword(word, null, family, rank)
                        : new Keyword(word.substring(0, plus), word.substring(plus + 1), family, rank);
                byStart.computeIfAbsent(start(keyword.text(), 0), start -> new ArrayList<>())
                        .add(keyword);
            }
        }
        return byStart;
    }
}
