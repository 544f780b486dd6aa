package org.wallcheck.ifc.internal.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.wallcheck.ifc.internal.step.Entity;
import org.wallcheck.ifc.internal.step.Limits;
import org.wallcheck.ifc.internal.step.StepFile;

/** Where products stand in the world. Any number of threads may ask. */
public final class Placements {
    private static final int PLACEMENT = 5;

    private final StepFile file;
    private final Map<Integer, Placed> known = new ConcurrentHashMap<>();
    private final Map<Integer, Integer> gridOfAxis = new HashMap<>();

    private record Placed(AffineTransformMatrix3D world, int depth) {}

    public Placements(StepFile file) {
        this.file = file;
        for (int grid : file.ids("IFCGRID")) {
            for (int axis : file.salvage(grid).references()) {
                gridOfAxis.put(axis, grid);
            }
        }
    }

    /** Returns the transform from a product's own coordinates to the world's. */
    public AffineTransformMatrix3D of(Entity product, Context context) {
        List<Entity> chain = new ArrayList<>(2);
        Placed placed = new Placed(Frames.IDENTITY, 0);
        Entity holder = product;
        int attribute = PLACEMENT;
        while (holder.has(attribute) && chain.size() <= Limits.CHAIN) {
            Placed found = known.get(holder.reference(attribute));
            if (found != null) {
                placed = found;
                break;
            }
            Entity placement = holder.get(attribute);
            chain.add(placement);
            boolean onGrid = placement.type().equals("IFCGRIDPLACEMENT");
            holder = onGrid ? grid(placement) : placement;
            attribute = onGrid ? PLACEMENT : 0;
        }
        if (placed.depth() + chain.size() > Limits.CHAIN) {
            throw product.broken("has a placement that is relative to itself, or " + Limits.CHAIN + " deep");
        }
        for (int i = chain.size() - 1; i >= 0; i--) {
            placed = new Placed(placed.world().multiply(local(chain.get(i), context)), placed.depth() + 1);
            known.put(chain.get(i).id(), placed);
        }
        return placed.world();
    }

    private static AffineTransformMatrix3D local(Entity placement, Context context) {
        return switch (placement.type()) {
            case "IFCLOCALPLACEMENT" -> Frames.position(placement, 1, context);
            case "IFCGRIDPLACEMENT" -> onGrid(placement, context);
            case "IFCLINEARPLACEMENT" -> {
                if (!placement.has(2)) {
                    throw placement.unsupported();
                }
                yield Frames.position(placement, 2, context);
            }
            default -> throw placement.broken("stands where a placement is expected");
        };
    }

    // IFC4X3 put an attribute before these two.
    private static int location(Entity placement) {
        return Math.max(0, placement.size() - 2);
    }

    private Entity grid(Entity placement) {
        int[] axes = placement.get(location(placement)).references(0);
        Integer grid = axes.length == 2 ? gridOfAxis.get(axes[0]) : null;
        if (grid == null) {
            throw placement.broken("is on no grid");
        }
        return file.get(grid);
    }

    private static AffineTransformMatrix3D onGrid(Entity placement, Context context) {
        int location = location(placement);
        Vector3D origin = crossing(placement.get(location), context);
        Vector3D x = Frames.X;
        if (placement.has(location + 1)) {
            Entity towards = placement.get(location + 1);
            x = towards.type().equals("IFCDIRECTION")
                    ? Frames.direction(towards)
                    : origin.vectorTo(crossing(towards, context));
        }
        return Frames.frame(origin, Frames.Z, x);
    }

    private static Vector3D crossing(Entity intersection, Context context) {
        double[] offsets = Arrays.copyOf(intersection.numbers(1), 3);
        Vector3D[] points = new Vector3D[2];
        Vector3D[] runs = new Vector3D[2];
        for (int i = 0; i < 2; i++) {
            Entity axis = intersection.list(0).get(i);
            List<Vector3D> line = Curves.points(axis.get(1), context);
            if (line.size() != 2) {
                throw axis.unread("is not straight");
            }
            runs[i] = line.get(0).directionTo(line.get(1)).multiply(axis.isFalse(2) ? -1 : 1);
            points[i] = line.get(0).add(context.scaled(intersection, offsets[i]), Frames.Z.cross(runs[i]));
        }
        double along = points[0].vectorTo(points[1]).cross(runs[1]).getZ()
                / runs[0].cross(runs[1]).getZ();
        if (!Double.isFinite(along)) {
            throw intersection.broken("has parallel axes");
        }
        return points[0].add(along, runs[0]).add(context.scaled(intersection, offsets[2]), Frames.Z);
    }
}
