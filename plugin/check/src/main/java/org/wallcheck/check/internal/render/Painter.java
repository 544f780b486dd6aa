package org.wallcheck.check.internal.render;

import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Takes bodies into one camera's axes, clips and lights their faces, and hands them to the raster. */
final class Painter {
    private static final double NEAR = 0.05;
    private static final double HALF_LINE = 2 * Camera.HALF_HEIGHT / Raster.HEIGHT;
    private static final int MOST_CORNERS = 32;

    private final Raster raster;
    private final Vector3D eye;
    private final double[] axes = new double[9];
    private final double[] sun;
    private final double[] sky;
    private double[] polygon = new double[3 * MOST_CORNERS];
    private double[] spare = new double[3 * MOST_CORNERS];

    Painter(Raster raster, Camera camera) {
        this.raster = raster;
        // Measuring from the eye keeps every digit on a site far from the origin.
        eye = camera.eye();
        System.arraycopy(camera.right().toArray(), 0, axes, 0, 3);
        System.arraycopy(camera.up().toArray(), 0, axes, 3, 3);
        System.arraycopy(camera.direction().toArray(), 0, axes, 6, 3);
        sun = Vector3D.of(-0.35, 0.45, -0.82).normalize().toArray();
        sky = turned(Vector3D.Unit.PLUS_Z);
    }

    boolean hides(double[] box) {
        return raster.hides(seen(Scene.cornerPoints(box)));
    }

    /** Closes a body where one of the cuts passes through it, if that faces the camera. */
    void cap(Body body, Cut cut, List<Cut> cuts, int part) {
        if (cut.depth(eye) > 0) {
            double[][] planes = planes(cuts);
            double[] normal = turned(cut.away());
            for (double[] piece : Section.of(body, cut)) {
                System.arraycopy(seen(piece), 0, polygon, 0, piece.length);
                fill(4, planes, part, normal[0], normal[1], normal[2]);
            }
        }
    }

    /** Draws what the cuts leave of a body. The limits are those of the whole view, and only save work. */
    void draw(Body body, Cut[] limits, List<Cut> cuts, int part) {
        double[][] planes = planes(cuts);

        double[] points = seen(body.points());
        for (Body.Run run : body.runs()) {
            if (Cut.spare(run.bounds(), limits) && !hides(run.bounds())) {
                for (int first = run.from(); first < run.to(); ) {
                    first = fan(points, body.triangles(), first, run.to(), planes, part);
                }
            }
        }
    }

    /** Returns the cuts in the camera's axes, and the plane that is nearest to the eye. */
    private double[][] planes(List<Cut> cuts) {
        double[][] planes = new double[cuts.size() + 1][];
        for (int i = 0; i < cuts.size(); i++) {
            double[] normal = turned(cuts.get(i).away());
            planes[i] =
                    new double[] {normal[0], normal[1], normal[2], cuts.get(i).depth(eye) - 1e-6};
        }
        planes[cuts.size()] = new double[] {0, 0, -1, NEAR};
        return planes;
    }

    /** Draws a closed line of even width over everything else. */
    void outline(List<Vector3D> corners, int part) {
        double near = 2 * NEAR;
        for (int i = 0; i < corners.size(); i++) {
            double[] from = seen(corners.get(i).toArray());
            double[] to = seen(corners.get((i + 1) % corners.size()).toArray());
            double[] x = {from[0] / from[2], to[0] / to[2]};
            double[] y = {from[1] / from[2], to[1] / to[2]};
            double scale = HALF_LINE / Math.hypot(x[1] - x[0], y[1] - y[0]);
            double dx = (x[1] - x[0]) * scale;
            double dy = (y[1] - y[0]) * scale;
            double[] strip = {
                near * (x[0] - dx - dy), near * (y[0] - dy + dx), near,
                near * (x[1] + dx - dy), near * (y[1] + dy + dx), near,
                near * (x[1] + dx + dy), near * (y[1] + dy - dx), near,
                near * (x[0] - dx + dy), near * (y[0] - dy - dx), near
            };
            raster.fill(strip, 4, new Raster.Face(part, 1, 0, 0, -1, -near));
        }
    }

