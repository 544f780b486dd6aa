package org.wallcheck.check.internal.material;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.model.Options;

/**
 * Materials that weigh and behave alike.
 *
 * @param unitWeight kN/m³
 * @param solidUpTo m; a layer drawn thicker than this is hollow, as a stud wall drawn in plasterboard is
 * @param system what checks a wall of it; null if nothing does, or if its name must tell which
 * @param grades from the weakest ordinary one to the strongest
 */
public record Family(
        String id,
        String title,
        Material.Kind kind,
        double unitWeight,
        double solidUpTo,
        @Nullable String system,
        List<Material.Grade> grades) {
    private static final Map<String, Recipe> RECIPES = new HashMap<>();
    private static final Map<String, Family> BY_ID = load();

    public static List<Family> all() {
        return List.copyOf(BY_ID.values());
    }

    public static Family of(String id) {
        return Objects.requireNonNull(BY_ID.get(id), id);
    }

    /** Returns what a family's masonry grade is made of; null for any other grade. */
    public static @Nullable Recipe recipeOf(Material.Grade grade) {
        return RECIPES.get(keyOf(grade));
    }

    private static String keyOf(Material.Grade grade) {
        return grade.name().concat(Double.toString(grade.options().number("fk", 0)));
    }

    public boolean is(String other) {
        return id.equals(other);
    }

    /** Returns whether it is masonry or concrete. */
    public boolean mineral() {
        return kind == Material.Kind.MASONRY || kind == Material.Kind.CONCRETE;
    }

    /** Returns whether an element can stand by it. */
    public boolean structural() {
        return mineral() || kind == Material.Kind.TIMBER || kind == Material.Kind.STEEL;
    }

    public boolean unknown() {
        return kind == Material.Kind.UNKNOWN;
    }

    /** Returns whether it is studs or joists with air or insulation between them. */
    public boolean framed() {
        return is("timber-frame") || is("steel-stud");
    }

    private static Map<String, Family> load() {
        Map<String, Family> families = new LinkedHashMap<>();
        for (String line : DataFile.lines("families.txt")) {
            String[] cells = line.split("\\|", -1);
            Arrays.setAll(cells, i -> cells[i].strip());
            families.put(
                    cells[0],
                    new Family(
                            cells[0],
                            cells[1],
                            Material.Kind.valueOf(cells[2]),
                            Double.parseDouble(cells[3]),
                            cells[4].isEmpty() ? Double.POSITIVE_INFINITY : Double.parseDouble(cells[4]),
                            cells[5].isEmpty() ? null : cells[5],
                            grades(cells[6], cells[7])));
        }
        return families;
    }

    private static List<Material.Grade> grades(String unit, String cell) {
        List<Material.Grade> grades = new ArrayList<>();
        for (String grade : cell.isEmpty() ? new String[0] : cell.split(",", -1)) {
            String[] words = grade.strip().split(" ", -1);
            if (words.length == 1) {
                grades.add(new Material.Grade(words[0], Options.NONE.with("concrete", words[0])));
            } else {
                Options options = Options.NONE.with("fk", Double.parseDouble(words[0]));
                grades.add(new Material.Grade(
                        words[2] + " MPa units in " + words[3] + " mortar",
                        unit.isEmpty() ? options : options.with("masonry_unit", unit)));
                RECIPES.put(keyOf(grades.get(grades.size() - 1)), Recipe.of(words[1], words[2], words[3], unit));
            }
        }
        return List.copyOf(grades);
    }

    // One id is one family. The generated methods compare every grade, and are slow to link.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Family family && family.id.equals(id);
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }
}
