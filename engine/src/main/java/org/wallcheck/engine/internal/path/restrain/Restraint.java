package org.wallcheck.engine.internal.path.restrain;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Panel;

/** How every pier is held. */
public final class Restraint {
    private final Set<Deck> heldDecks;
    private final List<PanelRestraint> panels;

    /**
     * How one panel is held.
     *
     * @param piers by the place of their run
     * @param bare whether the model lacks the floor or roof that is evidently meant to hold it; one is then assumed
     * @param shortFloors the floors that stop just too far from its face to hold it
     */
    public record PanelRestraint(Map<Integer, HeldPier> piers, boolean bare, List<Deck> shortFloors) {

        public HeldPier pier(int run) {
            return Objects.requireNonNull(piers.get(run));
        }
    }

    Restraint(Set<Deck> heldDecks, List<PanelRestraint> panels) {
        this.heldDecks = heldDecks;
        this.panels = panels;
    }

    /** Returns whether a deck is structural and itself held, so that it can hold walls. */
    public boolean isHeld(Deck deck) {
        return heldDecks.contains(deck);
    }

    public PanelRestraint of(Panel panel) {
        return panels.get(panel.number());
    }
}
