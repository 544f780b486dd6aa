package org.wallcheck.engine.internal.path.carry;

import java.util.ArrayList;
import java.util.List;
import org.wallcheck.engine.internal.path.actions.Flow;
import org.wallcheck.engine.internal.path.actions.Tally;
import org.wallcheck.engine.internal.path.connect.BarLinks;
import org.wallcheck.engine.internal.path.geometry.Plan;
import org.wallcheck.engine.internal.path.geometry.Rounding;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Bar;
import org.wallcheck.engine.internal.path.parts.Bearing;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.internal.path.parts.Part;
import org.wallcheck.engine.internal.path.parts.Transfer;
import org.wallcheck.engine.internal.path.share.Statics;
import org.wallcheck.engine.model.Point;

/** A beam's reactions. Load between two bearings goes to both by statics, and load over a long bearing goes straight through. */
final class BeamReactions {
    /** A bearing up to this long, in m, has one reaction; a longer one has one at each end. */
    private static final double SHORT_BEARING = 2 * Tolerance.BEARING + Tolerance.EPSILON;

    /** A beam is continuous over a bearing with more than this many m of span on each side. */
    private static final double LEAST_SPAN = 1;

    /** In m. */
    private static final double LONGEST_BRACKET = 2.5;

    private final Bar beam;
    private final BarLinks links;
    private final List<Bearing> bearings;
    private final int bins;
    private final Tally loads;

    /** For each bearing, the reaction at its start and at its end. */
    private final Tally reactions;

    private final List<Transfer> transfers = new ArrayList<>();

    /** The kNm that only the fixing at its root can take, positive where the overhang lies towards its end. */
    private Flow turning = Flow.ZERO;

    private BeamReactions(Bar beam, BarLinks links) {
        this.beam = beam;
        this.links = links;
        bearings = links.bearings();
        bins = Rounding.parts(beam.length(), Tolerance.CELL / 3);
        loads = new Tally(bins);
        reactions = new Tally(2 * bearings.size());
    }

    static List<Transfer> of(Bar beam, BarLinks links, Flow weight, List<Transfer.Patch> patches) {
        BeamReactions statics = new BeamReactions(beam, links);
        patches.forEach(statics::take);
        return statics.solve(weight);
    }

    private void take(Transfer.Patch patch) {
        double station = beam.stationOf(patch.at());
        double size = beam.length() / bins;
        double reach = Math.max(patch.width(), size) / 2;
        double first = Math.max(0, (station - reach) / size);
        double last = Math.min(bins, (station + reach) / size);
        for (int bin = (int) first; bin < last; bin++) {
            loads.add(bin, patch.total(), (Math.min(last, bin + 1) - Math.max(first, bin)) / (last - first));
        }
    }

    private List<Transfer> solve(Flow weight) {
        int next = 0;
        for (int bin = 0; bin < bins; bin++) {
            double station = beam.length() * (bin + 0.5) / bins;
            Flow load = loads.get(bin).plus(weight, 1.0 / bins);
            while (next < bearings.size() && bearings.get(next).end() < station - Tolerance.EPSILON) {
                next++;
            }
            if (bearings.isEmpty()
                    || beam.is(Bar.Kind.LINING)
                    || (next < bearings.size() && bearings.get(next).start() <= station + Tolerance.EPSILON)) {
                Part under = bearings.isEmpty()
                        ? links.whole().on()
                        : bearings.get(Math.min(next, bearings.size() - 1)).on();
                transfers.add(new Transfer.Patch(under, beam.pointAt(station), beam.length() / bins, load));
            } else {
                share(station, next, load);
            }
        }
        for (int i = 0; i < bearings.size(); i++) {
            react(bearings.get(i), reactions.get(2 * i), reactions.get(2 * i + 1));
        }
        if (Math.abs(turning.severity()) > Tolerance.EPSILON) {
            hang();
        }
        return transfers;
    }

    /** A bracket turns the wall that it stands out from. A rafter leans on another, and a long beam lacks a support. */
    private void hang() {
        int sign = turning.severity() > 0 ? 1 : -1;
        Bearing root = bearings.get(sign > 0 ? bearings.size() - 1 : 0);
        double overhang = sign > 0 ? beam.length() - root.to() : root.from();
        Point at = beam.pointAt((root.from() + root.to()) / 2);
        boolean level = Math.abs(beam.bottomAt(beam.length()) - beam.bottomAt(0)) < Tolerance.PARALLEL * beam.length();
        if (root.on() instanceof Panel wall
                && level
                && overhang <= LONGEST_BRACKET
                && !Plan.parallel(
                        beam.direction(), wall.axis().directionAt(wall.axis().stationOf(at)))) {
            transfers.add(new Transfer.Moment(
                    wall, at, beam.width() + overhang, beam.direction().times(sign), turning.times(sign)));
        }
    }

    private void share(double station, int next, Flow load) {
        int count = bearings.size();
        int far = Math.max(1, Math.min(count - 1, next));
        int near = far - 1;
        double span =
                count < 2 ? 0 : bearings.get(far).start() - bearings.get(near).end();
        boolean overhang = next == 0 || next == count;
        // A long bearing holds an overhang by itself, and so do two that are close together.
        if (overhang
                && (span < SHORT_BEARING
                        || bearings.get(next == 0 ? 0 : count - 1).length() > SHORT_BEARING)) {
            reactions.add(next == 0 ? 0 : 2 * count - 1, load, 1);
            Bearing root = bearings.get(next == 0 ? 0 : count - 1);
            if (span < SHORT_BEARING) {
                turning = turning.plus(load, station - Rounding.clamp(station, root.from(), root.to()));
            }
            return;
        }
        double position = (station - bearings.get(near).end()) / Math.max(span, 1e-9);
        double share = overhang ? position : Statics.farShare(position, isContinuous(near), isContinuous(far));
        reactions.add(2 * near + 1, load, 1 - share);
        reactions.add(2 * far, load, share);
    }

    private boolean isContinuous(int bearing) {
        return bearings.get(bearing).from() - bearings.get(0).to() > LEAST_SPAN
                && bearings.get(bearings.size() - 1).from()
                                - bearings.get(bearing).to()
                        > LEAST_SPAN;
    }

    private void react(Bearing bearing, Flow atStart, Flow atEnd) {
        if (bearing.length() > SHORT_BEARING) {
            seat(bearing, bearing.start(), bearing.seat(), atStart);
            seat(bearing, bearing.end(), bearing.seat(), atEnd);
        } else {
            seat(bearing, (bearing.from() + bearing.to()) / 2, bearing.length(), atStart.plus(atEnd));
        }
    }

    private void seat(Bearing bearing, double station, double length, Flow reaction) {
        if (!reaction.isZero()) {
            boolean through =
                    bearing.from() > Tolerance.FLOOR_ZONE && bearing.to() < beam.length() - Tolerance.FLOOR_ZONE;
            Point inward = beam.direction().times(station < beam.length() / 2 ? 1 : -1);
            transfers.add(new Transfer.Reaction(
                    bearing.on(),
                    beam.pointAt(station),
                    beam.bottomAt(station),
                    inward,
                    beam.width(),
                    length,
                    through,
                    reaction));
        }
    }
}
