package org.wallcheck.engine.internal.path.share;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.path.actions.Flow;
import org.wallcheck.engine.internal.path.connect.DeckLinks;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Deck;
import org.wallcheck.engine.internal.path.parts.Part;
import org.wallcheck.engine.internal.path.parts.Support;
import org.wallcheck.engine.internal.path.parts.Supports;
import org.wallcheck.engine.internal.path.parts.Transfer;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Side;

/**
 * Resolves the moments of a deck's cantilevers: into a push on the support and a pull on the one behind, or else into a
 * moment that the support must take itself.
 */
final class Cantilevers {
    /** A load is handed over this far from the support's line, in m, which tells the wall its side. */
    static final double NUDGE = 0.01;

    /** An overhang whose mean arm is less than this, in m, is only the slab's edge over its wall. */
    private static final double LEAST_ARM = 0.15;

    /** Nothing hangs from a wall by a longer mean arm, in m. Its supports are missing, and the wall is only in doubt. */
    private static final double LONGEST_ARM = 2;

    /** Supports closer than this, in m, act as one against a cantilever's moment. */
    private static final double LEAST_BACK_SPAN = 0.8;

    /** m² of cantilever below which it is only a sill, a cornice or a small canopy. */
    private static final double SMALL = 1.5;

    private final Deck deck;
    private final DeckLinks links;
    private final boolean held;
    private final List<TributaryArea> areas;

    /** For each support, the m² of its load that cantilevers elsewhere lift off it. */
    private final double[] lifted;

    private final List<Lever> levers = new ArrayList<>();
    private double unanchored;

    /**
     * A moment about a place on a support.
     *
     * @param moment the arm times the load, as a vector from the support towards the load
     * @param load to which the moment is due: in m² of an area load, or 1 for a load that stands on the deck
     * @param anchor the support that holds the back span down, if there is one
     */
    private record Lever(
            Support support, Point at, double width, Point moment, double load, Supports.@Nullable Hit anchor) {}

    /** Takes whether the deck is held, so that an overhang with nothing straight behind it is only a corner of it. */
    Cantilevers(Deck deck, DeckLinks links, boolean held, List<TributaryArea> areas) {
        this.deck = deck;
        this.links = links;
        this.held = held;
        this.areas = areas;
        lifted = new double[areas.size()];
        for (TributaryArea area : areas) {
            for (int bin = 0; area.hasCantilever() && bin < area.bins(); bin++) {
                addLever(area, bin);
            }
        }
    }

    /** Returns whether most of the deck is a cantilever of some size that nothing holds down. */
    boolean isUnanchored() {
        return unanchored > Math.max(SMALL, deck.area() / 2);
    }

    void sendArea(Flow load, List<Transfer> transfers) {
        levers.forEach(lever -> send(lever, load, transfers));
    }

    /** Adds the moment of a load that stands on an overhang, at an arm from a place on its support. */
    void sendStanding(Support support, Point at, Point arm, double width, Flow load, List<Transfer> transfers) {
        if (arm.length() > LEAST_ARM) {
            send(new Lever(support, at, width, arm, 1, anchor(at, arm)), load, transfers);
        }
    }

    private void addLever(TributaryArea area, int bin) {
        Support support = area.support();
        Point moment = area.moment(bin);
        double overhung = support.isPoint()
                ? area.area()
                : area.area(support.direction().cross(moment) > 0 ? Side.LEFT : Side.RIGHT, bin);
        if (overhung <= 0 || moment.length() <= LEAST_ARM * overhung) {
            return;
        }
        Supports.Hit anchor = anchor(area.middleOf(bin), moment);
        levers.add(new Lever(support, area.middleOf(bin), area.binLength(), moment, overhung, anchor));
        if (anchor == null) {
            unanchored += moment.length() > Tolerance.FLOOR_ZONE * overhung ? overhung : 0;
        } else if (links.anchors() == links.supports()) {
            lifted[anchor.support()] += moment.length() / anchor.distance();
        }
    }

    /** A slab lifts off a support that it does not press on enough, and is then held by the next. */
    private Supports.@Nullable Hit anchor(Point at, Point moment) {
        List<Supports.Hit> behind =
                links.anchors().along(at, moment.unit().times(-1), LEAST_BACK_SPAN, Supports.FARTHEST);
        return behind.isEmpty()
                ? null
                : behind.stream().filter(this::isWeighedDown).findFirst().orElse(behind.get(behind.size() - 1));
    }

    private boolean isWeighedDown(Supports.Hit hit) {
        return links.anchors() == links.supports()
                ? lifted[hit.support()] < areas.get(hit.support()).area()
                : links.anchors().get(hit.support()).length() > 1;
    }

    private void send(Lever lever, Flow load, List<Transfer> transfers) {
        Point outward = lever.moment().unit();
        Part support = lever.support().part();
        Supports.Hit anchor = lever.anchor();
        if (anchor != null) {
            double force = lever.moment().length() / anchor.distance();
            transfers.add(
                    new Transfer.Patch(support, lever.at().plus(outward, -NUDGE), lever.width(), load.times(force)));
            transfers.add(new Transfer.Patch(
                    links.anchors().get(anchor.support()).part(),
                    anchor.at().plus(outward, NUDGE),
                    lever.width() + anchor.distance(),
                    load.times(-force)));
        } else if (!held || isUnanchored()) {
            double aboutFace = Math.abs(lever.support().direction().cross(lever.moment()))
                    - lever.load() * lever.support().half();
            if (aboutFace > 0 && aboutFace < LONGEST_ARM * lever.load()) {
                transfers.add(new Transfer.Moment(support, lever.at(), lever.width(), outward, load.times(aboutFace)));
            }
        }
    }
}
