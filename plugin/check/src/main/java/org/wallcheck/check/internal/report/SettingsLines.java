package org.wallcheck.check.internal.report;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.wallcheck.check.internal.settings.Toml;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.OptionKey;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Resolution;

/** Lines for the settings file. */
final class SettingsLines {
    private SettingsLines() {}

    /** Returns the rule that gives one wall these settings, or nothing if there are none. */
    static String forWall(Identity wall, Options settings) {
        return settings.values().isEmpty() ? "" : rule("walls", "guid", wall.guid()) + lines(settings);
    }

    static String rule(String table, String selector, String value) {
        return "[[" + table + "]]\n" + Toml.line(selector, value) + "\n";
    }

    static String lines(Options options) {
        StringBuilder lines = new StringBuilder();
        options.values()
                .forEach((key, value) -> lines.append(Toml.line(key, value)).append('\n'));
        return lines.toString();
    }

    /** Returns a line for each key of a resolution: with the value that helps, or else as a comment to be filled in. */
    static String of(Resolution resolution, List<OptionKey> known) {
        StringBuilder lines = new StringBuilder(lines(resolution.helpful()));
        for (String name : resolution.keys()) {
            if (!resolution.helpful().has(name)) {
                lines.append(known.stream()
                        .filter(key -> key.name().equals(name))
                        .findFirst()
                        .map(SettingsLines::blank)
                        .orElse("# " + name + " = …\n"));
            }
        }
        return lines.toString();
    }

    static String blank(OptionKey key) {
        List<String> values = key.type() == OptionKey.Type.FLAG
                ? List.of("true", "false")
                : key.choices().stream().map(Toml::value).toList();
        return "# " + key.name() + " = " + (values.isEmpty() ? "…" : String.join(" or ", values)) + "  # "
                + key.description() + "\n";
    }

    /** Returns the keys of the building, such as {@code loads.wind}, under the headings of their tables. */
    static String ofBuilding(Resolution resolution) {
        Map<String, String> tables = new TreeMap<>();
        for (String dotted : resolution.keys()) {
            int point = dotted.indexOf('.');
            String key = dotted.substring(point + 1);
            Object value = resolution.helpful().values().get(dotted);
            tables.merge(
                    point < 0 ? "" : "[" + dotted.substring(0, point) + "]\n",
                    (value == null ? "# " + key + " = …" : Toml.line(key, value)) + "\n",
                    String::concat);
        }
        return tables.entrySet().stream()
                .map(table -> table.getKey() + table.getValue())
                .collect(Collectors.joining());
    }
}
