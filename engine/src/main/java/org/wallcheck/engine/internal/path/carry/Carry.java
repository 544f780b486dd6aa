package org.wallcheck.engine.internal.path.carry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.demand.Section;
import org.wallcheck.engine.internal.demand.Sections;
import org.wallcheck.engine.internal.path.actions.Flow;
import org.wallcheck.engine.internal.path.actions.Origins;
import org.wallcheck.engine.internal.path.actions.Tally;
import org.wallcheck.engine.internal.path.connect.Connections;
import org.wallcheck.engine.internal.path.connect.StairEnd;
import org.wallcheck.engine.internal.path.connect.Step;
import org.wallcheck.engine.internal.path.geometry.Cells;
import org.wallcheck.engine.internal.path.loading.Loads;
import org.wallcheck.engine.internal.path.parts.Bar;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Flight;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.internal.path.parts.Part;
import org.wallcheck.engine.internal.path.parts.Sink;
import org.wallcheck.engine.internal.path.parts.Transfer;
import org.wallcheck.engine.internal.path.restrain.Restraint;
import org.wallcheck.engine.internal.path.share.Shares;
import org.wallcheck.engine.internal.path.share.Sharing;
import org.wallcheck.engine.model.Carrier;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.result.Equilibrium;
import org.wallcheck.work.Cancellation;
import org.wallcheck.work.Cores;

/** Takes the loads down, wave by wave. The parts of one wave work at once; what they hand on is then booked in order. */
public final class Carry {

    private final Connections connections;
    private final Restraint restraint;
    private final Loads loads;
    private final Shares shares;

    /** By the wall's number. */
    private final List<Section> sections;

    private final FloorSolutions floors;
    private final List<Part> order = new ArrayList<>();
    private final Map<Part, Ledger> ledgers = new HashMap<>();

    /** By panel: its state between its two turns, and its loads after them. */
    private final @Nullable PanelCarry[] begun;

    private final PanelLoads[] panels;

    private Carry(Connections connections, Restraint restraint, Loads loads, Shares shares, Sections sections) {
        this.connections = connections;
        this.restraint = restraint;
        this.loads = loads;
        this.shares = shares;
        this.sections = connections.parts().walls().stream()
                .map(wall -> wall.isEmpty()
                        ? Section.solid(0)
                        : sections.of(wall.get(0).wall(), connections.layout().outside(wall)))
                .toList();
        floors = new FloorSolutions(loads, shares, this::ledger);
        begun = new PanelCarry[connections.parts().panels().size()];
        panels = new PanelLoads[begun.length];
        connections.waves().stream()
                .flatMap(List::stream)
                .filter(step -> !step.lintels())
                .forEach(step -> order.add(step.part()));
        order.forEach(part -> ledgers.put(part, new Ledger(part, loads.on(part))));
    }

    public static Carried of(
            Connections connections, Restraint restraint, Loads loads, Shares shares, Sections sections) {
        Carry carry = new Carry(connections, restraint, loads, shares, sections);
        for (List<Step> wave : connections.waves()) {
            carry.floors.solve(wave);
            List<List<Transfer>> handed = Cores.map(wave, carry::handOn);
            for (int i = 0; i < wave.size(); i++) {
                Cancellation.checkpoint();
                carry.deliver(wave.get(i).part(), handed.get(i));
            }
        }
        return carry.close();
    }

    private Ledger ledger(Part part) {
        return Objects.requireNonNull(ledgers.get(part));
    }

    private List<Transfer> handOn(Step step) {
        Cancellation.checkpoint();
        Part part = step.part();
        List<Arrival> arrivals = ledger(part).collect();
        if (part instanceof Panel panel) {
            return step.lintels() ? overOpenings(panel, arrivals) : downPiers(panel, arrivals);
        }
        List<Transfer.Patch> patches =
                arrivals.stream().flatMap(arrival -> arrival.patches().stream()).toList();
        if (part instanceof Deck deck) {
            return fromDeck(deck, patches);
        }
        if (part instanceof Bar bar) {
            return bar.stands()
                    ? fromPost(bar, patches)
                    : BeamReactions.of(bar, connections.of(bar), loads.on(bar).even(), patches);
        }
        return fromFlight((Flight) part);
    }

    private List<Transfer> overOpenings(Panel panel, List<Arrival> arrivals) {
        Side outside = connections.layout().outside(connections.parts().walls().get(panel.wallNumber()));
        Seating seating = new Seating(panel, connections.of(panel), each -> sections.get(each.wallNumber()), outside);
        PanelCarry carry = new PanelCarry(seating, connections.of(panel));
        begun[panel.number()] = carry;
        return carry.overOpenings(arrivals);
    }

