package org.wallcheck.check.internal.settings;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wallcheck.check.internal.material.Family;
import org.wallcheck.engine.Engine;
import org.wallcheck.engine.SystemInfo;
import org.wallcheck.engine.model.Category;
import org.wallcheck.engine.model.OptionKey;
import org.wallcheck.engine.model.Options;

/** Declares every setting that does not belong to a wall system. */
public final class Keys {
    static final List<String> SELECTORS = List.of("name", "material", "type", "storey", "guid", "class");

    /** The system of a wall that is not to be checked. */
    public static final String NO_SYSTEM = "none";

    public static final String DESIGNED_ELSEWHERE = "designed_elsewhere";
    static final String DEFAULT_SYSTEM = "default_system";

    private static final OptionKey CATEGORY = OptionKey.choice(
            "category", Arrays.stream(Category.values()).map(Enum::name).toList(), "category of use");
    private static final OptionKey IMPOSED = OptionKey.number("imposed", 0, 50, "kN/m²");
    private static final OptionKey PARTITIONS = OptionKey.number("partitions", 0, 10, "kN/m²");
    private static final OptionKey FINISHES = OptionKey.number("finishes", 0, 50, "kN/m²");
    private static final OptionKey UNIT_WEIGHT = OptionKey.number("unit_weight", 0.1, 90, "kN/m³");
    private static final OptionKey AREA_WEIGHT = OptionKey.number("area_weight", 0.01, 50, "kN/m²");
    private static final OptionKey FAMILY =
            OptionKey.choice("family", Family.all().stream().map(Family::id).toList(), "family of the core's material");

    static final OptionKey SYSTEM = OptionKey.choice(
            "system",
            Stream.concat(Engine.systems().stream().map(SystemInfo::id), Stream.of(NO_SYSTEM))
                    .toList(),
            "wall system");

    static final List<OptionKey> TOP = List.of(
            OptionKey.choice("annex", List.copyOf(Engine.annexes().keySet()), "national annex"),
            OptionKey.number("ground_level", -10_000, 10_000, "m"),
            OptionKey.number("gap", 0.001, 0.5, "m"),
            text(DEFAULT_SYSTEM, "the system of load-bearing walls that no rule gives one"),
            OptionKey.choice(
                    "length_unit",
                    Stream.of(LengthUnit.values()).map(Keys::choice).toList(),
                    "in place of the model's own"),
            text("python", "the Python that has IfcOpenShell"));

    static final List<OptionKey> LOADS = List.of(
            CATEGORY,
            IMPOSED,
            PARTITIONS,
            FINISHES,
            OptionKey.number("roof_finishes", 0, 50, "kN/m²"),
            OptionKey.number("snow", 0, 30, "kN/m²"),
            OptionKey.number("wind", 0, 10, "kN/m²"),
            OptionKey.choice("imposed_reduction", List.of("none", "en1991", "storey-count"), "over several storeys"));

    static final List<OptionKey> SOIL = List.of(
            OptionKey.number("unit_weight", 0, 30, "kN/m³"),
            OptionKey.number("friction", 5, 50, "degrees"),
            OptionKey.number("surcharge", 0, 100, "kN/m²"));

    static final List<OptionKey> REPORT = List.of(
            text("project", "the project's name and address"),
            text("author", "who made the calculation"),
            text("checker", "who checks it"),
            text("revision", "such as B"));

    /** The roof of a wall on which nothing rests. */
    public static final String NO_ROOF = "none";

    public static final List<OptionKey> WALL = List.of(
            SYSTEM,
            OptionKey.flag("load_bearing", "whether it bears"),
            OptionKey.flag("external", "whether it faces the weather"),
            FAMILY,
            UNIT_WEIGHT,
            AREA_WEIGHT,
            OptionKey.number("core_thickness", 0.02, 3, "m"),
            OptionKey.number("core_offset", -1, 1, "m"),
            OptionKey.choice(
                    "roof",
                    List.of("light", "concrete", NO_ROOF),
                    "a roof on it that the model does not draw, or that nothing rests on it"),
            text("fire_rating", "such as REI 60"),
            text(DESIGNED_ELSEWHERE, "who else answers for the wall, such as a calculation's number"));

    public static final List<OptionKey> SLAB = List.of(
            OptionKey.choice("use", List.of("floor", "roof", "ground", "stair", "finish"), "what it is for"),
            OptionKey.choice("spans", List.of("one-way", "two-way"), "how it hands on its load"),
            OptionKey.number("direction", -360, 360, "degrees"),
            OptionKey.flag("continuous", "whether it is continuous over its supports"),
            CATEGORY,
            FINISHES,
            IMPOSED,
            PARTITIONS,
            FAMILY,
            UNIT_WEIGHT,
            AREA_WEIGHT);

    static final List<OptionKey> CARRIER = List.of(
            OptionKey.choice("role", List.of("beam", "column", "footing", "none"), "what it does"),
            FAMILY,
            UNIT_WEIGHT);

    static final OptionKey ROLE = OptionKey.choice(
            "role",
            List.of("wall", "slab", "beam", "column", "footing", "weight", "light", "none"),
            "what it is taken as");

    static final List<OptionKey> ELEMENT =
            List.of(ROLE, OptionKey.number("weight", 0, 100_000, "kN"), FAMILY, UNIT_WEIGHT);

    static final List<OptionKey> EXTRA_LOAD = List.of(
            OptionKey.choice("kind", List.of("point", "line", "area"), "how it is spread"),
            OptionKey.number("permanent", 0, 10_000, "kN at a point, kN/m on a line, kN/m² on an area"),
            OptionKey.number("imposed", 0, 10_000, "kN at a point, kN/m on a line, kN/m² on an area"),
            coordinate("x"),
            coordinate("y"),
            coordinate("to_x"),
            coordinate("to_y"));

    private Keys() {}

    /** Returns those of a wall's settings that the engine reads whatever its system. A blank reference names nobody. */
    public static Options forEngine(Options settings) {
        String reference = settings.text(DESIGNED_ELSEWHERE, "").strip();
        Options options = reference.isEmpty() ? Options.NONE : Options.NONE.with(DESIGNED_ELSEWHERE, reference);
        if (settings.text("roof", "").equals(NO_ROOF)) {
            options = options.with("roof", NO_ROOF);
        }
        return settings.text("system", "").equals(NO_SYSTEM) ? options.with("system", NO_SYSTEM) : options;
    }

    /** Returns the constant that a choice such as {@code one-way} names, or null if the key is not set. */
    public static <E extends Enum<E>> @Nullable E constant(Options options, String key, Class<E> type) {
        return options.has(key)
                ? Enum.valueOf(
                        type, options.text(key, "").toUpperCase(Locale.ROOT).replace('-', '_'))
                : null;
    }

    /** Returns how settings spell a constant. */
    public static String choice(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static @Nullable Double number(Options options, String key) {
        return options.values().get(key) instanceof Double number ? number : null;
    }

    public static @Nullable Boolean flag(Options options, String key) {
        return options.values().get(key) instanceof Boolean flag ? flag : null;
    }

    static List<String> names(List<OptionKey> keys) {
        return keys.stream().map(OptionKey::name).distinct().toList();
    }

    private static OptionKey coordinate(String name) {
        return OptionKey.number(name, -1e8, 1e8, "m");
    }

    private static OptionKey text(String name, String description) {
        return OptionKey.choice(name, List.of(), description);
    }
}
