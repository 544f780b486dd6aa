package org.wallcheck.engine.internal.assess;

import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.demand.Actions;
import org.wallcheck.engine.internal.demand.Floor;
import org.wallcheck.engine.internal.demand.HeadLoad;
import org.wallcheck.engine.internal.demand.Lintel;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.result.MemberLoads;

/** Hands on what the checks were fed, so that a reader can recompute them. */
final class LoadsOfMembers {
    private static final MemberLoads.LineLoad UNLOADED = new MemberLoads.LineLoad(0, 0, 0, 0, 0);

    private LoadsOfMembers() {}

    static MemberLoads of(Pier pier) {
        return new MemberLoads(
                pier.height(),
                pier.tributaryWidth(),
                of(pier.heaviest()),
                of(pier.lightest()),
                pier.selfWeight(),
                furthestAbove(pier),
                of(pier.left()),
                of(pier.right()),
                pier.wind(),
                pier.backfill(),
                pier.heaviest().peak());
    }

    static MemberLoads of(Lintel lintel) {
        MemberLoads.Stretch load = of(lintel.load());
        return new MemberLoads(
                lintel.depth(), lintel.span(), load, load, lintel.selfWeight(), null, null, null, 0, 0, null);
    }

    private static @Nullable Double furthestAbove(Pier pier) {
        Double offset = pier.aboveOffset();
        return offset == null ? null : Double.valueOf(Math.copySign(pier.aboveEccentricity(), offset));
    }

    private static MemberLoads.Stretch of(HeadLoad load) {
        return new MemberLoads.Stretch(of(load.above()), of(load.left()), of(load.right()));
    }

    private static MemberLoads.LineLoad of(Actions load) {
        return load.equals(Actions.ZERO)
                ? UNLOADED
                : new MemberLoads.LineLoad(
                        load.permanent(),
                        load.imposed(),
                        load.imposedLeading(),
                        load.imposedAccompanying(),
                        load.snow());
    }

    private static MemberLoads.@Nullable Bearing of(@Nullable Floor floor) {
        return floor == null
                ? null
                : new MemberLoads.Bearing(
                        floor.slab().id(),
                        floor.span(),
                        floor.cantilever(),
                        floor.thickness(),
                        floor.bearing(),
                        floor.through());
    }
}
