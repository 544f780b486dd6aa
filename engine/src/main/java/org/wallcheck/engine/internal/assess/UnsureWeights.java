package org.wallcheck.engine.internal.assess;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.wallcheck.engine.internal.demand.LoadPath;
import org.wallcheck.engine.internal.demand.WallDemand;
import org.wallcheck.engine.model.Box;
import org.wallcheck.engine.model.Building;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.PlacedLoad;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.engine.model.UnsureWeight;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.result.Member;
import org.wallcheck.engine.result.SlabLoads;
import org.wallcheck.engine.result.Status;

/** Bounds the weights that the model leaves open: a member whose status hangs on one of them gets no verdict. */
final class UnsureWeights {
    /** The cause names no more elements than this. */
    private static final int MOST_BLAMED = 20;

    private final List<Suspect> suspects = new ArrayList<>();
    private final Building lightest;

    /** An element of unsure weight, with the kN that are in question. */
    private record Suspect(UnsureWeight weight, Envelope plan, double top, double range) {}

    UnsureWeights(LoadPath path) {
        Building building = path.building();
        Map<Identity, UnsureWeight> unsure = new HashMap<>();
        building.unsure().forEach(weight -> unsure.put(weight.id(), weight));
        Map<Identity, SlabLoads> found = new HashMap<>();
        path.slabs().forEach(slab -> found.put(slab.slab().id(), slab.loads()));
        List<Slab> slabs = building.slabs().stream()
                .map(slab -> lighter(slab, unsure.get(slab.id()), found.get(slab.id())))
                .toList();
        List<PlacedLoad> loads = building.loads().stream()
                .map(load -> lighter(load, unsure.get(load.id())))
                .toList();
        lightest = new Building(
                building.storeys(),
                building.groundLevel(),
                building.walls(),
                slabs,
                building.carriers(),
                building.unread(),
                building.grounds(),
                loads,
                List.of(),
                building.rooms());
    }

    /** Returns whether a building has an unsure weight that does not simply lie on the soil. */
    static boolean matterIn(LoadPath path) {
        Set<Identity> grounded = path.slabs().stream()
                .filter(slab -> slab.loads().use() == Slab.Use.GROUND)
                .map(slab -> slab.slab().id())
                .collect(Collectors.toSet());
        return path.building().unsure().stream().anyMatch(weight -> !grounded.contains(weight.id()));
    }

    /** Returns the building with every unsure weight at its least. */
    Building lightest() {
        return lightest;
    }

    /** Returns the ids of a wall's members that have a verdict, which the lightest building must confirm. */
    static Set<String> decided(AssessedWall wall) {
        return wall.members().stream()
                .filter(member -> member.status() == Status.PASS || member.status() == Status.FAIL)
                .map(Member::id)
                .collect(Collectors.toSet());
    }

    /** Returns the wall with those members marked whose verdict does not hold for the lightest building; null if all do. */
    @Nullable
    WallDemand marked(AssessedWall heavy, Map<String, Status> light) {
        WallDemand wall = heavy.demand();
        Map<String, Cause> unreliable = new HashMap<>(wall.unreliable());
        for (Member member : heavy.members()) {
            if (light.getOrDefault(member.id(), member.status()) != member.status()) {
                unreliable.computeIfAbsent(member.id(), id -> cause(wall.wall()));
            }
        }
        return unreliable.size() == wall.unreliable().size()
                ? null
                : new WallDemand(
                        wall.wall(),
                        wall.bearing(),
                        wall.bearingReason(),
                        wall.outside(),
                        wall.piers(),
                        wall.lintels(),
                        wall.penetrations(),
                        wall.loads(),
                        wall.unsupported(),
                        Map.copyOf(unreliable),
                        wall.bracing());
    }

    /** Blames the elements over the wall or nearest to it, the one with most in question first. */
    private Cause cause(Wall wall) {
        Box box = wall.shape().bounds();
        Envelope plan = new Envelope(box.minX(), box.maxX(), box.minY(), box.maxY());
        ToDoubleFunction<Suspect> bearing = suspect -> suspect.top() < box.minZ() + 1
                ? 0
                : suspect.range() / Math.pow(1 + suspect.plan().distance(plan), 3);
        List<Suspect> ranked = suspects.stream()
                .sorted(Comparator.comparingDouble(bearing).reversed())
                .limit(MOST_BLAMED)
                .toList();
        double chief = bearing.applyAsDouble(ranked.get(0));
        Cause cause = ranked.get(0).weight().cause();
        return cause.blaming(ranked.stream()
                .filter(suspect -> bearing.applyAsDouble(suspect) >= chief / 10
                        && suspect.weight().cause().code().equals(cause.code()))
                .map(suspect -> suspect.weight().id())
                .toList());
    }

    /** It spans as it did, since a guess at that is a question of its own. */
    private Slab lighter(Slab slab, @Nullable UnsureWeight weight, @Nullable SlabLoads found) {
        if (weight == null || found == null) {
            return slab;
        }
        Box box = slab.shape().bounds();
        suspects.add(new Suspect(
                weight,
                new Envelope(box.minX(), box.maxX(), box.minY(), box.maxY()),
                box.maxZ(),
                slab.weight() - weight.least()));
        return new Slab(
                slab.id(),
                slab.shape(),
                Objects.requireNonNullElse(weight.lighter(), slab.material()),
                weight.least(),
                slab.use(),
                found.spans(),
                Math.toDegrees(
                        Math.atan2(found.direction().y(), found.direction().x())),
                found.continuous(),
                slab.category(),
                slab.finishes(),
                slab.imposed(),
                slab.partitions(),
                slab.options());
    }

    private PlacedLoad lighter(PlacedLoad load, @Nullable UnsureWeight weight) {
        if (weight == null) {
            return load;
        }
        suspects.add(
                new Suspect(weight, load.plan().getEnvelopeInternal(), load.top(), load.permanent() - weight.least()));
        return new PlacedLoad(
                load.id(),
                load.plan(),
                load.bottom(),
                load.top(),
                load.fixing(),
                load.on(),
                weight.least(),
                load.imposed());
    }
}
