package org.wallcheck.check.internal.mapping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.wallcheck.check.internal.material.Family;
import org.wallcheck.check.internal.material.Vocabulary;
import org.wallcheck.ifc.IfcElement;
import org.wallcheck.ifc.IfcLayer;
import org.wallcheck.ifc.Mesh;

/** Finds the elements that several files share, so that each is counted once. */
final class Twins {
    /** In m: an architect draws the plaster that an engineer leaves out. */
    private static final double SAME_PLACE = 0.05;

    /** One file may have the openings, mitres or hollow cores that the other lacks. */
    private static final double LEAST_VOLUME_RATIO = 0.5;

    private Twins() {}

    private record Group(List<Occurrence> same, double @Nullable [] bounds) {
        IfcElement first() {
            return same.get(0).element();
        }

        boolean admits(Occurrence other) {
            return same.get(same.size() - 1).file() != other.file() && role(first()) == role(other.element());
        }
    }

    /** Returns each element's occurrences, the best described first, in an order that entity numbers do not affect. */
    static List<List<Occurrence>> of(List<List<IfcElement>> models, Vocabulary vocabulary) {
        List<Group> groups = new ArrayList<>();
        for (int file = 0; file < models.size(); file++) {
            Earlier earlier = new Earlier(groups);
            for (IfcElement element : models.get(file)) {
                Occurrence occurrence = new Occurrence(file, element);
                Mesh mesh = element.body().mesh();
                double[] bounds = mesh == null || models.size() == 1 ? null : mesh.bounds();
                Group twin = file == 0 ? null : earlier.twinOf(occurrence, bounds);
                if (twin == null) {
                    groups.add(new Group(new ArrayList<>(List.of(occurrence)), bounds));
                } else {
                    twin.same().add(occurrence);
                }
            }
        }
        for (Group group : models.size() == 1 ? List.<Group>of() : groups) {
            group.same().sort(Comparator.comparingInt(occurrence -> -merit(occurrence.element(), vocabulary)));
        }
        groups.sort(Twins::order);
        return groups.stream().map(Group::same).toList();
    }

    private static int order(Group one, Group other) {
        int order = one.first().guid().compareTo(other.first().guid());
        order = order != 0 ? order : one.first().name().compareTo(other.first().name());
        return order != 0 ? order : Arrays.compare(one.bounds(), other.bounds());
    }

    static int merit(IfcElement element, Vocabulary vocabulary) {
        int material = 0;
        for (IfcLayer layer : element.layers()) {
            Family family = vocabulary.material(layer.material());
            material = Math.max(material, family.mineral() ? 4 : family.unknown() ? 0 : 2);
        }
        return (element.body().mesh() != null ? 8 : 0)
                + material
                + (element.openings().isEmpty() ? 0 : 1);
    }

    static IfcElement.Kind role(IfcElement element) {
        return switch (element.kind()) {
            case ROOF -> IfcElement.Kind.SLAB;
            case MEMBER -> IfcElement.Kind.BEAM;
            default -> element.kind();
        };
    }

    /** The elements of the files before this one. */
    private static final class Earlier {
        private final Map<String, List<Group>> byGuid = new HashMap<>();
        private final STRtree byPlace = new STRtree();

        Earlier(List<Group> groups) {
            for (Group group : groups) {
                for (Occurrence occurrence : group.same()) {
                    byGuid.computeIfAbsent(occurrence.element().guid(), guid -> new ArrayList<>())
                            .add(group);
                }
                double[] bounds = group.bounds();
                if (bounds != null) {
                    byPlace.insert(new Envelope(bounds[0], bounds[0], bounds[1], bounds[1]), group);
                }
            }
        }

        // Copies of one template share GlobalIds, so elements that lie apart are distinct whatever their ids say.
        @Nullable
        Group twinOf(Occurrence occurrence, double @Nullable [] bounds) {
            for (Group group : byGuid.getOrDefault(occurrence.element().guid(), List.of())) {
                if (group.admits(occurrence)
                        && (bounds == null || group.bounds() == null || overlap(bounds, group.bounds()))) {
                    return group;
                }
            }
            return bounds == null ? null : sameBody(occurrence, bounds);
        }

        private @Nullable Group sameBody(Occurrence occurrence, double[] bounds) {
            Envelope corner = new Envelope(bounds[0], bounds[0], bounds[1], bounds[1]);
            corner.expandBy(SAME_PLACE);
            Group best = null;
            double least = SAME_PLACE;
            for (Object near : byPlace.query(corner)) {
                Group group = (Group) near;
                double[] other = Objects.requireNonNull(group.bounds());
                double apart = 0;
                for (int i = 0; i < bounds.length; i++) {
                    apart = Math.max(apart, Math.abs(bounds[i] - other[i]));
                }
                double ratio = occurrence.element().body().volume()
                        / group.first().body().volume();
                if (apart < least
                        && group.first().gone() == occurrence.element().gone()
                        && Math.min(ratio, 1 / ratio) >= LEAST_VOLUME_RATIO
                        && overlap(bounds, other)
                        && group.admits(occurrence)) {
                    best = group;
                    least = apart;
                }
            }
            return best;
        }

        private static boolean overlap(double[] a, double[] b) {
            for (int axis = 0; axis < 3; axis++) {
                if (Math.min(a[axis + 3], b[axis + 3]) - Math.max(a[axis], b[axis]) < 1e-4) {
                    return false;
                }
            }
            return true;
        }
    }
}
