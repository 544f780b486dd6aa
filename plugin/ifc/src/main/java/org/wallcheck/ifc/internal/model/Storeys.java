package org.wallcheck.ifc.internal.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.wallcheck.ifc.IfcProblem;
import org.wallcheck.ifc.IfcStorey;
import org.wallcheck.ifc.internal.shape.Context;
import org.wallcheck.ifc.internal.shape.Placements;
import org.wallcheck.ifc.internal.step.Entity;
import org.wallcheck.ifc.internal.step.Limits;
import org.wallcheck.ifc.internal.step.Problems;
import org.wallcheck.ifc.internal.step.StepFile;
import org.wallcheck.ifc.internal.step.Unreadable;

/** The storeys, and which one an element is in. */
final class Storeys {
    private static final double SAME_LEVEL = 1e-6;

    private final Relations relations;
    private final Map<Integer, IfcStorey> byId = new LinkedHashMap<>();

    Storeys(StepFile file, Relations relations, Properties properties, Projects projects, Problems problems) {
        this.relations = relations;
        Map<Double, Placements> byUnit = new HashMap<>();
        for (int id : file.ids("IFCBUILDINGSTOREY")) {
            Entity storey = file.salvage(id);
            double metres = projects.of(id).factor("LENGTHUNIT");
            Placements placements = byUnit.computeIfAbsent(metres, unit -> new Placements(file));
            double elevation = Double.NaN;
            double level = Double.NaN;
            try {
                elevation = storey.number(9, Double.NaN) * metres;
                if (storey.has(5)) {
                    level = height(storey, placements, metres);
                    int building = relations.wholes.first(id);
                    if (Double.isNaN(elevation) && file.has(building)) {
                        elevation = level - height(file.get(building), placements, metres);
                    }
                }
            } catch (Unreadable fault) {
                problems.add(IfcProblem.Kind.LEVEL_LOST, fault);
            } catch (IllegalArgumentException | IllegalStateException e) {
                problems.add(IfcProblem.Kind.LEVEL_LOST, storey.broken("has a degenerate placement"));
            }
            level = Double.isFinite(level) ? level : Double.isFinite(elevation) ? elevation : 0;
            Map<String, Object> common =
                    properties.of(id, null, storey.text(0)).getOrDefault("Pset_BuildingStoreyCommon", Map.of());
            byId.put(
                    id,
                    new IfcStorey(
                            storey.text(0),
                            storey.text(2),
                            Double.isFinite(elevation) ? elevation : level,
                            level,
                            building(file, id),
                            common.get("AboveGround") instanceof Boolean above ? above : null,
                            common.get("EntranceLevel") instanceof Boolean entrance ? entrance : null));
        }
        raiseFlatStoreys();
    }

    private String building(StepFile file, int storey) {
        int id = storey;
        for (int step = 0; step < Limits.NESTING && id >= 0 && !file.type(id).equals("IFCBUILDING"); step++) {
            id = relations.wholes.first(id);
        }
        return file.has(id) ? file.salvage(id).text(0) : "";
    }

    private static double height(Entity product, Placements placements, double metres) {
        return placements
                .of(product, new Context(metres, 1, true))
                .apply(Vector3D.ZERO)
                .getZ();
    }

    // Some exporters leave every storey at the building's origin and give its height in Elevation alone.
    private void raiseFlatStoreys() {
        double lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        for (IfcStorey storey : byId.values()) {
            lowest = Math.min(lowest, storey.level());
            highest = Math.max(highest, storey.level());
        }
        if (byId.size() > 1 && highest - lowest < SAME_LEVEL && Math.abs(lowest) < SAME_LEVEL) {
            byId.replaceAll((id, one) -> new IfcStorey(
                    one.guid(),
                    one.name(),
                    one.elevation(),
                    one.elevation(),
                    one.building(),
                    one.aboveGround(),
                    one.entranceLevel()));
        }
    }

    List<IfcStorey> list() {
        List<IfcStorey> storeys = new ArrayList<>(byId.values());
        storeys.sort(Comparator.comparingDouble(IfcStorey::level).thenComparing(IfcStorey::guid));
        return List.copyOf(storeys);
    }

    @Nullable
    IfcStorey of(int element) {
        int id = element;
        for (int step = 0; step < Limits.NESTING && id >= 0 && !byId.containsKey(id); step++) {
            int container = relations.containers.first(id);
            id = container >= 0 ? container : Math.max(relations.wholes.first(id), relations.hosts.first(id));
        }
        return byId.get(id);
    }
}
