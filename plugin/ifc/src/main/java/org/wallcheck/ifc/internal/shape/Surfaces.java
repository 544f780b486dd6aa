package org.wallcheck.ifc.internal.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wallcheck.ifc.internal.solid.Difference;
import org.wallcheck.ifc.internal.solid.Region;
import org.wallcheck.ifc.internal.solid.Rings;
import org.wallcheck.ifc.internal.solid.Shells;
import org.wallcheck.ifc.internal.solid.Solid;
import org.wallcheck.ifc.internal.step.Entity;

/** The faces of B-reps, surface models and face sets. */
final class Surfaces {
    private Surfaces() {}

    static List<Solid> brep(Entity brep, Context context) {
        List<Solid> voids = new ArrayList<>();
        for (Entity shell : brep.all(1)) {
            voids.addAll(closed(shell, patches(shell, context)));
        }
        return Difference.of(closed(brep, patches(brep.get(0), context)), voids, 0);
    }

    /** Each shell is a solid if it can be; otherwise they must close together. */
    static List<Solid> model(Entity model, Context context) {
        List<Solid> solids = new ArrayList<>();
        List<Shells.Patch> open = new ArrayList<>();
        for (Entity shell : model.all(0)) {
            List<Shells.Patch> patches = patches(shell, context);
            Solid solid = Shells.close(patches);
            if (solid == null) {
                open.addAll(patches);
            } else {
                solids.add(solid);
            }
        }
        solids.addAll(closed(model, open, solids));
        return solids;
    }

    static List<Solid> closed(Entity item, List<Shells.Patch> patches) {
        return closed(item, patches, List.of());
    }

    static List<Solid> closed(Entity item, List<Shells.Patch> patches, List<Solid> beside) {
        Solid solid = Shells.close(patches);
        if (solid == null && !beside.isEmpty() && Shells.areTrimmings(patches, beside)) {
            return List.of();
        }
        if (solid == null) {
            throw item.unread("is an open surface, which encloses no volume");
        }
        return List.of(solid);
    }

    /** Tells whether an item is only faces, which may close with those of the items beside it. */
    static boolean isFaces(Entity item) {
        return item.type().endsWith("FACESET")
                || item.type().equals("IFCTRIANGULATEDIRREGULARNETWORK")
                || item.type().endsWith("SURFACEMODEL");
    }

    static List<Shells.Patch> faces(Entity item, Context context) {
        if (item.type().startsWith("IFCTRIANGULATED")) {
            return triangulated(item, context);
        }
        if (item.type().equals("IFCPOLYGONALFACESET")) {
            return polygonal(item, context);
        }
        List<Shells.Patch> patches = new ArrayList<>();
        for (Entity shell : item.type().endsWith("SURFACEMODEL") ? item.all(0) : List.of(item)) {
            patches.addAll(patches(shell, context));
        }
        return patches;
    }

    private static List<Shells.Patch> patches(Entity shell, Context context) {
        List<Shells.Patch> patches = new ArrayList<>();
        Map<Integer, double[]> points = new HashMap<>();
        for (int id : shell.references(0)) {
            Entity face = shell.follow(id);
            if (!face.type().contains("FACE")) {
                throw face.broken("stands where a face is expected");
            }
            List<double[]> rings = new ArrayList<>(1);
            for (Entity bound : face.all(0)) {
                double[] ring = loop(bound.get(0), points, context);
                context.spend(1 + ring.length / 9);
                rings.add(bound.isFalse(1) ? Rings.reversed(ring) : ring);
            }
            boolean flat = !face.has(1) || face.get(1).type().equals("IFCPLANE");
            patches.add(flat ? Shells.Patch.flat(Region.of(rings)) : CurvedFaces.patch(face.get(1), rings, context));
        }
        return patches;
    }

    private static double[] loop(Entity loop, Map<Integer, double[]> points, Context context) {
        if (loop.type().equals("IFCEDGELOOP")) {
            return CurvedFaces.ring(loop, context);
        }
        if (!loop.type().equals("IFCPOLYLOOP")) {
            throw loop.unsupported();
        }
        int[] corners = loop.references(0);
        double[] ring = new double[3 * corners.length];
        for (int i = 0; i < corners.length; i++) {
            double[] point = points.get(corners[i]);
            if (point == null) {
                point = context.coordinates(loop.follow(corners[i]));
                points.put(corners[i], point);
            }
            System.arraycopy(point, 0, ring, 3 * i, 3);
        }
        return Rings.distinct(ring);
    }

    private static List<Shells.Patch> triangulated(Entity set, Context context) {
        // The first edition of IFC4 had NormalIndex, a list of lists, where PnIndex is now.
        boolean renumbered = set.has(4) && set.list(4).size() == set.numbers(4).length;
        double[] points = renumbered(set, renumbered ? set.numbers(4) : new double[0], context);
        double[] indices = set.numbers(3);
        if (indices.length % 3 != 0) {
            throw set.broken("has a triangle without three corners");
        }
        context.spend(indices.length / 3);
        List<Shells.Patch> patches = new ArrayList<>(indices.length / 3);
        for (int i = 0; i < indices.length; i += 3) {
            double[] ring = Rings.distinct(picked(set, Arrays.copyOfRange(indices, i, i + 3), points));
            patches.add(Shells.Patch.flat(new Region(List.of(ring))));
        }
        return patches;
    }

    private static List<Shells.Patch> polygonal(Entity set, Context context) {
        double[] points = renumbered(set, set.numbers(3), context);
        List<Shells.Patch> patches = new ArrayList<>();
        for (int id : set.references(2)) {
            Entity face = set.follow(id);
            List<double[]> rings = new ArrayList<>(1);
            rings.add(Rings.distinct(picked(face, face.numbers(0), points)));
            if (face.has(1)) {
                Entity holes = face.list(1);
                for (int i = 0; i < holes.size(); i++) {
                    rings.add(Rings.distinct(picked(face, holes.numbers(i), points)));
                }
            }
            context.spend(rings.size() + rings.get(0).length / 9);
            patches.add(Shells.Patch.flat(Region.of(rings)));
        }
        return patches;
    }

    private static double[] renumbered(Entity set, double[] order, Context context) {
        double[] points = context.pointList(set.get(0));
        return order.length == 0 ? points : picked(set, order, points);
    }

    private static double[] picked(Entity owner, double[] indices, double[] points) {
        double[] picked = new double[3 * indices.length];
        for (int i = 0; i < indices.length; i++) {
            System.arraycopy(points, Curves.offset(owner, indices[i], points), picked, 3 * i, 3);
        }
        return picked;
    }
}
