package org.wallcheck.check.internal.questions;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wallcheck.engine.internal.design.Cautious;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Resolution;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.engine.result.Assumption;
import org.wallcheck.engine.result.Result;
import org.wallcheck.engine.result.SlabLoads;
import org.wallcheck.engine.result.SlabResult;
import org.wallcheck.engine.result.Status;
import org.wallcheck.engine.result.WallResult;

/** Finds the assumptions that cannot change any verdict. Where that is not certain, an assumption matters. */
final class Harmless {
    /** Settings whose default is their cautious end, beside those that {@link Cautious} denies. */
    private static final Set<String> CAUTIOUS_DEFAULTS = Set.of("creep", "unit_group");

    /** Settings with which a wall may also turn out worse than was assumed. */
    private static final Set<String> TWO_EDGED = Set.of("stiffened_by", "floor_joint");

    private final Map<Identity, WallResult> walls = new HashMap<>();

    /** The elements that load no wall which needs a verdict, and need none themselves. */
    private final Set<Identity> apart = new HashSet<>();

    private final boolean soil;

    private Harmless(Result result) {
        for (WallResult wall : result.walls()) {
            walls.put(wall.id(), wall);
        }
        for (SlabResult slab : result.slabs()) {
            SlabLoads loads = slab.loads();
            if (loads != null
                    && loads.use() == Slab.Use.GROUND
                    && loads.tributaries().isEmpty()) {
                apart.add(slab.id());
            }
        }
        soil = result.walls().stream()
                .flatMap(wall -> wall.members().stream())
                .anyMatch(member -> member.loads() == null || member.loads().backfill() > 0);
    }

    static Set<Assumption> of(Result result) {
        Harmless harmless = new Harmless(result);
        Set<Assumption> found = Collections.newSetFromMap(new IdentityHashMap<>());
        result.assumptions().stream().filter(harmless::test).forEach(found::add);
        return Collections.unmodifiableSet(found);
    }

    private boolean test(Assumption assumption) {
        Resolution resolution = assumption.cause().resolution();
        List<String> keys = resolution.keys();
        List<Identity> elements = assumption.elements();
        if (elements.isEmpty()) {
            return !soil && !keys.isEmpty() && keys.stream().allMatch(key -> key.startsWith("soil."));
        }
        if (apart.containsAll(elements)) {
            // That a slab lies on the ground is the very reason why it loads nothing.
            return !keys.isEmpty() && !keys.contains("use");
        }
        boolean cautious = resolution.way() == Resolution.Way.STRENGTH
                || (!keys.isEmpty() && keys.stream().allMatch(Harmless::isCautious));
        return cautious
                ? all(elements, Status.PASS)
                : keys.equals(List.of("system")) && all(elements, Status.NOT_APPLICABLE);
    }

    private static boolean isCautious(String key) {
        return CAUTIOUS_DEFAULTS.contains(key)
                || (!TWO_EDGED.contains(key) && Cautious.of(List.of(key)).has(key));
    }

    private boolean all(List<Identity> elements, Status status) {
        return elements.stream().map(walls::get).allMatch(wall -> wall != null && wall.status() == status);
    }
}
