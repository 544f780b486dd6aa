package org.wallcheck.ifc.internal.shape;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.wallcheck.ifc.internal.solid.Bounds;
import org.wallcheck.ifc.internal.solid.Difference;
import org.wallcheck.ifc.internal.solid.Lofts;
import org.wallcheck.ifc.internal.solid.Region;
import org.wallcheck.ifc.internal.solid.Solid;
import org.wallcheck.ifc.internal.solid.Tolerances;
import org.wallcheck.ifc.internal.step.Entity;
import org.wallcheck.ifc.internal.step.Limits;

/** Boolean results, and the half-spaces that clip in them. */
final class Booleans {
    private Booleans() {}

    /** A chain of differences is one body less many cutters, so its depth costs nothing. */
    static List<Solid> result(Entity result, Items items, Context context) {
        List<Entity> operands = new ArrayList<>();
        Entity first = result;
        while (first.type().startsWith("IFCBOOLEAN") && first.symbol(0).equals("DIFFERENCE")) {
            if (operands.size() == Limits.CHAIN) {
                throw result.broken("contains itself, or is clipped more than " + Limits.CHAIN + " deep");
            }
            operands.add(first.get(2));
            first = first.get(1);
        }
        if (operands.isEmpty()) {
            return combined(result, items, context);
        }
        List<Solid> body = items.solids(first);
        List<Solid> cutters = new ArrayList<>();
        for (Entity operand : operands) {
            cutters.addAll(operand(operand, body, items, context));
        }
        return Difference.of(body, cutters, Tolerances.CLIPPING_REACH);
    }

    private static List<Solid> combined(Entity result, Items items, Context context) {
        List<Solid> first = items.solids(result.get(1));
        if (result.symbol(0).equals("INTERSECTION")) {
            return Difference.of(first, Difference.of(first, operand(result.get(2), first, items, context), 0), 0);
        }
        if (!result.symbol(0).equals("UNION")) {
            throw result.broken("has no operator");
        }
        List<Solid> union = new ArrayList<>(first);
        union.addAll(Difference.of(items.solids(result.get(2)), first, 0));
        return union;
    }

    private static List<Solid> operand(Entity operand, List<Solid> body, Items items, Context context) {
        if (!operand.type().contains("HALFSPACE")) {
            return items.solids(operand);
        }
        if (body.isEmpty()) {
            return body;
        }
        Entity plane = operand.get(0);
        if (!plane.type().equals("IFCPLANE")) {
            throw plane.unsupported();
        }
        Bounds around = Bounds.around(body);
        AffineTransformMatrix3D frame = Frames.position(plane, 0, context);
        boolean above = operand.isFalse(1);
        if (!operand.type().equals("IFCPOLYGONALBOUNDEDHALFSPACE")) {
            return side(frame, above, around);
        }
        AffineTransformMatrix3D place = Frames.position(operand, 2, context);
        double reach = around.diagonal();
        double middle = place.inverse().apply(around.centre()).getZ();
        AffineTransformMatrix3D start = place.multiply(AffineTransformMatrix3D.createTranslation(0, 0, middle - reach));
        List<Solid> prisms = new ArrayList<>();
        for (Region region : new Region(List.of(Profiles.flattened(Curves.ring(operand.get(3), context)))).simple()) {
            prisms.add(Lofts.prism(region, Frames.Z.multiply(2 * reach), start));
        }
        return prisms.isEmpty() ? prisms : Difference.of(prisms, side(frame, !above, Bounds.around(prisms)), 0);
    }

    /** Returns a box that stands for one side of a frame's xy plane, as far as the given bounds are concerned. */
    private static List<Solid> side(AffineTransformMatrix3D frame, boolean above, Bounds around) {
        Vector3D centre = frame.inverse().apply(around.centre());
        double reach = around.diagonal();
        double low = above ? Math.max(0, centre.getZ() - reach) : centre.getZ() - reach;
        double high = above ? centre.getZ() + reach : Math.min(0, centre.getZ() + reach);
        Bounds box = new Bounds(
                centre.getX() - reach, centre.getY() - reach, low, centre.getX() + reach, centre.getY() + reach, high);
        return high - low > Tolerances.POINT ? List.of(Lofts.box(box, frame)) : List.of();
    }
}
