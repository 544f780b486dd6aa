package org.wallcheck.engine.internal.path.classify;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.path.parts.Bar;
import org.wallcheck.engine.internal.path.parts.Bearing;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.internal.path.parts.Parts;
import org.wallcheck.engine.internal.path.parts.Support;
import org.wallcheck.engine.model.Side;

/** A building's parts with their uses, what touches what, and what lies beside each wall. */
public final class Layout {
    private final Parts parts;
    private final List<List<Support>> touching;
    private final List<List<Integer>> hosts;
    private final Map<Integer, List<Bearing>> linings;
    private final List<Faces> faces;

    Layout(
            Parts parts,
            List<List<Support>> touching,
            List<List<Integer>> hosts,
            Map<Integer, List<Bearing>> linings,
            List<Faces> faces) {
        this.parts = parts;
        this.touching = touching;
        this.hosts = hosts;
        this.linings = linings;
        this.faces = faces;
    }

    public Parts parts() {
        return parts;
    }

    /** Returns the walls, beams and columns that touch a deck from below or pass its edge, whether they bear or not. */
    public List<Support> touching(Deck deck) {
        return touching.get(deck.number());
    }

    /** Returns the decks that a finish lies on, or that a ceiling hangs from. */
    public List<Deck> hosts(Deck deck) {
        return hosts.get(deck.number()).stream().map(parts.decks()::get).toList();
    }

    /** Returns the stretches over which a lining lies in walls. */
    public List<Bearing> bearings(Bar lining) {
        return linings.getOrDefault(lining.number(), List.of());
    }

    public Faces faces(Panel panel) {
        return faces.get(panel.number());
    }

    /** Returns the face of a wall that is open to the soil or the weather; null for an inner wall. */
    public @Nullable Side outside(List<Panel> wall) {
        for (Panel panel : wall) {
            if (faces(panel).outside() != null) {
                return faces(panel).outside();
            }
        }
        return null;
    }
}
