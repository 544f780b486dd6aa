package org.wallcheck.engine.internal.design;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Wall;

/**
 * What one wall needs. Its goal is all that the best specification achieves for it, so a wall with one hopeless pier
 * still gets what its other members need. One thread uses it at a time.
 */
final class WallSearch {
    private static final Map<Detail, Step> NO_DETAILS = Map.of();

    /** A detail that cannot mend a wall is kept if the wall is this much worse off without it. */
    private static final double WORTH_A_DETAIL = 1.1;

    private final WallTrial trial;
    private final List<Step> products;
    private final Map<Detail, List<Step>> ladders;
    private final Map<Options, Boolean> tried = new HashMap<>();

    /** The checks that no specification lets pass. */
    private Set<WallTrial.Open> hopeless = Set.of();

    /** The details of the best specification. */
    private Map<Detail, Step> utmost = NO_DETAILS;

    /** Those of them that even the best product cannot do without. */
    private Map<Detail, Step> unavoidable = NO_DETAILS;

    /** How freely details may be added, to let a cheaper product do. */
    enum Allowance {
        UNAVOIDABLE,
        ORDINARY,
        ANY
    }

    WallSearch(WallTrial trial, List<Step> products, Map<Detail, List<Step>> ladders) {
        this.trial = trial;
        this.products = products;
        this.ladders = ladders;
        if (!trial.holds(products.get(0).settings(), hopeless)) {
            findBest();
        }
    }

    Wall wall() {
        return trial.wall();
    }

    /** Returns whether the wall fails as specified, so that its geometry must change. */
    boolean fails(Step product, Map<Detail, Step> details) {
        return !hopeless.isEmpty() && trial.shortfall(settings(product, details)) > 0;
    }

    /** Returns the settings that are still unknown and would help. */
    Set<String> unknowns(Step product, Map<Detail, Step> details) {
        return trial.unknowns(settings(product, details)).values().keySet();
    }

    boolean holds(Step product, Allowance allowance) {
        return holds(product, unavoidable) || holds(product, allowed(allowance));
    }

    boolean holds(Step product, Map<Detail, Step> details) {
        return tried.computeIfAbsent(settings(product, details), settings -> trial.holds(settings, hopeless));
    }

    /** Returns the least details with which the product does. */
    Map<Detail, Step> details(Step product) {
        Map<Detail, Step> needed = needed(product);
        return fails(product, needed) ? easing(product, needed) : needed;
    }

    /** Adds the ordinary details that bring a failing wall nearer to holding, so that its geometry need change less. */
    private Map<Detail, Step> easing(Step product, Map<Detail, Step> needed) {
        Map<Detail, Step> details = copy(needed);
        details.putAll(allowed(Allowance.ORDINARY));
        double limit = WORTH_A_DETAIL * trial.shortfall(settings(product, details));
        details = least(details, fewer -> holds(product, fewer) && trial.shortfall(settings(product, fewer)) <= limit);
        return holds(product, details) ? details : needed;
    }

    private Map<Detail, Step> needed(Step product) {
        if (holds(product, NO_DETAILS)) {
            return NO_DETAILS;
        }
        for (Allowance allowance : Allowance.values()) {
            if (holds(product, allowed(allowance))) {
                return least(product, allowed(allowance));
            }
        }
        return unavoidable;
    }

    private Map<Detail, Step> allowed(Allowance allowance) {
        if (allowance == Allowance.UNAVOIDABLE) {
            return unavoidable;
        }
        Map<Detail, Step> details = copy(utmost.isEmpty() ? fullest() : utmost);
        details.keySet()
                .removeIf(detail -> allowance == Allowance.ORDINARY
                        && detail.use == Detail.Use.LAST_RESORT
                        && !unavoidable.containsKey(detail));
        return details;
    }

    // The two strongest products differ in their mortar, and the weaker may be the better in bending.
    private void findBest() {
        Step best = products.get(products.size() - 1);
        utmost = fullest();
        hopeless = trial.open(settings(best, utmost));
        for (Step product : List.of(best, products.get(Math.max(0, products.size() - 2)))) {
            for (Map<Detail, Step> details : List.of(utmost, NO_DETAILS)) {
                best = improves(product, details) ? product : best;
            }
            for (Map.Entry<Detail, List<Step>> ladder : ladders.entrySet()) {
                if (ladder.getKey().use == Detail.Use.ALTERNATIVE) {
                    for (Step step : ladder.getValue()) {
                        best = improves(product, with(utmost, ladder.getKey(), step)) ? product : best;
                    }
                }
            }
        }
        unavoidable = least(best, utmost);
    }

    /** Takes a specification as the best if it leaves fewer members open, or only some of the same checks. */
    private boolean improves(Step product, Map<Detail, Step> details) {
        if (hopeless.isEmpty()) {
            return false;
        }
        Set<WallTrial.Open> open = trial.open(settings(product, details));
        boolean fewerChecks = open.size() < hopeless.size() && hopeless.containsAll(open);
        if (!fewerChecks && members(open) >= members(hopeless)) {
            return false;
        }
        hopeless = open;
        utmost = details;
        return true;
    }

    private static long members(Set<WallTrial.Open> open) {
        return open.stream().mapToInt(WallTrial.Open::member).distinct().count();
    }

    private Map<Detail, Step> fullest() {
        Map<Detail, Step> details = new EnumMap<>(Detail.class);
        ladders.forEach((detail, steps) -> {
            if (detail.use != Detail.Use.ALTERNATIVE) {
                details.put(detail, steps.get(steps.size() - 1));
            }
        });
        return details;
    }

    private Map<Detail, Step> least(Step product, Map<Detail, Step> enough) {
        return holds(product, NO_DETAILS) ? NO_DETAILS : least(enough, details -> holds(product, details));
    }

    /** Takes each detail away, the dearest first, or else down to the least step that serves. */
    private Map<Detail, Step> least(Map<Detail, Step> enough, Predicate<Map<Detail, Step>> serves) {
        Map<Detail, Step> details = copy(enough);
        for (Detail detail : copy(enough).keySet()) {
            Step present = details.remove(detail);
            for (Step step : ladders.getOrDefault(detail, List.of())) {
                if (serves.test(details)) {
                    break;
                }
                details.put(detail, step);
                if (step.equals(present)) {
                    break;
                }
            }
        }
        return details;
    }

    static Map<Detail, Step> with(Map<Detail, Step> details, Detail detail, Step step) {
        Map<Detail, Step> more = copy(details);
        more.put(detail, step);
        return more;
    }

    static Options settings(Step product, Map<Detail, Step> details) {
        Map<String, Object> values = new HashMap<>(product.settings().values());
        details.values().forEach(step -> values.putAll(step.settings().values()));
        return new Options(values);
    }

    private static Map<Detail, Step> copy(Map<Detail, Step> details) {
        Map<Detail, Step> copy = new EnumMap<>(Detail.class);
        copy.putAll(details);
        return copy;
    }
}
