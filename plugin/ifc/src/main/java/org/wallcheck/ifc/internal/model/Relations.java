package org.wallcheck.ifc.internal.model;

import java.util.HashMap;
import java.util.Map;
import org.wallcheck.ifc.internal.step.Entity;
import org.wallcheck.ifc.internal.step.Ints;
import org.wallcheck.ifc.internal.step.StepFile;

/** The relationships that matter here, as look-ups by entity number. A broken one gives what can be made out. */
final class Relations {
    final Links parts = new Links();
    final Links wholes = new Links();
    final Links containers = new Links();
    final Links types = new Links();
    final Links openings = new Links();
    final Links materials = new Links();
    final Links propertySets = new Links();

    /** From one entity to others, in the order of the relationships' numbers. */
    static final class Links {
        private static final int[] NONE = {};

        private final Map<Integer, Ints> targets = new HashMap<>();

        int[] of(int id) {
            Ints found = targets.get(id);
            return found == null ? NONE : found.toArray();
        }

        /** Returns the first, or -1. */
        int first(int id) {
            Ints found = targets.get(id);
            return found == null ? -1 : found.get(0);
        }

        private void add(int from, int to) {
            Ints found = targets.get(from);
            if (found == null) {
                found = new Ints();
                targets.put(from, found);
            }
            found.add(to);
        }
    }

    Relations(StepFile file, Problems problems) {
        for (int id : file.ids("IFCRELAGGREGATES", "IFCRELNESTS")) {
            Entity relation = file.salvage(id);
            int[] whole = relation.references(4);
            for (int part : whole.length == 1 ? present(file, relation, 5, problems) : Links.NONE) {
                if (part != whole[0] && wholes.first(part) < 0) {
                    parts.add(whole[0], part);
                    wholes.add(part, whole[0]);
                }
            }
        }
        for (int id : file.ids("IFCRELCONTAINEDINSPATIALSTRUCTURE")) {
            Entity relation = file.salvage(id);
            link(present(file, relation, 4, problems), relation, containers);
        }
        for (int id : file.ids("IFCRELVOIDSELEMENT")) {
            Entity relation = file.salvage(id);
            int[] opening = relation.references(5);
            for (int host : present(file, relation, 4, problems)) {
                openings.add(host, opening.length == 1 ? opening[0] : id);
            }
        }
        linkAll(file, "IFCRELDEFINESBYTYPE", types);
        linkAll(file, "IFCRELASSOCIATESMATERIAL", materials);
        linkAll(file, "IFCRELDEFINESBYPROPERTIES", propertySets);
    }

    private static void linkAll(StepFile file, String type, Links links) {
        for (int id : file.ids(type)) {
            Entity relation = file.salvage(id);
            link(relation.references(4), relation, links);
        }
    }

    private static void link(int[] subjects, Entity relation, Links links) {
        for (int target : relation.references(5)) {
            for (int subject : subjects) {
                links.add(subject, target);
            }
        }
    }

    // What is missing may have been a wall, and nothing else would tell of it.
    private static int[] present(StepFile file, Entity relation, int attribute, Problems problems) {
        int[] ids = relation.references(attribute);
        int missing = 0;
        int first = 0;
        for (int id : ids) {
            if (!file.has(id) && missing++ == 0) {
                first = id;
            }
        }
        if (missing > 0) {
            String more = missing > 1 ? ", and to " + (missing - 1) + " more such" : "";
            problems.add(
                    relation.broken("refers to #" + first + ", which is not in the file" + more),
                    "An element may be missing.");
        }
        return ids;
    }
}
