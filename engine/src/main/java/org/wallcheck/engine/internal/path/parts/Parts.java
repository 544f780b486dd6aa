package org.wallcheck.engine.internal.path.parts;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.wallcheck.engine.internal.path.geometry.Space;
import org.wallcheck.engine.internal.path.geometry.SpaceIndex;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.model.Building;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Slab;

/** All the parts of one building, with indexes that find their neighbours. Each list is in the order of their numbers. */
public final class Parts {
    private final Building building;
    private final double gap;
    private final List<Panel> panels;
    private final List<List<Panel>> walls;
    private final List<Deck> decks;
    private final List<Bar> bars;
    private final List<Flight> flights;
    private final SpaceIndex<Panel> panelIndex;
    private final SpaceIndex<Deck> deckIndex;
    private final SpaceIndex<Bar> barIndex;
    private final SpaceIndex<Bar> liningIndex;
    private final double[] groundAtWalls;

    /** Takes the parts, and the greatest gap in m at which two of them touch. */
    public Parts(
            Building building, double gap, List<Panel> panels, List<Deck> decks, List<Bar> bars, List<Flight> flights) {
        this.building = building;
        this.gap = gap + Tolerance.EPSILON;
        this.panels = List.copyOf(panels);
        this.decks = List.copyOf(decks);
        this.bars = List.copyOf(bars);
        this.flights = List.copyOf(flights);
        List<List<Panel>> byWall = new ArrayList<>();
        building.walls().forEach(wall -> byWall.add(new ArrayList<>(1)));
        panels.forEach(panel -> byWall.get(panel.wallNumber()).add(panel));
        walls = byWall.stream().map(List::copyOf).toList();
        panelIndex = new SpaceIndex<>(panels, Panel::space);
        deckIndex = indexOf(decks);
        barIndex = new SpaceIndex<>(
                bars.stream().filter(bar -> !bar.is(Bar.Kind.LINING)).toList(), Bar::space);
        liningIndex = new SpaceIndex<>(
                bars.stream().filter(bar -> bar.is(Bar.Kind.LINING)).toList(), Bar::space);
        groundAtWalls = walls.stream()
                .mapToDouble(wall ->
                        wall.isEmpty() ? 0 : building.groundLevelAt(wall.get(0).middle()))
                .toArray();
    }

    private Parts(Parts same, List<Deck> decks) {
        building = same.building;
        gap = same.gap;
        panels = same.panels;
        walls = same.walls;
        bars = same.bars;
        flights = same.flights;
        panelIndex = same.panelIndex;
        barIndex = same.barIndex;
        liningIndex = same.liningIndex;
        groundAtWalls = same.groundAtWalls;
        this.decks = List.copyOf(decks);
        deckIndex = indexOf(decks);
    }

    /** Returns an index of the decks that are not finishes. */
    public static SpaceIndex<Deck> indexOf(List<Deck> decks) {
        return new SpaceIndex<>(
                decks.stream().filter(deck -> !deck.is(Slab.Use.FINISH)).toList(), Deck::space);
    }

    public Parts with(List<Deck> others) {
        return new Parts(this, others);
    }

    public Building building() {
        return building;
    }

    /** Returns the greatest gap, in m, at which one part still rests on another. */
    public double gap() {
        return gap;
    }

    public List<Panel> panels() {
        return panels;
    }

    /** Returns each wall's panels from the lowest up, in the order of the building's walls. */
    public List<List<Panel>> walls() {
        return walls;
    }

    public List<Deck> decks() {
        return decks;
    }

    public List<Bar> bars() {
        return bars;
    }

    public List<Bar> bars(Bar.Kind kind) {
        return bars.stream().filter(bar -> bar.is(kind)).toList();
    }

    public List<Flight> flights() {
        return flights;
    }

    public SpaceIndex<Panel> panelIndex() {
        return panelIndex;
    }

    /** Returns the index of decks, which leaves finishes out. */
    public SpaceIndex<Deck> deckIndex() {
        return deckIndex;
    }

    /** Returns the index of bars, which leaves linings out. */
    public SpaceIndex<Bar> barIndex() {
        return barIndex;
    }

    /** Returns the beams that lie in walls, which the index of bars leaves out. */
    public SpaceIndex<Bar> liningIndex() {
        return liningIndex;
    }

    /** Returns world z of the ground by the middle of a panel. */
    public double groundAt(Panel panel) {
        return groundAtWalls[panel.wallNumber()];
    }

    /** Returns whether a level is at or below the ground at a point. */
    public boolean isAtGround(Point point, double z) {
        return z <= building.groundLevelAt(point) + gap;
    }

    /** Returns whether a level is at or below the ground in the middle of a space. */
    public boolean isAtGround(Space space, double z) {
        Coordinate middle = space.plan().centre();
        return isAtGround(new Point(middle.x, middle.y), z);
    }
}
