package org.wallcheck.engine.internal.path.carry;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.internal.path.parts.Part;
import org.wallcheck.engine.internal.path.share.Shared;
import org.wallcheck.engine.internal.plate.Unsolvable;
import org.wallcheck.engine.result.Equilibrium;

/** Every load, taken down. */
public final class Carried {
    private final List<Part> order;
    private final Map<Part, Account> accounts;
    private final List<PanelLoads> panels;
    private final Map<Deck, Shared> solved;
    private final Map<Deck, Unsolvable.Why> unsolved;
    private final Equilibrium equilibrium;

    Carried(
            List<Part> order,
            Map<Part, Account> accounts,
            List<PanelLoads> panels,
            Map<Deck, Shared> solved,
            Map<Deck, Unsolvable.Why> unsolved,
            Equilibrium equilibrium) {
        this.solved = solved;
        this.unsolved = unsolved;
        this.order = order;
        this.accounts = accounts;
        this.panels = panels;
        this.equilibrium = equilibrium;
    }

    /** Returns every part, from the roof down. */
    public List<Part> order() {
        return order;
    }

    public Account account(Part part) {
        return Objects.requireNonNull(accounts.get(part));
    }

    public PanelLoads of(Panel panel) {
        return panels.get(panel.number());
    }

    /** Returns how a piece of a continuous floor was shared; null if by the hand method. */
    public @Nullable Shared solved(Deck deck) {
        return solved.get(deck);
    }

    /** Returns why a deck that should have been a plate went by the hand method, or null. */
    public Unsolvable.@Nullable Why unsolved(Deck deck) {
        return unsolved.get(deck);
    }

    public Equilibrium equilibrium() {
        return equilibrium;
    }
}
