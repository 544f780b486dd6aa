package org.wallcheck.engine.internal.design;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.wallcheck.engine.internal.design.Specification.Clause;
import org.wallcheck.engine.internal.design.WallSearch.Allowance;
import org.wallcheck.engine.internal.system.WallSystem;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.work.Cores;

/** Chooses the products and details for the walls of one type, which share their system, material and settings. */
final class TypeSearch {
    /** A second product on one site invites mistakes, so it must be this many steps cheaper, over this many m² of wall. */
    private static final int STEPS_WORTH_A_CHANGE = 2;

    private static final double AREA_WORTH_A_CHANGE = 100;

    private final WallSystem system;
    private final Products products;
    private final Map<Detail, List<Step>> ladders = new EnumMap<>(Detail.class);
    private final List<WallSearch> walls;
    private final Map<WallSearch, Step> productOf = new HashMap<>();
    private final Map<WallSearch, Map<Detail, Step>> detailsOf = new HashMap<>();
    private final List<Clause> clauses = new ArrayList<>();

    /** Takes the keys that no rule can change. */
    TypeSearch(List<WallTrial> trials, Basis basis, Set<String> fixed) {
        system = trials.get(0).system();
        Wall first = trials.get(0).wall();
        products = Products.of(system, first, basis, fixed);
        for (Detail detail : Detail.values()) {
            List<Step> steps = fixed.contains(detail.key()) ? List.of() : detail.steps(system, first.options());
            if (!steps.isEmpty()) {
                ladders.put(detail, steps);
            }
        }
        walls = Cores.map(trials, trial -> new WallSearch(trial, products.steps(), laddersOf(trial)));
    }

    /** Returns the type's details, with those that only some of its walls leave open. */
    private Map<Detail, List<Step>> laddersOf(WallTrial wall) {
        Map<Detail, List<Step>> own = new EnumMap<>(Detail.class);
        own.putAll(ladders);
        Options hoped = wall.unknowns(products.steps().get(0).settings());
        for (Detail detail : Detail.values()) {
            Object value = hoped.values().get(detail.key());
            if (detail.use == Detail.Use.IF_UNDRAWN && value != null) {
                own.put(detail, List.of(detail.step(value)));
            }
        }
        return own;
    }

    Specification specification() {
        chooseProducts(walls);
        List<Map<Detail, Step>> needed = Cores.map(walls, wall -> wall.details(product(wall)));
        for (int i = 0; i < walls.size(); i++) {
            detailsOf.put(walls.get(i), needed.get(i));
        }
        for (Detail detail : Detail.values()) {
            specify(detail);
        }
        List<WallSearch> failing = Cores.filter(walls, wall -> wall.fails(product(wall), details(wall)));
        denyTheRest(failing);
        return new Specification(system.id(), identities(walls), List.copyOf(clauses), identities(failing));
    }

    /** What is not specified is not built. Saying so turns an open question into a failure, which comes with its fix. */
    private void denyTheRest(List<WallSearch> failing) {
        Map<Options, List<WallSearch>> denials = new LinkedHashMap<>();
        for (WallSearch wall : failing) {
            Options denied = Cautious.of(wall.unknowns(product(wall), details(wall)));
            if (!denied.values().isEmpty()) {
                denials.computeIfAbsent(denied, key -> new ArrayList<>()).add(wall);
            }
        }
        denials.forEach((denied, alike) -> clauses.add(
                new Clause(new Step(denied, DesignCause.NOTHING_ELSE.cause()), Clause.Role.DENIAL, identities(alike))));
    }

    /** Gives the walls one product, and then a cheaper one to those storeys where that saves much. */
    private void chooseProducts(List<WallSearch> band) {
        int chosen = cheapest(band);
        Step product = products.steps().get(chosen);
        band.forEach(wall -> productOf.put(wall, product));
        clauses.add(new Clause(product, Clause.Role.PRODUCT, identities(band)));
        if (chosen < STEPS_WORTH_A_CHANGE) {
            return;
        }
        List<WallSearch> lighter = byStorey(band).stream()
                .filter(storey -> cheapest(storey) <= chosen - STEPS_WORTH_A_CHANGE)
                .flatMap(List::stream)
                .toList();
        double area =
                lighter.stream().mapToDouble(wall -> wall.wall().shape().area()).sum();
        if (area >= AREA_WORTH_A_CHANGE && cheapest(lighter) < chosen) {
            chooseProducts(lighter);
        }
    }

