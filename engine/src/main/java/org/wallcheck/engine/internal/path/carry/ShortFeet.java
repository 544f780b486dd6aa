package org.wallcheck.engine.internal.path.carry;

import java.util.ArrayList;
import java.util.List;
import org.wallcheck.engine.internal.demand.Band;
import org.wallcheck.engine.internal.demand.PointLoad;
import org.wallcheck.engine.internal.demand.Section;
import org.wallcheck.engine.internal.path.actions.Flow;
import org.wallcheck.engine.internal.path.geometry.Plan;
import org.wallcheck.engine.internal.path.geometry.Rounding;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.model.Point;

/** The places where a wall above presses on a short length of a panel's head: a narrow pier, or a wall that crosses. */
final class ShortFeet {
    /** A foot that is longer than this, in m, is a line load. */
    private static final double LONGEST = 1 + Tolerance.EPSILON;

    private final Seating seating;
    private final List<Foot> feet = new ArrayList<>();

    /** So many kN between two stations, on a width in m, and those of them that are in the left leaf. */
    private record Foot(Panel wall, double from, double to, double width, Flow load, double onLeft) {
        boolean isShort() {
            return to - from <= LONGEST;
        }
    }

    ShortFeet(Seating seating) {
        this.seating = seating;
    }

    /** Takes the next column of a wall above. */
    void add(Panel wall, Point at, double station, double width, Flow load, double toLeft) {
        Panel panel = seating.panel;
        double onLeft = toLeft * load.total();
        boolean inLine = Plan.parallel(
                panel.axis().directionAt(station),
                wall.axis().directionAt(wall.axis().stationOf(at)));
        double from = station - (inLine ? width : wall.core()) / 2;
        double to = 2 * station - from;
        Foot last = feet.isEmpty() ? null : feet.get(feet.size() - 1);
        if (last != null && last.wall == wall && from < last.to + Tolerance.JOINT && to > last.from - Tolerance.JOINT) {
            feet.set(
                    feet.size() - 1,
                    new Foot(
                            wall,
                            Math.min(from, last.from),
                            Math.max(to, last.to),
                            last.width,
                            last.load.plus(load),
                            last.onLeft + onLeft));
        } else {
            feet.add(new Foot(
                    wall, from, to, inLine ? Math.min(wall.core(), panel.core()) : panel.core(), load, onLeft));
        }
    }

    /** Returns each foot as it reaches the head, spread at 45 degrees by a concrete slab between. */
    List<PointLoad> loads() {
        return feet.stream().filter(Foot::isShort).map(this::onHead).toList();
    }

    private PointLoad onHead(Foot foot) {
        double station = (foot.from + foot.to) / 2;
        Deck slab = seating.slabUnder(seating.panel.coreAt(station), foot.wall.bottom());
        double spread = slab == null ? 0 : 2 * slab.plate().depth();
        // In blocks it is taken to cover each core that it loads; where it misses them, the wall is in doubt already.
        Section section = seating.section;
        Band seat = section.isSolid()
                ? Band.around(0, Math.min(seating.panel.core(), foot.width + spread))
                : section.body();
        double toLeft = foot.load.total() > 0 ? Rounding.clamp(foot.onLeft / foot.load.total(), 0, 1) : 0.5;
        return new PointLoad(
                foot.wall.id(),
                station,
                seating.panel.top(),
                foot.to - foot.from + spread,
                seat.width(),
                seat.middle(),
                foot.load.actions(1),
                toLeft);
    }
}
