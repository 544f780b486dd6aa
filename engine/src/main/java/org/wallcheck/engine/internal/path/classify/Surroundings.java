package org.wallcheck.engine.internal.path.classify;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.path.geometry.Rounding;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Cover;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.internal.path.parts.Parts;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.work.Cores;

/** Reads off the storeys' maps what lies beside each face of each panel. */
final class Surroundings {
    /** Places along a wall are at most this far apart, in m. */
    private static final double SPACING = 1.0;
    /** A region is read this far from a face, in m: clear of the wall on the map, and within the narrowest room. */
    private static final double STANDOFF = 0.3;
    /** An open place with cover for this many m beyond it is sheltered. */
    private static final double DEEP_COVER = 3;

    private final Parts parts;
    private final Panel panel;
    private final Sections.Cut cut;
    private final Cover cover;
    private final Leaves leaves;
    private final Soil soil;

    private Surroundings(Parts parts, Panel panel, Sections.Cut cut) {
        this.parts = parts;
        this.panel = panel;
        this.cut = cut;
        cover = new Cover(parts.deckIndex());
        leaves = new Leaves(parts, panel, cut.level());
        soil = new Soil(parts, panel);
    }

    static List<Faces> map(Parts parts) {
        Map<Integer, Sections.Cut> cuts = Sections.of(parts);
        return Cores.map(
                parts.panels(),
                panel -> new Surroundings(parts, panel, Objects.requireNonNull(cuts.get(panel.number()))).faces());
    }

    private Faces faces() {
        List<Faces.Place> places = new ArrayList<>();
        int count = Rounding.parts(panel.length(), SPACING);
        for (int i = 0; i < count; i++) {
            double station = panel.length() * (i + 0.5) / count;
            // Under a pitched roof, the map says nothing of where the wall is lower than the cut.
            if (!(panel.elevation().head(panel.elevation().columnAt(station)) < cut.level())) {
                placeAt(station, false).ifPresent(places::add);
            }
        }
        if (places.isEmpty()) {
            placeAt(panel.length() / 2, true).ifPresent(places::add);
        }
        return new Faces(List.copyOf(places), outside(places));
    }

    /** Returns nothing where a cross wall stands against a face, unless the place is needed. */
    private Optional<Faces.Place> placeAt(double station, boolean needed) {
        Beside left = beside(station, Side.LEFT);
        Beside right = beside(station, Side.RIGHT);
        if ((left == null || right == null) && !needed) {
            return Optional.empty();
        }
        Beside shielded = new Beside(Region.SHIELDED, Beside.NO_SOIL, false);
        Beside onLeft = Objects.requireNonNullElse(left, shielded);
        Beside onRight = Objects.requireNonNullElse(right, shielded);
        Beside settledLeft = unroofed(soil.settle(onLeft, onRight));
        Beside settledRight = unroofed(soil.settle(onRight, onLeft));
        return Optional.of(new Faces.Place(station, settledLeft, settledRight, weather(settledLeft, settledRight)));
    }

    /** Beside a wall that is said to have no roof, a yard is no room whose roof is missing. */
    private Beside unroofed(Beside face) {
        return face.region() == Region.YARD && panel.isSaidToHaveNoRoof()
                ? new Beside(Region.OUTSIDE, face.soil(), face.behindLeaf())
                : face;
    }

    private @Nullable Beside beside(double station, Side side) {
        Point on = panel.axis().pointAt(station);
        Point outward = panel.axis().directionAt(station).left().times(side.sign());
        OptionalDouble reach = leaves.outerFace(on, outward);
        if (reach.isEmpty()) {
            return new Beside(Region.SHIELDED, Beside.NO_SOIL, false);
        }
        Point face = on.plus(outward, reach.getAsDouble());
        Point point = face.plus(outward, STANDOFF);
        if (cut.enclosure().isWall(point)) {
            return null;
        }
        Region region = region(point, outward);
        return new Beside(region, soil.level(face, outward, region), reach.getAsDouble() > panel.half());
    }

    private Region region(Point point, Point outward) {
        double overhead = Math.min(cut.level(), panel.bottom() + 2 * Tolerance.SCREED);
        boolean covered = cover.isOver(point, overhead);
        if (cut.enclosure().isOpen(point)) {
            return covered && cover.isOver(point.plus(outward, DEEP_COVER), overhead)
                    ? Region.SHELTERED
                    : Region.OUTSIDE;
        }
        return covered ? Region.ROOM : isOnRoof(point) ? Region.OUTSIDE : Region.YARD;
    }

