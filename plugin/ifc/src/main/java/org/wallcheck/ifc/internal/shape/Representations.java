package org.wallcheck.ifc.internal.shape;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.wallcheck.ifc.internal.solid.Bounds;
import org.wallcheck.ifc.internal.solid.Difference;
import org.wallcheck.ifc.internal.solid.Face;
import org.wallcheck.ifc.internal.solid.Rings;
import org.wallcheck.ifc.internal.solid.Solid;
import org.wallcheck.ifc.internal.step.Entity;
import org.wallcheck.ifc.internal.step.Unreadable;

/** Finds a product's body among its representations. Any number of threads may ask. */
public final class Representations {
    private static final int SHAPE = 6;
    private static final double MOSTLY = 0.75;
    private static final List<String> BODIES = List.of("body", "body-fallback", "facetation", "reference");
    private static final Set<String> NOT_BODIES = Set.of(
            "axis", "box", "footprint", "annotation", "profile", "surface", "clearance", "lighting", "cog", "plan");
    private static final Set<String> NOT_SOLID = Set.of(
            "boundingbox",
            "curve",
            "curve2d",
            "curve3d",
            "geometriccurveset",
            "geometricset",
            "annotation2d",
            "point",
            "edge",
            "vertex",
            "face");

    private final Map<Integer, List<Solid>> shared = new ConcurrentHashMap<>();

    /** Returns the representations that hold the body: nearly always one, or none. */
    public static List<Entity> bodies(Entity product) {
        List<Entity> best = new ArrayList<>(1);
        int bestRank = BODIES.size();
        for (Entity representation : all(product)) {
            String identifier = representation.text(1).toLowerCase(Locale.ROOT);
            int rank = BODIES.contains(identifier) ? BODIES.indexOf(identifier) : BODIES.size();
            if (!NOT_BODIES.contains(identifier)
                    && rank <= bestRank
                    && representation.type().equals("IFCSHAPEREPRESENTATION")
                    && !NOT_SOLID.contains(representation.text(2).toLowerCase(Locale.ROOT))) {
                if (rank < bestRank) {
                    best.clear();
                }
                best.add(representation);
                bestRank = rank;
            }
        }
        return best;
    }

    /** Returns whether a product's body is only for reference, as that of an opening which is already cut. */
    public static boolean isOnlyReference(Entity product) {
        List<Entity> bodies = bodies(product);
        return !bodies.isEmpty() && bodies.get(0).text(1).equalsIgnoreCase("Reference");
    }

    /** Returns the points of a product's reference line, in its own coordinates; none if it has none that can be read. */
    public static List<Vector3D> axis(Entity product, Context context) {
        try {
            for (Entity representation : all(product)) {
                if (representation.text(1).equalsIgnoreCase("Axis") && representation.references(3).length == 1) {
                    return Curves.points(representation.all(3).get(0), context);
                }
            }
        } catch (Unreadable | IllegalArgumentException | IllegalStateException e) {
            // The placement's x axis is the usual reference line.
        }
        return List.of();
    }

    // A broken axis or footprint does not matter beside a sound body.
    private static List<Entity> all(Entity product) {
        if (product.size() <= SHAPE) {
            throw product.broken("has too few attributes");
        }
        if (!product.has(SHAPE)) {
            return List.of();
        }
        Entity shape = product.get(SHAPE);
        if (!shape.type().startsWith("IFCPRODUCT")) {
            throw shape.broken("stands where a shape is expected");
        }
        List<Entity> found = new ArrayList<>();
        Unreadable fault = null;
        for (int id : shape.references(2)) {
            try {
                found.add(shape.follow(id));
            } catch (Unreadable e) {
                fault = e;
            }
        }
        if (fault != null && found.stream().noneMatch(one -> one.text(1).equals("Body"))) {
            throw fault;
        }
        return found;
    }

    /**
     * Returns the solids of a product's bodies, in its own coordinates. A second body is either more of the product or
     * the same again in another form, and counts only if it lies mostly outside the first.
     */
    public Shape shape(List<Entity> bodies, Context context) {
        Items items = new Items(context, shared);
        Shape shape = items.representation(bodies.get(0));
        for (int i = 1; i < bodies.size(); i++) {
            List<Solid> more = items.representation(bodies.get(i)).solids();
            if (Solid.volume(Difference.of(more, shape.solids(), 0)) > MOSTLY * Solid.volume(more)) {
                more.addAll(shape.solids());
                shape = new Shape(more, Map.of());
            }
        }
        return shape;
    }

