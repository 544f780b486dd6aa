package org.wallcheck.check.internal.idealise;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.model.Axis;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Extent;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.WallShape;
import org.wallcheck.engine.model.WallShape.NamedOpening;
import org.wallcheck.engine.model.WallShape.Trapezoid;
import org.wallcheck.ifc.IfcOpening;
import org.wallcheck.ifc.Mesh;

/** Finds a wall's axis and thickness, and from them its elevation. */
final class WallShapes {
    /** A face leaning less than this is a side of the wall. */
    private static final double UPRIGHT = 0.35;
    /** How far a body may stand out of its two faces, in m, and still be plainly straight. */
    private static final double OUT_OF_PLANE = 0.03;
    /** A wall that seems thicker than this, in m, is more likely bent. */
    private static final double THICKEST = 0.6;

    private WallShapes() {}

    /** An axis in the faces' own coordinates, with the thickness around it. */
    record Strip(Axis axis, double thickness) {}

    static WallShape of(Faces faces, double volume, List<IfcOpening> openings) {
        Point along = direction(faces);
        Strip strip = straight(faces, along);
        double[] across = faces.range(along.left());
        double width = across[1] - across[0];
        if (width > 2 * strip.thickness() + OUT_OF_PLANE
                || (width > strip.thickness() + OUT_OF_PLANE && isFaceted(faces, along))) {
            strip = BentAxis.of(faces).orElse(strip);
        } else if (strip.thickness() > THICKEST) {
            // The outermost faces of a half circle or a U are parallel too.
            strip = BentAxis.of(faces)
                    .filter(bent -> bent.axis().points().size() > 2)
                    .orElse(strip);
        }
        List<Trapezoid> solid = Silhouette.of(faces, strip.axis());
        double area = 0;
        for (Trapezoid piece : solid) {
            area += piece.area();
        }
        if (area < 1e-5) {
            throw new DegenerateBody(ShapeCause.NO_ELEVATION);
        }
        List<WallShape.Recess> recesses = Recesses.of(faces, strip, solid);
        List<Point> world = new ArrayList<>();
        for (Point point : strip.axis().points()) {
            world.add(point.plus(faces.origin));
        }
        Axis axis = new Axis(world);
        return new WallShape(
                axis,
                strip.thickness(),
                solid,
                named(openings, axis, strip.thickness()),
                recesses,
                faces.bounds,
                doubt(volume, area, strip.thickness(), recesses),
                volume);
    }

    private static @Nullable Cause doubt(
            double volume, double area, double thickness, List<WallShape.Recess> recesses) {
        double whole = volume;
        for (WallShape.Recess recess : recesses) {
            whole += recess.depth() * recess.extent().length() * recess.extent().height();
        }
        double filled = whole / (area * thickness);
        // An unmodelled cavity or a rebate takes up to a third; piers on the face add about as much.
        if (filled > 0.65 && filled < 1.5) {
            return null;
        }
        return ShapeCause.NOT_OF_ONE_THICKNESS
                .cause()
                .with("percent", 100 * filled)
                .with("millimetres", 1000 * thickness);
    }

    /** Returns the direction in which most of the upright area runs, pointing away from the negative x axis. */
    private static Point direction(Faces faces) {
        Tally angles = new Tally(0.004);
        // Faces come in runs that face alike, and an arc tangent is dear.
        Point last = new Point(Double.NaN, Double.NaN);
        double angle = 0;
        for (int face = 0; face < faces.count; face++) {
            if (faces.area(face) > 0 && Math.abs(faces.up(face)) < UPRIGHT) {
                Point facing = faces.facing(face);
                // The seam of the half turn lies at an odd angle, where no wall is likely to be.
                if (!(Math.abs(facing.cross(last)) < 1e-12)) {
                    angle = Math.atan2(facing.x(), -facing.y()) + 1.2345;
                    last = facing;
                }
                angles.add(angle - Math.PI * Math.floor(angle / Math.PI) - 1.2345, faces.area(face));
            }
        }
        if (angles.isEmpty()) {
            throw new DegenerateBody(ShapeCause.NO_UPRIGHT_FACE);
        }
        Point along = new Point(Math.cos(angles.heaviest()), Math.sin(angles.heaviest()));
        double[] length = faces.range(along);
        double[] width = faces.range(along.left());
        // Reveals can outweigh the faces of a thick wall that is mostly openings.
        boolean turned = width[1] - width[0] > 1.5 * (length[1] - length[0]) && length[1] - length[0] < 1;
        return turned ? along.left() : along;
    }

