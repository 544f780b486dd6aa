package org.wallcheck.engine.internal.path.share;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.path.actions.Action;
import org.wallcheck.engine.internal.path.actions.Flow;
import org.wallcheck.engine.internal.path.geometry.Rounding;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Sink;
import org.wallcheck.engine.internal.path.parts.Support;
import org.wallcheck.engine.internal.path.parts.Supports;
import org.wallcheck.engine.internal.path.parts.Transfer;
import org.wallcheck.engine.model.Point;

/** Hands a load that stands on a deck to the supports of the strips through it, by their stiffness and by statics. */
final class StandingLoads {
    /** A load goes straight to a support that is this many times nearer than any that a strip finds. */
    private static final double MUCH_NEARER = 3;

    private final Deck deck;
    private final Supports supports;
    private final Spanning spanning;
    private final boolean byNearness;
    private final List<TributaryArea> areas;
    private final @Nullable Cantilevers cantilevers;

    /** The two supports that a strip through a point spans between. */
    private record Strip(Supports.Hit behind, Supports.Hit ahead) {

        double span() {
            return behind.distance() + ahead.distance();
        }

        double clearance() {
            return Math.min(behind.distance(), ahead.distance());
        }

        /** Returns its stiffness under a load at the point, as a simple beam. */
        double stiffness() {
            double product = Math.max(behind.distance() * ahead.distance(), 1e-6);
            return (span() + 1e-6) / (product * product);
        }
    }

    /** Takes the cantilevers, or null where an overhang has no moment to resolve. */
    StandingLoads(
            Deck deck,
            Supports supports,
            Spanning spanning,
            boolean byNearness,
            List<TributaryArea> areas,
            @Nullable Cantilevers cantilevers) {
        this.deck = deck;
        this.supports = supports;
        this.spanning = spanning;
        this.byNearness = byNearness;
        this.areas = areas;
        this.cantilevers = cantilevers;
    }

    void send(Transfer.Patch load, List<Transfer> transfers) {
        Point at = load.at();
        if (HandMethod.liesOnGround(deck, supports, at)) {
            transfers.add(new Transfer.Patch(Sink.GROUND, at, load.width(), load.total()));
            return;
        }
        Strip along = byNearness ? null : strip(at, spanning.direction());
        Strip across = byNearness || (along != null && spanning.oneWay())
                ? null
                : strip(at, spanning.direction().left());
        List<Strip> strips = Stream.of(along, across).filter(Objects::nonNull).toList();
        Support nearest = supports.get(supports.nearest(at));
        // No strip finds a column, or a wall's end, that stands close by but out of line.
        if (strips.isEmpty()
                || (!spanning.oneWay()
                        && strips.stream()
                                .allMatch(strip -> MUCH_NEARER * nearest.distanceTo(at) < strip.clearance()))) {
            sendStraight(nearest, load, transfers);
            return;
        }
        double stiffness = strips.stream().mapToDouble(Strip::stiffness).sum();
        for (Strip strip : strips) {
            Flow share = load.total().times(strip.stiffness() / stiffness);
            transfers.add(arriving(strip.behind(), load, share.times(1 - shareAhead(strip))));
            transfers.add(arriving(strip.ahead(), load, share.times(shareAhead(strip))));
        }
        if (along != null && spanning.guessed()) {
            traceTheOtherWay(along, load, transfers);
        }
    }

    private void sendStraight(Support support, Transfer.Patch load, List<Transfer> transfers) {
        Point foot = support.nearest(load.at());
        Point arm = load.at().minus(foot);
        double width = load.width() + arm.length();
        transfers.add(
                new Transfer.Patch(support.part(), foot.plus(arm.unit(), Cantilevers.NUDGE), width, load.total()));
        if (cantilevers != null && supports.beyond(load.at(), 0)) {
            cantilevers.sendStanding(support, foot, arm, width, load.total(), transfers);
        }
    }

    private @Nullable Strip strip(Point at, Point direction) {
        Supports.Hit ahead = supports.first(at, direction, -1e-6);
        Supports.Hit behind = ahead == null ? null : supports.first(at, direction.times(-1), -1e-6);
        return ahead == null || behind == null ? null : new Strip(behind, ahead);
    }

    private double shareAhead(Strip strip) {
        double position =
                strip.span() < 1e-5 ? 0.5 : Rounding.clamp(strip.behind().distance() / strip.span(), 0, 1);
        return Statics.farShare(
                position,
                areas.get(strip.behind().support()).continuous(),
                areas.get(strip.ahead().support()).continuous());
    }

    private double shareOf(Supports.Hit end, Strip strip) {
        double ahead = shareAhead(strip);
        return (end.support() == strip.ahead().support() ? ahead : 0)
                + (end.support() == strip.behind().support() ? 1 - ahead : 0);
    }

    /** Puts a tracer on each support for what more of the load it would take if the deck spanned the other way. */
    private void traceTheOtherWay(Strip guessed, Transfer.Patch load, List<Transfer> transfers) {
        Strip other = strip(load.at(), spanning.direction().left());
        if (other != null) {
            double whole =
                    Math.max(0, load.total().total()) + Math.abs(load.total().get(Action.MISSING));
            for (Supports.Hit end : List.of(other.behind(), other.ahead())) {
                double more = shareOf(end, other) - shareOf(end, guessed);
                if (more > 0) {
                    transfers.add(arriving(end, load, Flow.of(Action.MISSING, whole * more)));
                }
            }
        }
    }

    /** A slab spreads a load sideways on its way: some 27 degrees to either side. */
    private Transfer arriving(Supports.Hit hit, Transfer.Patch load, Flow share) {
        Point at = hit.at().plus(load.at().minus(hit.at()).unit(), Cantilevers.NUDGE);
        return new Transfer.Patch(supports.get(hit.support()).part(), at, load.width() + hit.distance(), share);
    }
}
