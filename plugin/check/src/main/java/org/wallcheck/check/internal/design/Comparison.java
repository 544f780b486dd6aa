package org.wallcheck.check.internal.design;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.wallcheck.check.Proposal;
import org.wallcheck.check.Proposal.Alternative;
import org.wallcheck.check.WallcheckException;
import org.wallcheck.check.internal.mapping.BlockWidths;
import org.wallcheck.check.internal.material.Family;
import org.wallcheck.check.internal.settings.Rule;
import org.wallcheck.check.internal.settings.SettingsReader;
import org.wallcheck.engine.Engine;
import org.wallcheck.engine.SystemInfo;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.result.Status;
import org.wallcheck.engine.result.WallResult;

/** Designs the walls again in each block system that fits them. Each weighs differently, so each has its own load path. */
final class Comparison {
    private static final List<String> MASONRY = List.of("calcium-silicate", "clay-block", "aac", "lightweight-block");

    private final Checker checker;
    private final Attempt design;

    private record Candidate(String name, Options settings, List<Identity> walls) {}

    Comparison(Checker checker, Attempt design) {
        this.checker = checker;
        this.design = design;
    }

    /** Takes the shares of the whole work at which it begins and ends. */
    List<Alternative> alternatives(double from, double to) throws WallcheckException {
        List<Candidate> candidates = candidates();
        List<Alternative> alternatives = new ArrayList<>();
        for (Candidate candidate : candidates) {
            checker.tell(
                    ProposalCause.COMPARING.cause().with("system", candidate.name()),
                    from + (to - from) * alternatives.size() / candidates.size());
            alternatives.add(tried(candidate));
        }
        return alternatives;
    }

    static String csv(List<Alternative> alternatives) {
        Csv csv = new Csv("system,walls,passing,blocks,masonry_m3,concrete_m3,steel_kg");
        for (Alternative one : alternatives) {
            csv.row(List.of(
                    one.name(), one.walls(), one.passing(), one.blocks(), one.masonry(), one.concrete(), one.steel()));
        }
        return csv.text();
    }

    private List<Candidate> candidates() {
        List<Candidate> candidates = new ArrayList<>();
        for (SystemInfo system : Engine.systems()) {
            candidates.add(new Candidate(
                    system.title(),
                    Options.NONE.with("system", system.id()),
                    walls(wall -> BlockWidths.fits(system.id(), wall.shape().thickness()))));
        }
        for (String family : MASONRY) {
            candidates.add(new Candidate(
                    ProposalCause.MASONRY_OF
                            .cause()
                            .with("family", Family.of(family).title())
                            .text(),
                    Options.NONE
                            .with("system", "masonry")
                            .with("family", family)
                            .with("unit_weight", Family.of(family).unitWeight()),
                    walls(wall -> "masonry".equals(wall.system()))));
        }
        candidates.removeIf(candidate -> candidate.walls().isEmpty());
        return candidates;
    }

    private List<Identity> walls(Predicate<Wall> fits) {
        return design.draft().types().stream()
                .flatMap(type -> type.walls().stream())
                .filter(id -> fits.test(design.elements().wall(id)))
                .toList();
    }

    private Alternative tried(Candidate candidate) throws WallcheckException {
        String swap = design.elements().walls().rules(candidate.walls(), candidate.settings());
        List<Rule> beneath = new SettingsReader(false)
                .read(Proposal.SETTINGS, swap.getBytes(StandardCharsets.UTF_8)).settings().rules().stream()
                        .map(Rule::afresh)
                        .toList();
        Set<Identity> swapped = new HashSet<>(candidate.walls());
        List<Premise> premises = design.premises().stream()
                .filter(premise -> premise.elements().stream().noneMatch(swapped::contains))
                .toList();
        Quantities sum = Quantities.NONE;
        int passing = 0;
        for (WallResult wall : Attempt.of(checker, beneath, premises, swapped)
                .prove(checker)
                .building()
                .result()
                .walls()) {
            if (swapped.contains(wall.id())) {
                sum = sum.plus(Quantities.of(wall));
                passing += wall.status() == Status.PASS ? 1 : 0;
            }
        }
        return new Alternative(
                candidate.name(), swapped.size(), passing, sum.blocks(), sum.masonry(), sum.concrete(), sum.steel());
    }
}
