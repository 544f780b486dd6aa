package org.wallcheck.ifc.internal.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.wallcheck.ifc.IfcLayer;
import org.wallcheck.ifc.internal.solid.Solid;
import org.wallcheck.ifc.internal.solid.Stratum;

/** Measures the layers of a wall or slab that is drawn as a solid for each, where the model gives no thicknesses. */
final class DrawnLayers {
    private static final int MOST_SLICES = 200;

    /** In m. A wider gap between two layers is a cavity. */
    private static final double JOINT = 0.005;

    /** A material over less than this share of the area of another at its depth, such as a plinth, is passed over. */
    private static final double MINOR_AREA = 0.5;

    /** Some solids of one material. */
    record Slice(IfcLayer material, List<Solid> solids) {}

    private record Level(IfcLayer material, Stratum stratum) {}

    private DrawnLayers() {}

    /** Returns the layers in order with their thicknesses, or null if the slices do not stack up as layers do. */
    static Materials.@Nullable Build measure(List<Slice> slices) {
        List<Solid> all = new ArrayList<>();
        slices.forEach(slice -> all.addAll(slice.solids()));
        if (all.isEmpty()
                || slices.size() > MOST_SLICES
                || slices.stream().map(Slice::material).distinct().count() < 2) {
            return null;
        }
        Vector3D across = Stratum.across(all);
        List<Level> levels = new ArrayList<>();
        double unplaced = 0;
        for (Slice slice : slices) {
            Stratum stratum = Stratum.of(slice.solids(), across);
            if (stratum == null) {
                unplaced += Solid.volume(slice.solids());
            } else if (stratum.thickness() > 0) {
                merge(new Level(slice.material(), stratum), levels);
            }
        }
        List<Level> stack = unplaced > 0.1 * Solid.volume(all) ? List.of() : stack(levels);
        List<IfcLayer> layers = new ArrayList<>();
        for (int i = 0; i < stack.size(); i++) {
            IfcLayer material = stack.get(i).material();
            Stratum stratum = stack.get(i).stratum();
            double gap = i == 0 ? 0 : stratum.low() - stack.get(i - 1).stratum().high();
            if (gap > JOINT) {
                layers.add(new IfcLayer("Air", "", rounded(gap), null));
            }
            double thickness = rounded(stratum.thickness());
            layers.add(new IfcLayer(material.material(), material.category(), thickness, material.density()));
        }
        return layers.size() < 2 ? null : new Materials.Build(List.copyOf(layers), across);
    }

    private static double rounded(double metres) {
        return Math.max(1, Math.round(metres * 1000)) / 1000.0;
    }

    private static void merge(Level level, List<Level> levels) {
        for (int i = 0; i < levels.size(); i++) {
            Level known = levels.get(i);
            if (known.material().equals(level.material()) && known.stratum().overlap(level.stratum()) > 0.5) {
                levels.set(i, new Level(known.material(), known.stratum().plus(level.stratum())));
                return;
            }
        }
        levels.add(level);
    }

    /** Returns the levels from low to high, or none if two major ones lie at the same depth. */
    private static List<Level> stack(List<Level> levels) {
        levels.sort(Comparator.comparingDouble(level -> -level.stratum().area()));
        List<Level> stack = new ArrayList<>();
        for (Level level : levels) {
            Optional<Level> rival = stack.stream()
                    .filter(other -> other.stratum().overlap(level.stratum()) > 0.25)
                    .findFirst();
            if (rival.isEmpty()) {
                stack.add(level);
            } else if (level.stratum().area()
                    > MINOR_AREA * rival.get().stratum().area()) {
                return List.of();
            }
        }
        stack.sort(Comparator.comparingDouble(level -> level.stratum().low()));
        return stack;
    }
}
