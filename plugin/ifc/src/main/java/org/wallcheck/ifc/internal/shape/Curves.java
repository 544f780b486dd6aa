package org.wallcheck.ifc.internal.shape;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.wallcheck.ifc.internal.solid.Rings;
import org.wallcheck.ifc.internal.solid.Tolerances;
import org.wallcheck.ifc.internal.step.Entity;

/** Bounded curves as chains of points. A closed one ends on its first point. */
final class Curves {
    private Curves() {}

    static List<Vector3D> points(Entity curve, Context context) {
        context.enter(curve);
        try {
            List<Vector3D> points = read(curve, context);
            if (points.isEmpty()) {
                throw curve.broken("has no points");
            }
            context.spend(points.size());
            return points;
        } finally {
            context.leave();
        }
    }

    /** Returns a curve as a ring, closing it if the exporter did not. */
    static double[] ring(Entity curve, Context context) {
        double[] ring = Rings.of(points(curve, context));
        if (ring.length < 9) {
            throw curve.unread("encloses no area");
        }
        return ring;
    }

    private static List<Vector3D> read(Entity curve, Context context) {
        return switch (curve.type()) {
            case "IFCPOLYLINE" -> all(curve, 0, context);
            case "IFCINDEXEDPOLYCURVE" -> indexed(curve, context);
            case "IFCCOMPOSITECURVE", "IFC2DCOMPOSITECURVE", "IFCCOMPOSITECURVEONSURFACE" -> composite(curve, context);
            case "IFCTRIMMEDCURVE" -> trimmed(curve, context);
            case "IFCCIRCLE", "IFCELLIPSE" -> Conic.of(curve, context).arc(0, 2 * Math.PI, context);
            case "IFCBSPLINECURVEWITHKNOTS",
                    "IFCRATIONALBSPLINECURVEWITHKNOTS",
                    "IFCBEZIERCURVE",
                    "IFCRATIONALBEZIERCURVE" -> Spline.of(curve, context).points(context);
            case "IFCSURFACECURVE", "IFCSEAMCURVE", "IFCINTERSECTIONCURVE" -> points(curve.get(0), context);
            default -> throw curve.unsupported();
        };
    }

    static List<Vector3D> all(Entity owner, int attribute, Context context) {
        List<Vector3D> points = new ArrayList<>();
        for (int point : owner.references(attribute)) {
            points.add(context.point(owner.follow(point)));
        }
        return points;
    }

    /** Returns the offset in a list of points of the one with this index, which counts from 1. */
    static int offset(Entity owner, double index, double[] points) {
        if (index < 1 || 3 * index > points.length) {
            throw owner.broken("names point " + (long) index + " of " + points.length / 3);
        }
        return 3 * ((int) index - 1);
    }

    private static List<Vector3D> indexed(Entity curve, Context context) {
        double[] list = context.pointList(curve.get(0));
        List<Vector3D> points = new ArrayList<>();
        if (!curve.has(1)) {
            for (int i = 0; i < list.length; i += 3) {
                points.add(Rings.point(list, i));
            }
            return points;
        }
        Entity segments = curve.list(1);
        for (int i = 0; i < segments.size(); i++) {
            List<Vector3D> segment = new ArrayList<>();
            for (double index : segments.numbers(i)) {
                segment.add(Rings.point(list, offset(curve, index, list)));
            }
            boolean arc = segment.size() == 3 && segments.wrapper(i).equals("IFCARCINDEX");
            points.addAll(arc ? Conic.through(segment, context) : segment);
        }
        return points;
    }

    // Exporters get SameSense wrong, so a segment that fits only the other way round is turned.
    private static List<Vector3D> composite(Entity curve, Context context) {
        List<Vector3D> points = new ArrayList<>();
        List<Entity> segments = curve.all(0);
        for (int i = 0; i < segments.size(); i++) {
            Entity segment = segments.get(i);
            if (!segment.type().endsWith("COMPOSITECURVESEGMENT")) {
                throw segment.unsupported();
            }
            List<Vector3D> next = points(segment.get(2), context);
            if (segment.isFalse(1)) {
                Collections.reverse(next);
            }
            if (i == 1 && gap(points.get(0), next) + Tolerances.CURVE_GAP < gap(last(points), next)) {
                Collections.reverse(points);
            }
            if (i > 0 && last(points).distance(next.get(0)) > gap(last(points), next) + Tolerances.SAGITTA) {
                Collections.reverse(next);
            }
            if (i > 0 && gap(last(points), next) > Tolerances.CURVE_GAP) {
                throw curve.unread("has segments that do not meet");
            }
            points.addAll(next);
        }
        return points;
    }

