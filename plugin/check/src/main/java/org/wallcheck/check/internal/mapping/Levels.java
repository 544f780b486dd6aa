package org.wallcheck.check.internal.mapping;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.model.Storey;
import org.wallcheck.ifc.IfcModel;
import org.wallcheck.ifc.IfcStorey;

/** The storeys of all the files as one list. */
final class Levels {
    /** In m: one file gives the finished floor level and another the structural one. */
    private static final double SAME_STOREY = 0.3;

    private final List<Storey> storeys = new ArrayList<>();
    private final IdentityHashMap<IfcStorey, String> names = new IdentityHashMap<>();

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
}
