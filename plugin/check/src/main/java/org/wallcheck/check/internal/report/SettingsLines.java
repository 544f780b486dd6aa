package org.wallcheck.check.internal.report;

import java.util.List;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.result.WallResult;

/** Lines for the settings file that apply a fix or let an unchecked wall be checked. */
final class SettingsLines {
    static final String ALL_WALLS_BEAR =
            "[[walls]]\nname = \"*\"  # or the names of those that bear\nload_bearing = true";
    static final Remedy UNREAD = new Remedy(
            "Install the second geometry reader with this command and check again, or export these elements as plain extrusions or meshes.",
            "wallcheck setup ifcopenshell");

    /** What to do, and the lines that do it; they are empty where no setting helps. */
    record Remedy(String advice, String lines) {}

    private SettingsLines() {}

    /** Returns the rule that gives one wall these settings, or nothing if there are none. */
    static String forWall(Identity wall, Options settings) {
        return settings.values().isEmpty() ? "" : rule("guid", wall.guid()) + lines(settings, "");
    }

    /** Returns what would resolve walls that share their material, system and cause with the one given. */
    static Remedy remedy(WallResult result, Wall wall, List<Identity> alike) {
        Material material = wall.material();
        String ofMaterial =
                material.name().isBlank() ? rule("guid", wall.id().guid()) : rule("material", material.name());
        String ofWall = rule("guid", wall.id().guid());
        if (result.system() == null && material.kind() == Material.Kind.UNKNOWN) {
            return new Remedy(
                    "Say what these walls are built of. “wallcheck systems” lists the systems and their settings.",
                    ofMaterial + "system = \"masonry\"\nfk = 5.0  # MPa: replace with the specified strength\n");
        }
        Options grade = missingGrade(wall);
        if (result.system() != null && !grade.values().isEmpty()) {
            return new Remedy(
                    "State the strength that is specified.",
                    ofMaterial + lines(grade, "  # replace with the specified value"));
        }
        return new Remedy(
                "These need a separate check by the engineer. A wall that is not meant to carry anything can be taken out of the load path"
                        + (alike.size() > 1 ? ", with one rule for each:" : ":"),
                ofWall + "load_bearing = false\n");
    }

    private static Options missingGrade(Wall wall) {
        List<Material.Grade> grades = wall.material().grades();
        if (grades.isEmpty()) {
            return Options.NONE;
        }
        Options middle = grades.get(grades.size() / 2).options();
        return middle.values().keySet().stream().anyMatch(wall.options()::has) ? Options.NONE : middle;
    }

    private static String rule(String selector, String value) {
        return "[[walls]]\n" + selector + " = " + quoted(value) + "\n";
    }

    private static String lines(Options options, String comment) {
        StringBuilder lines = new StringBuilder();
        options.values()
                .forEach((key, value) -> lines.append(key)
                        .append(" = ")
                        .append(value instanceof String text ? quoted(text) : value)
                        .append(comment)
                        .append('\n'));
        return lines.toString();
    }

    private static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
