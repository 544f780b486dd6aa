package org.wallcheck.check.internal.mapping;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.wallcheck.check.internal.idealise.DegenerateBody;
import org.wallcheck.check.internal.idealise.PlumbLines;
import org.wallcheck.check.internal.material.Vocabulary;
import org.wallcheck.engine.model.Box;
import org.wallcheck.ifc.IfcElement;
import org.wallcheck.ifc.Mesh;
import org.wallcheck.work.Cancellation;

/** Finds the elements that another file has too, divided differently, so that the two do not both weigh. */
final class Divisions {
    /** In m: an architect draws the plaster that an engineer leaves out. */
    private static final double MARGIN = 0.05;

    private static final double WHOLLY = 0.97;

    private record Body(Item item, Mesh mesh, Box box) {}

    private Divisions() {}

    /** Returns those that lie wholly within what is kept of other files. The worst described go first. */
    static Set<Item> repeated(List<Item> items, Vocabulary vocabulary) {
        List<Body> bodies = new ArrayList<>();
        for (Item item : items) {
            Mesh mesh = item.element.body().mesh();
            if (mesh != null && item.isPresent() && item.same.size() == 1) {
                double[] box = mesh.bounds();
                bodies.add(new Body(item, mesh, new Box(box[0], box[1], box[2], box[3], box[4], box[5])));
            }
        }
        bodies.sort(Comparator.comparingInt((Body body) -> Twins.merit(body.item().element, vocabulary))
                .thenComparingInt(body -> -file(body)));
        Neighbours<Body> all = new Neighbours<>(bodies, Body::box);
        Set<Item> repeated = new HashSet<>();
        for (Body body : bodies) {
            Cancellation.checkpoint();
            IfcElement element = body.item().element;
            List<Mesh> others = all.near(body.box(), MARGIN).stream()
                    .filter(other -> file(other) != file(body)
                            && !repeated.contains(other.item())
                            && Twins.role(other.item().element) == Twins.role(element)
                            && other.box().minZ() < body.box().maxZ()
                            && other.box().maxZ() > body.box().minZ()
                            && !isBeside(body, other))
                    .map(Body::mesh)
                    .toList();
            if (!others.isEmpty() && isWithin(body, others)) {
                repeated.add(body.item());
            }
        }
        return repeated;
    }

    /** A thin leaf or screed lies within the margin of its neighbour, but is not that neighbour. */
    private static boolean isBeside(Body body, Body other) {
        try {
            return PlumbLines.shareWithin(body.mesh(), List.of(other.mesh()), 0, false) < 0.02;
        } catch (DegenerateBody degenerate) {
            return true;
        }
    }

    private static boolean isWithin(Body body, List<Mesh> others) {
        return PlumbLines.shareWithin(
                        body.mesh(), others, MARGIN, body.item().element.kind() == IfcElement.Kind.WALL)
                >= WHOLLY;
    }

    private static int file(Body body) {
        return body.item().same.get(0).file();
    }
}
