package org.wallcheck.check.internal.report;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wallcheck.check.internal.mapping.Layer;
import org.wallcheck.check.internal.mapping.Mapped;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.engine.result.Formula;
import org.wallcheck.engine.result.Load;
import org.wallcheck.engine.result.SlabLoads;
import org.wallcheck.engine.result.SlabResult;

/** The slabs' build-ups, named BU1, BU2 and so on. Slabs of the same layers and loads share one. */
final class BuildUps {
    /** In kN/m²: a smaller difference is rounding. */
    private static final double LEAST_SHOWN = 0.005;

    private final Map<BuildUp, String> names = new LinkedHashMap<>();
    private final Map<Integer, String> byKey = new HashMap<>();

    /** A layer's weight in kN/m², with its sum. */
    record Ply(String name, String thickness, String unitWeight, String weight) {}

    /**
     * Loads in kN/m² of plan.
     *
     * @param shape the own weight over the layers' sum, where a slope or an uneven body makes them differ
     */
    record BuildUp(
            String use,
            List<Ply> layers,
            String sum,
            String shape,
            String selfWeight,
            String finishes,
            String permanent,
            String imposed,
            String snow,
            List<String> working) {}

    /** A line of the table. */
    record Named(String name, BuildUp buildUp) {}

    BuildUps(List<SlabResult> slabs, Mapped mapped) {
        for (SlabResult slab : slabs) {
            SlabLoads loads = slab.loads();
            if (loads != null && loads.use() != Slab.Use.GROUND) {
                BuildUp buildUp = of(loads, mapped.buildUps().get(slab.id().key()));
                names.putIfAbsent(buildUp, "BU" + (names.size() + 1));
                byKey.put(slab.id().key(), names.get(buildUp));
            }
        }
    }

    /** Returns the name of a slab's build-up; empty for one that lies on the ground or was not read. */
    String nameOf(int key) {
        return byKey.getOrDefault(key, "");
    }

    List<Named> all() {
        return names.entrySet().stream()
                .map(entry -> new Named(entry.getValue(), entry.getKey()))
                .toList();
    }

    private static BuildUp of(SlabLoads loads, List<Layer> layers) {
        double sum = layers.stream()
                .mapToDouble(layer -> layer.thickness() * layer.unitWeight())
                .sum();
        Load area = loads.area();
        return new BuildUp(
                Words.spoken(loads.use()),
                layers.stream().map(BuildUps::ply).toList(),
                Formula.number(sum, 2),
                sum > 0 && Math.abs(loads.selfWeight() - sum) > LEAST_SHOWN
                        ? Formula.number(loads.selfWeight() / sum, 2)
                        : "",
                Formula.number(loads.selfWeight(), 2),
                Formula.number(area.permanent() - loads.selfWeight(), 2),
                Formula.number(area.permanent(), 2),
                Formula.number(area.imposed(), 2),
                Formula.number(area.snow(), 2),
                loads.working().stream().map(Formula::text).toList());
    }

    static Ply ply(Layer layer) {
        return new Ply(
                layer.name(),
                Formula.number(layer.thickness(), 3),
                Formula.number(layer.unitWeight(), layer.unitWeight() < 10 ? 2 : 1),
                Formula.number(layer.thickness() * layer.unitWeight(), 2));
    }
}
