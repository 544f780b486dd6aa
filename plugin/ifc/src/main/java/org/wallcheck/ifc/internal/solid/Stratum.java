package org.wallcheck.ifc.internal.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * A flat layer, between two levels along a direction.
 *
 * @param area of one side
 */
public record Stratum(double low, double high, double area) {
    private static final double PARALLEL = 0.9999;
    private static final double LAID_TO_FALLS = 0.998;
    private static final int CANDIDATES = 12;

    /** The share of a layer's volume by which returns and splays may make it differ from a plate. */
    private static final double UNEVEN = 0.25;

    /** Returns the direction that most of the surface looks along, or against. There must be a face. */
    public static Vector3D across(List<Solid> solids) {
        List<Face> faces = new ArrayList<>();
        solids.forEach(solid -> faces.addAll(solid.faces()));
        double[] areas = faces.stream().mapToDouble(Face::area).toArray();
        double least = Arrays.stream(areas).sorted().toArray()[Math.max(0, areas.length - CANDIDATES)];
        Face best = faces.get(0);
        double most = 0;
        for (int i = 0, tried = 0; i < areas.length && tried < 2 * CANDIDATES; i++) {
            if (areas[i] >= least) {
                tried++;
                double area = 0;
                for (int j = 0; j < areas.length; j++) {
                    area += Math.abs(faces.get(i).cosine(faces.get(j))) > PARALLEL ? areas[j] : 0;
                }
                if (area > most) {
                    most = area;
                    best = faces.get(i);
                }
            }
        }
        return Vector3D.of(best.nx, best.ny, best.nz);
    }

    /** Returns where the two sides of some solids lie on average, or null if they are no plate across that direction. */
    public static @Nullable Stratum of(List<Solid> solids, Vector3D across) {
        double[] direction = across.toArray();
        double[] areas = new double[2];
        double[] moments = new double[2];
        double volume = 0;
        for (Solid solid : solids) {
            volume += solid.volume();
            for (Face face : solid.faces()) {
                double cosine = face.nx * direction[0] + face.ny * direction[1] + face.nz * direction[2];
                if (Math.abs(cosine) > LAID_TO_FALLS) {
                    double area = face.area();
                    areas[cosine < 0 ? 0 : 1] += area;
                    moments[cosine < 0 ? 0 : 1] += area * Rings.dot(face.probe(0), direction);
                }
            }
        }
        Stratum stratum = new Stratum(moments[0] / areas[0], moments[1] / areas[1], (areas[0] + areas[1]) / 2);
        return Math.abs(stratum.thickness() * stratum.area() - volume) <= UNEVEN * volume ? stratum : null;
    }

    public double thickness() {
        return high - low;
    }

    /** Returns how much of the thinner of two strata lies within the other, which is negative across a gap. */
    public double overlap(Stratum other) {
        return (Math.min(high, other.high) - Math.max(low, other.low)) / Math.min(thickness(), other.thickness());
    }

    /** Returns the two as one, weighted by their areas. */
    public Stratum plus(Stratum other) {
        double share = other.area / (area + other.area);
        return new Stratum(low + share * (other.low - low), high + share * (other.high - high), area + other.area);
    }
}
