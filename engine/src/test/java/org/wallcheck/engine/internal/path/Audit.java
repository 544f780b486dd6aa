package org.wallcheck.engine.internal.path;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.wallcheck.engine.internal.demand.Actions;
import org.wallcheck.engine.internal.demand.Lintel;
import org.wallcheck.engine.internal.demand.LoadPath;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.demand.SlabDemand;
import org.wallcheck.engine.internal.demand.WallDemand;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.engine.result.Equilibrium;
import org.wallcheck.engine.result.FoundationLoad;
import org.wallcheck.engine.result.Load;
import org.wallcheck.engine.result.SlabLoads;
import org.wallcheck.engine.result.WallLoads;

/** The sums that statics asks of every load path, whatever the building. */
final class Audit {
    private final LoadPath path;
    private final List<String> faults = new ArrayList<>();

    private Audit(LoadPath path) {
        this.path = path;
    }

    /** Returns each sum that does not add up. */
    static List<String> of(LoadPath path) {
        Audit audit = new Audit(path);
        Equilibrium all = path.equilibrium();
        audit.same("all.load", all.applied(), all.grounded().plus(all.unsupported()));
        path.walls().forEach(audit::wall);
        path.slabs().forEach(audit::slab);
        path.foundations().forEach(audit::foundation);
        return audit.faults;
    }

    private void wall(WallDemand wall) {
        String name = wall.wall().id().name();
        WallLoads loads = wall.loads();
        Load weight = new Load(wall.wall().weight(), 0, 0);
        if (path.building().loads().isEmpty() && !loads.equals(WallLoads.NONE)) {
            same(
                    name + ".sources",
                    loads.base(),
                    sum(loads.sources(), WallLoads.Source::load).plus(weight));
        }
        same(
                name + ".takedown",
                loads.base(),
                sum(loads.takedown(), row -> row.floors().plus(new Load(row.walls(), 0, 0))));
        same(
                name + ".diagram",
                loads.grounded(),
                sum(
                        loads.diagram(),
                        stretch -> stretch.perMetre().times(stretch.grounded() ? stretch.to() - stretch.from() : 0)));
        same(
                name + ".foundations",
                loads.grounded(),
                sum(path.foundations(), load -> load.id().equals(wall.wall().id()) ? load.total() : Load.ZERO));
        wall.piers().forEach(pier -> pier(name, pier));
        wall.lintels().forEach(lintel -> lintel(name, lintel));
    }

    private void pier(String name, Pier pier) {
        atLeast(name + ".joinedLength", pier.joinedLength(), pier.length());
        atLeast(name + ".tributaryWidth", pier.tributaryWidth(), pier.length());
        double bond =
                pier.heaviest().peak() == null ? 1 : pier.heaviest().peak().bond();
        atLeast(
                name + ".heaviest",
                design(pier.heaviest().sum()) / bond,
                pier.lightest().sum().permanent());
    }

    private void lintel(String name, Lintel lintel) {
        Load acting = sum(lintel.strips(), strip -> strip.load().sum().load().times(strip.to() - strip.from()))
                .plus(sum(lintel.points(), point -> point.load().load()))
                .plus(new Load(lintel.selfWeight() * lintel.span(), 0, 0));
        if (lintel.startBearing() + lintel.endBearing() > 0) {
            same(
                    name + ".lintel",
                    acting,
                    lintel.startReaction().plus(lintel.endReaction()).load());
        }
        double covered = lintel.strips().stream()
                .mapToDouble(strip -> strip.to() - strip.from())
                .sum();
        same(name + ".strips", covered, lintel.span());
    }

    private void slab(SlabDemand slab) {
        String name = slab.slab().id().name();
        List<SlabLoads.Tributary> shares = slab.loads().tributaries();
        // What is partly on the soil, and a stair, have no shares for that part.
        boolean spans = !shares.isEmpty()
                && slab.loads().use() != Slab.Use.STAIR
                && slab.slab().shape().bounds().minZ() > path.building().groundLevel() + 0.5;
        if (spans) {
            double area = slab.slab().shape().area();
            same(
                    name + ".handArea",
                    area,
                    shares.stream().mapToDouble(SlabLoads.Tributary::handArea).sum());
        }
        for (SlabLoads.Tributary share : shares) {
            if (!share.reactions().isEmpty()) {
                same(name + ".reactions", share.area(), total(share, SlabLoads.Reaction::areas));
                same(name + ".handReactions", share.handArea(), total(share, SlabLoads.Reaction::handAreas));
            }
        }
    }

    private void foundation(FoundationLoad load) {
        String name = load.id().name();
        if (load.length() > 0) {
            same(name + ".mean", load.total(), load.mean().times(load.length()));
            atLeast(name + ".peak", load.peak().total(), load.mean().total());
        }
    }

    private static double design(Actions load) {
        return 1.35 * load.permanent() + 1.5 * (load.imposed() + load.snow());
    }

    private static double total(SlabLoads.Tributary share, Function<SlabLoads.Reaction, List<Double>> areas) {
        return share.reactions().stream()
                .map(areas)
                .flatMap(List::stream)
                .mapToDouble(Double::doubleValue)
                .sum();
    }

    private static <T> Load sum(List<T> items, Function<T, Load> load) {
        return items.stream().map(load).reduce(Load.ZERO, Load::plus);
    }

    private void same(String name, Load one, Load other) {
        same(name + ".permanent", one.permanent(), other.permanent());
        same(name + ".imposed", one.imposed(), other.imposed());
        same(name + ".snow", one.snow(), other.snow());
    }

    private void same(String name, double one, double other) {
        if (!(Math.abs(one - other) <= 0.02 + 0.003 * Math.abs(one))) {
            faults.add(name + " is both " + one + " and " + other);
        }
    }

    private void atLeast(String name, double greater, double lesser) {
        if (!(greater >= lesser - 0.001)) {
            faults.add(name + " is " + greater + ", less than " + lesser);
        }
    }
}
