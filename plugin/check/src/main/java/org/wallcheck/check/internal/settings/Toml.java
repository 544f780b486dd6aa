package org.wallcheck.check.internal.settings;

import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import org.wallcheck.engine.model.Options;

/** Writes lines of settings for people to copy. */
public final class Toml {
    private static final int LINE_WIDTH = 110;

    private Toml() {}

    /** Returns a line for each setting. */
    public static String lines(Options settings) {
        StringBuilder lines = new StringBuilder();
        settings.values().forEach((key, value) -> lines.append(line(key, value)).append('\n'));
        return lines.toString();
    }

    /** Returns settings for the building, whose keys in a table are written as {@code loads.wind}. */
    public static String tables(Options settings) {
        Map<String, StringBuilder> tables = new TreeMap<>();
        settings.values().forEach((key, value) -> {
            int dot = key.indexOf('.');
            tables.computeIfAbsent(
                            key.substring(0, dot + 1),
                            name -> new StringBuilder(dot < 0 ? "" : "[" + key.substring(0, dot) + "]\n"))
                    .append(line(key.substring(dot + 1), value))
                    .append('\n');
        });
        return String.join("\n", tables.values());
    }

    /** Returns a line of comment, which no name in it can end. */
    public static String comment(String text) {
        return "# " + text.replaceAll("\\p{Cc}", " ") + "\n";
    }

    /** Returns a key with one text, or with a list of them over as many lines as it needs. */
    static String list(String key, Collection<String> texts) {
        if (texts.size() == 1) {
            return line(key, texts.iterator().next());
        }
        StringBuilder list = new StringBuilder(key + " = [");
        String comma = "";
        for (String text : texts) {
            String item = value(text);
            boolean full = list.length() - list.lastIndexOf("\n") + item.length() > LINE_WIDTH;
            list.append(comma)
                    .append(comma.isEmpty() ? "" : full ? "\n  " : " ")
                    .append(item);
            comma = ",";
        }
        return list.append(']').toString();
    }

    public static String line(String key, Object value) {
        return key + " = " + value(value);
    }

    /** Returns a String, Boolean or Number as TOML spells it. */
    public static String value(Object value) {
        if (!(value instanceof String text)) {
            return value instanceof Double number && Math.abs(number) < 1e6
                    ? Double.toString(Math.round(number * 1000) / 1000.0)
                    : value.toString();
        }
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isISOControl(c)) {
                quoted.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
            } else {
                quoted.append(c == '"' || c == '\\' ? "\\" : "").append(c);
            }
        }
        return quoted.append('"').toString();
    }
}
