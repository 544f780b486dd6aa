package org.wallcheck.ifc.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.wallcheck.ifc.IfcBody;
import org.wallcheck.ifc.IfcBody.Lack;
import org.wallcheck.ifc.IfcElement.Kind;
import org.wallcheck.ifc.IfcOpening;
import org.wallcheck.ifc.IfcProblem;
import org.wallcheck.ifc.Mesh;
import org.wallcheck.ifc.internal.shape.Context;
import org.wallcheck.ifc.internal.shape.Placements;
import org.wallcheck.ifc.internal.shape.Representations;
import org.wallcheck.ifc.internal.shape.Shape;
import org.wallcheck.ifc.internal.solid.Bounds;
import org.wallcheck.ifc.internal.solid.Difference;
import org.wallcheck.ifc.internal.solid.Meshes;
import org.wallcheck.ifc.internal.solid.Rings;
import org.wallcheck.ifc.internal.solid.Solid;
import org.wallcheck.ifc.internal.solid.Tolerances;
import org.wallcheck.ifc.internal.step.Entity;
import org.wallcheck.ifc.internal.step.Limits;
import org.wallcheck.ifc.internal.step.Problems;
import org.wallcheck.ifc.internal.step.StepFile;
import org.wallcheck.ifc.internal.step.Units;
import org.wallcheck.ifc.internal.step.Unreadable;
import org.wallcheck.work.Cancellation;

/** Builds an element's body from its pieces and openings, in its own coordinates. Any number of threads may ask. */
final class Bodies {
    static final String BUILTIN = "builtin";

    private final StepFile file;
    private final Relations relations;
    private final Placements placements;
    private final Units units;
    private final Problems problems;
    private final Representations representations = new Representations();

    /**
     * @param placement null if even that could not be read
     * @param drawn the solids before openings, by part or, for an element with a shape of its own, by item
     * @param unreadOpenings the numbers of those that have a shape which could not be read
     * @param beyondUs whether there is a body that another reader might manage
     */
    record Built(
            IfcBody body,
            List<IfcOpening> openings,
            @Nullable AffineTransformMatrix3D placement,
            Map<Integer, List<Solid>> drawn,
            List<Integer> unreadOpenings,
            boolean beyondUs) {}

    Bodies(StepFile file, Relations relations, Placements placements, Units units, Problems problems) {
        this.file = file;
        this.relations = relations;
        this.placements = placements;
        this.units = units;
        this.problems = problems;
    }

    Built build(Selection.Choice choice, String guid) {
        Job job = new Job(choice, guid);
        try {
            return job.run();
        } catch (Unreadable fault) {
            if (fault.isBroken()) {
                problems.add(IfcProblem.Kind.BODY_LOST, fault, guid);
            }
            return job.without(fault.isBroken() ? Lack.BROKEN : Lack.BEYOND_READER, fault.reason());
        } catch (Cancellation.Cancelled cancelled) {
            throw cancelled;
        } catch (RuntimeException fault) {
            if (Faults.isDegenerate(fault)) {
                return job.without(Lack.BEYOND_READER, "its geometry is degenerate");
            }
            // A bug of ours costs the element and what carries it, not the check.
            problems.add(IfcProblem.Kind.INTERNAL_ERROR, Faults.trace(fault), guid);
            return job.without(Lack.INTERNAL_ERROR, "Wallcheck's reader failed on it, through a fault of its own");
        }
    }

    List<Vector3D> axis(Entity product) {
        return Representations.axis(
                product, new Context(units.factor("LENGTHUNIT"), units.factor("PLANEANGLEUNIT"), true));
    }

    /** Returns a product's faces, closed or not, or null if it has none that can be read. */
    @Nullable
    Mesh surface(int id) {
        Context context = new Context(units.factor("LENGTHUNIT"), units.factor("PLANEANGLEUNIT"), true);
        try {
            Entity product = file.get(id);
            Mesh mesh = Meshes.of(representations.surfaces(product, context), placements.of(product, context));
            return mesh.triangles().length == 0 ? null : mesh;
        } catch (Unreadable | IllegalArgumentException | IllegalStateException e) {
            return null;
        }
    }

    private final class Job {
        private final Selection.Choice choice;
        private final String guid;
        private final Context context;
        private final Map<Integer, List<Solid>> cutters = new LinkedHashMap<>();
        private final Map<Integer, List<Solid>> drawn = new LinkedHashMap<>();
        private final List<IfcOpening> openings = new ArrayList<>();
        private final List<Integer> unreadOpenings = new ArrayList<>(0);
        private @Nullable AffineTransformMatrix3D placement;
        private @Nullable Unreadable openingFault;

        Job(Selection.Choice choice, String guid) {
            this.choice = choice;
            this.guid = guid;
            context = context();
        }

        private Context context() {
            Kind kind = choice.kind();
            boolean coarse =
                    kind == Kind.BEAM || kind == Kind.MEMBER || kind == Kind.CURTAIN_WALL || kind == Kind.OTHER;
            return new Context(units.factor("LENGTHUNIT"), units.factor("PLANEANGLEUNIT"), coarse);
        }

