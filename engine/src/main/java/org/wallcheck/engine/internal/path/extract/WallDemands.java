package org.wallcheck.engine.internal.path.extract;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wallcheck.engine.internal.demand.WallDemand;
import org.wallcheck.engine.internal.path.actions.Flow;
import org.wallcheck.engine.internal.path.actions.Flows;
import org.wallcheck.engine.internal.path.actions.Origins;
import org.wallcheck.engine.internal.path.carry.Account;
import org.wallcheck.engine.internal.path.connect.PanelLinks;
import org.wallcheck.engine.internal.path.connect.Role;
import org.wallcheck.engine.internal.path.parts.Elevation;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.internal.path.parts.Part;
import org.wallcheck.engine.internal.path.parts.Sink;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.result.Load;
import org.wallcheck.engine.result.WallLoads;
import org.wallcheck.work.Cores;

/** Gathers each wall's loads and members. */
final class WallDemands {
    /** Neighbouring stretches of a diagram whose loads differ by less than this share are drawn as one. */
    private static final double EVEN = 0.04;

    /** Less than this many kN is not listed. */
    private static final double NEGLIGIBLE = 0.005;

    private final Analysis analysis;
    private final Doubts doubts;
    private final Floors floors;

    /** By a wall's number, what each element hands to it. */
    private final Map<Integer, Map<Identity, Load>> sources = new HashMap<>();

    WallDemands(Analysis analysis, Doubts doubts) {
        this.analysis = analysis;
        this.doubts = doubts;
        floors = new Floors(analysis);
        for (Part part : analysis.carried().order()) {
            analysis.carried().account(part).sent().forEach((to, flow) -> {
                if (to instanceof Panel panel && !panel.id().equals(part.id())) {
                    sources.computeIfAbsent(panel.wallNumber(), wall -> new LinkedHashMap<>())
                            .merge(part.id(), flow.load(), Load::plus);
                }
            });
        }
    }

    List<WallDemand> all() {
        return Cores.map(
                IntStream.range(0, analysis.parts().walls().size()).boxed().toList(), this::demand);
    }

    private WallDemand demand(int number) {
        List<Panel> wall = analysis.parts().walls().get(number);
        Role role = analysis.connections().role(number);
        Members members = new Members(analysis, floors, doubts, wall);
        return new WallDemand(
                Sockets.without(
                        analysis.parts(), analysis.parts().building().walls().get(number)),
                role.bears(),
                role.why().cause(),
                analysis.connections().layout().outside(wall),
                List.copyOf(members.piers),
                List.copyOf(members.lintels),
                wall.stream()
                        .flatMap(panel -> panel.elevation().penetrations().stream())
                        .toList(),
                wall.isEmpty() ? WallLoads.NONE : loads(number, wall),
                role.bears() && wall.stream().anyMatch(panel -> PathFindings.lost(analysis, panel) > 0),
                Map.copyOf(members.unreliable),
                Map.copyOf(members.bracing));
    }

    private WallLoads loads(int number, List<Panel> wall) {
        Flow base = Flow.ZERO;
        Flow grounded = Flow.ZERO;
        Origins origins = Origins.NONE;
        for (Panel panel : wall) {
            Account account = analysis.carried().account(panel);
            grounded = grounded.plus(account.sentTo(Sink.GROUND));
            for (Map.Entry<Part, Flow> sent : account.sent().entrySet()) {
                if (!(sent.getKey() instanceof Panel lower && lower.wallNumber() == number)) {
                    base = base.plus(sent.getValue());
                    origins = origins.plus(account.origins().share(sent.getValue()));
                }
            }
        }
        List<WallLoads.Source> resting = new ArrayList<>();
        sources.getOrDefault(number, Map.of()).forEach((id, load) -> resting.add(new WallLoads.Source(id, load)));
        resting.removeIf(source -> Math.abs(source.load().total()) < NEGLIGIBLE);
        resting.sort(Comparator.comparingLong(
                        (WallLoads.Source source) -> -Math.round(source.load().total() * 100))
                .thenComparingInt(source -> source.id().key()));
        return new WallLoads(
                base.load(), grounded.load(), diagram(wall.get(0)), takedown(origins), List.copyOf(resting));
    }

    private List<WallLoads.StoreyLoad> takedown(Origins origins) {
        double[] factors = Reduction.byStorey(origins, analysis.basis());
        List<WallLoads.StoreyLoad> rows = new ArrayList<>();
        for (int storey = origins.highest(); storey >= origins.lowest(); storey--) {
            if (Math.abs(origins.floors(storey).total() + origins.walls(storey)) >= NEGLIGIBLE) {
                rows.add(new WallLoads.StoreyLoad(
                        analysis.loads().levels().name(storey),
                        origins.floors(storey),
                        origins.walls(storey),
                        factors[storey - origins.lowest()]));
            }
        }
        return List.copyOf(rows);
    }

    private List<WallLoads.Stretch> diagram(Panel panel) {
        Elevation elevation = panel.elevation();
        Flows foot = analysis.carried().of(panel).foot();
        PanelLinks links = analysis.connections().of(panel);
        List<WallLoads.Stretch> stretches = new ArrayList<>();
        int first = 0;
        Load sum = Load.ZERO;
        for (int next = 1; next <= elevation.count(); next++) {
            sum = sum.plus(foot.get(next - 1).load());
            boolean grounded = links.standsOn(Sink.GROUND, next - 1, next);
            Load mean = sum.times(1 / (elevation.edge(next) - elevation.edge(first)));
            if (next == elevation.count()
                    || grounded != links.standsOn(Sink.GROUND, next, next + 1)
                    || Math.abs(foot.get(next).total() / elevation.width(next) - mean.total())
                            > EVEN * Math.abs(mean.total())) {
                if (mean.total() != 0) {
                    stretches.add(new WallLoads.Stretch(elevation.edge(first), elevation.edge(next), mean, grounded));
                }
                first = next;
                sum = Load.ZERO;
            }
        }
        return List.copyOf(stretches);
    }
}
