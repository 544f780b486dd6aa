package org.wallcheck.engine.internal.system.lammi;

import java.util.ArrayList;
import java.util.List;
import org.wallcheck.engine.internal.code.Combination;
import org.wallcheck.engine.internal.code.DesignLoad;
import org.wallcheck.engine.internal.demand.Actions;
import org.wallcheck.engine.internal.demand.Lintel;
import org.wallcheck.engine.internal.demand.PointLoad;
import org.wallcheck.engine.internal.demand.Strip;
import org.wallcheck.engine.internal.system.Subject;
import org.wallcheck.engine.internal.system.section.Seats;
import org.wallcheck.engine.internal.system.section.SimpleSpan;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.result.Formula;

/** One leaf of a lintel in one combination. Each leaf carries its own load, section 4. */
final class LintelLeaf {
    private final Lintel lintel;
    private final Side side;
    private final String name;
    private final Combination combination;

    /** Under its own weight and what is spread along it. */
    final SimpleSpan spread;

    /** Under the point loads too. */
    final SimpleSpan all;

    LintelLeaf(Subject subject, Lintel lintel, Side side, Combination combination) {
        this.lintel = lintel;
        this.side = side;
        this.combination = combination;
        name = LeafCase.name(side, subject.demand().outside());
        spread = underSpreadLoad();
        all = lintel.points().isEmpty() ? spread : underSpreadLoad();
        for (PointLoad point : lintel.points()) {
            all.withPoint(point, point.share(side) * combination.of(point.load()), spreading(point));
        }
    }

    /** Returns q_Ed in kN/m for the tables, which are made for an even load. Only cantilevers' take point loads too. */
    double load() {
        SimpleSpan tabled = lintel.cantilever() ? all : spread;
        return Math.max(tabled.evenByMoment(), tabled.evenByReaction());
    }

    /** Returns the lines that open each of its calculations: its spread load, and its point loads if they count. */
    List<Formula> formulas(boolean withPoints) {
        Actions mean = Actions.ofPermanent(lintel.selfWeight() / 2);
        double above = 0;
        for (Strip strip : lintel.strips()) {
            mean = mean.plus(strip.load().in(side).times((strip.to() - strip.from()) / lintel.span()));
            above += strip.load().aboveIn(side).permanent() * (strip.to() - strip.from()) / lintel.span();
        }
        List<Formula> lines = new ArrayList<>();
        lines.add(new Formula((name + combination.name()).intern()));
        lines.add(new Formula(
                "G = G_above + G_floor + g_w/2 = {1} + {1} + {1}/2 = {1} kN/m, the mean on this leaf",
                above, mean.permanent() - above - lintel.selfWeight() / 2, lintel.selfWeight(), mean.permanent()));
        lines.add(DesignLoad.of("q_m", combination, mean));
        for (PointLoad point : withPoints ? lintel.points() : List.<PointLoad>of()) {
            if (point.share(side) > 0) {
                lines.add(DesignLoad.force(combination, point.load().times(point.share(side))));
                lines.add(new Formula(
                        spreading(point) > 0
                                ? "x = {2} m into the opening, over {2} m after spreading at 2:1 through the wall above"
                                : "x = {2} m into the opening, over {2} m",
                        point.station() - lintel.extent().from(),
                        point.length() + spreading(point)));
            }
        }
        return lines;
    }

    private SimpleSpan underSpreadLoad() {
        return new SimpleSpan(lintel)
                .withEven(combination.permanent() * lintel.selfWeight() / 2)
                .withStrips(load -> combination.of(load.in(side)));
    }

    /** Returns what a load gains in width at 2:1 down to the third course, section 10. It stops at a free end. */
    private double spreading(PointLoad point) {
        double top = lintel.extent().bottom() + LammiLintel.MOST_COURSES * Core.COURSE;
        double height = Math.min(point.level(), lintel.extent().top()) - top;
        double gain = Math.min(height, 2 * Seats.room(lintel, point));
        return gain > Table.ROUNDING ? gain : 0;
    }
}
