package org.wallcheck.engine.internal.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wallcheck.engine.internal.assess.Assessment;
import org.wallcheck.engine.internal.assess.Trial;
import org.wallcheck.engine.internal.demand.LoadPath;
import org.wallcheck.engine.internal.path.Takedown;
import org.wallcheck.engine.internal.system.Systems;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.model.Building;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.result.Finding;
import org.wallcheck.engine.result.WallLoads;

/** Takes the loads down once, and finds a specification for each type of wall that a system checks. */
public final class Designer {
    /** The setting of a slab that tells which way it spans. */
    public static final String DIRECTION = "direction";

    /** The setting of a roof that tells that its rafters give no thrust. */
    public static final String TIED = "tied";

    private static final String STABILITY = "stability.";

    private Designer() {}

    /**
     * What the model says of a wall beyond its structure.
     *
     * @param fixed the keys that the element itself sets, which no rule can change
     */
    public record Brief(String type, Set<String> fixed) {}

    /** Walls that can share a specification. Where the material is unknown, the thickness in cm tells them apart too. */
    private record Type(Brief brief, String system, String material, String family, Options given, long thickness) {}

    public static Draft specify(Building building, Basis basis, Function<Identity, Brief> briefs) {
        Function<Building, LoadPath> takedown = each -> Takedown.run(each, basis, Systems::section);
        LoadPath path = takedown.apply(building);
        Map<Type, List<WallTrial>> types = new LinkedHashMap<>();
        for (Trial trial : Assessment.on(path, Systems.all()).trials(takedown)) {
            Wall wall = trial.demand().wall();
            Material material = wall.material();
            Type type = new Type(
                    briefs.apply(wall.id()),
                    trial.system().id(),
                    material.name(),
                    material.family(),
                    wall.options(),
                    material.kind() == Material.Kind.UNKNOWN || material.name().isBlank()
                            ? Math.round(100 * wall.shape().thickness())
                            : 0);
            types.computeIfAbsent(type, key -> new ArrayList<>()).add(new WallTrial(trial));
        }
        List<Specification> specifications = new ArrayList<>();
        types.forEach((type, alike) ->
                specifications.add(new TypeSearch(alike, basis, type.brief().fixed()).specification()));
        List<WallTrial> walls = types.values().stream().flatMap(List::stream).toList();
        List<Cause> doubts =
                walls.stream().flatMap(wall -> wall.doubts().stream()).toList();
        return new Draft(
                List.copyOf(specifications),
                guessedSpans(doubts),
                overloading(path, specifications),
                doubts.stream()
                        .filter(doubt -> doubt.resolution().helpful().has(TIED))
                        .flatMap(doubt -> doubt.elements().stream())
                        .distinct()
                        .toList(),
                walls.stream()
                        .filter(Designer::isUnanchored)
                        .map(wall -> wall.wall().id())
                        .toList(),
                bracing(
                        Stream.concat(doubts.stream(), path.findings().stream().map(Finding::cause))
                                .toList(),
                        basis));
    }

    /** Only a yes can be built: a text would hand the bracing over to someone else. A given no stands. */
    private static Options bracing(List<Cause> doubts, Basis basis) {
        Map<String, Object> needed = new HashMap<>();
        doubts.forEach(doubt -> needed.putAll(doubt.resolution().helpful().values()));
        needed.entrySet()
                .removeIf(setting -> !setting.getKey().startsWith(STABILITY)
                        || !setting.getValue().equals(true)
                        || basis.stability().has(setting.getKey().substring(STABILITY.length())));
        return new Options(needed);
    }

    private static Map<Identity, Double> guessedSpans(List<Cause> doubts) {
        Map<Identity, Double> directions = new TreeMap<>(Comparator.comparingInt(Identity::key));
        for (Cause doubt : doubts) {
            Options helpful = doubt.resolution().helpful();
            if (helpful.has(DIRECTION)) {
                doubt.elements().forEach(slab -> directions.put(slab, helpful.number(DIRECTION, 0)));
            }
        }
        return Collections.unmodifiableMap(directions);
    }

    private static boolean isUnanchored(WallTrial wall) {
        return !Detail.TIED_BACK.steps(wall.system(), wall.wall().options()).isEmpty()
                && wall.doubts().stream()
                        .anyMatch(doubt -> doubt.resolution().helpful().has(Detail.TIED_BACK.key()));
    }

    /** Returns the detail that a wall needs from which a slab cantilevers with no floor behind. */
    public static Step tyingBack() {
        return Detail.TIED_BACK.step(true);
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
