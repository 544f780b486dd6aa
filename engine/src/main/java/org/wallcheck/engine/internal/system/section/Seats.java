package org.wallcheck.engine.internal.system.section;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.demand.Band;
import org.wallcheck.engine.internal.demand.Floor;
import org.wallcheck.engine.internal.demand.Lintel;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.demand.PointLoad;
import org.wallcheck.engine.internal.demand.Section;
import org.wallcheck.engine.internal.demand.WallDemand;
import org.wallcheck.engine.internal.system.Checks;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Status;

/** Where floors, beams and posts rest on a wall, across it and along it. Lengths are in m. */
public final class Seats {
    private Seats() {}

    /** Returns the band that a floor on one side is drawn over, or null if it stops at the wall's face. */
    public static @Nullable Band of(Wall wall, @Nullable Floor floor, Side side) {
        Band layer = Band.around(0, wall.core().thickness());
        if (floor == null || floor.through()) {
            return floor == null ? null : layer;
        }
        return floor.bearing() <= Section.UNDRAWN ? null : layer.inFrom(side, 0, floor.bearing());
    }

    /** Returns whether a wall has a floor whose bearing is drawn, or one whose bearing is not. */
    public static boolean anyFloor(WallDemand wall, boolean drawn) {
        for (Pier pier : wall.piers()) {
            for (Side side : Side.values()) {
                if (pier.floor(side) != null && (of(wall.wall(), pier.floor(side), side) != null) == drawn) {
                    return true;
                }
            }
        }
        return false;
    }

    /**
     * Returns how far the wall runs on beside a bearing, on its shorter side and for a depth below it. Load spreads evenly
     * to both sides, and so no further than this to either.
     */
    public static double room(WallDemand wall, Pier pier, PointLoad point, double depth) {
        double joined = Math.max(0, pier.joinedLength() - pier.length());
        double before = point.station() - point.length() / 2 - pier.extent().from();
        double after = pier.extent().to() - point.station() - point.length() / 2;
        // With both ends on the wall's own, nothing says at which of them another element continues it.
        before += pier.endsAtOpening() && !pier.startsAtOpening() ? joined : 0;
        after += pier.startsAtOpening() && !pier.endsAtOpening() ? joined : 0;
        for (Lintel lintel : wall.lintels()) {
            if (lintel.extent().bottom() <= point.level() - depth + Section.TOUCH
                    && lintel.extent().top() >= point.level() - depth) {
                before += pier.id().equals(lintel.endPier()) ? lintel.span() : 0;
                after += pier.id().equals(lintel.startPier()) ? lintel.span() : 0;
            }
        }
        return Math.max(0, Math.min(before, after));
    }

    /** Returns the same for a bearing on a lintel. */
    public static double room(Lintel lintel, PointLoad point) {
        double before = point.station() - lintel.extent().from() + lintel.startBearing();
        double after = lintel.extent().to() + lintel.endBearing() - point.station();
        return Math.max(0, Math.min(before, after) - point.length() / 2);
    }

    /** Returns the check of something that rests on shell or insulation alone, which carry nothing. */
    public static Check offTheCore(Check check, Identity source) {
        return Checks.as(Status.FAIL, SectionCause.OFF_THE_CORE.cause().blaming(List.of(source)), check);
    }
}
