package org.wallcheck.check.internal.design;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.wallcheck.check.WallcheckException;
import org.wallcheck.check.internal.mapping.Mapped;
import org.wallcheck.check.internal.questions.Elements;
import org.wallcheck.check.internal.run.Checked;
import org.wallcheck.check.internal.settings.Rule;
import org.wallcheck.check.internal.settings.Settings;
import org.wallcheck.engine.internal.design.Designer;
import org.wallcheck.engine.internal.design.Draft;
import org.wallcheck.engine.model.Identity;

/**
 * A specification of every wall type on one load path.
 *
 * @param beneath rules that are no part of the design
 * @param premises the choices that move loads, and so had to be made before the search
 */
record Attempt(List<Rule> beneath, List<Premise> premises, Draft draft, Elements elements) {

    /** Takes the walls to which the rules beneath give another system, which sets their own property sets aside. */
    static Attempt of(Checker checker, List<Rule> beneath, List<Premise> premises, Set<Identity> swapped)
            throws WallcheckException {
        Settings settings = checker.settings(beneath, DesignFile.premises(premises, premise -> ""));
        Mapped mapped = checker.map(settings);
        Elements all = new Elements(mapped, id -> false);
        Draft draft = Designer.specify(
                mapped.building(),
                settings.basis(),
                id -> new Designer.Brief(all.type(id), swapped.contains(id) ? Set.of() : all.ownKeys(id)));
        Set<Identity> specified = new HashSet<>();
        draft.types().forEach(type -> specified.addAll(type.walls()));
        return new Attempt(
                beneath,
                premises,
                draft,
                new Elements(mapped, id -> !specified.contains(id) && all.followsItsType(id)));
    }

    /** Returns it with more premises, which must only restate what its load path took. */
    Attempt confirming(List<Premise> more) {
        return new Attempt(
                beneath, Stream.concat(premises.stream(), more.stream()).toList(), draft, elements);
    }

    /** Checks the building in full with this specification. */
    Checked prove(Checker checker) throws WallcheckException {
        return checker.check(checker.settings(
                beneath,
                DesignFile.premises(premises, premise -> "")
                        + DesignFile.walls(draft.types(), elements, paragraph -> "")));
    }
}
