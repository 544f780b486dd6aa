package org.wallcheck.engine.internal.path;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wallcheck.engine.internal.demand.WallDemand;
import org.wallcheck.engine.internal.work.Cores;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Extent;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.model.WallShape;
import org.wallcheck.engine.result.Load;
import org.wallcheck.engine.result.WallLoads;
import org.wallcheck.engine.result.WallLoads.Source;
import org.wallcheck.engine.result.WallLoads.StoreyLoad;
import org.wallcheck.engine.result.WallLoads.Stretch;

/** Gathers each wall's loads and members once everything has passed its load on. */
final class WallDemands {
    /** Neighbouring stretches of a diagram whose loads differ by less than this share are drawn as one. */
    private static final double EVEN = 0.04;

    private final Structure structure;
    private final Levels levels;
    private final Floors floors;
    private final Map<Panel, Junctions> junctions;
    private final Map<WallState, Map<Identity, Load>> sources = new HashMap<>();

    WallDemands(Structure structure, Levels levels, Floors floors, Map<Panel, Junctions> junctions, List<Node> nodes) {
        this.structure = structure;
        this.levels = levels;
        this.floors = floors;
        this.junctions = junctions;
        for (Node node : nodes) {
            node.sent.forEach((target, flow) -> {
                if (target instanceof Panel panel && panel.id.key() != node.id.key()) {
                    sources.computeIfAbsent(panel.state, wall -> new LinkedHashMap<>())
                            .merge(node.id, Flow.load(flow, 0), Load::plus);
                }
            });
        }
    }

    List<WallDemand> demands() {
        return Cores.map(structure.walls, this::demand);
    }

    private WallDemand demand(WallState state) {
        List<Extent> penetrations = new ArrayList<>();
        state.panels.forEach(panel -> penetrations.addAll(panel.elevation.penetrations));
        Members members = state.bearing ? new Members(structure, levels, floors, junctions, state) : null;
        boolean unsupported =
                state.bearing && state.panels.stream().anyMatch(panel -> PathFindings.isAdrift(structure, panel));
        return new WallDemand(
                withoutSockets(state),
                state.bearing,
                Cause.given(state.reason),
                state.outside,
                members == null ? List.of() : List.copyOf(members.piers),
                members == null ? List.of() : List.copyOf(members.lintels),
                List.copyOf(penetrations),
                loads(state),
                unsupported,
                members == null ? Map.of() : Map.copyOf(members.unreliable));
    }

    /** Returns the wall without those recesses that a slab, a beam or another wall fills. */
    private Wall withoutSockets(WallState state) {
        Wall wall = state.wall;
        WallShape shape = wall.shape();
        List<WallShape.Recess> open = shape.recesses().stream()
                .filter(recess -> !isFilled(state, recess))
                .toList();
        if (open.size() == shape.recesses().size()) {
            return wall;
        }
        return new Wall(
                wall.id(),
                new WallShape(
                        shape.axis(),
                        shape.thickness(),
                        shape.solid(),
                        shape.openings(),
                        open,
                        shape.bounds(),
                        shape.volume(),
                        shape.doubt()),
                wall.core(),
                wall.material(),
                wall.system(),
                wall.bearing(),
                wall.external(),
                wall.weight(),
                wall.fireRating(),
                wall.options());
    }

    private boolean isFilled(WallState state, WallShape.Recess recess) {
        WallShape shape = state.wall.shape();
        double station = recess.extent().middle();
        double z = (recess.extent().bottom() + recess.extent().top()) / 2;
        Point point = shape.axis()
                .pointAt(station)
                .plus(shape.axis()
                        .directionAt(station)
                        .left()
                        .times(recess.side().sign() * (shape.thickness() - recess.depth()) / 2));
        double margin = structure.gap;
        return (recess.extent().height() <= 2 * Slack.FLOOR_ZONE
                        && !structure
                                .deckIndex
                                .near(point, margin, z - margin, z + margin)
                                .isEmpty())
                || structure.barIndex.near(point, 0, z, z).stream().anyMatch(bar -> bar.clearance(point) == 0)
                || structure.panelIndex.near(point, 0, z, z).stream()
                        .anyMatch(other -> other.state != state && other.distanceTo(point) <= other.half);
    }

    private WallLoads loads(WallState state) {
        if (state.panels.isEmpty()) {
            return WallLoads.NONE;
        }
        double[] base = Flow.none();
        double[] grounded = Flow.none();
        Origins origins = new Origins();
        for (Panel panel : state.panels) {
            for (Node node : List.of(panel, panel.inlet)) {
                node.sent.forEach((target, flow) -> {
                    if (!(target instanceof Panel lower && lower.state == state)) {
                        Flow.add(base, flow, 1);
                        Flow.add(grounded, flow, target == structure.ground ? 1 : 0);
                        origins.addShare(panel.origins, flow);
                    }
                });
            }
        }
        List<Source> resting = new ArrayList<>();
        sources.getOrDefault(state, Map.of()).forEach((id, load) -> resting.add(new Source(id, load)));
        resting.removeIf(source -> Math.abs(source.load().total()) < 0.005);
        resting.sort(Comparator.comparingLong(
                        (Source source) -> -Math.round(source.load().total() * 100))
                .thenComparingInt(source -> source.id().key()));
        return new WallLoads(
                Flow.load(base, 0),
                Flow.load(grounded, 0),
                diagram(state.panels.get(0)),
                takedown(origins),
                List.copyOf(resting));
    }

    private List<StoreyLoad> takedown(Origins origins) {
        double[] factors = Reduction.byStorey(origins, structure.basis);
        List<StoreyLoad> rows = new ArrayList<>();
        for (int storey = origins.highest(); storey >= origins.lowest(); storey--) {
            Load floors = origins.floors(storey);
            double walls = origins.get(storey, Origins.WALLS);
            if (Math.abs(floors.total() + walls) >= 0.005) {
                rows.add(new StoreyLoad(levels.name(storey), floors, walls, factors[storey - origins.lowest()]));
            }
        }
        return List.copyOf(rows);
    }

    private List<Stretch> diagram(Panel panel) {
        Elevation elevation = panel.elevation;
        List<Stretch> stretches = new ArrayList<>();
        int first = 0;
        double[] sum = Flow.none();
        for (int column = 0; column < elevation.count; column++) {
            Flow.add(sum, 0, panel.handed, column * Flow.CHANNELS, 1);
            boolean grounded = panel.under[column] == structure.ground;
            double perMetre = 1 / (elevation.edges[column + 1] - elevation.edges[first]);
            double mean = Flow.total(sum) * perMetre;
            if (column + 1 == elevation.count
                    || grounded != (panel.under[column + 1] == structure.ground)
                    || Math.abs(Flow.load(panel.handed, (column + 1) * Flow.CHANNELS)
                                                    .total()
                                            / elevation.width(column + 1)
                                    - mean)
                            > EVEN * Math.abs(mean)) {
                if (mean != 0) {
                    stretches.add(new Stretch(
                            elevation.edges[first],
                            elevation.edges[column + 1],
                            Flow.load(sum, 0).times(perMetre),
                            grounded));
                }
                first = column + 1;
                Arrays.fill(sum, 0);
            }
        }
        return List.copyOf(stretches);
    }
}
