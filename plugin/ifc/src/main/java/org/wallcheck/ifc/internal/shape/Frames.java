package org.wallcheck.ifc.internal.shape;

import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.wallcheck.ifc.internal.step.Entity;

/** Directions, axis placements and transformation operators. */
final class Frames {
    static final AffineTransformMatrix3D IDENTITY = AffineTransformMatrix3D.identity();
    static final Vector3D X = Vector3D.Unit.PLUS_X;
    static final Vector3D Y = Vector3D.Unit.PLUS_Y;
    static final Vector3D Z = Vector3D.Unit.PLUS_Z;

    private static final double PARALLEL = 1e-9;

    private Frames() {}

    static Vector3D direction(Entity direction) {
        double[] ratios = direction.expect("IFCDIRECTION").numbers(0);
        Vector3D unit = ratios.length < 2
                ? null
                : Vector3D.of(ratios[0], ratios[1], ratios.length > 2 ? ratios[2] : 0)
                        .normalizeOrNull();
        if (unit == null) {
            throw direction.broken("points nowhere");
        }
        return unit;
    }

    static Vector3D direction(Entity owner, int attribute, Vector3D otherwise) {
        return owner.has(attribute) ? direction(owner.get(attribute)) : otherwise;
    }

    /** Returns the axis placement that an optional attribute refers to. */
    static AffineTransformMatrix3D position(Entity owner, int attribute, Context context) {
        if (!owner.has(attribute)) {
            return IDENTITY;
        }
        Entity placement = owner.get(attribute);
        if (placement.type().equals("IFCAXIS2PLACEMENT2D")) {
            return frame(context.point(placement.get(0)), Z, direction(placement, 1, X));
        }
        Vector3D origin = context.point(placement.expect("IFCAXIS2PLACEMENT3D").get(0));
        return placement.has(1) || placement.has(2)
                ? frame(origin, direction(placement, 1, Z), direction(placement, 2, X))
                : AffineTransformMatrix3D.createTranslation(origin);
    }

    /** Returns the right-handed frame with the unit vector z, and x as near the given one as that allows. */
    static AffineTransformMatrix3D frame(Vector3D origin, Vector3D z, Vector3D nearX) {
        Vector3D x = perpendicular(z, nearX);
        return AffineTransformMatrix3D.fromColumnVectors(x, z.cross(x), z, origin);
    }

    private static Vector3D perpendicular(Vector3D z, Vector3D near) {
        double along = near.dot(z);
        Vector3D rest = along == 0 ? near : near.add(-along, z);
        return rest.norm() > PARALLEL ? rest.normalize() : perpendicular(z, Math.abs(z.getX()) < 0.9 ? X : Y);
    }

    /** Returns a 2D or 3D IfcCartesianTransformationOperator, which may scale and mirror. */
    static AffineTransformMatrix3D operator(Entity operator, Context context) {
        if (!operator.type().startsWith("IFCCARTESIANTRANSFORMATIONOPERATOR")) {
            throw operator.broken("stands where a transformation is expected");
        }
        boolean spatial = operator.type().contains("3D");
        Vector3D z = spatial ? direction(operator, 4, Z) : Z;
        Vector3D nearY = direction(operator, 1, Y);
        Vector3D x = perpendicular(z, direction(operator, 0, spatial ? X : nearY.cross(Z)));
        Vector3D y = z.cross(x);
        double scale = operator.number(3, 1);
        double scaleY = operator.number(spatial ? 5 : 4, scale);
        double scaleZ = spatial ? operator.number(6, scale) : 1;
        for (double factor : new double[] {scale, scaleY, scaleZ}) {
            if (Math.abs(factor) < 1e-6 || Math.abs(factor) > 1e6) {
                throw operator.broken("has a scale of " + factor);
            }
        }
        boolean mirrored = operator.has(1) && y.dot(nearY) < 0;
        return AffineTransformMatrix3D.fromColumnVectors(
                x.multiply(scale),
                y.multiply(mirrored ? -scaleY : scaleY),
                z.multiply(scaleZ),
                context.point(operator.get(2)));
    }
}
