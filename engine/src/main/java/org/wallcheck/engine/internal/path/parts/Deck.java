package org.wallcheck.engine.internal.path.parts;

import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.path.geometry.Space;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.engine.model.SlabShape;

/** One plane plate of a slab or a roof. */
public final class Deck implements Part {
    /** A plate steeper than this many degrees is pitched. */
    private static final double LEVEL_PITCH = 7;

    private final int number;
    private final Slab slab;
    private final SlabShape.Plate plate;
    private final Outline outline;
    private final Space space;
    private final boolean sloped;
    private final Slab.@Nullable Use use;
    private final boolean partlyOnGround;
    private final Joists joists;

    /**
     * The joists or rafters that count as part of a deck.
     *
     * @param direction null where there are none
     * @param depth how far they reach below its underside
     * @param weight kN in all
     */
    public record Joists(@Nullable Point direction, double depth, double weight) {
        public static final Joists NONE = new Joists(null, 0, 0);
    }

    /** Takes a plate, with its place among the building's decks. */
    public Deck(int number, Slab slab, SlabShape.Plate plate) {
        this.number = number;
        this.slab = slab;
        this.plate = plate;
        outline = new Outline(plate.plan());
        double lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        for (Point corner : outline.ring()) {
            lowest = Math.min(lowest, plate.bottomAt(corner));
            highest = Math.max(highest, plate.topAt(corner));
        }
        space = new Space(plate.plan().getEnvelopeInternal(), lowest, highest);
        sloped = plate.pitch() > LEVEL_PITCH;
        use = slab.use();
        partlyOnGround = false;
        joists = Joists.NONE;
    }

    private Deck(Deck same, Slab.@Nullable Use use, boolean partlyOnGround, Joists joists) {
        number = same.number;
        slab = same.slab;
        plate = same.plate;
        outline = same.outline;
        space = same.space;
        sloped = same.sloped;
        this.use = use;
        this.partlyOnGround = partlyOnGround;
        this.joists = joists;
    }

    public Deck usedAs(Slab.@Nullable Use purpose) {
        return new Deck(this, purpose, partlyOnGround, joists);
    }

    public Deck lyingPartlyOnGround() {
        return new Deck(this, use, true, joists);
    }

    public Deck on(Joists under) {
        return new Deck(this, use, partlyOnGround, under);
    }

    public int number() {
        return number;
    }

    public Slab slab() {
        return slab;
    }

    @Override
    public Identity id() {
        return slab.id();
    }

    public SlabShape.Plate plate() {
        return plate;
    }

    public Outline outline() {
        return outline;
    }

    public double area() {
        return outline.area();
    }

    public Space space() {
        return space;
    }

    public double bottom() {
        return space.bottom();
    }

    @Override
    public double top() {
        return space.top();
    }

    public double topAt(Point point) {
        return plate.topAt(point);
    }

    public double bottomAt(Point point) {
        return plate.bottomAt(point);
    }

    /** Returns the level at which it bears: the underside of its joists, if it has any. */
    public double seatAt(Point point) {
        return plate.bottomAt(point) - joists.depth();
    }

    public boolean covers(Point point) {
        return outline.covers(point);
    }

    /** Returns what it is for; null until that is decided. */
    public Slab.@Nullable Use use() {
        return use;
    }

    public boolean is(Slab.Use purpose) {
        return use == purpose;
    }

    /** Returns whether it lies on the soil wherever it does not span. */
    public boolean isPartlyOnGround() {
        return partlyOnGround;
    }

    public Joists joists() {
        return joists;
    }

    public boolean isSloped() {
        return sloped;
    }

    public boolean isFloorLike() {
        return use != Slab.Use.FINISH && use != Slab.Use.STAIR;
    }

    /** Returns whether it is concrete or may be, and so holds a wall's head stiffly. */
    public boolean isHeavy() {
        Material.Kind kind = slab.material().kind();
        return joists.direction() == null
                && (kind == Material.Kind.CONCRETE
                        || kind == Material.Kind.MASONRY
                        || (kind == Material.Kind.UNKNOWN && !sloped));
    }

    /** Returns the part that takes what stands on it. */
    public Part floor() {
        return use == Slab.Use.GROUND ? Sink.GROUND : this;
    }
}
