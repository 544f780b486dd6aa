package org.wallcheck.engine.internal.path;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.result.Assumption;
import org.wallcheck.engine.result.Formula;

/** Lists what the load path inferred, each with the settings that override it. */
final class PathAssumptions {
    private record Key(String subject, String value, String origin, String table, String setting) {
        // The generated methods are slow to link and to run.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key that
                    && subject.equals(that.subject)
                    && table.equals(that.table)
                    && setting.equals(that.setting)
                    && value.equals(that.value)
                    && origin.equals(that.origin);
        }

        @Override
        public int hashCode() {
            return 31 * value.hashCode() + origin.hashCode();
        }
    }

    private final Map<Key, Set<Identity>> groups = new LinkedHashMap<>();

    private PathAssumptions() {}

    static List<Assumption> of(Structure structure, Loading loading) {
        PathAssumptions found = new PathAssumptions();
        structure.walls.forEach(found::addWall);
        structure.decks.forEach(found::addDeck);
        List<Assumption> assumptions = new ArrayList<>();
        if (structure.basis.partitions() == null) {
            assumptions.add(new Assumption(
                    "Allowance for partitions",
                    Formula.number(loading.partitions, 1) + " kN/m²",
                    loading.partitions == 0
                            ? "the model draws its partitions, which count with their own weight"
                            : "the model draws no partitions; EN 1991-1-1 6.3.1.2(8)",
                    "[loads]\npartitions = 1.2",
                    List.of()));
        }
        found.groups.forEach((key, elements) -> assumptions.add(new Assumption(
                key.subject(),
                key.value(),
                key.origin(),
                "[[" + key.table() + "]]\nguid = \""
                        + elements.iterator().next().guid().replaceAll("[^\\w$]", "*") + "\"\n" + key.setting(),
                List.copyOf(elements))));
        return List.copyOf(assumptions);
    }

    private void addWall(WallState state) {
        Wall wall = state.wall;
        if (state.isInferred()) {
            add(
                    new Key(
                            "Load-bearing",
                            state.bearing ? "yes" : "no",
                            state.reason,
                            "walls",
                            "load_bearing = " + !state.bearing),
                    wall.id());
        }
        if (wall.external() == null && state.bearing) {
            boolean external = state.outside != null;
            add(
                    new Key(
                            "External wall",
                            external ? "yes" : "no",
                            external ? "no floor or roof covers one side" : "floors or roofs cover both sides",
                            "walls",
                            "external = " + !external),
                    wall.id());
        }
    }

    private void addDeck(Deck deck) {
        Slab slab = deck.slab;
        Slab.Use use = Objects.requireNonNull(deck.use);
        if (slab.use() != use) {
            String origin =
                    switch (use) {
                        case ROOF -> "nothing is above it";
                        case GROUND -> "it lies at or below ground level with no room under it";
                        case FINISH -> "it lies on another slab";
                        case FLOOR, STAIR -> "a storey lies above it or beside it";
                    };
            add(
                    new Key(
                            "Use of slab",
                            use.name().toLowerCase(Locale.ROOT),
                            origin,
                            "slabs",
                            use == Slab.Use.FLOOR ? "use = \"roof\"" : "use = \"floor\""),
                    slab.id());
        }
        if (deck.sharing == null) {
            return;
        }
        Spanning spanning = deck.sharing.spanning;
        String origin = spanning.oneWay()
                ? "it is light, pitched, on joists or a plank"
                : "it is a level slab of concrete, or lies on columns";
        if (slab.spans() == null) {
            add(
                    new Key(
                            "Slab spans",
                            spanning.oneWay() ? "one way" : "two ways",
                            origin,
                            "slabs",
                            spanning.oneWay() ? "spans = \"two-way\"" : "spans = \"one-way\""),
                    slab.id());
        }
        if (spanning.oneWay() && slab.direction() == null) {
            add(
                    new Key(
                            "Direction of span",
                            "as drawn in the report",
                            "its joists, else its pitch, else the shorter way between supports",
                            "slabs",
                            "direction = 90"),
                    slab.id());
        }
        if (slab.continuous() == null) {
            add(
                    new Key(
                            "Slab is continuous",
                            spanning.continuous() ? "yes" : "no",
                            "level slabs of concrete are, others are not",
                            "slabs",
                            "continuous = " + !spanning.continuous()),
                    slab.id());
        }
    }

    private void add(Key key, Identity element) {
        groups.computeIfAbsent(key, added -> new LinkedHashSet<>()).add(element);
    }
}
