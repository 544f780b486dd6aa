package org.wallcheck.engine.internal.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.assess.Assessment;
import org.wallcheck.engine.internal.demand.LoadPath;
import org.wallcheck.engine.internal.demand.WallDemand;
import org.wallcheck.engine.internal.path.Takedown;
import org.wallcheck.engine.internal.system.Systems;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.model.Building;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Resolution;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.result.WallLoads;

/** Takes the loads down once, and finds a specification for each type of wall that a system checks. */
public final class Designer {
    /** The setting of a slab that tells which way it spans. */
    public static final String DIRECTION = "direction";

    private Designer() {}

    /**
     * What the model says of a wall beyond its structure.
     *
     * @param fixed the keys that the element itself sets, which no rule can change
     */
    public record Brief(String type, Set<String> fixed) {}

    /** Walls that can share a specification. */
    private record Type(Brief brief, String system, String material, String family, Options given) {}

    public static Draft specify(Building building, Basis basis, Function<Identity, Brief> briefs) {
        LoadPath path = Takedown.run(building, basis, Systems::section);
        Assessment assessment = Assessment.on(path, Systems.all());
        Map<Type, List<WallTrial>> types = new LinkedHashMap<>();
        for (WallDemand demand : path.walls()) {
            assessment.trial(demand).ifPresent(trial -> {
                Wall wall = demand.wall();
                Material material = wall.material();
                Type type = new Type(
                        briefs.apply(wall.id()),
                        trial.system().id(),
                        material.name(),
                        material.family(),
                        wall.options());
                types.computeIfAbsent(type, key -> new ArrayList<>()).add(new WallTrial(trial));
            });
        }
        List<Specification> specifications = new ArrayList<>();
        types.forEach((type, walls) ->
                specifications.add(new TypeSearch(walls, basis, type.brief().fixed()).specification()));
        return new Draft(List.copyOf(specifications), guessedSpans(path), overloading(path, specifications));
    }

    private static Map<Identity, Double> guessedSpans(LoadPath path) {
        Map<Identity, Double> directions = new TreeMap<>(Comparator.comparingInt(Identity::key));
        for (WallDemand wall : path.walls()) {
            List<@Nullable Cause> doubts = new ArrayList<>(wall.unreliable().values());
            wall.piers().forEach(pier -> doubts.add(pier.doubt()));
            wall.lintels().forEach(lintel -> doubts.add(lintel.doubt()));
            for (Cause doubt : doubts) {
                if (doubt != null
                        && doubt.resolution().way() == Resolution.Way.SLAB_SETTING
                        && doubt.resolution().helpful().has(DIRECTION)) {
                    double taken = doubt.resolution().helpful().number(DIRECTION, 0);
                    doubt.elements().forEach(slab -> directions.put(slab, taken));
                }
            }
        }
        return Collections.unmodifiableMap(directions);
    }

    private static Set<Identity> overloading(LoadPath path, List<Specification> types) {
        Set<Identity> failing = new HashSet<>();
        types.forEach(type -> failing.addAll(type.failing()));
        return path.walls().stream()
                .filter(wall -> failing.contains(wall.wall().id()))
                .flatMap(wall -> wall.loads().sources().stream())
                .map(WallLoads.Source::id)
                .collect(Collectors.toUnmodifiableSet());
    }
}
