package org.wallcheck.ifc.internal.solid;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A flat convex polygon, anticlockwise seen from outside. */
public final class Face implements Bounds.Bounded {
    // The ray that probes what is inside runs along no direction that a building has, so it grazes no edge.
    static final double RAY_X = 0.4371893;
    static final double RAY_Y = 0.5819377;
    static final double RAY_Z = 0.6857191;

    private static final double LEAST_AREA = 1e-12;

    final double[] points;
    final double nx;
    final double ny;
    final double nz;
    private final Bounds bounds;

    private Face(double[] points, double nx, double ny, double nz) {
        this.points = points;
        this.nx = nx;
        this.ny = ny;
        this.nz = nz;
        this.bounds = Bounds.of(points);
    }

    /** Adds a convex ring: as one face if it is flat, as triangles if not, and not at all if it has no area. */
    public static void add(double[] ring, List<Face> faces) {
        Face face = of(ring);
        if (face != null && (ring.length == 9 || face.warp(ring) <= Tolerances.FLAT)) {
            faces.add(face);
        } else if (ring.length > 9) {
            addFan(ring, faces);
        }
    }

    /** Adds triangles about the first point. Where they overlap they cancel, so they close any ring. */
    static void addFan(double[] ring, List<Face> faces) {
        for (int i = 3; i + 3 < ring.length; i += 3) {
            double[] triangle = Arrays.copyOf(ring, 9);
            System.arraycopy(ring, i, triangle, 3, 6);
            add(triangle, faces);
        }
    }

    static @Nullable Face of(double[] ring) {
        double[] area = Rings.area(ring);
        double size = Math.sqrt(Rings.dot(area, area));
        return size > LEAST_AREA ? new Face(ring, area[0] / size, area[1] / size, area[2] / size) : null;
    }

    @Override
    public Bounds bounds() {
        return bounds;
    }

    double area() {
        double[] area = Rings.area(points);
        return Math.sqrt(Rings.dot(area, area));
    }

    double cosine(Face other) {
        return nx * other.nx + ny * other.ny + nz * other.nz;
    }

    Face flipped() {
        return new Face(Rings.reversed(points), -nx, -ny, -nz);
    }

    /** Returns how far a point lies in front of this face's plane. */
    double height(double[] ring, int offset) {
        return nx * (ring[offset] - points[0])
                + ny * (ring[offset + 1] - points[1])
                + nz * (ring[offset + 2] - points[2]);
    }

    /** Returns how far a ring strays from this face's plane. */
    double warp(double[] ring) {
        double warp = 0;
        for (int i = 0; i < ring.length; i += 3) {
            double height = Math.abs(height(ring, i));
            warp = height > warp ? height : warp;
        }
        return warp;
    }

    /** Returns 1 if the other face reaches in front of this one's plane, 2 if behind, 3 if both, and 0 if neither. */
    int sides(Face other, double tolerance) {
        int sides = 0;
        for (int i = 0; i < other.points.length; i += 3) {
            double height = height(other.points, i);
            sides |= (height > tolerance ? 1 : 0) | (height < -tolerance ? 2 : 0);
        }
        return sides;
    }

    /** Returns the part in front of a face's plane for side 1, and the part behind it for -1. */
    Face part(Face blade, int side, double tolerance) {

        double[] kept = new double[points.length];
        int length = 0;
        int previous = points.length - 3;
        double before = side * blade.height(points, previous);
        for (int i = 0; i < points.length; i += 3) {
            double here = side * blade.height(points, i);
            boolean crosses = (before > tolerance && here < -tolerance) || (before < -tolerance && here > tolerance);
            int needed = length + (crosses ? 3 : 0) + (here >= -tolerance ? 3 : 0);
            kept = needed > kept.length ? Arrays.copyOf(kept, needed) : kept;
            if (crosses) {
                double share = before / (before - here);
                for (int axis = 0; axis < 3; axis++) {
                    kept[length++] = points[previous + axis] + share * (points[i + axis] - points[previous + axis]);
                }
            }
            if (here >= -tolerance) {
                kept[length++] = points[i];
                kept[length++] = points[i + 1];
                kept[length++] = points[i + 2];
            }
            previous = i;
            before = here;
        }
        return new Face(length == kept.length ? kept : Arrays.copyOf(kept, length), nx, ny, nz);
    }

    /** Returns a point amid the face, lifted off it outwards. */
    double[] probe(double lift) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (int i = 0; i < points.length; i += 3) {
            x += points[i];
            y += points[i + 1];
            z += points[i + 2];
        }
        double share = 3.0 / points.length;
        return new double[] {x * share + lift * nx, y * share + lift * ny, z * share + lift * nz};
    }

    /** Returns 1 if the probing ray from a point leaves the solid through this face, -1 if it enters, else 0. */
    int crossing(double[] point) {
        double slope = nx * RAY_X + ny * RAY_Y + nz * RAY_Z;
        double distance = -height(point, 0) / slope;
        if (!(distance > 0)) {
            return 0;
        }
        double x = point[0] + distance * RAY_X;
        double y = point[1] + distance * RAY_Y;
        double z = point[2] + distance * RAY_Z;
        if (!bounds.holds(x, y, z, 2 * Tolerances.FLAT)) {
            return 0;
        }
        int previous = points.length - 3;
        for (int i = 0; i < points.length; i += 3) {
            double ex = points[i] - points[previous];
            double ey = points[i + 1] - points[previous + 1];
            double ez = points[i + 2] - points[previous + 2];
            double px = x - points[i];
            double py = y - points[i + 1];
            double pz = z - points[i + 2];
            if (nx * (ey * pz - ez * py) + ny * (ez * px - ex * pz) + nz * (ex * py - ey * px) < -LEAST_AREA) {
                return 0;
            }
            previous = i;
        }
        return slope > 0 ? 1 : -1;
    }
}
