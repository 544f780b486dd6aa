package org.wallcheck.check.internal.design;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.wallcheck.check.Proposal;
import org.wallcheck.check.WallcheckException;
import org.wallcheck.check.internal.mapping.Mapped;
import org.wallcheck.check.internal.questions.Elements;
import org.wallcheck.check.internal.run.Checked;
import org.wallcheck.check.internal.settings.Rule;
import org.wallcheck.check.internal.settings.SettingsReader;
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
        Mapped mapped = checker.map(rules(beneath, DesignFile.premises(premises, premise -> "")));
        Elements all = new Elements(mapped, id -> false);
        Draft draft = Designer.specify(
                mapped.building(),
                checker.basis(),
                id -> new Designer.Brief(all.type(id), swapped.contains(id) ? Set.of() : all.ownKeys(id)));
        Set<Identity> specified = new HashSet<>();
        draft.types().forEach(type -> specified.addAll(type.walls()));
        return new Attempt(
                beneath,
                premises,
                draft,
                new Elements(mapped, id -> !specified.contains(id) && all.followsItsType(id)));
    }

    /** Reads settings as a user's would be read, so that the proof is of what is written. */
    static List<Rule> rules(List<Rule> beneath, String settings) throws WallcheckException {
        List<Rule> rules = new ArrayList<>(beneath);
        rules.addAll(new SettingsReader(false)
                .read(Proposal.SETTINGS, settings.getBytes(StandardCharsets.UTF_8))
                .settings()
                .rules());
        return rules;
    }

    /** Returns it with more premises, which must only restate what its load path took. */
    Attempt confirming(List<Premise> more) {
        return new Attempt(
                beneath, Stream.concat(premises.stream(), more.stream()).toList(), draft, elements);
    }

    /** Checks the building in full with this specification. */
    Checked prove(Checker checker) throws WallcheckException {
        return checker.check(rules(
                beneath,
                DesignFile.premises(premises, premise -> "")
                        + DesignFile.walls(draft.types(), elements, paragraph -> "")));
    }
}
