package org.wallcheck.engine.internal.code;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A country's choices in the Eurocodes, read from its file in {@code annexes/}. {@code EN.txt} explains the form. */
public final class Annex {
    /** The code of the recommended values, which fill in whatever another annex does not give. */
    public static final String RECOMMENDED = "EN";

    private static final Map<String, String> TITLES = readTitles();
    private static final Map<String, Annex> READ = new ConcurrentHashMap<>();

    private final String code;
    private final Map<String, List<Row>> rows = new HashMap<>();

    /** How well a value is known. */
    public enum Standing {
        RECOMMENDED,
        /** From an account of the annex rather than from its text. */
        SECOND_HAND,
        /** No source was found, so it is taken at the cautious end. */
        UNCONFIRMED
    }

    /** What is known of a wall, by the names that conditions use; null for what is not known. */
    public interface Facts {
        @Nullable
        Object get(String name);
    }

    /** One value, with the walls that it is for. */
    public record Row(List<Condition> conditions, String text, List<Double> numbers, Standing standing, String source) {
        public double number() {
            return numbers.get(0);
        }

        private boolean covers(Facts facts) {
            for (Condition condition : conditions) {
                if (!condition.holds(facts.get(condition.name()))) {
                    return false;
                }
            }
            return true;
        }
    }

    /** A fact is one of some texts or, if there are none, at most a number. */
    record Condition(String name, List<String> oneOf, double atMost) {
        static Condition parse(String text) {
            String[] sides = text.split("<?=", 2);
            return text.contains("<=")
                    ? new Condition(sides[0], List.of(), Double.parseDouble(sides[1]))
                    : new Condition(sides[0], List.of(sides[1].split(",", -1)), 0);
        }

        boolean holds(@Nullable Object fact) {
            return oneOf.isEmpty()
                    ? fact instanceof Number number && Limits.atMost(number.doubleValue(), atMost)
                    : fact != null && oneOf.contains(fact.toString());
        }
    }

    private Annex(String code) {
        this.code = code;
        for (List<String> cells : lines(code)) {
            Row row = new Row(
                    words(cells.get(1)).stream().map(Condition::parse).toList(),
                    cells.get(2),
                    words(cells.get(2)).stream()
                            .filter(word -> Character.isDigit(word.charAt(word.length() - 1)))
                            .map(Double::valueOf)
                            .toList(),
                    Standing.valueOf(cells.get(3).toUpperCase(Locale.ROOT).replace('-', '_')),
                    cells.get(4));
            rows.computeIfAbsent(cells.get(0), key -> new ArrayList<>()).add(row);
        }
    }

    /** Returns each annex's title by its code, in the order in which they are offered. */
    public static Map<String, String> titles() {
        return TITLES;
    }

    public static Annex of(String code) {
        if (!TITLES.containsKey(code)) {
            throw new IllegalArgumentException(
                    "Unknown annex \"" + code + "\": use " + String.join(", ", TITLES.keySet()));
        }
        Annex known = READ.get(code);
        return known != null ? known : READ.computeIfAbsent(code, Annex::new);
    }

    public String code() {
        return code;
    }

    /** Returns the first row of a key that covers a wall, or else the recommended one, or null if neither has any. */
    public @Nullable Row find(String key, Facts facts) {
        for (Row row : rows.getOrDefault(key, List.of())) {
            if (row.covers(facts)) {
                return row;
            }
        }
        return code.equals(RECOMMENDED) ? null : of(RECOMMENDED).find(key, facts);
    }

    /** Returns the row of a key that holds where nothing is known of a wall. */
    public @Nullable Row find(String key) {
        return find(key, name -> null);
    }

    /** Returns whether the value of a key differs from wall to wall. */
    public boolean varies(String key) {
        List<Row> own = rows.get(key);
        return own != null && !own.get(0).conditions().isEmpty();
    }

    private static Map<String, String> readTitles() {
        Map<String, String> titles = new LinkedHashMap<>();
        lines("index").forEach(cells -> titles.put(cells.get(0), cells.get(1)));
        return Collections.unmodifiableMap(titles);
    }

    private static List<String> words(String cell) {
        return cell.isEmpty() ? List.of() : List.of(cell.split(" ", -1));
    }

    private static List<List<String>> lines(String name) {
        String file = "annexes/" + name + ".txt";
        try (InputStream in = Objects.requireNonNull(Annex.class.getResourceAsStream(file), file)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line ->
                            Stream.of(line.split("\\|", -1)).map(String::strip).toList())
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
