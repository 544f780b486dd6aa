package org.wallcheck.check.internal.settings;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;
import org.wallcheck.check.WallcheckException;
import org.wallcheck.engine.Engine;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.model.Category;
import org.wallcheck.engine.model.OptionKey;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Site;

/** Reads settings files, each over those before it. */
public final class SettingsReader {
    /** Room for a rule on each of 100,000 walls. */
    private static final int MOST_BYTES = 16 << 20;

    private static final List<String> SECTIONS = List.of("loads", "site", "stability", "soil", "national", "report");

    private final Map<String, Object> values = new TreeMap<>();
    private final Map<String, Object> national = new TreeMap<>();
    private final List<Rule> rules = new ArrayList<>();
    private final boolean trusted;

    /** Only trusted settings may name a program to start. */
    public SettingsReader(boolean trusted) {
        this.trusted = trusted;
    }

    public SettingsReader read(String fileName, byte[] bytes) throws WallcheckException {
        if (bytes.length > MOST_BYTES) {
            throw new WallcheckException(fileName + " is larger than the 16 MB that settings may have");
        }
        SettingsText text = SettingsText.decode(bytes);
        if (text.text().stripLeading().startsWith("ISO-10303-21")) {
            throw new WallcheckException(fileName + " is an IFC model, where TOML settings were expected");
        }
        TomlParseResult toml = org.tomlj.Toml.parse(text.text());
        if (toml.hasErrors()) {
            TomlParseError error = toml.errors().get(0);
            int line = error.position().line();
            throw new WallcheckException(
                    fileName + ", line " + line + ": " + text.explain(line, String.valueOf(error.getMessage())));
        }
        new File(fileName, text).readTop(toml);
        return this;
    }

    /** Returns the system of the walls that no rule gives one, or null to infer it. */
    public @Nullable String defaultSystem() {
        return (String) values.get(Keys.DEFAULT_SYSTEM);
    }

    public Settings settings() throws WallcheckException {
        return settings(site());
    }

    /** Returns the work of putting the settings together, for another thread. What is wrong with them is thrown at once. */
    public Supplier<Settings> deferred() throws WallcheckException {
        Site site = site();
        return () -> settings(site);
    }

    private Settings settings(Site site) {
        Options given = new Options(values);
        Basis usual = Basis.DEFAULT;
        Basis basis = new Basis(
                given.text("annex", usual.annex()),
                new Options(national),
                Objects.requireNonNullElse(Keys.constant(given, "loads.category", Category.class), usual.category()),
                Keys.number(given, "loads.imposed"),
                Keys.number(given, "loads.partitions"),
                given.number("loads.finishes", usual.finishes()),
                given.number("loads.roof_finishes", usual.roofFinishes()),
                given.number("loads.snow", Objects.requireNonNullElse(site.snow(), usual.snow())),
                given.number("loads.wind", usual.wind()),
                Objects.requireNonNullElse(
                        Keys.constant(given, "loads.imposed_reduction", Basis.Reduction.class), usual.reduction()),
                new Basis.Soil(
                        given.number("soil.unit_weight", usual.soil().unitWeight()),
                        given.number("soil.friction", usual.soil().friction()),
                        given.number("soil.surcharge", usual.soil().surcharge())),
                given.number("gap", usual.gap()),
                given.has("loads.wind") ? site.withPlainFaces() : site,
                section("stability"));
        return new Settings(
                basis,
                Keys.number(given, "ground_level"),
                (String) values.get("python"),
                List.copyOf(rules),
                given.values().keySet(),
                new TitleBlock(
                        given.text("report.project", ""),
                        given.text("report.author", ""),
                        given.text("report.checker", ""),
                        given.text("report.revision", "")),
                Keys.constant(given, "length_unit", LengthUnit.class));
    }

    private Site site() throws WallcheckException {
        Options given = section("site");
        if (given.values().isEmpty()) {
            return Site.NONE;
        }
        try {
            return Engine.site(new Options(values).text("annex", Basis.DEFAULT.annex()), given);
        } catch (IllegalArgumentException e) {
            throw new WallcheckException("Under [site], " + e.getMessage());
        }
    }

    private Options section(String name) {
        Map<String, Object> own = new TreeMap<>();
        values.forEach((key, value) -> {
            if (key.startsWith(name + ".")) {
                own.put(key.substring(name.length() + 1), value);
            }
        });
        return new Options(own);
    }

    private static List<OptionKey> sectionKeys(String section) {
        return switch (section) {
            case "loads" -> Keys.LOADS;
            case "site" -> Engine.siteKeys();
            case "stability" -> Engine.stabilityKeys();
            case "report" -> Keys.REPORT;
            case "soil" -> Keys.SOIL;
            default -> Engine.nationalKeys();
        };
    }

    /** Returns where a key that is unknown here does belong, or null if nowhere. */
    private static @Nullable String homeOf(String key) {
        if (Keys.names(Keys.TOP).contains(key)) {
            return "at the top of the file, above the first [table]";
        }
        List<String> homes = new ArrayList<>();
        for (String section : SECTIONS) {
            if (Keys.names(sectionKeys(section)).contains(key)) {
                homes.add("[" + section + "]");
            }
        }
        for (Target target : Target.values()) {
            if (Keys.SELECTORS.contains(key) || Keys.names(target.keys(null)).contains(key)) {
                homes.add("[[" + target.table() + "]]");
            }
        }
        return homes.isEmpty() ? null : "under " + String.join(" or ", homes);
    }