    /** Returns whether most of the upright area is askew, as on a curve and unlike a wall with piers or a plinth. */
    private static boolean isFaceted(Faces faces, Point along) {
        double lead = 0;
        for (int face = 0; face < faces.count; face++) {
            if (Math.abs(faces.up(face)) < UPRIGHT) {
                Point facing = faces.facing(face);
                lead += Math.abs(facing.dot(along) * facing.cross(along)) > 0.003
                        ? 2 * faces.area(face)
                        : -faces.area(face);
            }
        }
        return lead > 0;
    }

    private static Strip straight(Faces faces, Point along) {
        Point left = along.left();
        Tally lefts = new Tally(0.003);
        Tally rights = new Tally(0.003);
        for (int face = 0; face < faces.count; face++) {
            double facing = faces.facing(face).dot(left);
            if (facing > 0.98) {
                lefts.add(faces.centre(face).dot(left), faces.area(face));
            } else if (facing < -0.98) {
                rights.add(-faces.centre(face).dot(left), faces.area(face));
            }
        }
        double[] across = faces.range(left);
        double high = lefts.isEmpty() ? across[1] : lefts.greatest(0.5);
        double low = rights.isEmpty() ? across[0] : -rights.greatest(0.5);
        if (high - low < 1e-4) {
            high = across[1];
            low = across[0];
        }
        if (high - low < 1e-4) {
            throw new DegenerateBody(ShapeCause.NO_THICKNESS);
        }
        Point middle = left.times((high + low) / 2);
        // The very middle is often a joint between layers that end apart, so a plane to each side of it is taken.
        double[] one = ends(faces, along, 0.565 * high + 0.435 * low);
        double[] other = ends(faces, along, 0.435 * high + 0.565 * low);
        double[] ends = {(one[0] + other[0]) / 2, (one[1] + other[1]) / 2};
        return new Strip(
                new Axis(List.of(middle.plus(along.times(ends[0])), middle.plus(along.times(ends[1])))), high - low);
    }

    /** Returns where a plane along the wall enters and leaves the body, so that a mitred corner is not counted twice. */
    private static double[] ends(Faces faces, Point along, double offset) {
        double[] ends = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
        Point left = along.left();
        for (int face = 0; face < faces.count; face++) {
            Point b = faces.plan(face, 2);
            double to = b.dot(left) - offset;
            for (int corner = 0; corner < 3; corner++) {
                Point a = b;
                double from = to;
                b = faces.plan(face, corner);
                to = b.dot(left) - offset;
                if (from * to <= 0 && Math.abs(from - to) > 1e-6) {
                    double station = a.dot(along) + (b.dot(along) - a.dot(along)) * from / (from - to);
                    ends[0] = Math.min(ends[0], station);
                    ends[1] = Math.max(ends[1], station);
                }
            }
        }
        double[] whole = faces.range(along);
        boolean mitresOnly = whole[1] - whole[0] - (ends[1] - ends[0]) < 1.5 && ends[1] - ends[0] > 0.005;
        return mitresOnly ? ends : whole;
    }

    private static List<NamedOpening> named(List<IfcOpening> openings, Axis axis, double thickness) {
        List<NamedOpening> named = new ArrayList<>();
        for (IfcOpening opening : openings) {
            Mesh mesh = opening.mesh();
            if (mesh == null || mesh.triangles().length == 0) {
                continue;
            }
            double from = Double.POSITIVE_INFINITY;
            double to = Double.NEGATIVE_INFINITY;
            double leftmost = Double.NEGATIVE_INFINITY;
            double rightmost = Double.POSITIVE_INFINITY;
            for (int at = 0; at < mesh.points().length; at += 3) {
                Point point = new Point(mesh.points()[at], mesh.points()[at + 1]);
                double station = axis.stationOf(point);
                double offset = axis.offsetOf(point, station);
                from = Math.min(from, station);
                to = Math.max(to, station);
                leftmost = Math.max(leftmost, offset);
                rightmost = Math.min(rightmost, offset);
            }
            if (to > from && leftmost > -thickness / 2 && rightmost < thickness / 2) {
                double[] bounds = mesh.bounds();
                named.add(new NamedOpening(opening.guid(), new Extent(from, to, bounds[2], bounds[5])));
            }
        }
        return List.copyOf(named);
    }
}
