package org.wallcheck.check.internal.settings;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/** Writes several settings files as one that means the same. Each must have been validated by {@link SettingsReader}. */
public final class MergedSettings {
    /** The lines of each table by their keys. The top of the file is the table without a name. */
    private final Map<String, Map<String, String>> tables = new LinkedHashMap<>();

    private final StringBuilder rules = new StringBuilder();

    public MergedSettings() {
        table("");
    }

    /** Lays a file over those before it. */
    public void add(byte[] file) {
        SettingsText text = SettingsText.decode(file);
        for (Map.Entry<String, Object> entry : org.tomlj.Toml.parse(text.text()).entrySet()) {
            String name = entry.getKey();
            if (entry.getValue() instanceof TomlTable table) {
                table.entrySet().forEach(own -> table(name).put(own.getKey(), line(own, text)));
            } else if (entry.getValue() instanceof TomlArray array) {
                for (int i = 0; i < array.size(); i++) {
                    rules.append("\n[[").append(name).append("]]\n");
                    array.getTable(i).entrySet().forEach(own -> rules.append(line(own, text)));
                }
            } else {
                table("").put(name, line(entry, text));
            }
        }
    }

    public void defaultSystem(String id) {
        table("").put(Keys.DEFAULT_SYSTEM, Toml.line(Keys.DEFAULT_SYSTEM, id) + "\n");
    }

    public String text() {
        StringBuilder text = new StringBuilder();
        tables.forEach((name, lines) ->
                text.append(name.isEmpty() ? "" : "\n[" + name + "]\n").append(String.join("", lines.values())));
        return text.append(rules).toString().stripLeading();
    }

    private Map<String, String> table(String name) {
        return tables.computeIfAbsent(name, key -> new LinkedHashMap<>());
    }

    private static String line(Map.Entry<String, Object> entry, SettingsText file) {
        String key = entry.getKey();
        Object value = entry.getValue();
        if (Keys.SELECTORS.contains(key)) {
            List<?> patterns = value instanceof TomlArray array ? array.toList() : List.of(value);
            return Toml.list(
                            key,
                            patterns.stream()
                                    .flatMap(pattern -> file.readings(file.unmasked(pattern.toString())).stream())
                                    .toList())
                    + "\n";
        }
        // Numbers keep every digit.
        return key + " = " + (value instanceof String text ? Toml.value(file.unmasked(text)) : value) + "\n";
    }
}
