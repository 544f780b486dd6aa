package org.wallcheck.ifc.internal.shape;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.wallcheck.ifc.internal.solid.Shells;
import org.wallcheck.ifc.internal.solid.Solid;
import org.wallcheck.ifc.internal.step.Entity;
import org.wallcheck.ifc.internal.step.Unreadable;

/** Turns the items of a shape representation into solids. */
final class Items {
    private final Context context;
    private final Map<Integer, List<Solid>> shared;
    private int mappings;

    /** @param shared the B-reps and face sets of mapped representations, which many elements use */
    Items(Context context, Map<Integer, List<Solid>> shared) {
        this.context = context;
        this.shared = shared;
    }

    /** Some exporters give each colour of one solid an item of its own, so open items get to close together. */
    Shape representation(Entity representation) {
        List<Solid> solids = new ArrayList<>();
        List<Entity> open = new ArrayList<>();
        Map<Integer, List<Solid>> byItem = new LinkedHashMap<>(2);
        for (Entity item : representation.all(3)) {
            try {
                if (!isDrawing(item) && !byItem.containsKey(item.id())) {
                    List<Solid> read = solids(item);
                    byItem.put(item.id(), read);
                    solids.addAll(read);
                }
            } catch (Unreadable fault) {
                if (fault.isBroken() || !Surfaces.isFaces(item)) {
                    throw fault;
                }
                open.add(item);
            }
        }
        if (!open.isEmpty()) {
            List<Shells.Patch> patches = new ArrayList<>();
            for (Entity item : open) {
                patches.addAll(Surfaces.faces(item, context));
            }
            solids.addAll(Surfaces.closed(open.get(0), patches, solids));
        }
        solids.removeIf(solid -> solid.faces().isEmpty());
        return new Shape(solids, open.isEmpty() ? byItem : Map.of());
    }

    static boolean isDrawing(Entity item) {
        return switch (item.type()) {
            case "IFCPOLYLINE",
                    "IFCINDEXEDPOLYCURVE",
                    "IFCTRIMMEDCURVE",
                    "IFCCOMPOSITECURVE",
                    "IFCGEOMETRICCURVESET",
                    "IFCGEOMETRICSET",
                    "IFCCARTESIANPOINT",
                    "IFCSTYLEDITEM" -> true;
            default -> false;
        };
    }

    List<Solid> solids(Entity item) {
        context.enter(item);
        try {
            boolean reused = mappings > 0 && (item.type().endsWith("BREP") || Surfaces.isFaces(item));
            List<Solid> solids = reused ? shared.get(item.id()) : null;
            if (solids == null) {
                solids = new ArrayList<>(read(item));
                solids.removeIf(solid -> solid.faces().isEmpty());
                if (reused) {
                    shared.put(item.id(), solids);
                }
            }
            return solids;
        } finally {
            context.leave();
        }
    }

    private List<Solid> read(Entity item) {
        return switch (item.type()) {
            case "IFCEXTRUDEDAREASOLID", "IFCEXTRUDEDAREASOLIDTAPERED" -> Sweeps.extruded(item, context);
            case "IFCBOOLEANCLIPPINGRESULT", "IFCBOOLEANRESULT" -> Booleans.result(item, this, context);
            case "IFCMAPPEDITEM" -> mapped(item);
            case "IFCFACETEDBREP", "IFCFACETEDBREPWITHVOIDS", "IFCADVANCEDBREP", "IFCADVANCEDBREPWITHVOIDS" ->
                Surfaces.brep(item, context);
            case "IFCSHELLBASEDSURFACEMODEL", "IFCFACEBASEDSURFACEMODEL" -> Surfaces.model(item, context);
            case "IFCTRIANGULATEDFACESET", "IFCPOLYGONALFACESET" ->
                Surfaces.closed(item, Surfaces.faces(item, context));
            case "IFCCSGSOLID" -> solids(item.get(0));
            case "IFCREVOLVEDAREASOLID" -> Sweeps.revolved(item, context);
            case "IFCSURFACECURVESWEPTAREASOLID", "IFCFIXEDREFERENCESWEPTAREASOLID" -> Sweeps.alongCurve(item, context);
            case "IFCSWEPTDISKSOLID", "IFCSWEPTDISKSOLIDPOLYGONAL" -> Sweeps.disk(item, context);
            case "IFCBLOCK", "IFCRECTANGULARPYRAMID", "IFCRIGHTCIRCULARCYLINDER", "IFCRIGHTCIRCULARCONE", "IFCSPHERE" ->
                Sweeps.primitive(item, context);
            default -> throw item.unsupported();
        };
    }

    private List<Solid> mapped(Entity item) {
        AffineTransformMatrix3D transform = mapping(item, context);
        List<Solid> solids = new ArrayList<>();
        mappings++;
        try {
            for (Solid solid : representation(item.get(0).get(1)).solids()) {
                context.spend(solid.faces().size());
                solids.add(solid.moved(transform));
            }
        } finally {
            mappings--;
        }
        return solids;
    }

    static AffineTransformMatrix3D mapping(Entity item, Context context) {
        return Frames.operator(item.get(1), context).multiply(Frames.position(item.get(0), 0, context));
    }
}
