package org.wallcheck.check.internal.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wallcheck.check.internal.settings.Keys;
import org.wallcheck.check.internal.settings.Toml;
import org.wallcheck.engine.Engine;
import org.wallcheck.engine.model.Building;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.model.OptionKey;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.result.WallResult;

/** Lines for the settings file that apply a fix or let an unchecked wall be checked. */
final class SettingsLines {
    static final String ALL_WALLS_BEAR =
            "[[walls]]\nname = \"*\"  # or the names of those that bear\nload_bearing = true";
    private static final String INSTALL = "wallcheck setup ifcopenshell";
    private static final String REPLACE = "# An example: replace it with what is specified.\n";
    private static final Pattern REQUEST = Pattern.compile("\\bset ([^).]*)");
    private static final int RULES_SHOWN = 2;

    /** What to do, and the lines that do it, if any do. */
    record Remedy(String advice, String lines) {}

    private SettingsLines() {}

    /** Returns the rule that gives one wall these settings, or nothing if there are none. */
    static String forWall(Identity wall, Options settings) {
        return settings.values().isEmpty() ? "" : rule("guid", wall.guid()) + lines(settings);
    }

    /** Returns what would get a body read. */
    static Remedy forUnread(String reason) {
        String export = "them again as plain extrusions or meshes.";
        return reason.contains(INSTALL)
                ? new Remedy("Install the second geometry reader with this command, or export " + export, INSTALL)
                : new Remedy("No setting helps: mend them in the modelling program, and export " + export, "");
    }

    /** Returns whether the remedy for a wall is one for its whole material. */
    static boolean blamesMaterial(WallResult wall) {
        String reason = Objects.requireNonNullElse(wall.reason(), "");
        return wall.system() == null || (reason.contains("strength") && !reason.contains("set "));
    }

    /** Returns what would resolve walls that share their system and cause. The first speaks for them all. */
    static Remedy remedy(List<WallResult> alike, Building building) {
        WallResult first = alike.get(0);
        if (blamesMaterial(first)) {
            return forMaterial(alike, Objects.requireNonNull(first.wall()).material(), first.system());
        }
        String reason = Objects.requireNonNullElse(first.reason(), "");
        String named = namedSettings(Objects.requireNonNull(first.system()), reason);
        if (!named.isEmpty()) {
            return new Remedy("Say how they are built. Set only what is true.", eachOf(alike, named));
        }
        boolean bare = reason.contains("no floor or roof");
        if (reason.contains("not be read") || (bare && !building.unread().isEmpty())) {
            return new Remedy("First resolve what could not be read, above: it may rest on them.", "");
        }
        if (reason.contains("spans further")) {
            return new Remedy(
                    "Model the walls or beams that carry the slab which the findings name. If it really spans so far, confirm that:",
                    "[[slabs]]\nname = \"…\"  # the slab's\ndirection = 0  # of its span, in degrees from the x axis\n");
        }
        if (reason.contains("ground level")) {
            return new Remedy(
                    "If the soil is lower than this, give its level, above the first [table] of the settings. Otherwise"
                            + " these walls need the engineer’s own design.",
                    Toml.line("ground_level", building.groundLevel()) + "  # m: replace with the true level");
        }
        String advice = bare
                ? "Add the floor or roof, or check its file together with this one."
                : "These need the engineer’s own check.";
        return new Remedy(
                advice + " Only a wall that is not meant to carry anything may be left out:",
                eachOf(alike, Toml.line("load_bearing", false) + "\n"));
    }

    private static Remedy forMaterial(List<WallResult> alike, Material material, @Nullable String system) {
        boolean known = material.kind() != Material.Kind.UNKNOWN;
        if (system != null && known && !material.grades().isEmpty()) {
            Options middle = material.grades().get(material.grades().size() / 2).options();
            return new Remedy(
                    "Give the strength that is specified.", ofMaterial(alike, material, REPLACE + lines(middle)));
        }
        String example = Objects.requireNonNullElse(system, "masonry");
        String strength = example.equals("masonry") ? Toml.line("fk", 5.0) : Toml.line("concrete", "C20/25");
        return new Remedy(
                (system == null && known
                                ? "They need the engineer’s own check. Only if the material was misread, say"
                                : "Say")
                        + " what they are built of; “wallcheck systems” lists the systems and their settings.",
                ofMaterial(alike, material, REPLACE + Toml.line("system", example) + "\n" + strength + "\n"));
    }

    /** Returns a line for each setting that a reason asks to have set. */
    private static String namedSettings(String system, String reason) {
        Set<String> words = new HashSet<>();
        for (Matcher request = REQUEST.matcher(reason); request.find(); ) {
            words.addAll(List.of(request.group(1).split("\\W+", -1)));
        }
        List<OptionKey> keys = new ArrayList<>(Keys.WALL);
        Engine.system(system).ifPresent(info -> keys.addAll(info.keys()));
        StringBuilder lines = new StringBuilder();
        for (OptionKey key : keys) {
            if (!words.remove(key.name())) {
                continue;
            }
            // Only the user knows a number or a choice, so those lines stay comments until they are filled in.
            String values = key.choices().isEmpty()
                    ? "…"
                    : String.join(
                            " or ", key.choices().stream().map(Toml::value).toList());
            lines.append(
                    key.type() == OptionKey.Type.FLAG
                            ? Toml.line(key.name(), true)
                            : "# " + key.name() + " = " + values);
            lines.append("  # ").append(key.description()).append('\n');
        }
        return lines.toString();
    }

    private static String ofMaterial(List<WallResult> alike, Material material, String lines) {
        return material.name().isBlank() ? eachOf(alike, lines) : rule("material", material.name()) + lines;
    }

    private static String eachOf(List<WallResult> alike, String lines) {
        StringBuilder rules = new StringBuilder();
        for (WallResult wall : alike.subList(0, Math.min(RULES_SHOWN, alike.size()))) {
            rules.append(rule("guid", wall.id().guid())).append(lines).append('\n');
        }
        return alike.size() <= RULES_SHOWN
                ? rules.toString()
                : rules + "# Likewise for the other " + (alike.size() - RULES_SHOWN)
                        + ", or select them by name, type or storey.";
    }

    private static String rule(String selector, String value) {
        return "[[walls]]\n" + Toml.line(selector, value) + "\n";
    }

    private static String lines(Options options) {
        StringBuilder lines = new StringBuilder();
        options.values()
                .forEach((key, value) -> lines.append(Toml.line(key, value)).append('\n'));
        return lines.toString();
    }
}
