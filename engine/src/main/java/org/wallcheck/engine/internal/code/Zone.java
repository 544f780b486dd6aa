package org.wallcheck.engine.internal.code;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** A national wind or snow zone: one row of zones.txt, which explains the forms. */
record Zone(String kind, String country, String name, boolean recalled, String form, double least, double a, double b) {
    private static final List<String> ROMAN = List.of("I", "II", "III", "IV", "V", "VI", "VII", "VIII");

    /** Returns a country's zones of a kind, which is wind or snow. */
    static List<Zone> of(String kind, String country) {
        try (InputStream in = Objects.requireNonNull(Zone.class.getResourceAsStream("zones.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> line.startsWith(kind))
                    .map(line -> parse(line.split(" *\\| *", -1)))
                    .filter(zone -> zone.country.equals(country))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns whether a text names this zone, in Roman or Arabic numerals. */
    boolean isNamed(String text) {
        return arabic(name).equals(arabic(text));
    }

    boolean needsAltitude() {
        return !form.equals("fixed");
    }

    /** Returns v_b,0 in m/s or s_k in kN/m², at an altitude in m. */
    double at(double altitude) {
        double scaled = (altitude + 140) / 760;
        return Math.max(
                least,
                switch (form) {
                    case "line" -> a + b * altitude;
                    case "square" -> a + b * scaled * scaled;
                    case "growth" -> a * StrictMath.exp(b * altitude);
                    default -> least;
                });
    }

    private static String arabic(String text) {
        String upper = text.strip().toUpperCase(Locale.ROOT);
        return ROMAN.contains(upper) ? Integer.toString(ROMAN.indexOf(upper) + 1) : upper;
    }

    private static Zone parse(String[] cells) {
        boolean fixed = cells.length < 8;
        return new Zone(
                cells[0],
                cells[1],
                cells[2],
                cells[3].equals("recalled"),
                cells[4],
                Double.parseDouble(cells[5]),
                fixed ? 0 : Double.parseDouble(cells[6]),
                fixed ? 0 : Double.parseDouble(cells[7]));
    }
}
