package org.wallcheck.engine.internal.path.carry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wallcheck.engine.internal.path.actions.Tally;
import org.wallcheck.engine.internal.path.connect.PanelLinks;
import org.wallcheck.engine.internal.path.connect.Run;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.internal.path.parts.Transfer;
import org.wallcheck.engine.internal.path.restrain.Restraint;
import org.wallcheck.engine.model.Point;

/** Carries load through one panel in its two turns: over the openings to the piers, and down the piers to what is below. */
final class PanelCarry {
    private final Panel panel;
    private final PanelLinks links;
    private final HeadTally head;
    private final Map<Integer, LintelLoads> lintels = new HashMap<>();

    /** A panel's loads, and what it hands down. */
    record Done(PanelLoads loads, List<Transfer> transfers) {}

    PanelCarry(Panel panel, PanelLinks links) {
        this.panel = panel;
        this.links = links;
        head = new HeadTally(panel);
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
                        List.copyOf(head.moments),
                        loads.flows(),
                        airborne),
                foot.transfers());
    }

    private void handOver(Run run, boolean atEnd, HeadFlows reaction, List<Transfer> transfers) {
        Run.Rest rest = atEnd ? run.end() : run.start();
        if (rest != null && rest.own()) {
            head.add(atEnd ? run.last() : run.first() - 1, reaction);
        } else if (rest != null) {
            double station = atEnd ? run.to() : run.from();
            Point inward = panel.axis().directionAt(station).times(atEnd ? -1 : 1);
            transfers.add(new Transfer.Reaction(
                    rest.on(),
                    panel.coreAt(station),
                    run.soffit(panel.elevation()),
                    inward,
                    panel.core(),
                    Math.min(rest.bearing(), Tolerance.BEARING),
                    false,
                    reaction.sum()));
        }
    }
}