    private final class File {
        private final String name;
        private final SettingsText text;

        File(String name, SettingsText text) {
            this.name = name;
            this.text = text;
        }

        void readTop(TomlTable toml) throws WallcheckException {
            List<String> known = new ArrayList<>(Keys.names(Keys.TOP));
            known.addAll(SECTIONS);
            Stream.of(Target.values()).map(Target::table).forEach(known::add);
            for (String key : toml.keySet()) {
                String place = place(toml, key);
                Object value = value(toml, key);
                requireKnown(key, known, place, "");
                if (SECTIONS.contains(key)) {
                    readSection(key, value, place);
                } else if (!Keys.names(Keys.TOP).contains(key)) {
                    readRules(Target.valueOf(key.toUpperCase(Locale.ROOT)), value, place);
                } else if (key.equals("python") && !trusted) {
                    throw new WallcheckException(place
                            + ": python names a program to start, which these settings may not do; remove the line");
                } else if (key.equals(Keys.DEFAULT_SYSTEM)) {
                    values.put(key, Values.read(Keys.SYSTEM, value, place));
                } else {
                    values.put(key, Values.read(Keys.TOP, key, value, place));
                }
            }
        }

        private void readSection(String section, Object value, String place) throws WallcheckException {
            if (!(value instanceof TomlTable table)) {
                throw new WallcheckException(
                        place + ": write [" + section + "] in single brackets, with its keys below");
            }
            List<OptionKey> keys = sectionKeys(section);
            for (String key : table.keySet()) {
                requireKnown(key, Keys.names(keys), place(table, key), " in [" + section + "]");
                Object read = Values.read(keys, key, value(table, key), place(table, key));
                if (section.equals("national")) {
                    national.put(key, read);
                } else {
                    values.put(section + "." + key, read);
                }
            }
        }

        private void readRules(Target target, Object value, String place) throws WallcheckException {
            String fault = place + ": begin each rule with [[" + target.table() + "]] in double brackets";
            if (!(value instanceof TomlArray array)) {
                throw new WallcheckException(fault);
            }
            for (int i = 0; i < array.size(); i++) {
                if (!(array.get(i) instanceof TomlTable table)) {
                    throw new WallcheckException(fault);
                }
                rules.add(readRule(target, table, place(array.inputPositionOf(i))));
            }
        }

        private Rule readRule(Target target, TomlTable table, String rulePlace) throws WallcheckException {
            String system = target == Target.WALLS && table.keySet().contains("system")
                    ? (String) Values.read(Keys.SYSTEM, value(table, "system"), place(table, "system"))
                    : null;
            List<OptionKey> keys = target.keys(system);
            List<String> known = new ArrayList<>(Keys.SELECTORS);
            known.addAll(Keys.names(keys));
            Map<String, List<String>> selectors = new LinkedHashMap<>();
            Map<String, Object> given = new TreeMap<>();
            for (String key : table.keySet()) {
                String place = place(table, key);
                if (system != null
                        && !known.contains(key)
                        && Keys.names(target.keys(null)).contains(key)) {
                    throw new WallcheckException(place + ": " + key + " is not a setting of the system " + system
                            + "; `wallcheck systems " + system + "` lists those that are");
                }
                requireKnown(key, known, place, " in [[" + target.table() + "]]");
                if (Keys.SELECTORS.contains(key)) {
                    selectors.put(key, patterns(key, value(table, key), place));
                } else {
                    given.put(key, Values.read(keys, key, value(table, key), place));
                }
            }
            return new Rule(target, rulePlace, selectors, new Options(given));
        }

        private List<String> patterns(String key, Object value, String place) throws WallcheckException {
            List<String> patterns = new ArrayList<>();
            for (Object item : value instanceof TomlArray array ? array.toList() : List.of(value)) {
                if (!(item instanceof String pattern)) {
                    throw new WallcheckException(place + ": " + key + " must be text in quotes, or a list of such");
                }
                patterns.addAll(text.readings(text.unmasked(pattern).strip()));
            }
            return patterns;
        }

        private void requireKnown(String key, List<String> known, String place, String within)
                throws WallcheckException {
            if (!known.contains(key)) {
                String home = homeOf(key);
                throw new WallcheckException(place + ": unknown key " + Toml.value(key) + within + "; "
                        + (home != null
                                ? "it belongs " + home
                                : "did you mean " + Toml.value(Spelling.nearest(key, known)) + "?"));
            }
        }

        private Object value(TomlTable table, String key) {
            Object value = Objects.requireNonNull(table.get(List.of(key)));
            return value instanceof String string ? text.unmasked(string) : value;
        }

        private String place(TomlTable table, String key) {
            return place(table.inputPositionOf(List.of(key)));
        }

        private String place(@Nullable TomlPosition position) {
            return position == null ? name : name + ", line " + position.line();
        }
    }
}
