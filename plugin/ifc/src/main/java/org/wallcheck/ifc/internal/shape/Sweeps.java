package org.wallcheck.ifc.internal.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.threed.rotation.QuaternionRotation;
import org.jspecify.annotations.Nullable;
import org.wallcheck.ifc.internal.solid.Bounds;
import org.wallcheck.ifc.internal.solid.Lofts;
import org.wallcheck.ifc.internal.solid.Region;
import org.wallcheck.ifc.internal.solid.Rings;
import org.wallcheck.ifc.internal.solid.Solid;
import org.wallcheck.ifc.internal.solid.Tolerances;
import org.wallcheck.ifc.internal.step.Entity;

/** Extrusions, revolutions, sweeps along a curve, and the CSG primitives, which are all such. */
final class Sweeps {
    private static final double TURN = 2 * Math.PI;

    /** The cosine of half the sharpest bend that is mitred. */
    private static final double SHARPEST = 0.1;

    private Sweeps() {}

    static List<Solid> extruded(Entity solid, Context context) {
        AffineTransformMatrix3D place = Frames.position(solid, 1, context);
        Vector3D run = Frames.direction(solid.get(2)).multiply(context.length(solid, 3));
        List<Region> profile = Profiles.of(solid.get(0), context);
        List<Solid> solids = new ArrayList<>(1);
        if (Math.abs(run.getZ()) < Tolerances.POINT) {
            return solids;
        }
        List<Region> end = solid.has(4) ? Profiles.of(solid.get(4), context) : List.of();
        if (solid.has(4) && end.size() != profile.size()) {
            throw solid.unread("has profiles that do not match");
        }
        for (int i = 0; i < profile.size(); i++) {
            if (end.isEmpty()) {
                solids.add(Lofts.prism(profile.get(i), run, place));
            } else {
                Region top = end.get(i).moved(place.multiply(AffineTransformMatrix3D.createTranslation(run)));
                solids.add(Lofts.through(List.of(profile.get(i).moved(place), top), true));
            }
        }
        return solids;
    }

    static List<Solid> revolved(Entity solid, Context context) {
        Entity axis = solid.get(2);
        double angle = solid.number(3) * context.angleUnit(solid.number(3));
        return revolve(
                Profiles.of(solid.get(0), context),
                context.point(axis.get(0)),
                Frames.direction(axis, 1, Frames.Z).multiply(Math.max(-TURN, Math.min(TURN, angle))),
                Frames.position(solid, 1, context),
                context);
    }

    /** @param turn along the axis, and as long as the angle */
    private static List<Solid> revolve(
            List<Region> profile, Vector3D centre, Vector3D turn, AffineTransformMatrix3D place, Context context) {
        double angle = turn.norm();
        double radius = 0;
        for (Region region : profile) {
            Bounds box = Bounds.of(region.rings().get(0));
            radius = Math.max(radius, box.centre().distance(centre) + box.diagonal() / 2);
        }
        int steps = context.chords(radius, angle);
        List<AffineTransformMatrix3D> stations = new ArrayList<>();
        for (int i = 0; i <= steps; i++) {
            QuaternionRotation rotation = QuaternionRotation.fromAxisAngle(turn, angle * i / steps);
            stations.add(place.multiply(AffineTransformMatrix3D.createRotation(centre, rotation)));
        }
        return loft(profile, stations, angle < TURN - 1e-6, context);
    }

    static List<Solid> alongCurve(Entity solid, Context context) {
        List<Vector3D> path = Curves.points(solid.get(2), context);
        Entity reference = solid.get(5);
        Function<Vector3D, Vector3D> x =
                switch (reference.type()) {
                    case "IFCDIRECTION" -> tangent -> Frames.direction(reference);
                    case "IFCPLANE" ->
                        tangent -> Frames.position(reference, 0, context).applyVector(Frames.Z);
                    case "IFCSURFACEOFLINEAREXTRUSION" ->
                        tangent -> tangent.cross(
                                Frames.position(reference, 1, context).applyVector(Frames.direction(reference.get(2))));
                    default -> throw reference.unsupported();
                };
        List<AffineTransformMatrix3D> stations = stations(solid, path, x, Frames.position(solid, 1, context));
        return loft(Profiles.of(solid.get(0), context), stations, true, context);
    }

    static List<Solid> disk(Entity solid, Context context) {
        double outer = context.length(solid, 1);
        double inner = context.length(solid, 2, 0);
        Region section = Region.of(List.of(Conic.ring(outer, outer, context), Conic.ring(inner, inner, context)));
        List<Vector3D> path = Curves.points(solid.get(0), context);
        return loft(List.of(section), stations(solid, path, null, Frames.IDENTITY), true, context);
    }

