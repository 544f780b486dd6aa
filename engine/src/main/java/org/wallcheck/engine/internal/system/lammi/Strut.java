package org.wallcheck.engine.internal.system.lammi;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.code.Combination;
import org.wallcheck.engine.internal.code.EarthPressure;
import org.wallcheck.engine.internal.code.NetSection;
import org.wallcheck.engine.internal.code.Panel;
import org.wallcheck.engine.internal.code.ReinforcedSection;
import org.wallcheck.engine.internal.demand.CrossWall;
import org.wallcheck.engine.internal.demand.Floor;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.system.BlockPiers;
import org.wallcheck.engine.internal.system.Subject;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Side;

/**
 * A pier as section 7 sees it. Lengths are in m.
 *
 * @param beta L_0 over the clear height
 * @param bars those that count in it, which in a short pier are at least the column bars of 7.4
 * @param narrowness the factor on N_Rd of 7.4
 * @param net the share of a leaf that recesses leave, section 4
 * @param squashLoad N_c in kN/m
 * @param cases both leaves in each combination, the left one first
 */
record Strut(
        double beta, double length, Bars bars, double narrowness, double net, double squashLoad, List<LeafCase> cases) {
    /** Below this length a pier has half the resistance, 7.4. */
    static final double NARROW = 0.4;

    /** A pier is a column up to four times its width, EN 1992-1-1 9.5.1, here taken for the 400 mm block. */
    private static final double LONGEST_COLUMN = 1.6;

    /** The bearing of a floor that is not drawn with one. */
    private static final double USUAL_BEARING = 0.1;

    /** A recess this deep has gone through the shell and the core. */
    private static final double THROUGH_CORE = 0.095;

    /** A floor drawn less far over the leaf than this was not drawn with its bearing in mind. */
    private static final double LEAST_DRAWN_BEARING = 0.06;

    private static final double LEAST_CROSS_WALL = 0.072;

    static Strut of(Subject subject, Pier pier, boolean cantilever) {
        double beta = cantilever ? 2 : 0;
        if (!cantilever) {
            for (Panel panel : Panel.of(pier, cross -> stiffens(cross, pier))) {
                beta = Math.max(beta, Core.beta(panel.heldEdges(), panel.length(), pier.height()));
            }
        }
        Bars bars = Settings.bars(subject.options(), pier);
        Bars column = Bars.within(columnBars(pier) * ReinforcedSection.barArea(10) / pier.joinedLength());
        NetSection net = NetSection.of(subject.demand(), pier, THROUGH_CORE);
        return new Strut(
                beta,
                beta * pier.height(),
                column.area > bars.area ? column : bars,
                narrow(pier) ? 0.5 : 1,
                net.share(),
                Core.squashLoad(Settings.concrete(subject.options()).fck()),
                cases(subject, pier, cantilever ? 4 : beta, net.eccentricity()));
    }

    /** Returns the factor on the N_Rd of a whole leaf. */
    double reduction() {
        return narrowness * net;
    }

    /** Returns whether a cross wall holds an edge, 7.1. */
    static boolean stiffens(CrossWall cross, Pier pier) {
        return cross.bearing()
                && cross.wall().system() != null
                && cross.wall().core().thickness() >= LEAST_CROSS_WALL
                && cross.length() >= pier.height() / 5;
    }

    static boolean narrow(Pier pier) {
        return pier.joinedLength() < NARROW - Table.ROUNDING && BlockPiers.isolated(pier);
    }

    /** Returns how many 10 mm bars 7.4 and 11 put in each leaf of a pier that is short enough to be a column. */
    static int columnBars(Pier pier) {
        if (pier.joinedLength() > LONGEST_COLUMN + Table.ROUNDING) {
            return 0;
        }
        for (CrossWall cross : pier.crossWalls()) {
            if (stiffens(cross, pier)) {
                return 0;
            }
        }
        int least = pier.joinedLength() < NARROW - Table.ROUNDING ? 1 : 2;
        return Math.max(least, (int) Math.ceil(Bars.D8_400.area * pier.joinedLength() / ReinforcedSection.barArea(10)));
    }

    /** Returns whether the wall above is so far off that it cannot stand core on core. */
    static boolean offset(Pier pier) {
        return pier.aboveOffset() != null && Math.abs(pier.aboveOffset()) > Core.THICKNESS / 2;
    }

    /** The lateral moment is that of a pinned strip times a factor: β, which is above plate theory's, or 4 if free. */
    private static List<LeafCase> cases(Subject subject, Pier pier, double momentFactor, double shift) {
        Leaves heaviest = Leaves.of(subject.demand(), pier.storey(), pier.heaviest());
        if (offset(pier)) {
            heaviest = heaviest.eachWithAll(pier.heaviest().above());
        }
        Leaves lightest = Leaves.of(subject.demand(), pier.storey(), pier.lightest());
        Basis.Soil soil = subject.design().path().basis().soil();
        double plinth = Settings.retains(pier) ? 0 : pier.backfill();
        double active = plinth > 0 ? EarthPressure.active(soil) : 0;
        List<LeafCase> cases = new ArrayList<>();
        for (Combination combination : subject.design().combinations()) {
            Leaves leaves = combination.least() ? lightest : heaviest;
            double strip = combination.wind() * pier.wind() * pier.height() * pier.height() / 8
                    + EarthPressure.spanMoment(soil, active, pier.height(), plinth, combination);
            for (Side side : Side.values()) {
                Leaves.Leaf leaf = leaves.on(side);
                double head = combination.of(leaf.sum());
                double lever = (Core.LEAF - bearing(subject.options(), pier.floor(side))) / 2;
                cases.add(new LeafCase(
                        leaf.name(),
                        combination,
                        head,
                        combination.permanent() * pier.selfWeight() / 2,
                        shift + (head > 0 ? lever * Math.abs(combination.of(leaf.floor())) / head : 0),
                        combination.of(leaves.on(side.opposite()).sum()),
                        momentFactor * BlockPiers.magnification(pier) * strip / 2));
            }
        }
        return cases;
    }

    private static double bearing(Options options, @Nullable Floor floor) {
        double drawn = floor != null && floor.bearing() >= LEAST_DRAWN_BEARING ? floor.bearing() : USUAL_BEARING;
        return Math.min(Core.LEAF, options.number(Settings.FLOOR_BEARING, drawn));
    }
}
