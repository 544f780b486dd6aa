package org.wallcheck.engine.internal.path.connect;

import java.util.List;
import org.wallcheck.engine.internal.path.classify.Layout;
import org.wallcheck.engine.internal.path.parts.Bar;
import org.wallcheck.engine.internal.path.parts.Contact;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Flight;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.internal.path.parts.Parts;

/** The graph of what rests on what. It has no ring. */
public final class Connections {
    private final Layout layout;
    private final List<Role> roles;
    private final List<PanelLinks> panels;
    private final List<DeckLinks> decks;
    private final List<BarLinks> bars;
    private final List<List<StairEnd>> flights;
    private final List<List<Step>> waves;

    Connections(
            Layout layout,
            List<Role> roles,
            List<PanelLinks> panels,
            List<DeckLinks> decks,
            List<BarLinks> bars,
            List<List<StairEnd>> flights,
            List<List<Step>> waves) {
        this.layout = layout;
        this.roles = roles;
        this.panels = panels;
        this.decks = decks;
        this.bars = bars;
        this.flights = flights;
        this.waves = waves;
    }

    public Layout layout() {
        return layout;
    }

    public Parts parts() {
        return layout.parts();
    }

    /** Returns the role of the building's wall of this number. */
    public Role role(int wall) {
        return roles.get(wall);
    }

    public Role role(Panel panel) {
        return roles.get(panel.wallNumber());
    }

    public boolean bears(Panel panel) {
        return role(panel).bears();
    }

    public PanelLinks of(Panel panel) {
        return panels.get(panel.number());
    }

    public DeckLinks of(Deck deck) {
        return decks.get(deck.number());
    }

    public BarLinks of(Bar bar) {
        return bars.get(bar.number());
    }

    public List<StairEnd> of(Flight flight) {
        return flights.get(flight.number());
    }

    /** Returns whether a deck that touches a panel also rests on it. */
    public boolean rests(Contact contact) {
        return contact.along().part() instanceof Panel panel
                && bears(panel)
                && !of(contact.deck()).supports().isEmpty()
                && of(panel).hangers().stream().noneMatch(hanger -> hanger.on() == contact.deck());
    }

    /** Returns the steps from the roof down, in waves. None hands load to another of its own wave or of an earlier one. */
    public List<List<Step>> waves() {
        return waves;
    }
}