    /** Up to the usual product, strength is cheaper than any detail; beyond it, ordinary details are cheaper. */
    private int cheapest(List<WallSearch> band) {
        List<Step> steps = products.steps();
        for (Allowance allowance : Allowance.values()) {
            boolean bare = allowance == Allowance.UNAVOIDABLE;
            for (int i = bare ? 0 : products.usual(); i <= (bare ? products.usual() : steps.size() - 1); i++) {
                Step product = steps.get(i);
                if (band.stream().allMatch(wall -> wall.holds(product, allowance))) {
                    return i;
                }
            }
        }
        // Some walls want one mortar and some the other.
        int best = steps.size() - 1;
        for (int i = best - 1; i >= 0; i--) {
            best = served(band, i) > served(band, best) ? i : best;
        }
        return best;
    }

    private long served(List<WallSearch> band, int product) {
        return band.stream()
                .filter(wall -> wall.holds(products.steps().get(product), Allowance.ANY))
                .count();
    }

    /** Gives a detail to the whole type or to whole storeys where most need it, and else wall by wall. */
    private void specify(Detail detail) {
        List<List<WallSearch>> storeys = byStorey(walls);
        List<List<WallSearch>> wanting = storeys.stream()
                .filter(storey -> ladders.containsKey(detail) && wants(storey, detail))
                .toList();
        Map<Step, List<WallSearch>> byStep = new LinkedHashMap<>();
        if (2 * wanting.size() <= storeys.size() || !spread(walls, detail)) {
            wanting.forEach(storey -> spread(storey, detail));
        }
        for (WallSearch wall : walls) {
            Step step = details(wall).get(detail);
            if (step != null) {
                byStep.computeIfAbsent(step, key -> new ArrayList<>()).add(wall);
            }
        }
        byStep.forEach((step, given) -> clauses.add(new Clause(step, Clause.Role.DETAIL, identities(given))));
    }

    private boolean wants(List<WallSearch> storey, Detail detail) {
        long needing = storey.stream()
                .filter(wall -> details(wall).containsKey(detail))
                .count();
        return detail.use == Detail.Use.BY_STOREY ? needing > 0 : 2 * needing > storey.size();
    }

    /** Gives all the walls the greatest step that any needs, unless that harms one. */
    private boolean spread(List<WallSearch> band, Detail detail) {
        List<Step> ladder = Objects.requireNonNull(ladders.get(detail));
        Step greatest = band.stream()
                .map(wall -> details(wall).get(detail))
                .filter(Objects::nonNull)
                .max(Comparator.comparingInt(ladder::indexOf))
                .orElseThrow();
        for (WallSearch wall : band) {
            if (!wall.holds(product(wall), WallSearch.with(details(wall), detail, greatest))) {
                return false;
            }
        }
        band.forEach(wall -> detailsOf.put(wall, WallSearch.with(details(wall), detail, greatest)));
        return true;
    }

    private Step product(WallSearch wall) {
        return Objects.requireNonNull(productOf.get(wall));
    }

    private Map<Detail, Step> details(WallSearch wall) {
        return Objects.requireNonNull(detailsOf.get(wall));
    }

    private static List<List<WallSearch>> byStorey(List<WallSearch> walls) {
        Map<String, List<WallSearch>> storeys = new LinkedHashMap<>();
        for (WallSearch wall : walls) {
            storeys.computeIfAbsent(wall.wall().id().storey(), name -> new ArrayList<>())
                    .add(wall);
        }
        return List.copyOf(storeys.values());
    }

    private static List<Identity> identities(Collection<WallSearch> walls) {
        return walls.stream().map(wall -> wall.wall().id()).toList();
    }
}