    /** Returns the faces of a product's body, in its own coordinates. They need not enclose anything. */
    public List<Solid> surfaces(Entity product, Context context) {
        List<Solid> surfaces = new ArrayList<>();
        for (Entity body : bodies(product)) {
            addSurfaces(body, Frames.IDENTITY, surfaces, context);
        }
        return surfaces;
    }

    private void addSurfaces(Entity body, AffineTransformMatrix3D place, List<Solid> surfaces, Context context) {
        context.enter(body);
        for (Entity item : body.all(3)) {
            if (item.type().equals("IFCMAPPEDITEM")) {
                addSurfaces(item.get(0).get(1), place.multiply(Items.mapping(item, context)), surfaces, context);
            } else if (Surfaces.isFaces(item) || item.type().equals("IFCFACETEDBREP")) {
                List<Face> faces = new ArrayList<>();
                Surfaces.faces(Surfaces.isFaces(item) ? item : item.get(0), context)
                        .forEach(patch -> faces.addAll(patch.faces()));
                surfaces.add(new Solid(faces).moved(place));
            } else if (!Items.isDrawing(item)) {
                new Items(context, shared).solids(item).forEach(solid -> surfaces.add(solid.moved(place)));
            }
        }
        context.leave();
    }

    /** Returns the corners of boxes around what can be made out of a product whose body cannot be read. */
    public List<Vector3D> traces(Entity product, Context context) {
        List<Vector3D> traces = new ArrayList<>();
        for (Entity representation : all(product)) {
            for (int item : representation.references(3)) {
                try {
                    trace(representation.follow(item), Frames.IDENTITY, traces, context);
                } catch (Unreadable | IllegalArgumentException | IllegalStateException e) {
                    // The other items may still tell something.
                }
            }
        }
        return traces;
    }

    private void trace(Entity item, AffineTransformMatrix3D place, List<Vector3D> traces, Context context) {
        context.enter(item);
        try {
            String type = item.type();
            if (type.equals("IFCMAPPEDITEM")) {
                for (Entity inner : item.get(0).get(1).all(3)) {
                    trace(inner, place.multiply(Items.mapping(item, context)), traces, context);
                }
            } else if (type.startsWith("IFCBOOLEAN") || type.equals("IFCCSGSOLID")) {
                trace(item.get(type.equals("IFCCSGSOLID") ? 0 : 1), place, traces, context);
            } else if (type.equals("IFCBOUNDINGBOX")) {
                Vector3D corner = context.point(item.get(0));
                Vector3D size = Vector3D.of(context.length(item, 1), context.length(item, 2), context.length(item, 3));
                addCorners(Bounds.of(Rings.of(List.of(corner, corner.add(size)))), place, traces);
            } else if (type.contains("BREP") || Surfaces.isFaces(item)) {
                addCorners(Bounds.of(Rings.of(corners(item, context))), place, traces);
            } else if (type.endsWith("CURVE") || type.equals("IFCPOLYLINE")) {
                addCorners(Bounds.of(Rings.of(Curves.points(item, context))), place, traces);
            } else if (type.startsWith("IFCSECTIONED")) {
                trace(item.get(0), place, traces, context);
            } else {
                addCorners(Bounds.around(new Items(context, shared).solids(item)), place, traces);
            }
        } finally {
            context.leave();
        }
    }

    // The origins of lines, circles and surfaces can lie far from the body, so the walk stays out of them.
    private static List<Vector3D> corners(Entity item, Context context) {
        List<Vector3D> corners = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        Deque<Entity> waiting = new ArrayDeque<>(List.of(item));
        while (!waiting.isEmpty()) {
            Entity entity = waiting.pop();
            context.spend(1);
            try {
                if (entity.type().equals("IFCCARTESIANPOINT")) {
                    corners.add(context.point(entity));
                } else if (entity.type().equals("IFCCARTESIANPOINTLIST3D")) {
                    double[] points = context.pointList(entity);
                    for (int i = 0; i < points.length; i += 3) {
                        corners.add(Rings.point(points, i));
                    }
                } else if (!entity.type().equals("IFCLINE") && !entity.type().contains("PLACEMENT")) {
                    for (int id : entity.references()) {
                        if (seen.add(id)) {
                            waiting.push(entity.follow(id));
                        }
                    }
                }
            } catch (Unreadable e) {
                // The sound faces still show where the body is.
            }
        }
        return corners;
    }

    private static void addCorners(Bounds box, AffineTransformMatrix3D place, List<Vector3D> traces) {
        for (int i = 0; i < 8 && box.x0() <= box.x1(); i++) {
            traces.add(place.apply(Vector3D.of(
                    i % 2 == 0 ? box.x0() : box.x1(), i % 4 < 2 ? box.y0() : box.y1(), i < 4 ? box.z0() : box.z1())));
        }
    }
}
