package org.wallcheck.engine.internal.path.carry;

import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.demand.Band;
import org.wallcheck.engine.internal.demand.Section;
import org.wallcheck.engine.internal.path.connect.PanelLinks;
import org.wallcheck.engine.internal.path.geometry.Plan;
import org.wallcheck.engine.internal.path.geometry.Rounding;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Contact;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Side;

/** Where things come to rest across one panel's head, and so which core takes them. Lengths are in m. */
final class Seating {
    /** A load this near to the middle, as a share of the thickness, is within the accidental eccentricity. */
    private static final double CENTRED = 0.05;

    /** A beam drawn less far into a solid wall was not drawn with its bearing in mind, as for floors. */
    private static final double LEAST_SOLID_SEAT = 0.04;

    final Panel panel;
    final Section section;

    private final PanelLinks links;
    private final Function<Panel, Section> sections;
    private final @Nullable Side outside;

    /**
     * How a wall above stands on this one.
     *
     * @param toLeft the left leaf's share of its load
     * @param offset to the left of the middle of the core that takes it
     * @param play how much further to either side it may be
     * @param offCore whether it rests on insulation or shell alone
     */
    record Stance(double toLeft, double offset, double play, boolean offCore) {}

    /**
     * Where a beam or a post bears on the structural layer.
     *
     * @param offCore whether it is drawn beside that layer; the band is then the nearest that it could have
     */
    record Seat(Band band, boolean offCore) {}

    Seating(Panel panel, PanelLinks links, Function<Panel, Section> sections, @Nullable Side outside) {
        this.panel = panel;
        this.links = links;
        this.sections = sections;
        this.outside = outside;
        section = sections.apply(panel);
    }

    Section sectionOf(Panel other) {
        return sections.apply(other);
    }

    /** Returns how one core of a wall above stands here, given a point on the middle of its structural layer. */
    Stance ofWall(Panel wall, Side leaf, Point at, double width) {
        double station = panel.axis().stationOf(at);
        double offset = panel.offsetOf(at, station);
        Point theirs = wall.axis().directionAt(wall.axis().stationOf(at));
        Point ours = panel.axis().directionAt(station);
        if (!Plan.parallel(ours, theirs)) {
            return new Stance(section.share(Side.LEFT, Band.around(offset, width)), 0, 0, false);
        }
        Section above = sections.apply(wall);
        Band core = above.core(leaf);
        Band seat = Band.around(offset + Math.signum(ours.dot(theirs)) * core.middle(), core.width());
        if (!section.hasLeaves()) {
            return onOneCore(wall, above, offset, seat);
        }
        double toLeft = section.share(Side.LEFT, seat);
        Band spread = spreadBySlab(seat, station, wall.bottom());
        Band own = section.core(toLeft >= 0.5 ? Side.LEFT : Side.RIGHT);
        boolean carried = section.carries(spread);
        return new Stance(toLeft, carried ? spread.within(own).middle() - own.middle() : 0, 0, !carried);
    }

    /** Like blocks are taken to face the same way, unless both are seen to face. Others may face either way. */
    private Stance onOneCore(Panel wall, Section above, double offset, Band seat) {
        double play = above.play() + section.play();
        boolean alike =
                play > 0 && Objects.equals(wall.wall().system(), panel.wall().system());
        double half = panel.core() / 2;
        double between = alike ? offset : seat.middle() - section.left().middle();
        double least = Rounding.clamp(between - (alike ? 0 : play), -half, half);
        double most = Rounding.clamp(between + (alike ? 0 : play), -half, half);
        return new Stance(0.5, (least + most) / 2, (most - least) / 2, false);
    }

    /** Returns the seat of a beam that comes in from one side and is drawn so far into the whole wall. */
    Seat ofCrossingBeam(Side side, double drawn) {
        double core = panel.core();
        double finish =
                panel.half() - core / 2 - side.sign() * panel.wall().core().offset();
        double reach = drawn - Math.max(0, finish);
        // A beam drawn only up to a face is still built in: by half the wall, and by at least 100 mm.
        boolean undrawn = reach < (section.isSolid() ? LEAST_SOLID_SEAT - Tolerance.EPSILON : Section.UNDRAWN);
        double builtIn = undrawn ? Math.max(Tolerance.NIB, core / 2) : reach;
        boolean inInsulation = drawn > LEAST_SOLID_SEAT && reach < -LEAST_SOLID_SEAT;
        return new Seat(Band.around(0, core).inFrom(side, 0, Math.min(core, builtIn)), inInsulation);
    }

    /** Returns the seat of a post, or of a beam that runs with the wall. */
    Seat ofPost(Point at, double station, double width, double level) {
        Band layer = Band.around(0, panel.core());
        Band drawn = Band.around(panel.offsetOf(at, station), width);
        Band spread = spreadBySlab(drawn, station, level);
        boolean misses = spread.overlap(layer) <= Section.TOUCH;
        if (!misses && (!section.isSolid() || spread.equals(drawn))) {
            return new Seat(spread.within(layer), false);
        }
        double across = Math.min(panel.core(), width);
        double play = (panel.core() - across) / 2;
        return new Seat(Band.around(Rounding.clamp(drawn.middle(), -play, play), across), misses);
    }

    /** Returns the left leaf's share of a load. What lies right across an outer wall is taken by its inner leaf. */
    double toLeft(Band seat) {
        boolean across = seat.overlap(section.left()) > Section.TOUCH && seat.overlap(section.right()) > Section.TOUCH;
        if (section.hasLeaves() && across && outside != null) {
            return outside == Side.LEFT ? 0 : 1;
        }
        return section.share(Side.LEFT, seat);
    }

    /** Returns the side of a single core that a post stands towards, or null if it is centred. */
    @Nullable
    Side offCentre(Band seat) {
        Band core = section.left();
        double offset = seat.within(core).middle() - core.middle();
        if (section.hasLeaves() || Math.abs(offset) <= CENTRED * core.width() + Tolerance.EPSILON) {
            return null;
        }
        return offset > 0 ? Side.LEFT : Side.RIGHT;
    }

    /** A concrete slab between a load and the wall spreads it at 45 degrees towards each core that it covers. */
    private Band spreadBySlab(Band seat, double station, double level) {
        Point left = panel.axis().directionAt(station).left();
        Point middle = panel.coreAt(station);
        Point under = middle.plus(left, seat.middle());
        Deck deck = slabUnder(under, level);
        if (deck == null) {
            return seat;
        }
        double depth = deck.plate().depth();
        boolean overLeft = deck.covers(middle.plus(left, section.left().middle()));
        boolean overRight = deck.covers(middle.plus(left, section.right().middle()));
        return new Band(seat.from() - (overRight ? depth : 0), seat.to() + (overLeft ? depth : 0));
    }

    /** Returns the concrete slab that lies on the head under a point at a level, if there is one. */
    @Nullable
    Deck slabUnder(Point point, double level) {
        for (Contact contact : links.contacts()) {
            Deck deck = contact.deck();
            if (deck.isHeavy()
                    && contact.isAtHead()
                    && deck.covers(point)
                    && deck.topAt(point) <= level + Tolerance.JOINT) {
                return deck;
            }
        }
        return null;
    }
}