    private List<Transfer> downPiers(Panel panel, List<Arrival> arrivals) {
        PanelCarry.Done done = Objects.requireNonNull(begun[panel.number()]).downPiers(arrivals, restraint.of(panel));
        begun[panel.number()] = null;
        panels[panel.number()] = done.loads();
        return done.transfers();
    }

    private List<Transfer> fromDeck(Deck deck, List<Transfer.Patch> standing) {
        Flow even = loads.on(deck).even();
        Sharing sharing = shares.of(deck);
        if (sharing != null) {
            ledger(deck).doubt(sharing.doubt());
            return floors.has(deck) ? sharing.handOn(standing) : sharing.handOn(even, standing);
        }
        List<Transfer> transfers = new ArrayList<>();
        for (Cells.Cell cell : deck.outline().samples()) {
            transfers.add(new Transfer.Patch(
                    beneath(deck, cell.centre()), cell.centre(), cell.along(), even.times(cell.area())));
        }
        standing.forEach(load ->
                transfers.add(new Transfer.Patch(beneath(deck, load.at()), load.at(), load.width(), load.total())));
        return transfers;
    }

    /** Returns what takes the load at a point of a deck that has no supports. */
    private Part beneath(Deck deck, Point point) {
        List<Deck> hosts = connections.of(deck).hosts();
        for (Deck host : hosts) {
            if (host.covers(point)) {
                return host.floor();
            }
        }
        return hosts.isEmpty() ? connections.of(deck).sink() : hosts.get(0).floor();
    }

    private List<Transfer> fromPost(Bar post, List<Transfer.Patch> patches) {
        Flow total = patches.stream()
                .map(Transfer.Patch::total)
                .reduce(loads.on(post).even(), Flow::plus);
        Part under = connections.of(post).whole().on();
        boolean turned = under instanceof Panel wall
                && Math.abs(wall.axis()
                                .directionAt(wall.axis().stationOf(post.middle()))
                                .cross(post.direction()))
                        > Math.sqrt(0.5);
        double across = turned ? post.length() : post.width();
        double along = turned ? post.width() : post.length();
        return List.of(
                post.carrier().kind() == Carrier.Kind.COLUMN
                        ? new Transfer.Reaction(under, post.middle(), post.bottom(), null, across, along, false, total)
                        : new Transfer.Patch(under, post.middle(), post.length(), total));
    }

    private List<Transfer> fromFlight(Flight flight) {
        List<StairEnd> ends = connections.of(flight);
        Flow total = loads.on(flight).total();
        if (ends.isEmpty()) {
            return List.of(new Transfer.Patch(
                    Sink.NOWHERE, flight.slab().shape().plates().get(0).origin(), 0, total));
        }
        List<Transfer> transfers = new ArrayList<>();
        double weights = ends.stream().mapToDouble(StairEnd::weight).sum();
        for (StairEnd end : ends) {
            end.seats()
                    .forEach(seat -> transfers.add(new Transfer.Patch(
                            end.on(),
                            seat,
                            1,
                            total.times(end.weight() / (weights * end.seats().size())))));
        }
        return transfers;
    }

    private void deliver(Part from, List<Transfer> transfers) {
        FloorSolutions.Solved solved = floors.take(from);
        if (solved != null) {
            deliver(from, solved.handover().own(), solved.own());
            deliver(from, solved.handover().shifted(), solved.above());
        }
        deliver(from, transfers, ledger(from).origins());
    }

    private void deliver(Part from, List<Transfer> transfers, Origins source) {
        Map<Part, Tally> totals = new LinkedHashMap<>();
        for (Transfer transfer : transfers) {
            totals.computeIfAbsent(transfer.to(), to -> new Tally(1)).add(0, transfer.total(), 1);
            if (!(transfer.to() instanceof Sink)) {
                ledger(transfer.to()).receive(new Arrival(from, transfer));
            }
        }
        totals.forEach((to, total) -> ledger(from).book(to, total.get(0), source, ledgers.get(to)));
    }

    private Carried close() {
        Map<Part, Account> accounts = new HashMap<>();
        Flow applied = Flow.ZERO;
        Flow grounded = Flow.ZERO;
        Flow unsupported = Flow.ZERO;
        for (Part part : order) {
            Account account = ledger(part).close();
            accounts.put(part, account);
            applied = applied.plus(loads.on(part).total());
            grounded = grounded.plus(account.sentTo(Sink.GROUND));
            unsupported = unsupported.plus(account.sentTo(Sink.NOWHERE));
        }
        return new Carried(
                List.copyOf(order),
                accounts,
                List.of(panels),
                floors.shared,
                floors.unsolved,
                new Equilibrium(applied.load(), grounded.load(), unsupported.load()));
    }
}