    /** Draws a triangle with those after it that make one flat convex face, and returns where the next one starts. */
    private int fan(double[] points, int[] triangles, int first, int end, double[][] planes, int part) {
        double[] p = polygon;
        for (int corner = 0; corner < 3; corner++) {
            int vertex = 3 * triangles[first + corner];
            p[3 * corner] = points[vertex];
            p[3 * corner + 1] = points[vertex + 1];
            p[3 * corner + 2] = points[vertex + 2];
        }
        // The camera's axes are left-handed, so this order of the product points outwards.
        double nx = (p[7] - p[1]) * (p[5] - p[2]) - (p[8] - p[2]) * (p[4] - p[1]);
        double ny = (p[8] - p[2]) * (p[3] - p[0]) - (p[6] - p[0]) * (p[5] - p[2]);
        double nz = (p[6] - p[0]) * (p[4] - p[1]) - (p[7] - p[1]) * (p[3] - p[0]);
        double size = Math.sqrt(nx * nx + ny * ny + nz * nz);
        int next = first + 3;
        if (size <= 1e-12 || nx * p[0] + ny * p[1] + nz * p[2] > 0) {
            return next;
        }
        int corners = 3;
        while (corners < MOST_CORNERS / 2
                && next < end
                && triangles[next] == triangles[first]
                && triangles[next + 1] == triangles[next - 1]) {
            int at = 3 * corners;
            System.arraycopy(points, 3 * triangles[next + 2], p, at, 3);
            boolean flat =
                    Math.abs(nx * (p[at] - p[0]) + ny * (p[at + 1] - p[1]) + nz * (p[at + 2] - p[2])) < 1e-6 * size;
            if (!flat
                    || turn(at - 6, at - 3, at, nx, ny, nz) < 0
                    || turn(at - 3, at, 0, nx, ny, nz) < 0
                    || turn(at, 0, 3, nx, ny, nz) < 0) {
                break;
            }
            corners++;
            next += 3;
        }
        fill(corners, planes, part, nx / size, ny / size, nz / size);
        return next;
    }

    /** Returns a positive number if three corners of the polygon turn the way that it does. */
    private double turn(int a, int b, int c, double nx, double ny, double nz) {
        double[] p = polygon;
        return nx * ((p[c + 1] - p[a + 1]) * (p[b + 2] - p[a + 2]) - (p[c + 2] - p[a + 2]) * (p[b + 1] - p[a + 1]))
                + ny * ((p[c + 2] - p[a + 2]) * (p[b] - p[a]) - (p[c] - p[a]) * (p[b + 2] - p[a + 2]))
                + nz * ((p[c] - p[a]) * (p[b + 1] - p[a + 1]) - (p[c + 1] - p[a + 1]) * (p[b] - p[a]));
    }

    private void fill(int corners, double[][] planes, int part, double nx, double ny, double nz) {
        double offset = nx * polygon[0] + ny * polygon[1] + nz * polygon[2];
        if (offset > -1e-9) {
            return;
        }
        int count = corners;
        for (double[] plane : planes) {
            count = isCut(count, plane) ? clip(count, plane) : count;
        }
        if (count >= 3) {
            raster.fill(polygon, count, new Raster.Face(part, light(nx, ny, nz), nx, ny, nz, offset));
        }
    }

    private boolean isCut(int count, double[] plane) {
        double[] p = polygon;
        for (int at = 0; at < 3 * count; at += 3) {
            if (plane[0] * p[at] + plane[1] * p[at + 1] + plane[2] * p[at + 2] + plane[3] > 0) {
                return true;
            }
        }
        return false;
    }

    private int clip(int count, double[] plane) {
        double[] in = polygon;
        double[] out = spare;
        int kept = 0;
        for (int i = 0; i < count; i++) {
            int a = 3 * i;
            int b = 3 * ((i + 1) % count);
            double from = plane[0] * in[a] + plane[1] * in[a + 1] + plane[2] * in[a + 2] + plane[3];
            double to = plane[0] * in[b] + plane[1] * in[b + 1] + plane[2] * in[b + 2] + plane[3];
            if (from <= 0) {
                System.arraycopy(in, a, out, 3 * kept++, 3);
            }
            if ((from <= 0) != (to <= 0)) {
                for (int axis = 0; axis < 3; axis++) {
                    out[3 * kept + axis] = in[a + axis] + (in[b + axis] - in[a + axis]) * from / (from - to);
                }
                kept++;
            }
        }
        polygon = out;
        spare = in;
        return kept;
    }

    private double light(double nx, double ny, double nz) {
        double direct = Math.max(0, nx * sun[0] + ny * sun[1] + nz * sun[2]);
        return Math.min(1, 0.7 + 0.28 * direct + 0.1 * (nx * sky[0] + ny * sky[1] + nz * sky[2]));
    }

    private double[] seen(double[] world) {
        return measured(world, eye.toArray());
    }

    private double[] measured(double[] world, double[] origin) {
        double[] seen = new double[world.length];
        double[] m = axes;
        for (int i = 0; i < world.length; i += 3) {
            double x = world[i] - origin[0];
            double y = world[i + 1] - origin[1];
            double z = world[i + 2] - origin[2];
            seen[i] = x * m[0] + y * m[1] + z * m[2];
            seen[i + 1] = x * m[3] + y * m[4] + z * m[5];
            seen[i + 2] = x * m[6] + y * m[7] + z * m[8];
        }
        return seen;
    }

    private double[] turned(Vector3D direction) {
        return measured(direction.toArray(), new double[3]);
    }
}
