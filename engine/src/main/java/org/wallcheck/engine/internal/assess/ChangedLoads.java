package org.wallcheck.engine.internal.assess;

import org.wallcheck.engine.internal.demand.Actions;
import org.wallcheck.engine.internal.demand.HeadLoad;
import org.wallcheck.engine.internal.demand.Lintel;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.demand.WallDemand;
import org.wallcheck.engine.internal.system.Subject;
import org.wallcheck.engine.internal.system.WallSystem;
import org.wallcheck.engine.model.Extent;
import org.wallcheck.engine.model.Options;

/** A wall's loads after a change, reckoned from those before it. Lengths are in m and loads in kN/m. */
final class ChangedLoads {
    private final WallDemand demand;
    private final Change change;
    /** The wall's new weight over its old. */
    private final double heavier;

    private ChangedLoads(WallDemand demand, Change change, double heavier) {
        this.demand = demand;
        this.change = change;
        this.heavier = heavier;
    }

    /** Returns the wall with the change made. */
    static Subject of(WallSystem system, Subject wall, Change change) {
        Options options = wall.options().with(change.settings());
        double thickness = change.thickness(wall.thickness());
        double heavier = system.weight(options).orElse(thickness)
                / system.weight(wall.options()).orElse(wall.thickness());
        WallDemand demand = wall.demand();
        if (heavier != 1 || change.narrowsOpenings()) {
            ChangedLoads loads = new ChangedLoads(demand, change, heavier);
            demand = demand.withMembers(
                    demand.piers().stream().map(loads::changed).toList(),
                    demand.lintels().stream().map(loads::changed).toList());
        }
        return new Subject(demand, options, thickness, wall.design());
    }

    /** A wider pier takes all the load on what it adds, of which it had half through the lintel before. */
    private Pier changed(Pier pier) {
        double growth = change.growth(pier.id());
        double length = pier.length() + growth;
        Lintel beside = growth > 0 ? Rebuilding.widestBeside(demand, pier) : null;
        HeadLoad drawn = beside == null
                ? HeadLoad.ZERO
                : beside.load().plus(permanent(beside.selfWeight())).times(growth / 2 / length);
        double spread = pier.length() / length;
        Extent old = pier.extent();
        double before = Rebuilding.growsAtStart(demand, pier) ? growth : 0;
        double overOpenings = Rebuilding.beside(demand, pier)
                .mapToDouble(lintel -> lintel.selfWeight() * lintel.span() / 2)
                .sum();
        HeadLoad own = permanent(addedAbove(old, pier.selfWeight()) * pier.gathering()
                + Math.max(0, heavier - 1) * overOpenings / pier.length());
        return pier.resized(
                new Extent(old.from() - before, old.to() + growth - before, old.bottom(), old.top()),
                pier.heaviest().plus(own).times(spread).plus(drawn),
                pier.lightest().times(spread),
                pier.selfWeight() * heavier);
    }

    /** A deeper lintel lowers the opening's head. */
    private Lintel changed(Lintel lintel) {
        double growth = change.growth(lintel.id());
        Extent old = lintel.extent();
        double deepening = old.height() > 0 ? (old.height() + growth) / old.height() : 1;
        return lintel.deepened(
                growth,
                lintel.selfWeight() * deepening * heavier,
                Actions.ofPermanent(addedAbove(old, lintel.selfWeight())));
    }

    /** Returns what the same wall gains above a member, whose own weight gives its weight for each m of height. */
    private double addedAbove(Extent member, double selfWeight) {
        double above = demand.wall().shape().bounds().maxZ() - member.top();
        return above > 0 && member.height() > 0 ? Math.max(0, heavier - 1) * selfWeight / member.height() * above : 0;
    }

    private static HeadLoad permanent(double load) {
        return new HeadLoad(Actions.ofPermanent(load), Actions.ZERO, Actions.ZERO);
    }
}
