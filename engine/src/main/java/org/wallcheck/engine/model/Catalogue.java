package org.wallcheck.engine.model;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The wording of every cause. The code {@code path.no-floor} is the entry {@code no-floor} of
 * {@code wording/path.properties}, and of {@code wording/path_fi.properties} in Finnish.
 *
 * <p>In an entry, {@code {span}} is a figure and {@code {span:1}} is one to one decimal. {@code {element}} is the chief
 * blamed element and {@code {elements}} are all of them. A list is joined by commas, or by what follows the colon.
 *
 * <p>{@code <<this>>} and {@code <<this|that>>} hold words for those who write settings or calculate. Within a cause that
 * is quoted as {@code {reason:plain}}, the first is left out and the second reads "that".
 */
final class Catalogue {
    private static final String FOLDER = "/org/wallcheck/engine/wording/";
    private static final String PLAIN = "plain";
    private static final int MOST_DECIMALS = 4;
    private static final Map<String, Properties> FILES = new ConcurrentHashMap<>();

    private Catalogue() {}

    static boolean has(String key) {
        return entry(key, Locale.ENGLISH) != null;
    }

    static String word(Cause cause, String key, Locale language) {
        return word(cause, key, language, false);
    }

    private static String word(Cause cause, String key, Locale language, boolean plain) {
        String marked = entry(key, language);
        if (marked == null) {
            throw new IllegalStateException("The catalogue has no wording for " + key);
        }
        String entry = forReader(marked, plain);
        StringBuilder text = new StringBuilder();
        int done = 0;
        for (int open = entry.indexOf('{'); open >= 0; open = entry.indexOf('{', done)) {
            int close = entry.indexOf('}', open);
            String[] field = entry.substring(open + 1, close).split(":", 2);
            text.append(entry, done, open);
            text.append(format(figure(cause, field[0]), field.length > 1 ? field[1] : "", language, plain));
            done = close + 1;
        }
        return text.append(entry, done, entry.length()).toString();
    }

    private static String forReader(String entry, boolean plain) {
        int open = entry.indexOf("<<");
        if (open < 0) {
            return entry;
        }
        int close = entry.indexOf(">>", open);
        String[] choices = entry.substring(open + 2, close).split("\\|", 2);
        String chosen = !plain ? choices[0] : choices.length > 1 ? choices[1] : "";
        return entry.substring(0, open) + chosen + forReader(entry.substring(close + 2), plain);
    }

    private static Object figure(Cause cause, String name) {
        Object figure = cause.figures().get(name);
        if (figure != null) {
            return figure;
        }
        if (name.equals("elements")) {
            return cause.elements();
        }
        if (name.equals("element") && !cause.elements().isEmpty()) {
            return cause.elements().get(0);
        }
        throw new IllegalStateException("The wording of " + cause.code() + " needs the figure " + name);
    }

    private static String format(Object figure, String style, Locale language, boolean plain) {
        if (figure instanceof List<?> items) {
            StringJoiner joined = new StringJoiner(style.isEmpty() ? ", " : style);
            items.forEach(item -> joined.add(format(item, "", language, plain)));
            return joined.toString();
        }
        if (figure instanceof Number number) {
            return number(number.doubleValue(), style);
        }
        if (figure instanceof Cause inner) {
            return word(inner, inner.code(), language, plain || style.equals(PLAIN));
        }
        return figure instanceof Identity id ? id.label() : figure.toString();
    }

    private static String number(double value, String decimals) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "?" : value < 0 ? "-∞" : "∞";
        }
        int places = decimals.isEmpty() ? MOST_DECIMALS : Integer.parseInt(decimals);
        BigDecimal rounded = BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_UP);
        return (decimals.isEmpty() ? rounded.stripTrailingZeros() : rounded).toPlainString();
    }

    private static @Nullable String entry(String key, Locale language) {
        int point = key.indexOf('.');
        String area = key.substring(0, Math.max(0, point));
        String name = key.substring(point + 1);
        String translated = language.getLanguage().equals("en")
                ? null
                : file(area + "_" + language.getLanguage()).getProperty(name);
        return translated != null ? translated : file(area).getProperty(name);
    }

    private static Properties file(String name) {
        return FILES.computeIfAbsent(name, Catalogue::read);
    }

    private static Properties read(String name) {
        Properties entries = new Properties();
        try (InputStream in = Catalogue.class.getResourceAsStream(FOLDER + name + ".properties")) {
            if (in != null) {
                entries.load(new InputStreamReader(in, StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return entries;
    }
}
