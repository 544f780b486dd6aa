package org.wallcheck.ifc.internal.model;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.wallcheck.ifc.IfcProblem;
import org.wallcheck.ifc.internal.step.Entity;
import org.wallcheck.ifc.internal.step.Ints;
import org.wallcheck.ifc.internal.step.Limits;
import org.wallcheck.ifc.internal.step.Problems;
import org.wallcheck.ifc.internal.step.StepFile;
import org.wallcheck.work.Cores;

/** The relationships that matter here, as look-ups by entity number. A broken one gives what can be made out. */
final class Relations {
    final Links parts = new Links();
    final Links wholes = new Links();
    /** From a projection to its element. */
    final Links hosts = new Links();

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
                found = new Ints(2);
                targets.put(from, found);
            }
            found.add(to);
        }
    }

    Relations(StepFile file, Problems problems) {
        Cores.both(() -> readStructure(file, problems), () -> readDefinitions(file));
    }

    private void readStructure(StepFile file, Problems problems) {
        for (int id : file.ids("IFCRELAGGREGATES", "IFCRELNESTS")) {
            Entity relation = file.salvage(id);
            int[] whole = relation.references(4);
            for (int part : whole.length == 1 ? present(file, relation, 5, problems) : Links.NONE) {
                if (wholes.first(part) < 0 && !isWithin(whole[0], part)) {
                    parts.add(whole[0], part);
                    wholes.add(part, whole[0]);
                }
            }
        }
        for (int id : file.ids("IFCRELCONTAINEDINSPATIALSTRUCTURE")) {
            Entity relation = file.salvage(id);
            link(present(file, relation, 4, problems), relation, containers);
        }
        for (int id : file.ids("IFCRELPROJECTSELEMENT")) {
            Entity relation = file.salvage(id);
            for (int projection : relation.references(5)) {
                for (int host : relation.references(4)) {
                    hosts.add(projection, host);
                }
            }
        }
        readOpenings(file, problems);
    }

    private void readDefinitions(StepFile file) {
        linkAll(file, "IFCRELDEFINESBYTYPE", types);
        linkAll(file, "IFCRELASSOCIATESMATERIAL", materials);
        linkAll(file, "IFCRELDEFINESBYPROPERTIES", propertySets);
    }

    private boolean isWithin(int product, int whole) {
        int id = product;
        for (int step = 0; step < Limits.NESTING && id >= 0 && id != whole; step++) {
            id = wholes.first(id);
        }
        return id >= 0;
    }

    private void readOpenings(StepFile file, Problems problems) {
        Set<Integer> used = new HashSet<>();
        for (int id : file.ids("IFCRELVOIDSELEMENT")) {
            Entity relation = file.salvage(id);
            int[] named = relation.references(5);
            int opening = named.length == 1 ? named[0] : id;
            for (int host : present(file, relation, 4, problems)) {
                openings.add(host, opening);
                used.add(opening);
            }
        }
        for (int id : file.ids("IFCOPENINGELEMENT", "IFCOPENINGSTANDARDCASE")) {
            if (!used.contains(id)) {
                problems.add(IfcProblem.Kind.LOOSE_OPENING, "", file.salvage(id).text(0));
            }
        }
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
                    IfcProblem.Kind.ELEMENT_LOST,
                    relation.broken("refers to #" + first + ", which is not in the file" + more));
        }
        return ids;
    }
}