    private static double gap(Vector3D point, List<Vector3D> segment) {
        return Math.min(point.distance(segment.get(0)), point.distance(last(segment)));
    }

    static Vector3D last(List<Vector3D> points) {
        return points.get(points.size() - 1);
    }

    /** One end of a trimmed curve: a point if that is preferred or all there is, else a parameter. */
    private record Trim(@Nullable Vector3D point, double parameter) {
        static Trim of(Entity curve, int attribute, Context context) {
            int[] points = curve.references(attribute);
            boolean byPoint =
                    points.length > 0 && (!curve.symbol(4).equals("PARAMETER") || curve.numbers(attribute).length == 0);
            return byPoint
                    ? new Trim(context.point(curve.follow(points[0])), 0)
                    : new Trim(null, curve.number(attribute));
        }
    }

    private static List<Vector3D> trimmed(Entity curve, Context context) {
        Entity basis = curve.get(0);
        Trim from = Trim.of(curve, 1, context);
        Trim to = Trim.of(curve, 2, context);
        boolean forward = !curve.isFalse(3);
        if (isConic(basis)) {
            Conic conic = Conic.of(basis, context);
            double unit = context.angleUnit(Math.max(Math.abs(from.parameter()), Math.abs(to.parameter())));
            double start = from.point() == null ? from.parameter() * unit : conic.angle(from.point());
            double end = to.point() == null ? to.parameter() * unit : conic.angle(to.point());
            return conic.between(start, end, forward, context);
        }
        return between(basis, place(basis, from, context), place(basis, to, context), forward, context);
    }

    private static Vector3D place(Entity basis, Trim trim, Context context) {
        if (trim.point() != null) {
            return trim.point();
        }
        if (basis.type().equals("IFCLINE")) {
            Entity vector = basis.get(1);
            double distance = context.scaled(basis, trim.parameter() * vector.number(1));
            return context.point(basis.get(0)).add(distance, Frames.direction(vector.get(0)));
        }
        if (basis.type().equals("IFCPOLYLINE")) {
            return at(points(basis, context), trim.parameter());
        }
        if (basis.type().endsWith("WITHKNOTS")) {
            return Spline.of(basis, context).at(trim.parameter());
        }
        throw basis.unsupported();
    }

    private static boolean isConic(Entity curve) {
        return curve.type().equals("IFCCIRCLE") || curve.type().equals("IFCELLIPSE");
    }

    /** Returns the stretch of a curve from one point on it to another. */
    static List<Vector3D> between(Entity curve, Vector3D from, Vector3D to, boolean forward, Context context) {
        List<Vector3D> inner = new ArrayList<>();
        if (isConic(curve)) {
            Conic conic = Conic.of(curve, context);
            List<Vector3D> arc = conic.between(conic.angle(from), conic.angle(to), forward, context);
            inner.addAll(arc.subList(1, arc.size() - 1));
        } else if (!curve.type().equals("IFCLINE")) {
            List<Vector3D> chain = points(curve, context);
            boolean closed = chain.get(0).distance(last(chain)) < Tolerances.POINT;
            double start = nearest(chain, from);
            double end = nearest(chain, to);
            int spans = chain.size() - 1;
            if (closed ? !forward : end < start) {
                Collections.reverse(chain);
                start = spans - start;
                end = spans - end;
            }
            end += closed && end <= start ? spans : 0;
            for (int i = (int) start + 1; i < end; i++) {
                inner.add(chain.get(i % spans));
            }
        }
        inner.add(0, from);
        inner.add(to);
        return inner;
    }

    private static Vector3D at(List<Vector3D> chain, double parameter) {
        int span = (int) Math.max(0, Math.min(chain.size() - 2, parameter));
        return chain.get(span).lerp(chain.get(Math.min(span + 1, chain.size() - 1)), parameter - span);
    }

    /** Returns the place on a chain that is nearest a point, counted in spans from its start. */
    static double nearest(List<Vector3D> chain, Vector3D point) {
        double best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i + 1 < chain.size(); i++) {
            Vector3D span = chain.get(i).vectorTo(chain.get(i + 1));
            double share = Math.max(0, Math.min(1, chain.get(i).vectorTo(point).dot(span) / span.normSq()));
            double distance = chain.get(i).add(share, span).distance(point);
            if (distance < least) {
                least = distance;
                best = i + share;
            }
        }
        return best;
    }
}