        Built run() {
            AffineTransformMatrix3D world = placements.of(file.get(choice.id()), context);
            placement = world;
            if (choice.pieces().isEmpty()) {
                return without(Lack.MEMBERS_LISTED, IfcBody.MEMBERS_LISTED);
            }
            List<List<Solid>> cuts = new ArrayList<>();
            for (int piece : choice.pieces()) {
                cuts.add(cutters(piece, world));
            }
            List<Solid> body = new ArrayList<>();
            boolean shaped = false;
            for (int i = 0; i < cuts.size(); i++) {
                int piece = choice.pieces().get(i);
                Shape shape = shape(file.get(piece), world);
                if (shape != null) {
                    shaped = true;
                    drawn.putAll(piece == choice.id() ? shape.byItem() : Map.of(piece, shape.solids()));
                    body.addAll(Difference.of(shape.solids(), cuts.get(i), Tolerances.OPENING_REACH));
                }
            }
            if (!shaped) {
                return without(Lack.NO_SHAPE, "the model gives it no body");
            }
            if (openingFault != null) {
                throw openingFault;
            }
            Mesh mesh = Meshes.of(body, world);
            double volume = mesh.volume();
            if (!(volume > 0) || Double.isInfinite(volume)) {
                return without(Lack.NO_VOLUME, "its body has no volume, or its openings and clippings leave none");
            }
            IfcBody read = new IfcBody(mesh, volume, BUILTIN, null, false, null, drawnBy());
            return new Built(read, sortedOpenings(), world, drawn, List.of(), false);
        }

        /** Returns a product's shape in the element's coordinates, or null if it has no body. */
        private @Nullable Shape shape(Entity product, AffineTransformMatrix3D world) {
            List<Entity> shapes = Representations.bodies(product);
            if (shapes.isEmpty()) {
                return null;
            }
            Shape shape = representations.shape(shapes, context);
            if (product.id() == choice.id()) {
                return shape;
            }
            AffineTransformMatrix3D relative = world.inverse().multiply(placements.of(product, context));
            List<Solid> moved = new ArrayList<>(shape.solids().size());
            for (Solid solid : shape.solids()) {
                moved.add(solid.moved(relative));
            }
            return new Shape(moved, Map.of());
        }

        /** An opening cuts the product that it hangs on, and all the parts of that. */
        private List<Solid> cutters(int piece, AffineTransformMatrix3D world) {
            List<Solid> all = new ArrayList<>();
            int host = piece;
            for (int step = 0; step < Limits.NESTING && host >= 0; step++) {
                for (int opening : byGlobalId(relations.openings.of(host))) {
                    all.addAll(cutters.computeIfAbsent(opening, id -> opening(id, world)));
                }
                host = relations.wholes.first(host);
            }
            return all;
        }

        private List<Solid> opening(int id, AffineTransformMatrix3D world) {
            List<Solid> solids = null;
            boolean cuts = true;
            try {
                if (file.type(id).equals("IFCRELVOIDSELEMENT")) {
                    throw file.salvage(id).broken("names no opening");
                }
                // IFC4, IfcOpeningElement: a Reference shape shows a hole that the body already has.
                cuts = !Representations.isOnlyReference(file.get(id));
                Shape shape = shape(file.get(id), world);
                solids = shape == null ? null : shape.solids();
                if (solids == null) {
                    problems.add(IfcProblem.Kind.OPENING_WITHOUT_BODY, "", guid);
                }
            } catch (Unreadable fault) {
                if (cuts) {
                    unreadOpenings.add(id);
                    String reason = "in one of its openings, " + fault.reason();
                    openingFault = fault.isBroken() ? Unreadable.broken(reason) : Unreadable.shape(reason);
                }
            }
            if (file.type(id).startsWith("IFCOPENING")) {
                Entity opening = file.salvage(id);
                Mesh mesh = solids == null || solids.isEmpty() ? null : Meshes.of(solids, world);
                openings.add(new IfcOpening(id, opening.text(0), opening.text(2), mesh));
            }
            return solids == null || !cuts ? List.of() : solids;
        }

        // The order of cutting decides the triangles, and so the last digits, which must not depend on entity numbers.
        private int[] byGlobalId(int[] ids) {
            return ids.length < 2
                    ? ids
                    : Arrays.stream(ids)
                            .boxed()
                            .sorted(Comparator.comparing(
                                    id -> file.has(id) ? file.salvage(id).text(0) : ""))
                            .mapToInt(Integer::intValue)
                            .toArray();
        }

        private List<IfcOpening> sortedOpenings() {
            openings.sort(Comparator.comparing(IfcOpening::guid));
            return List.copyOf(openings);
        }

        private List<String> drawnBy() {
            List<String> guids = new ArrayList<>();
            for (int piece : choice.pieces()) {
                if (file.has(piece)) {
                    guids.add(piece == choice.id() ? guid : file.salvage(piece).text(0));
                }
            }
            return guids.isEmpty() ? List.of(guid) : List.copyOf(guids);
        }

        Built without(Lack lack, String problem) {
            boolean beyondUs = lack == Lack.BEYOND_READER || lack == Lack.INTERNAL_ERROR;
            boolean absent = !beyondUs && lack != Lack.BROKEN;
            IfcBody body = new IfcBody(null, 0, BUILTIN, problem, absent, near(), drawnBy(), lack, problem);
            return new Built(body, sortedOpenings(), placement, Map.of(), unreadOpenings, beyondUs);
        }

        private double @Nullable [] near() {
            List<Vector3D> points = new ArrayList<>();
            Context fresh = context();
            for (int piece : choice.pieces()) {
                try {
                    Entity product = file.salvage(piece);
                    AffineTransformMatrix3D world = placements.of(product, fresh);
                    for (Vector3D trace : representations.traces(product, fresh)) {
                        points.add(world.apply(trace));
                    }
                } catch (Unreadable | IllegalArgumentException | IllegalStateException e) {
                    // Other pieces, or the placement, may still tell where it is.
                }
            }
            if (points.isEmpty() && placement != null) {
                points.add(placement.apply(Vector3D.ZERO));
            }
            return points.isEmpty() ? null : Bounds.of(Rings.of(points)).toArray();
        }
    }
}
