package org.wallcheck.ifc.internal.append;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.wallcheck.ifc.internal.step.StepFile;

/** Finds the entities that an earlier run added and that nothing else has come to use. */
final class EarlierSets {
    private static final String RELATION = "IFCRELDEFINESBYPROPERTIES";
    private static final Set<String> HELD =
            Set.of("IFCPROPERTYSINGLEVALUE", "IFCSIUNIT", "IFCDERIVEDUNIT", "IFCDERIVEDUNITELEMENT");

    private EarlierSets() {}

    static Set<Integer> find(StepFile file, String setName) {
        Set<Integer> ours = new HashSet<>();
        for (int id : file.ids("IFCPROPERTYSET")) {
            if (file.salvage(id).text(2).equals(setName)) {
                ours.add(id);
            }
        }
        if (ours.isEmpty()) {
            return ours;
        }
        List<Integer> sets = List.copyOf(ours);
        for (int id : file.ids(RELATION)) {
            int[] related = file.salvage(id).references(5);
            if (related.length == 1 && ours.contains(related[0])) {
                ours.add(id);
            }
        }
        walk(file, sets, id -> HELD.contains(file.type(id)) && ours.add(id));

        // Taking away one of two entities with the same number would bring the other to life.
        ours.removeIf(id -> !file.isSound(id));

        // Optimisers merge equal properties and units, so one of ours may now serve the architect too.
        List<Integer> users = new ArrayList<>();
        for (int id : file.ids()) {
            if (!file.type(id).equals("IFCCARTESIANPOINT") && !ours.contains(id)) {
                for (int target : file.salvage(id).references()) {
                    if (ours.remove(target)) {
                        users.add(target);
                    }
                }
            }
        }
        walk(file, users, ours::remove);
        return ours;
    }

    /** Follows references from the given entities, going on from each one that the visitor accepts. */
    private static void walk(StepFile file, List<Integer> from, Predicate<Integer> visitor) {
        Deque<Integer> waiting = new ArrayDeque<>(from);
        while (!waiting.isEmpty()) {
            for (int target : file.salvage(waiting.pop()).references()) {
                if (visitor.test(target)) {
                    waiting.push(target);
                }
            }
        }
    }
}
