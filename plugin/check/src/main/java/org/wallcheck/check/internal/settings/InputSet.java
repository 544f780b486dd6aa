package org.wallcheck.check.internal.settings;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.wallcheck.check.WallcheckException;
import org.wallcheck.engine.model.OptionKey;
import org.wallcheck.engine.model.Options;
import org.wallcheck.ifc.IfcElement;

/** An element's own settings, in its Wallcheck_Input property set. */
public final class InputSet {
    private static final String NAME = "Wallcheck_Input";

    /** Many elements have the same values, which are validated once. */
    private final Map<Target, Map<Map<String, Object>, Options>> known = new EnumMap<>(Target.class);

    /** Returns them validated. A property may be spelt load_bearing or LoadBearing, and an empty one is not set. */
    public Options read(IfcElement element, Target target, String fileName) throws WallcheckException {
        Options own = Options.NONE;
        for (Map.Entry<String, Map<String, Object>> set : element.properties().entrySet()) {
            if (set.getKey().strip().equalsIgnoreCase(NAME)) {
                Options read =
                        known.computeIfAbsent(target, key -> new HashMap<>()).get(set.getValue());
                if (read == null) {
                    String place =
                            fileName + ", " + NAME + " of " + Toml.value(element.name()) + " (" + element.guid() + ")";
                    read = read(new TreeMap<>(set.getValue()), target.keys(null), place);
                    known.computeIfAbsent(target, key -> new HashMap<>()).put(set.getValue(), read);
                }
                own = own.values().isEmpty() ? read : own.with(read);
            }
        }
        return own;
    }

    /** Returns the keys that any copy of an element sets. Its values were validated when it was mapped. */
    public static Set<String> keys(List<IfcElement> copies, Target target) {
        Set<String> spelt = new HashSet<>();
        for (IfcElement copy : copies) {
            copy.properties().forEach((name, set) -> {
                if (name.strip().equalsIgnoreCase(NAME)) {
                    set.entrySet().stream()
                            .filter(property -> !(property.getValue() instanceof String text && text.isBlank()))
                            .forEach(property -> spelt.add(Spelling.bare(property.getKey())));
                }
            });
        }
        return spelt.isEmpty()
                ? Set.of()
                : Keys.names(target.keys(null)).stream()
                        .filter(key -> spelt.contains(Spelling.bare(key)))
                        .collect(Collectors.toSet());
    }

    private static Options read(Map<String, Object> properties, List<OptionKey> keys, String place)
            throws WallcheckException {
        Map<String, Object> values = new TreeMap<>();
        for (Map.Entry<String, Object> property : properties.entrySet()) {
            if (property.getValue() instanceof String text && text.isBlank()) {
                continue;
            }
            String bare = Spelling.bare(property.getKey());
            OptionKey key = keys.stream()
                    .filter(known -> Spelling.bare(known.name()).equals(bare))
                    .findFirst()
                    .orElseThrow(() -> new WallcheckException(place + ": unknown key " + Toml.value(property.getKey())
                            + "; did you mean " + Toml.value(Spelling.nearest(bare, Keys.names(keys))) + "?"));
            values.put(key.name(), Values.read(keys, key.name(), typed(key, property.getValue()), place));
        }
        return new Options(values);
    }

    // Authoring tools export many a number or flag as a label.
    private static Object typed(OptionKey key, Object value) {
        if (!(value instanceof String text) || key.type() == OptionKey.Type.TEXT) {
            return value;
        }
        String word = text.strip().toLowerCase(Locale.ROOT);
        if (key.type() == OptionKey.Type.NUMBER) {
            return word.matches("[-+]?\\d+(\\.\\d*)?") ? Double.valueOf(word) : value;
        }
        return switch (word) {
            case "true", "yes" -> true;
            case "false", "no" -> false;
            default -> value;
        };
    }
}
