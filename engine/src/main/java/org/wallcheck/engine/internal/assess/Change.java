package org.wallcheck.engine.internal.assess;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.wallcheck.engine.internal.system.FixCause;
import org.wallcheck.engine.internal.system.Remedy;
import org.wallcheck.engine.internal.system.Subject;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Options;

/** What a fix does to one wall: remedies, each of which was chosen for one member. Lengths are in m. */
record Change(List<Step> steps) {
    static final Change NONE = new Change(List.of());

    /**
     * One remedy.
     *
     * @param member the id of the one that grows
     * @param thickness the core's new one; 0 if the remedy leaves it
     */
    record Step(String member, Cause cause, Options settings, double thickness, double growth) {
        static Step of(Subject wall, String member, Remedy remedy) {
            double thickness = remedy.thickness() == wall.thickness() ? 0 : remedy.thickness();
            return new Step(member, remedy.cause(), remedy.options(), thickness, remedy.growth());
        }

        /** Returns what it changes. Steps of one kind are alternatives, from the least to the most. */
        Kind kind() {
            return new Kind(settings.values().keySet(), thickness > 0, growth > 0);
        }
    }

    /** The settings and the sizes that a step changes. */
    record Kind(Set<String> keys, boolean thickens, boolean grows) {
        boolean combinesWith(Kind other) {
            return Collections.disjoint(keys, other.keys) && !(thickens && other.thickens) && !(grows && other.grows);
        }
    }

    Change with(Step step) {
        return with(List.of(step));
    }

    Change with(List<Step> more) {
        return new Change(Stream.concat(steps.stream(), more.stream()).toList());
    }

    Change without(Predicate<Step> dropped) {
        return new Change(steps.stream().filter(dropped.negate()).toList());
    }

    Options settings() {
        Options settings = Options.NONE;
        for (Step step : steps) {
            settings = settings.with(step.settings());
        }
        return settings;
    }

    double thickness(double drawn) {
        return steps.stream().mapToDouble(Step::thickness).reduce(drawn, Math::max);
    }

    /** Returns how much wider a pier gets, or how much deeper a lintel. */
    double growth(String member) {
        return steps.stream()
                .filter(step -> step.member().equals(member))
                .mapToDouble(Step::growth)
                .sum();
    }

    boolean narrowsOpenings() {
        return steps.stream().anyMatch(step -> step.growth() > 0);
    }

    boolean thickens() {
        return steps.stream().anyMatch(step -> step.thickness() > 0);
    }

    boolean reshapes() {
        return narrowsOpenings() || thickens();
    }

    /** Returns what is left to do once the openings have been narrowed. */
    Change withoutGrowth() {
        return new Change(steps.stream()
                .map(step -> new Step(step.member(), step.cause(), step.settings(), step.thickness(), 0))
                .toList());
    }

    /** Returns the whole change, as told of one member. A step that grows another names it. */
    Cause cause(String member) {
        Map<Cause, List<String>> places = new LinkedHashMap<>();
        for (Step step : steps) {
            List<String> grown = places.computeIfAbsent(step.cause(), unused -> new ArrayList<>());
            if (step.growth() > 0) {
                grown.add(step.member());
            }
        }
        List<Cause> changes = new ArrayList<>();
        places.forEach((change, grown) -> changes.add(
                grown.isEmpty() || grown.equals(List.of(member))
                        ? change
                        : FixCause.AT_MEMBERS.cause().with("change", change).with("members", List.copyOf(grown))));
        return changes.size() == 1 ? changes.get(0) : FixCause.TOGETHER.cause().with("changes", List.copyOf(changes));
    }
}
