package org.wallcheck.ifc.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wallcheck.ifc.GeometryKernel;
import org.wallcheck.ifc.IfcBody;
import org.wallcheck.ifc.IfcElement;
import org.wallcheck.ifc.IfcSource;
import org.wallcheck.ifc.Mesh;
import org.wallcheck.ifc.ReadOptions;
import org.wallcheck.ifc.internal.solid.Meshes;
import org.wallcheck.work.Cancellation;

/** Asks the geometry kernel for the bodies that it is to read, and does not even look for it if there are none. */
final class SecondReader {
    private static final String NAME = "ifcopenshell";
    private static final String INSTALL = "wallcheck setup ifcopenshell";

    /**
     * An element as the built-in reader left it.
     *
     * @param beyondUs whether it has a body that the built-in reader could not manage
     * @param scale by how much the kernel's lengths are out, as it takes the unit that the first project declares
     */
    record Draft(
            IfcElement element, List<Integer> pieces, List<Integer> unreadOpenings, boolean beyondUs, double scale) {}

    private SecondReader() {}

    static @Nullable GeometryKernel installed() {
        return ServiceLoader.load(GeometryKernel.class, GeometryKernel.class.getClassLoader())
                .findFirst()
                .orElse(null);
    }

    static List<IfcElement> complete(
            List<Draft> drafts, IfcSource source, ReadOptions options, Supplier<@Nullable GeometryKernel> kernels) {
        boolean all = options.geometry() == ReadOptions.Geometry.IFCOPENSHELL;
        Set<Integer> wanted = new TreeSet<>();
        for (Draft draft : drafts) {
            if (isWanted(draft, all)) {
                wanted.addAll(draft.pieces());
                wanted.addAll(draft.unreadOpenings());
            }
        }
        Map<Integer, GeometryKernel.Answer> answers = Map.of();
        String silence = "IfcOpenShell may read it: run `" + INSTALL + "`";
        if (options.geometry() == ReadOptions.Geometry.BUILTIN) {
            silence += " and use --geometry auto";
        } else if (!wanted.isEmpty()) {
            GeometryKernel kernel = kernels.get();
            if (kernel != null) {
                answers = kernel.read(source, List.copyOf(wanted), options.python(), options.cancelled());
                Cancellation.checkpoint();
            }
        }
        List<IfcElement> elements = new ArrayList<>(drafts.size());
        for (Draft draft : drafts) {
            IfcElement element = draft.element();
            elements.add(isWanted(draft, all) ? with(element, body(draft, answers, silence, all)) : element);
        }
        return elements;
    }

    private static boolean isWanted(Draft draft, boolean all) {
        return draft.beyondUs() || (all && draft.element().body().mesh() != null);
    }

    private static IfcBody body(Draft draft, Map<Integer, GeometryKernel.Answer> answers, String silence, boolean all) {
        IfcBody ours = draft.element().body();
        List<Mesh> meshes = new ArrayList<>();
        // The kernel passes over an opening that it cannot read, so it must show that it reads each one that we could
        // not.
        List<Integer> needed = new ArrayList<>(draft.pieces());
        needed.addAll(draft.unreadOpenings());
        for (int entity : needed) {
            GeometryKernel.Answer answer = answers.get(entity);
            Mesh mesh = answer == null ? null : answer.mesh();
            Mesh solid = mesh == null ? null : Meshes.solid(mesh);
            if (solid == null) {
                String theirs = answer == null
                        ? silence
                        : mesh == null ? String.valueOf(answer.problem()) : "IfcOpenShell gives no closed solid either";
                String problem = ours.problem() == null ? theirs : ours.problem() + "; " + theirs;
                return new IfcBody(
                        null,
                        0,
                        all ? NAME : ours.reader(),
                        problem,
                        false,
                        ours.mesh() == null ? ours.near() : ours.mesh().bounds(),
                        ours.drawnBy(),
                        ours.lack() == IfcBody.Lack.INTERNAL_ERROR
                                ? ours.lack()
                                : answer == null || answer.untried()
                                        ? IfcBody.Lack.BEYOND_READER
                                        : IfcBody.Lack.BEYOND_BOTH_READERS,
                        problem);
            }
            meshes.add(solid);
        }
        Mesh mesh = Meshes.joined(meshes.subList(0, draft.pieces().size()));
        if (draft.scale() != 1) {
            mesh = new Mesh(
                    Arrays.stream(mesh.points())
                            .map(value -> value * draft.scale())
                            .toArray(),
                    mesh.triangles());
        }
        return new IfcBody(mesh, mesh.volume(), NAME, null, false, null, ours.drawnBy());
    }

    private static IfcElement with(IfcElement element, IfcBody body) {
        return element.with(element.guid(), body);
    }
}
