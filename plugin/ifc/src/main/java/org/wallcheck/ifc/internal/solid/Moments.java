package org.wallcheck.ifc.internal.solid;

/**
 * What the divergence theorem says of a surface. If it is closed, its vector area is nil and the integral of position
 * times normal is the volume along each axis and nil across them. Unlike matching edges, this holds with T-junctions.
 */
record Moments(double volume, double area, boolean closed) {
    private static final double AREA_SHARE = 1e-4;
    private static final double VOLUME_SHARE = 2e-3;

    static Moments of(Solid solid) {
        Bounds box = solid.bounds();
        double[] origin = {box.middle(0), box.middle(1), box.middle(2)};
        double[] sums = new double[13];
        for (Face face : solid.faces()) {
            add(face, origin, sums);
        }
        double volume = (sums[0] + sums[4] + sums[8]) / 3;
        double area = sums[12];
        double stray = 0;
        for (int i = 0; i < 9; i++) {
            stray = Math.max(stray, Math.abs(sums[i] - (i % 4 == 0 ? volume : 0)));
        }
        double gap = Math.sqrt(sums[9] * sums[9] + sums[10] * sums[10] + sums[11] * sums[11]);
        boolean closed = area == 0
                || (gap <= Tolerances.CRACK * box.diagonal() + AREA_SHARE * area
                        && stray <= Tolerances.CRACK * area / 2 + VOLUME_SHARE * Math.abs(volume));
        return new Moments(volume, area, closed);
    }

    private static void add(Face face, double[] origin, double[] sums) {
        double[] p = face.points;
        for (int i = 3; i + 3 < p.length; i += 3) {
            double ax = p[i] - p[0];
            double ay = p[i + 1] - p[1];
            double az = p[i + 2] - p[2];
            double bx = p[i + 3] - p[0];
            double by = p[i + 4] - p[1];
            double bz = p[i + 5] - p[2];
            double sx = (ay * bz - az * by) / 2;
            double sy = (az * bx - ax * bz) / 2;
            double sz = (ax * by - ay * bx) / 2;
            for (int axis = 0; axis < 3; axis++) {
                double centre = (p[axis] + p[i + axis] + p[i + 3 + axis]) / 3 - origin[axis];
                sums[3 * axis] += centre * sx;
                sums[3 * axis + 1] += centre * sy;
                sums[3 * axis + 2] += centre * sz;
            }
            sums[9] += sx;
            sums[10] += sy;
            sums[11] += sz;
            sums[12] += sx * face.nx + sy * face.ny + sz * face.nz;
        }
    }

    /** Tells whether the surface encloses next to nothing, as a sheet with two sides does. */
    boolean isFlat() {
        return Math.abs(volume) <= Tolerances.FLAT * area / 2;
    }
}
