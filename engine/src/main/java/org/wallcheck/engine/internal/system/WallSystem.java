package org.wallcheck.engine.internal.system;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.demand.Lintel;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.demand.Section;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.model.OptionKey;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.result.Formula;

/** One way of building walls, with its rules. Implementations are stateless and are called from several threads. */
public interface WallSystem {
    String id();

    String title();

    /** Returns the settings that a wall rule may give it. */
    List<OptionKey> keys();

    /** Returns the wall's weight in kN/m² of elevation, where the system fixes it. */
    default OptionalDouble weight(Options options) {
        return OptionalDouble.empty();
    }

    /** Returns where the wall's cores lie, given its face to the weather or the soil; that is null for an inner wall. */
    default Section section(Wall wall, @Nullable Side outside) {
        return Section.solid(wall.core().thickness());
    }

    /** Returns why settings cannot be built together, if they cannot. */
    default Optional<Cause> refusal(Options options) {
        return Optional.empty();
    }

    /** Returns whether the strength is unknown, so that the wall is checked at each grade of its material. */
    default boolean needsGrade(Options options) {
        return false;
    }

    /** Returns the system's ordinary grades from the weakest up, for a wall whose material names none. */
    default List<Material.Grade> strengths() {
        return List.of();
    }

    /** Returns the ordinary grades that a wall may have, from one to another of its material and with those two. */
    default List<Material.Grade> grades(Subject subject, Material.Grade weakest, Material.Grade strongest) {
        List<Options> all = strengths().stream().map(Material.Grade::options).toList();
        int from = all.indexOf(weakest.options());
        int to = all.indexOf(strongest.options());
        return from < 0 || to < from ? List.of(weakest, strongest) : strengths().subList(from, to + 1);
    }

    /** Returns what a grade is called. */
    default Cause words(Material.Grade grade) {
        return SystemCause.GRADE.cause().with("grade", grade.name());
    }

    /**
     * Returns what the model cannot tell of a wall and would help it, the likeliest first. Those that its settings
     * settle may be among them. With none of their keys set, the checks must take the cautious value.
     */
    default List<Unknown> unknowns(Subject subject) {
        return List.of();
    }

    /** Returns how the strengths and weights that its checks start from follow. It is asked once for walls built alike. */
    default List<Formula> materialValues(Subject subject) {
        return List.of();
    }

    Calculation pier(Subject subject, Pier pier);

    Calculation lintel(Subject subject, Lintel lintel);

    /** Returns a pier's section in its own plane, or null if its strength is not known. */
    default @Nullable ShearSection shearSection(Subject subject, Pier pier) {
        return null;
    }

    /** Returns the checks and quantities of the wall as a whole. */
    default Calculation wall(Subject subject) {
        return Calculation.NONE;
    }

    /** Returns the changes to try on a failing pier, smallest first. */
    List<Remedy> remedies(Subject subject, Pier pier);

    /** Returns the changes to try on a failing lintel, smallest first. */
    List<Remedy> remedies(Subject subject, Lintel lintel);

    /** Returns the changes to try where a check of the wall as a whole fails, smallest first. */
    default List<Remedy> remedies(Subject subject) {
        return List.of();
    }

    /** Applies the rules for a whole building, once, to all the checked walls of this system. */
    default Review review(List<Subject> walls, Design design) {
        return Review.NONE;
    }

    /** Returns whether {@link #review} has something to say even of a building with no wall of this system. */
    default boolean reviewsEveryBuilding() {
        return false;
    }
}
