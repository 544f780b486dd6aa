package org.wallcheck.check.internal.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.wallcheck.check.WallcheckException;
import org.wallcheck.check.internal.settings.Target;
import org.wallcheck.check.internal.settings.Toml;
import org.wallcheck.engine.internal.design.Designer;
import org.wallcheck.engine.internal.design.Specification;
import org.wallcheck.engine.internal.design.Step;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Wall;

/** Makes the choices that move loads. Each costs a new load path, so each is tried only where walls need it. */
final class Premises {
    private static final String MASONRY = "masonry";
    private static final int MOST_ROUNDS = 3;

    private Premises() {}

    /** Ties the rafters, ties back the slabs that would hang on a wall's anchorage alone, and lets the floors brace. */
    static Attempt tie(Checker checker, Attempt loose) throws WallcheckException {
        Attempt attempt = loose;
        // A wall tells of one doubt at a time, so a tie can bring the next to light.
        for (int round = 0; round < MOST_ROUNDS; round++) {
            List<Premise> ties = ties(attempt);
            if (ties.isEmpty()) {
                break;
            }
            attempt = Attempt.of(checker, List.of(), attempt.confirming(ties).premises(), Set.of());
        }
        return attempt;
    }

    private static List<Premise> ties(Attempt loose) {
        List<Premise> ties = new ArrayList<>();
        List<Identity> roofs = loose.draft().untiedRoofs();
        if (!roofs.isEmpty()) {
            String rules = loose.elements().slabs().rules(roofs, Options.NONE.with(Designer.TIED, true));
            ties.add(new Premise(Target.SLABS, roofs, ProposalCause.TIED.cause(), rules));
        }
        List<Identity> walls = loose.draft().unanchored();
        if (!walls.isEmpty()) {
            Step step = Designer.tyingBack();
            ties.add(new Premise(
                    Target.WALLS, walls, step.words(), loose.elements().walls().rules(walls, step.settings())));
        }
        Options bracing = loose.draft().bracing();
        if (!bracing.values().isEmpty()) {
            List<Cause> words =
                    bracing.values().keySet().stream().map(ProposalCause::named).toList();
            ties.add(new Premise(
                    Target.SLABS, List.of(), ProposalCause.BRACING.cause().with("needs", words), Toml.tables(bracing)));
        }
        return ties;
    }

    /** Settles the slabs that could span either way: as they were taken, or turned if fewer walls then fail. */
    static Attempt chooseSpans(Checker checker, Attempt open) throws WallcheckException {
        Map<Identity, Double> directions = new LinkedHashMap<>(open.draft().guessedSpans());
        Attempt asTaken = open.confirming(spans(open, directions));
        Set<Identity> overloading = open.draft().overloading();
        if (Collections.disjoint(overloading, directions.keySet())) {
            return asTaken;
        }
        checker.tell(ProposalCause.TURNING.cause(), 0.35);
        directions.replaceAll((slab, direction) -> overloading.contains(slab) ? (direction + 90) % 180 : direction);
        Attempt turned = Attempt.of(
                checker, List.of(), open.confirming(spans(open, directions)).premises(), Set.of());
        return turned.draft().failing() < asTaken.draft().failing() ? turned : asTaken;
    }

    /** Takes walls of unknown material as masonry. That decides what they bond with, so it comes before the search. */
    static Attempt nameMaterials(Checker checker, Attempt unnamed) throws WallcheckException {
        List<Premise> premises = new ArrayList<>();
        for (Specification type : unnamed.draft().types()) {
            Wall first = unnamed.elements().wall(type.walls().get(0));
            if (first.material().kind() == Material.Kind.UNKNOWN
                    && type.system().equals(MASONRY)) {
                ProposalCause what =
                        first.options().values().isEmpty() ? ProposalCause.ANY_MATERIAL : ProposalCause.MASONRY;
                String rules = unnamed.elements().walls().rules(type.walls(), Options.NONE.with("system", MASONRY));
                premises.add(new Premise(Target.WALLS, type.walls(), what.cause(), rules));
            }
        }
        return premises.isEmpty() ? unnamed : Attempt.of(checker, List.of(), premises, Set.of());
    }

    /** Casts the types that may be of any material, where most walls fail in masonry of any strength. */
    static Attempt tryConcrete(Checker checker, Attempt masonry) throws WallcheckException {
        Set<Identity> failing = new HashSet<>();
        masonry.draft().types().forEach(type -> failing.addAll(type.failing()));
        List<Premise> premises = new ArrayList<>(masonry.premises());
        premises.replaceAll(premise -> {
            List<Identity> walls = premise.elements();
            if (!premise.what().is(ProposalCause.ANY_MATERIAL)
                    || 2 * walls.stream().filter(failing::contains).count() <= walls.size()) {
                return premise;
            }
            Options cast = Options.NONE.with("system", "concrete").with("family", "concrete");
            return new Premise(
                    Target.WALLS,
                    walls,
                    ProposalCause.CAST.cause(),
                    masonry.elements().walls().rules(walls, cast));
        });
        if (premises.equals(masonry.premises())) {
            return masonry;
        }
        checker.tell(ProposalCause.CASTING.cause(), 0.5);
        Attempt cast = Attempt.of(checker, List.of(), premises, Set.of());
        return cast.draft().failing() < masonry.draft().failing() ? cast : masonry;
    }

    private static List<Premise> spans(Attempt attempt, Map<Identity, Double> directions) {
        Map<Double, List<Identity>> alike = new TreeMap<>();
        directions.forEach(
                (slab, direction) -> alike.computeIfAbsent(Math.round(10 * direction) / 10.0, key -> new ArrayList<>())
                        .add(slab));
        List<Premise> premises = new ArrayList<>();
        alike.forEach((direction, slabs) -> premises.add(new Premise(
                Target.SLABS,
                slabs,
                ProposalCause.SPAN.cause().with(Designer.DIRECTION, direction),
                attempt.elements().slabs().rules(slabs, Options.NONE.with(Designer.DIRECTION, direction)))));
        return premises;
    }
}
