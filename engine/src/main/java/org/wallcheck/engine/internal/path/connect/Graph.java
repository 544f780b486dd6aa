package org.wallcheck.engine.internal.path.connect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wallcheck.engine.internal.path.cause.RoleCause;
import org.wallcheck.engine.internal.path.classify.Layout;
import org.wallcheck.engine.internal.path.parts.Bar;
import org.wallcheck.engine.internal.path.parts.Bearing;
import org.wallcheck.engine.internal.path.parts.Contact;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Flight;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.internal.path.parts.Part;
import org.wallcheck.engine.internal.path.parts.Parts;
import org.wallcheck.engine.internal.path.parts.Sink;
import org.wallcheck.engine.internal.path.parts.Support;
import org.wallcheck.engine.internal.path.parts.Supports;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.work.Cores;

/** The connections while they are being found. */
final class Graph {
    final Layout layout;
    final Parts parts;
    final double gap;

    /** The walls, by number, that were not taken to bear until something was found to rest on nothing else. */
    final List<Integer> promoted = new ArrayList<>();

    private final Role[] roles;
    private final List<PanelDraft> panels;
    private final List<DeckDraft> decks;
    private final List<BarDraft> bars;
    private final List<List<StairEnd>> flights;

    /** See {@link PanelLinks}. */
    static final class PanelDraft {
        final Link[] under;
        final List<Link> hangers = new ArrayList<>();
        final List<Contact> contacts = new ArrayList<>();
        final List<Panel> above = new ArrayList<>();
        List<Run> runs = List.of();

        /** Whether its footholds have been looked for. */
        boolean placed;

        PanelDraft(Panel panel) {
            under = new Link[panel.elevation().count()];
            Arrays.fill(under, Link.NONE);
        }

        boolean isSupported() {
            return !hangers.isEmpty() || Arrays.stream(under).anyMatch(Link::exists);
        }
    }

    /** See {@link DeckLinks}. */
    static final class DeckDraft {
        final List<Support> anchors = new ArrayList<>();
        final List<Deck> hosts = new ArrayList<>();
        List<Support> supports = new ArrayList<>();
        Sink sink = Sink.NOWHERE;
    }

    /** See {@link BarLinks}. */
    static final class BarDraft {
        final List<Bearing> bearings = new ArrayList<>();
        Link whole = Link.NONE;
    }

    Graph(Layout layout) {
        this.layout = layout;
        parts = layout.parts();
        gap = parts.gap();
        roles = new Role[parts.walls().size()];
        Arrays.fill(roles, Role.notBearing(RoleCause.NO_HEIGHT));
        panels = parts.panels().stream().map(PanelDraft::new).toList();
        decks = parts.decks().stream().map(deck -> new DeckDraft()).toList();
        bars = parts.bars().stream().map(bar -> new BarDraft()).toList();
        flights = parts.flights().stream()
                .<List<StairEnd>>map(flight -> new ArrayList<>())
                .toList();
        parts.bars(Bar.Kind.LINING).forEach(lining -> of(lining).bearings.addAll(layout.bearings(lining)));
        for (Deck deck : parts.decks()) {
            of(deck).hosts.addAll(layout.hosts(deck));
            of(deck).sink = deck.is(Slab.Use.GROUND) || deck.isPartlyOnGround() ? Sink.GROUND : Sink.NOWHERE;
            of(deck).supports.addAll(deck.is(Slab.Use.GROUND) ? List.of() : layout.touching(deck));
            addContacts(deck, layout.touching(deck));
        }
    }

    PanelDraft of(Panel panel) {
        return panels.get(panel.number());
    }

    DeckDraft of(Deck deck) {
        return decks.get(deck.number());
    }

    BarDraft of(Bar bar) {
        return bars.get(bar.number());
    }

    List<StairEnd> of(Flight flight) {
        return flights.get(flight.number());
    }

    void addContacts(Deck deck, List<Support> touching) {
        for (Support support : touching) {
            if (support.part() instanceof Panel panel) {
                of(panel).contacts.add(new Contact(deck, support));
            }
        }
    }

    Role role(Panel panel) {
        return roles[panel.wallNumber()];
    }

    boolean bears(Panel panel) {
        return role(panel).bears();
    }

    /** Gives a role to the whole wall of a panel. */
    void decide(Panel panel, Role role) {
        roles[panel.wallNumber()] = role;
    }

    /** Returns whether a wall could be made to bear, should something need it. */
    boolean mayBear(Panel panel) {
        return role(panel).standsAlone() && !panel.isCoating();
    }

    /** Makes a wall bear because something would otherwise stand on nothing. */
    void promote(Panel panel, RoleCause why) {
        if (!bears(panel) && role(panel).kind() != Role.Kind.DOUBLED && !panel.isCoating()) {
            decide(panel, Role.bearing(why));
            promoted.add(panel.wallNumber());
        }
    }

    /** Returns what a part hands its load to, lintels aside; repeats do no harm. */
    List<Part> targets(Part part) {
        List<Part> targets = new ArrayList<>();
        if (part instanceof Panel panel) {
            of(panel).hangers.forEach(hanger -> targets.add(hanger.on()));
            for (Link link : of(panel).under) {
                if (targets.isEmpty() || targets.get(targets.size() - 1) != link.on()) {
                    targets.add(link.on());
                }
            }
        } else if (part instanceof Deck deck) {
            targets.addAll(of(deck).hosts);
            of(deck).supports.forEach(support -> targets.add(support.part()));
            of(deck).anchors.forEach(support -> targets.add(support.part()));
        } else if (part instanceof Bar bar) {
            targets.add(of(bar).whole.on());
            of(bar).bearings.forEach(bearing -> targets.add(bearing.on()));
        } else if (part instanceof Flight flight) {
            of(flight).forEach(end -> targets.add(end.on()));
        }
        return targets;
    }

    /** Removes every link from a part to a target, lintels aside. */
    void unlink(Part part, Part target) {
        if (part instanceof Panel panel) {
            Link[] under = of(panel).under;
            of(panel).hangers.removeIf(hanger -> hanger.on() == target);
            Arrays.setAll(under, column -> under[column].on() == target ? Link.NONE : under[column]);
        } else if (part instanceof Deck deck) {
            of(deck).hosts.removeIf(host -> host == target);
            of(deck).supports.removeIf(support -> support.part() == target);
            of(deck).anchors.removeIf(support -> support.part() == target);
        } else if (part instanceof Bar bar) {
            of(bar).bearings.removeIf(bearing -> bearing.on() == target);
            of(bar).whole = of(bar).whole.on() == target ? Link.NONE : of(bar).whole;
        } else if (part instanceof Flight flight) {
            of(flight).removeIf(end -> end.on() == target);
        }
    }

    Connections finish(List<List<Step>> waves) {
        return new Connections(
                layout,
                List.of(roles),
                panels.stream()
                        .map(draft -> new PanelLinks(
                                List.of(draft.under),
                                List.copyOf(draft.hangers),
                                List.copyOf(draft.contacts),
                                List.copyOf(draft.runs),
                                List.copyOf(draft.above)))
                        .toList(),
                Cores.map(decks, Graph::finish),
                bars.stream()
                        .map(draft -> new BarLinks(List.copyOf(draft.bearings), draft.whole))
                        .toList(),
                flights.stream().map(List::copyOf).toList(),
                waves);
    }

    private static DeckLinks finish(DeckDraft draft) {
        Supports supports = new Supports(draft.supports);
        return new DeckLinks(
                supports,
                draft.anchors.isEmpty() ? supports : new Supports(draft.anchors),
                List.copyOf(draft.hosts),
                draft.sink);
    }
}