    private boolean isOnRoof(Point point) {
        return parts.deckIndex().near(point, 0, panel.bottom() - Tolerance.FLOOR_ZONE, cut.level()).stream()
                .anyMatch(deck -> deck.is(Slab.Use.ROOF) && deck.covers(point));
    }

    private Faces.Weather weather(Beside left, Beside right) {
        Boolean stated = panel.wall().external();
        if (Boolean.FALSE.equals(stated)) {
            // What is said of a wall indoors does not go for the part of it that stands above the roof.
            boolean aboveRoof = left.region() == Region.OUTSIDE
                    && right.region() == Region.OUTSIDE
                    && parts.walls().get(panel.wallNumber()).get(0) != panel;
            return aboveRoof ? Faces.Weather.WIND : Faces.Weather.NONE;
        }
        if (stated != null) {
            return Math.max(left.soil(), right.soil()) < panel.top() - Tolerance.SCREED
                    ? Faces.Weather.WIND
                    : Faces.Weather.NONE;
        }
        Faces.Weather onLeft = weatherOn(left, right);
        Faces.Weather onRight = weatherOn(right, left);
        return onLeft.compareTo(onRight) > 0 ? onLeft : onRight;
    }

    private Faces.Weather weatherOn(Beside face, Beside other) {
        if (face.soil() >= panel.top() - Tolerance.SCREED) {
            return Faces.Weather.NONE;
        }
        return switch (face.region()) {
            case OUTSIDE -> Faces.Weather.WIND;
            case SHELTERED -> Faces.Weather.DRAUGHT;
            // Between two yards stands an inner wall of a storey whose roof is not drawn.
            case YARD -> other.region() == Region.ROOM ? Faces.Weather.WIND : Faces.Weather.NONE;
            case ROOM, SHIELDED -> Faces.Weather.NONE;
        };
    }

    /** Returns the face with the higher soil; else the more open one; else that with no floor; else that away from the walls. */
    private @Nullable Side outside(List<Faces.Place> places) {
        int soilLead = 0;
        int openLead = 0;
        boolean exposed = Boolean.TRUE.equals(panel.wall().external());
        for (Faces.Place place : places) {
            boolean retains = place.higherSoil() - Math.max(place.lowerSoil(), panel.bottom()) > Faces.LEAST_BACKFILL;
            soilLead +=
                    retains ? Double.compare(place.left().soil(), place.right().soil()) : 0;
            openLead += openness(place.left().region()) - openness(place.right().region());
            exposed |= retains || place.weather() != Faces.Weather.NONE;
        }
        if (!exposed) {
            return null;
        }
        int lead = soilLead != 0 ? soilLead : openLead != 0 ? openLead : floors(Side.RIGHT) - floors(Side.LEFT);
        return lead == 0 ? awayFromWalls() : lead > 0 ? Side.LEFT : Side.RIGHT;
    }

    private static int openness(Region region) {
        return switch (region) {
            case ROOM -> 0;
            case SHIELDED -> 1;
            case YARD -> 2;
            case SHELTERED -> 3;
            case OUTSIDE -> 4;
        };
    }

    /** Returns how many decks lie just beside one face, at its foot or its head. */
    private int floors(Side side) {
        double station = panel.length() / 2;
        Point point = panel.middle().plus(panel.axis().directionAt(station).left(), side.sign() * (panel.half() + 1));
        return (int)
                parts
                        .deckIndex()
                        .near(point, 0, panel.bottom() - Tolerance.FLOOR_ZONE, panel.top() + Tolerance.FLOOR_ZONE)
                        .stream()
                        .filter(deck -> deck.covers(point))
                        .count();
    }

    private Side awayFromWalls() {
        double lead = 0;
        double radius = panel.length() / 2 + Tolerance.REACH;
        List<Panel> near = parts.panelIndex().near(panel.middle(), radius, cut.level(), cut.level());
        near.removeIf(other -> other.distanceTo(panel.middle()) > radius + Tolerance.EPSILON);
        for (Panel other : near) {
            // The ends count too, so that a curved wall's inside is its hollow side.
            for (int half = 0; half <= 2; half++) {
                lead += other.length()
                        * panel.offsetOf(other.axis().pointAt(other.length() * half / 2), panel.length() / 2);
            }
        }
        return lead > Tolerance.EPSILON ? Side.RIGHT : Side.LEFT;
    }
}