    /**
     * Returns where the profile stands at each point of a path: square to the path, and slanted into the mitre at bends.
     *
     * @param x the profile's x for a given tangent, or null to carry it along without twisting
     */
    private static List<AffineTransformMatrix3D> stations(
            Entity solid,
            List<Vector3D> curve,
            @Nullable Function<Vector3D, Vector3D> x,
            AffineTransformMatrix3D place) {
        List<Vector3D> path = new ArrayList<>();
        for (Vector3D point : curve) {
            if (path.isEmpty() || Curves.last(path).distance(point) > Tolerances.SAGITTA) {
                path.add(point);
            }
        }
        if (path.size() < 2) {
            throw solid.unread("has a path of no length");
        }
        List<AffineTransformMatrix3D> stations = new ArrayList<>();
        Vector3D carried = Frames.X;
        Vector3D first = path.get(0).directionTo(path.get(1));
        Vector3D last = path.get(path.size() - 2).directionTo(Curves.last(path));
        boolean closed = path.get(0).distance(Curves.last(path)) <= Tolerances.SAGITTA;
        for (int i = 0; i < path.size(); i++) {
            Vector3D in = i > 0 ? path.get(i - 1).directionTo(path.get(i)) : closed ? last : first;
            Vector3D out = i + 1 < path.size() ? path.get(i).directionTo(path.get(i + 1)) : closed ? first : last;
            Vector3D mitre = in.add(out).multiply(0.5);
            if (mitre.norm() < SHARPEST) {
                throw solid.unread("has a path that doubles back");
            }
            AffineTransformMatrix3D square = Frames.frame(path.get(i), in, x == null ? carried : x.apply(in));
            Vector3D u = square.applyVector(Frames.X);
            Vector3D v = square.applyVector(Frames.Y);
            carried = u.add(-u.dot(mitre) / in.dot(mitre), in);
            Vector3D slanted = v.add(-v.dot(mitre) / in.dot(mitre), in);
            stations.add(place.multiply(AffineTransformMatrix3D.fromColumnVectors(carried, slanted, in, path.get(i))));
        }
        return stations;
    }

    private static List<Solid> loft(
            List<Region> profile, List<AffineTransformMatrix3D> stations, boolean capped, Context context) {
        List<Solid> solids = new ArrayList<>();
        for (Region region : profile) {
            for (double[] ring : region.rings()) {
                context.spend((long) stations.size() * ring.length / 3);
            }
            solids.add(Lofts.through(stations.stream().map(region::moved).toList(), capped));
        }
        return solids;
    }

    static List<Solid> primitive(Entity solid, Context context) {
        AffineTransformMatrix3D place = Frames.position(solid, 0, context);
        double a = context.length(solid, 1);
        double b = context.length(solid, 2, 0);
        double c = context.length(solid, 3, 0);
        return switch (solid.type()) {
            case "IFCBLOCK" -> List.of(Lofts.box(new Bounds(0, 0, 0, a, b, c), place));
            case "IFCRECTANGULARPYRAMID" -> {
                Region base = new Region(List.of(new double[] {0, 0, 0, a, 0, 0, a, b, 0, 0, b, 0}));
                Region tip = base.moved(AffineTransformMatrix3D.createScale(0).translate(a / 2, b / 2, c));
                yield List.of(Lofts.through(List.of(base.moved(place), tip.moved(place)), true));
            }
            case "IFCRIGHTCIRCULARCYLINDER" -> turned(Rings.flat(0, 0, b, 0, b, a, 0, a), place, context);
            case "IFCRIGHTCIRCULARCONE" -> turned(Rings.flat(0, 0, b, 0, 0, a), place, context);
            default ->
                turned(Rings.of(new Conic(Frames.IDENTITY, a, a).arc(-Math.PI / 2, Math.PI, context)), place, context);
        };
    }

    /** Turns a half section, drawn with its height along y, about the frame's z. */
    private static List<Solid> turned(double[] half, AffineTransformMatrix3D place, Context context) {
        AffineTransformMatrix3D upright = Frames.frame(Vector3D.ZERO, Frames.Y.negate(), Frames.X);
        List<Region> profile = List.of(new Region(List.of(half)));
        return revolve(profile, Vector3D.ZERO, Frames.Y.multiply(TURN), place.multiply(upright), context);
    }
}
