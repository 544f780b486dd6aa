package org.wallcheck.engine.internal.path.carry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wallcheck.engine.internal.demand.Band;
import org.wallcheck.engine.internal.path.actions.Tally;
import org.wallcheck.engine.internal.path.connect.PanelLinks;
import org.wallcheck.engine.internal.path.connect.Run;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.internal.path.parts.Transfer;
import org.wallcheck.engine.internal.path.restrain.Restraint;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.result.MemberLoads;

/** Carries load through one panel in its two turns: over the openings to the piers, and down the piers to what is below. */
final class PanelCarry {
    private final Panel panel;
    private final PanelLinks links;
    private final Seating seating;
    private final HeadTally head;
    private final Map<Integer, LintelLoads> lintels = new HashMap<>();

    /** A panel's loads, and what it hands down. */
    record Done(PanelLoads loads, List<Transfer> transfers) {}

    PanelCarry(Seating seating, PanelLinks links) {
        this.seating = seating;
        this.links = links;
        panel = seating.panel;
        head = new HeadTally(seating, links.runs());
    }

    /** Returns the reactions of those lintels that rest on another wall or on a column. */
    List<Transfer> overOpenings(List<Arrival> arrivals) {
        arrivals.forEach(head::take);
        List<Transfer> transfers = new ArrayList<>();
        for (int i = 0; i < links.runs().size(); i++) {
            Run run = links.runs().get(i);
            if (!run.pier()) {
                LintelLoads lintel = LintelLoads.lift(panel, run, head);
                lintels.put(i, lintel);
                handOver(run, false, lintel.atStart(), transfers);
                handOver(run, true, lintel.atEnd(), transfers);
            }
        }
        return transfers;
    }

    /** Takes the reactions of other walls' lintels too. */
    Done downPiers(List<Arrival> arrivals, Restraint.PanelRestraint held) {
        arrivals.forEach(head::take);
        Tally loads = new Tally(panel.elevation().count());
        Map<Integer, PierLoads> piers = new HashMap<>();
        for (int i = 0; i < links.runs().size(); i++) {
            Run run = links.runs().get(i);
            if (run.pier()) {
                piers.put(i, PierLoads.spread(panel, run, held.pier(i).stretches(), head, loads));
            } else {
                IntStream.range(run.first(), run.last()).forEach(column -> head.addSumTo(loads, column, column));
            }
        }
        Foot foot = new Foot(panel, links, loads);
        double airborne = foot.gather();
        return new Done(
                new PanelLoads(
                        Map.copyOf(piers),
                        Map.copyOf(lintels),
                        List.copyOf(head.points),
                        head.shortFeet.loads(),
                        List.copyOf(head.moments),
                        loads.flows(),
                        airborne,
                        List.copyOf(head.offCore)),
                foot.transfers(seating.section.hasLeaves() ? leftLeaf() : null));
    }

    /** Returns the kN that each column of the left leaf hands down. */
    private Tally leftLeaf() {
        Tally loads = new Tally(panel.elevation().count());
        for (Run run : links.runs()) {
            if (run.pier()) {
                PierLoads.spreadLeftLeaf(panel, run, head, loads);
            } else {
                IntStream.range(run.first(), run.last()).forEach(column -> head.addLeftLeafTo(loads, column, column));
            }
        }
        new Foot(panel, links, loads).gather();
        return loads;
    }

    private void handOver(Run run, boolean atEnd, HeadFlows reaction, List<Transfer> transfers) {
        Run.Rest rest = atEnd ? run.end() : run.start();
        if (rest != null && rest.own()) {
            head.add(
                    atEnd ? run.last() : run.first() - 1,
                    atEnd ? MemberLoads.Source.Way.OPENING_BEFORE : MemberLoads.Source.Way.OPENING_AFTER,
                    reaction);
        } else if (rest != null) {
            double station = atEnd ? run.to() : run.from();
            Point inward = panel.axis().directionAt(station).times(atEnd ? -1 : 1);
            Point at = panel.coreAt(station);
            double soffit = run.soffit(panel.elevation());
            double bearing = Math.min(rest.bearing(), Tolerance.BEARING);
            if (seating.section.hasLeaves()
                    && rest.on() instanceof Panel other
                    && seating.sectionOf(other).hasLeaves()) {
                for (Side leaf : Side.values()) {
                    Band core = seating.section.core(leaf);
                    Point under = at.plus(panel.axis().directionAt(station).left(), core.middle());
                    transfers.add(new Transfer.Reaction(
                            other, under, soffit, inward, core.width(), bearing, false, reaction.in(leaf)));
                }
                return;
            }
            transfers.add(
                    new Transfer.Reaction(rest.on(), at, soffit, inward, panel.core(), bearing, false, reaction.sum()));
        }
    }
}
