package org.wallcheck.check.internal.settings;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wallcheck.check.WallcheckException;
import org.wallcheck.engine.model.OptionKey;
import org.wallcheck.engine.model.Options;
import org.wallcheck.ifc.IfcElement;
import org.wallcheck.ifc.IfcQuantity;

/** An element's own settings, in its Wallcheck_Input property set. */
public final class InputSet {
    private static final String NAME = "Wallcheck_Input";
    private static final Pattern UNIT = Pattern.compile("(?:^|in )(kN/m²|kN/m³|kg/m³|kN|MPa|mm|m|degrees)(?![\\w/²³])");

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
                    read = read(new TreeMap<>(set.getValue()), keys(target), place);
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

    /** Returns the role that an element gives itself, or null. A faulty one is reported when the set is read. */
    public static @Nullable String role(IfcElement element) {
        for (Map.Entry<String, Map<String, Object>> set : element.properties().entrySet()) {
            if (set.getKey().strip().equalsIgnoreCase(NAME)) {
                for (Map.Entry<String, Object> property : set.getValue().entrySet()) {
                    if (Spelling.bare(property.getKey()).equals("role")) {
                        return (String) Values.accepted(Keys.ROLE, property.getValue());
                    }
                }
            }
        }
        return null;
    }

    /** Any element may be given a role, and one that has none yet may have the keys of each. */
    private static List<OptionKey> keys(Target target) {
        List<OptionKey> keys = target.keys(null);
        keys.add(Keys.ROLE);
        if (target == Target.ELEMENTS) {
            keys.addAll(Target.WALLS.keys(null));
            keys.addAll(Target.SLABS.keys(null));
        }
        return keys;
    }

    /** Returns a value in the unit that the key's description names first. */
    private static double converted(OptionKey key, IfcQuantity quantity, String place) throws WallcheckException {
        Matcher unit = UNIT.matcher(key.description());
        String wanted = unit.find() ? unit.group(1) : "";
        String type = quantity.unitType();
        boolean pressure =
                type.equals("PLANARFORCEUNIT") || type.equals("PRESSUREUNIT") || type.equals("MODULUSOFELASTICITYUNIT");
        double value = quantity.value()
                * switch (wanted) {
                    case "kN/m²" -> pressure ? 1e-3 : Double.NaN;
                    case "MPa" -> pressure ? 1e-6 : Double.NaN;
                    case "kN/m³" ->
                        type.equals("MASSDENSITYUNIT")
                                ? 9.81e-3
                                : type.equals("MODULUSOFSUBGRADEREACTIONUNIT") ? 1e-3 : Double.NaN;
                    case "kg/m³" -> type.equals("MASSDENSITYUNIT") ? 1 : Double.NaN;
                    case "kN" -> type.equals("FORCEUNIT") ? 1e-3 : type.equals("MASSUNIT") ? 9.81e-3 : Double.NaN;
                    case "m" -> type.equals("LENGTHUNIT") ? 1 : Double.NaN;
                    case "mm" -> type.equals("LENGTHUNIT") ? 1e3 : Double.NaN;
                    case "degrees" -> type.equals("PLANEANGLEUNIT") ? 180 / Math.PI : Double.NaN;
                    default -> Double.NaN;
                };
        if (Double.isNaN(value)) {
            throw new WallcheckException(
                    place + ": " + key.name() + " names a unit that does not fit it; give a plain number"
                            + (wanted.isEmpty() ? "" : " in " + wanted));
        }
        return value;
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
            Object value = property.getValue() instanceof IfcQuantity quantity
                    ? converted(key, quantity, place)
                    : typed(key, property.getValue());
            values.put(key.name(), Values.read(keys, key.name(), value, place));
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
