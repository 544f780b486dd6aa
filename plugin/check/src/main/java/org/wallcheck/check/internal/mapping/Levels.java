package org.wallcheck.check.internal.mapping;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.model.Storey;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.ifc.IfcModel;
import org.wallcheck.ifc.IfcStorey;

/** The storeys of all the files as one list. */
final class Levels {
    /** In m: one file gives the finished floor level and another the structural one. */
    private static final double SAME_STOREY = 0.3;

    /** In m: no ground floor on columns is this high, so a storey so far below all walls is a datum such as sea level. */
    private static final double DATUM = 8;

    private final List<Storey> storeys = new ArrayList<>();
    private final IdentityHashMap<IfcStorey, String> names = new IdentityHashMap<>();
    private @Nullable IfcStorey ground;

    Levels(List<IfcModel> models) {
        for (IfcModel model : models) {
            List<Storey> earlier = List.copyOf(storeys);
            for (IfcStorey storey : model.storeys()) {
                Optional<Storey> same = earlier.stream()
                        .filter(known -> Math.abs(known.level() - storey.level()) < SAME_STOREY)
                        .min(Comparator.comparingDouble(known -> Math.abs(known.level() - storey.level())));
                names.put(storey, same.map(Storey::name).orElse(storey.name()));
                if (same.isEmpty()) {
                    storeys.add(new Storey(storey.name(), storey.level()));
                }
                if (ground == null || Math.abs(storey.elevation()) < Math.abs(ground.elevation()) - 1e-6) {
                    ground = storey;
                }
            }
        }
        storeys.sort(Comparator.comparingDouble(Storey::level));
    }

    List<Storey> storeys() {
        return List.copyOf(storeys);
    }

    String name(@Nullable IfcStorey storey) {
        return storey == null ? "" : names.getOrDefault(storey, storey.name());
    }

    /** Returns the storey whose Elevation is nearest zero; null if there is none, or if it is a datum far below every wall. */
    @Nullable
    IfcStorey ground(List<Wall> walls) {
        double foot = walls.stream()
                .mapToDouble(wall -> wall.shape().bounds().minZ())
                .min()
                .orElse(Double.NEGATIVE_INFINITY);
        return ground == null || foot > ground.level() + DATUM ? null : ground;
    }
}
