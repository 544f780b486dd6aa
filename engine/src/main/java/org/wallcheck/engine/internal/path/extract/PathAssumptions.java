package org.wallcheck.engine.internal.path.extract;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.path.actions.Action;
import org.wallcheck.engine.internal.path.cause.PathCause;
import org.wallcheck.engine.internal.path.cause.RoleCause;
import org.wallcheck.engine.internal.path.connect.Role;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.internal.path.parts.Part;
import org.wallcheck.engine.internal.path.parts.Transfer;
import org.wallcheck.engine.internal.path.share.Sharing;
import org.wallcheck.engine.internal.path.share.Spanning;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Resolution;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.engine.result.Assumption;

/** Lists what the load path inferred, each with the settings that restate it. */
final class PathAssumptions {
    private static final Pattern PLAIN_GUID = Pattern.compile("[\\w$-]+");

    private final Analysis analysis;
    private final Map<Kind, Set<Identity>> groups = new LinkedHashMap<>();

    /**
     * What elements that are listed together have in common.
     *
     * @param why a wall's role was inferred
     * @param value of the cause's setting, as TOML; empty where no setting restates it
     */
    private record Kind(PathCause cause, @Nullable RoleCause why, String value) {}

    private PathAssumptions(Analysis analysis) {
        this.analysis = analysis;
    }

    static List<Assumption> of(Analysis analysis) {
        PathAssumptions found = new PathAssumptions(analysis);
        analysis.parts().walls().stream().filter(wall -> !wall.isEmpty()).forEach(found::addWall);
        analysis.parts().decks().forEach(found::addDeck);
        List<Assumption> assumptions = new ArrayList<>();
        if (analysis.basis().partitions() == null) {
            double load = analysis.loads().partitions();
            Cause cause = (load == 0 ? PathCause.PARTITIONS_DRAWN : PathCause.PARTITIONS_ALLOWED)
                    .cause()
                    .with("load", load);
            assumptions.add(new Assumption(cause, "[loads]\npartitions = " + load, List.of()));
        }
        List<Transfer.Patch> drifts = analysis.loads().drifts();
        if (!drifts.isEmpty()) {
            double weight =
                    drifts.stream().mapToDouble(patch -> patch.total().total()).sum();
            assumptions.add(new Assumption(
                    PathCause.SNOW_DRIFTS.cause().with("weight", weight),
                    "",
                    drifts.stream().map(patch -> patch.to().id()).distinct().toList()));
        }
        found.groups.forEach((kind, elements) -> assumptions.add(assumption(kind, List.copyOf(elements))));
        return List.copyOf(assumptions);
    }

    private static Assumption assumption(Kind kind, List<Identity> elements) {
        Cause cause = kind.why() == null
                ? kind.cause().cause().with("value", kind.value())
                : kind.cause().cause().with("why", kind.why().cause());
        if (kind.value().isEmpty()
                || !elements.stream()
                        .allMatch(id -> PLAIN_GUID.matcher(id.guid()).matches())) {
            return new Assumption(cause, "", elements);
        }
        String table = cause.resolution().way() == Resolution.Way.WALL_SETTING ? "[[walls]]" : "[[slabs]]";
        String guids = elements.stream().map(id -> '"' + id.guid() + '"').collect(Collectors.joining(", "));
        return new Assumption(
                cause,
                table + "\nguid = " + (elements.size() == 1 ? guids : "[" + guids + "]") + "\n"
                        + cause.resolution().keys().get(0) + " = " + kind.value(),
                elements);
    }

    private void addWall(List<Panel> panels) {
        Panel panel = panels.get(0);
        Role role = analysis.connections().role(panel);
        if (panel.wall().bearing() == null) {
            add(
                    new Kind(
                            role.bears() ? PathCause.BEARS : PathCause.BEARS_NOT,
                            role.why(),
                            String.valueOf(role.bears())),
                    panel);
        }
        if (panel.wall().external() == null && role.bears()) {
            boolean outer = analysis.connections().layout().outside(panels) != null;
            add(outer ? PathCause.OUTER_WALL : PathCause.INNER_WALL, String.valueOf(outer), panel);
        }
    }

    private void addDeck(Deck deck) {
        Slab slab = deck.slab();
        Slab.Use use = Objects.requireNonNull(deck.use());
        if (slab.use() != use) {
            PathCause cause =
                    switch (use) {
                        case ROOF -> PathCause.USE_ROOF;
                        case GROUND -> PathCause.USE_GROUND;
                        case FINISH -> PathCause.USE_FINISH;
                        case FLOOR, STAIR -> PathCause.USE_FLOOR;
                    };
            // A stated floor takes no snow, and one setting cannot tell a slab's plates apart.
            boolean snowy =
                    use == Slab.Use.FLOOR && analysis.loads().on(deck).total().get(Action.SNOW) > 0;
            add(
                    cause,
                    snowy || slab.shape().plates().size() > 1
                            ? ""
                            : '"' + use.name().toLowerCase(Locale.ROOT) + '"',
                    deck);
        }
        if (analysis.loads().on(deck).total().get(Action.UPLIFT) > 0) {
            add(PathCause.ROOF_SUCTION, "", deck);
        }
        Sharing sharing = analysis.shares().of(deck);
        if (sharing != null) {
            addSpanning(deck, sharing.spanning());
        }
    }

    private void addSpanning(Deck deck, Spanning spanning) {
        Slab slab = deck.slab();
        if (slab.spans() == null) {
            add(
                    spanning.oneWay() ? PathCause.ONE_WAY : PathCause.TWO_WAY,
                    spanning.oneWay() ? "\"one-way\"" : "\"two-way\"",
                    deck);
        }
        if (spanning.oneWay() && slab.direction() == null) {
            boolean single = slab.shape().plates().size() == 1;
            add(
                    single ? PathCause.DIRECTION : PathCause.DIRECTIONS,
                    single ? String.valueOf(spanning.degrees()) : "",
                    deck);
        }
        if (slab.continuous() == null) {
            add(
                    spanning.continuous() ? PathCause.CONTINUOUS : PathCause.NOT_CONTINUOUS,
                    String.valueOf(spanning.continuous()),
                    deck);
        }
    }

    private void add(PathCause cause, String value, Part part) {
        add(new Kind(cause, null, value), part);
    }

    private void add(Kind kind, Part part) {
        groups.computeIfAbsent(kind, added -> new LinkedHashSet<>()).add(part.id());
    }
}
