package org.wallcheck.engine.internal.code;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.demand.WallDemand;
import org.wallcheck.engine.model.Extent;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.model.WallShape;

/**
 * What niches and chases leave of a pier, EN 1996-1-1 6.1.2.1(7). Small holes are already in the pier's load.
 *
 * @param share of the plan area that remains at the worst level
 * @param deepest the depth in m of the deepest recess at that level, if recesses take more than a quarter; else 0
 */
public record NetSection(double share, double deepest) {
    private static final NetSection WHOLE = new NetSection(1, 0);
    /** Up to this loss, resistance goes with the area. */
    private static final double PROPORTIONAL_LOSS = 0.25;
    /** Shallower recesses, in m, are joints and reveals. */
    private static final double SHALLOW = 0.01;
    /** A recess wholly within this of the head or the foot, in m, is the floor's seat. */
    private static final double SEAT = 0.05;

    /** Returns what is left at its weakest place. */
    public static NetSection of(WallDemand wall, Pier pier, double thickness) {
        return of(wall, pier, thickness, pier::around);
    }

    /** Returns the share that is left of its whole length, which takes shear as one. */
    public static double shareInShear(WallDemand wall, Pier pier, double thickness) {
        return of(wall, pier, thickness, recess -> List.of(pier.extent())).share;
    }

    private static NetSection of(WallDemand wall, Pier pier, double thickness, Function<Extent, List<Extent>> around) {
        List<WallShape.Recess> recesses = wall.wall().shape().recesses();
        if (recesses.isEmpty()) {
            return WHOLE;
        }
        List<Cut> cuts = new ArrayList<>();
        Wall.Core core = wall.wall().core();
        for (WallShape.Recess recess : recesses) {
            double cover = (wall.wall().shape().thickness() - core.thickness()) / 2
                    - recess.side().sign() * core.offset();
            add(cuts, pier, recess.extent(), Math.min(thickness, recess.depth() - cover));
        }

        NetSection worst = WHOLE;
        for (Cut level : cuts) {
            for (Extent stretch : around.apply(level.extent())) {
                NetSection left = within(stretch, level.extent().bottom(), cuts, thickness);
                worst = left.share < worst.share ? left : worst;
            }
        }
        return worst;
    }

    private static NetSection within(Extent stretch, double level, List<Cut> cuts, double thickness) {
        double lost = 0;
        double deepest = 0;
        for (Cut cut : cuts) {
            double width = shared(stretch, cut.extent());
            if (width > 0 && cut.extent().bottom() <= level && cut.extent().top() > level) {
                lost += width * cut.depth() / (stretch.length() * thickness);
                deepest = Math.max(deepest, cut.depth());
            }
        }
        return new NetSection(Math.max(0, 1 - lost), lost > PROPORTIONAL_LOSS ? deepest : 0);
    }

    private static double shared(Extent one, Extent other) {
        return Math.min(one.to(), other.to()) - Math.max(one.from(), other.from());
    }

    /** Returns the eccentricity in m that a large recess adds, by moving the middle of what remains. */
    public double eccentricity() {
        return deepest / 2;
    }

    private static void add(List<Cut> cuts, Pier pier, Extent extent, double depth) {
        Extent own = pier.extent();

        boolean within = extent.top() > own.bottom() + SEAT && extent.bottom() < own.bottom() + pier.height() - SEAT;
        if (shared(own, extent) > 0 && depth > SHALLOW && within) {
            cuts.add(new Cut(extent, depth));
        }
    }

    private record Cut(Extent extent, double depth) {}
}
