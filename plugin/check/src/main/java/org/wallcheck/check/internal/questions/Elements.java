package org.wallcheck.check.internal.questions;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.wallcheck.check.internal.mapping.Mapped;
import org.wallcheck.check.internal.settings.InputSet;
import org.wallcheck.check.internal.settings.Rule;
import org.wallcheck.check.internal.settings.Selectors;
import org.wallcheck.check.internal.settings.Target;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Unread;
import org.wallcheck.engine.model.Wall;

/** A building's walls and slabs as settings know them. */
public final class Elements {
    private final Mapped mapped;
    private final Map<Identity, Wall> walls = new HashMap<>();
    private final Selectors wallSelectors;
    private final Selectors slabSelectors;

    /** Takes the walls that need no verdict, which a rule for their type may take in too. */
    public Elements(Mapped mapped, Predicate<Identity> idle) {
        this.mapped = mapped;
        Map<Identity, List<Rule.Labels>> wallLabels = new HashMap<>();
        Map<Identity, List<Rule.Labels>> slabLabels = new HashMap<>();
        for (Wall wall : mapped.building().walls()) {
            walls.put(wall.id(), wall);
            wallLabels.put(wall.id(), labels(wall.id(), wall.material().name()));
        }
        mapped.building()
                .slabs()
                .forEach(slab -> slabLabels.put(
                        slab.id(), labels(slab.id(), slab.material().name())));
        for (Unread unread : mapped.building().unread()) {
            if (unread.kind() == Unread.Kind.WALL) {
                wallLabels.put(unread.id(), labels(unread.id(), ""));
            }
        }
        wallSelectors = new Selectors(Target.WALLS, wallLabels, idle);
        slabSelectors = new Selectors(Target.SLABS, slabLabels, id -> false);
    }

    public Selectors walls() {
        return wallSelectors;
    }

    public Selectors slabs() {
        return slabSelectors;
    }

    public Wall wall(Identity id) {
        return Objects.requireNonNull(walls.get(id), id::label);
    }

    /** Returns whether a wall was read and has a system, so that a rule for its type changes nothing that the user said. */
    public boolean followsItsType(Identity id) {
        Wall wall = walls.get(id);
        return wall != null && wall.system() != null && !wall.options().has("designed_elsewhere");
    }

    boolean isWall(Identity id) {
        return walls.containsKey(id);
    }

    /** Returns what like elements share: their type, or their name if they have none. */
    String kind(Identity id) {
        return type(id).isBlank() ? id.name() : type(id);
    }

    public String type(Identity id) {
        return mapped.of(id).get(0).element().typeName();
    }

    /** Returns the keys that a wall sets in its own property set, which wins over every rule. */
    public Set<String> ownKeys(Identity id) {
        return InputSet.keys(mapped.of(id).stream().map(copy -> copy.element()).toList(), Target.WALLS);
    }

    /** Returns the walls' distinct thicknesses in mm, from the least up. */
    public List<Long> thicknesses(Collection<Identity> ids) {
        return ids.stream().map(id -> millimetres(wall(id))).distinct().sorted().toList();
    }

    /** Returns a wall's thickness to the nearest 5 mm. */
    static long millimetres(Wall wall) {
        return Math.round(wall.shape().thickness() * 200) * 5;
    }

    private List<Rule.Labels> labels(Identity id, String material) {

        return mapped.of(id).stream()
                .map(copy -> Rule.Labels.of(copy.element(), material))
                .toList();
    }
}
