package org.wallcheck.check.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.wallcheck.check.internal.run.Causes;
import org.wallcheck.check.internal.settings.Keys;
import org.wallcheck.check.internal.settings.Toml;
import org.wallcheck.engine.Engine;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.model.OptionKey;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Resolution.Way;
import org.wallcheck.engine.result.WallResult;

/** What to do about a cause, and the settings that do it, if any do. It follows from the cause's resolution alone. */
record Remedy(String advice, String settings) {
    private static final String EXAMPLE = "# An example: replace it with what is specified.\n";
    private static final String UNREAD_FIRST = "First resolve what could not be read, above: it may rest on them.";
    private static final int RULES_SHOWN = 2;

    Remedy {
        settings = settings.strip();
    }

    /** Returns what would get a body read. */
    static Remedy forUnread(Cause cause) {
        String export = "them again as plain extrusions or meshes.";
        return cause.resolution().way() == Way.SECOND_READER
                ? new Remedy(
                        "Install the second geometry reader with this command, or export " + export,
                        "wallcheck setup ifcopenshell")
                : new Remedy("No setting helps: mend them in the modelling program, and export " + export, "");
    }

    /** Returns what would resolve walls that share their system and cause. The first speaks for them all. */
    static Remedy forWalls(List<WallResult> alike, boolean anyUnread) {
        WallResult first = alike.get(0);
        Cause cause = causeOf(first);
        return switch (cause.resolution().way()) {
            case MATERIAL -> forMaterial(alike);
            case STRENGTH -> forStrength(alike);
            case WALL_SETTING ->
                new Remedy(
                        "Say how they are built. Set only what is true.",
                        eachWall(alike, wall -> SettingsLines.of(causeOf(wall).resolution(), keysOf(wall))));
            case SLAB_SETTING -> forSlabs(alike);
            case BUILDING_SETTING ->
                new Remedy(
                        "Give this for the whole building. Set only what is true.",
                        SettingsLines.ofBuilding(cause.resolution()));
            case SECOND_READER -> new Remedy(UNREAD_FIRST, "");
            case MODEL ->
                new Remedy((anyUnread ? UNREAD_FIRST + " " : "") + Causes.title(cause) + ". No setting does that.", "");
            case ENGINEER -> forTheEngineer(alike, "");
            case NONE -> forTheEngineer(alike, anyUnread ? UNREAD_FIRST + " " : "");
        };
    }

    static Cause causeOf(WallResult wall) {
        return Causes.root(Objects.requireNonNullElse(wall.cause(), Cause.given("")));
    }

    private static Remedy forTheEngineer(List<WallResult> alike, String first) {
        String line = Keys.WALL.stream()
                .filter(key -> key.name().equals("designed_elsewhere"))
                .map(SettingsLines::blank)
                .collect(Collectors.joining());
        return new Remedy(
                first + "These need the engineer’s own check.", line.isEmpty() ? "" : eachWall(alike, wall -> line));
    }

    private static Remedy forSlabs(List<WallResult> alike) {
        Map<Identity, String> rules = new LinkedHashMap<>();
        for (WallResult wall : alike) {
            Cause cause = causeOf(wall);
            for (Identity slab : cause.elements()) {
                rules.computeIfAbsent(
                        slab,
                        id -> SettingsLines.rule("slabs", "guid", id.guid())
                                + SettingsLines.of(cause.resolution(), Keys.SLAB));
            }
        }
        return new Remedy(
                "Say how the slabs on them are built. Set only what is true.",
                firstOf(List.copyOf(rules.values()), Function.identity()));
    }

    private static Remedy forStrength(List<WallResult> alike) {
        Material material = materialOf(alike);
        if (material.grades().isEmpty()) {
            return forMaterial(alike);
        }
        Options middle = material.grades().get(material.grades().size() / 2).options();
        return new Remedy(
                "Give the strength that is specified.", ofMaterial(alike, EXAMPLE + SettingsLines.lines(middle)));
    }

    private static Remedy forMaterial(List<WallResult> alike) {
        String system = Objects.requireNonNullElse(alike.get(0).system(), "masonry");
        String strength = system.equals("masonry") ? Toml.line("fk", 5.0) : Toml.line("concrete", "C20/25");
        return new Remedy(
                "Say what they are built of; “wallcheck systems” lists the systems and their settings.",
                ofMaterial(alike, EXAMPLE + Toml.line("system", system) + "\n" + strength + "\n"));
    }

    private static Material materialOf(List<WallResult> alike) {
        return Objects.requireNonNull(alike.get(0).wall()).material();
    }

    private static List<OptionKey> keysOf(WallResult wall) {
        List<OptionKey> keys = new ArrayList<>(Keys.WALL);
        Engine.system(Objects.requireNonNullElse(wall.system(), "")).ifPresent(system -> keys.addAll(system.keys()));
        return keys;
    }

    private static String ofMaterial(List<WallResult> alike, String lines) {
        String name = materialOf(alike).name();
        return name.isBlank() ? eachWall(alike, wall -> lines) : SettingsLines.rule("walls", "material", name) + lines;
    }

    private static String eachWall(List<WallResult> alike, Function<WallResult, String> lines) {
        return firstOf(
                alike, wall -> SettingsLines.rule("walls", "guid", wall.id().guid()) + lines.apply(wall));
    }

    private static <T> String firstOf(List<T> elements, Function<T, String> rule) {
        int more = elements.size() - RULES_SHOWN;
        return elements.stream().limit(RULES_SHOWN).map(rule).collect(Collectors.joining("\n"))
                + (more > 0 ? "\n# Likewise for the other " + more + ", or select them by name, type or storey." : "");
    }
}
