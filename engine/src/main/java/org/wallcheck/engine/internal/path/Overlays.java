package org.wallcheck.engine.internal.path;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.work.Cores;
import org.wallcheck.engine.model.Carrier;
import org.wallcheck.engine.model.Extent;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Slab;

/** Finds the elements that are only weight on another: finish floors, joists and rafters, ring beams and lintels. */
final class Overlays {
    private static final int LEAST_JOISTS = 4;
    /** Joists and rafters lie no further apart than this, in m. */
    private static final double JOIST_SPACING = 1.3;
    /** This share of an element must lie on another for it to be that one's overlay. */
    private static final double MOSTLY = 0.8;

    private Overlays() {}

    static void stackFinishes(Structure structure) {
        SpaceIndex<Deck> index = new SpaceIndex<>(structure.decks, deck -> deck.space);
        // The sturdiest first, so that a deck's hosts are settled before it is looked at.
        List<Deck> decks =
                Slack.sorted(Slack.sorted(structure.decks, deck -> Slack.rank(deck.top())), deck -> -sturdiness(deck));
        Iterator<List<Deck>> overlapping = Cores.map(decks, deck -> overlapping(deck, index, structure.gap))
                .iterator();
        Set<Deck> carrying = new HashSet<>();
        for (Deck deck : decks) {
            List<Deck> near = overlapping.next();
            near.retainAll(carrying);
            Set<Deck> hosts = new LinkedHashSet<>();
            double covered = near.isEmpty() ? 0 : deck.share(point -> hostAt(deck, point, near, hosts, structure.gap));
            if (covered >= (deck.use == Slab.Use.FINISH ? 0.5 : MOSTLY)) {
                // The floor keeps the greater imposed load of the two, so only the weight of this one counts.
                deck.use = Slab.Use.FINISH;
                deck.hosts.addAll(hosts);
            } else {
                // A finish with no slab under it is all the floor that the model has there.
                deck.use = deck.use == Slab.Use.FINISH ? null : deck.use;
                carrying.add(deck);
            }
        }
    }

    private static List<Deck> overlapping(Deck deck, SpaceIndex<Deck> index, double gap) {
        List<Deck> near = index.near(deck.space.plan(), 0, deck.space.bottom() - Slack.SCREED, deck.top() + gap);
        near.removeIf(other -> other.id.equals(deck.id) || !overlaps(deck, other));
        return near;
    }

    /** Ranks a stated finish last, and a thicker or a concrete plate before a thin or a light one. */
    private static long sturdiness(Deck deck) {
        long size = Slack.rank(Math.min(deck.plate.depth(), 0.15));
        return deck.use == Slab.Use.FINISH
                ? 0
                : 1 + size + (deck.slab.material().kind() == Material.Kind.CONCRETE ? 8 : 0);
    }

    private static boolean hostAt(Deck deck, Point point, List<Deck> near, Set<Deck> hosts, double gap) {
        for (Deck host : near) {
            if (deck.plate.bottomAt(point) <= host.plate.topAt(point) + Slack.SCREED + Slack.EPSILON
                    && deck.plate.topAt(point) >= host.plate.bottomAt(point) - gap
                    && host.covers(point)) {
                hosts.add(host);
                return true;
            }
        }
        return false;
    }

    static void absorbJoists(Structure structure) {
        SpaceIndex<Beam> index = new SpaceIndex<>(structure.beams, beam -> beam.space);
        Set<Beam> absorbed = new HashSet<>();
        for (Deck deck : structure.decks) {
            if (!deck.isFloorLike()) {
                continue;
            }
            List<Beam> under = index.near(deck.space.plan(), 0, deck.space.bottom() - Slack.SCREED, deck.top());
            // Battens lie between a roof and its rafters, so each layer is looked for below the last.
            for (List<Beam> joists = joists(deck, under, structure.gap);
                    !joists.isEmpty();
                    joists = joists(deck, under, structure.gap)) {
                under.removeAll(new HashSet<>(joists));
                deck.joistDirection = joists.get(0).direction;
                for (Beam joist : joists) {
                    deck.joistDepth = Math.max(
                            deck.joistDepth, deck.plate.bottomAt(joist.middle()) - joist.bottomAt(joist.length / 2));
                    deck.joistWeight += absorbed.add(joist) ? joist.carrier.weight() : 0;
                }
            }
        }
        structure.beams.removeIf(absorbed::contains);
    }

    private static List<Beam> joists(Deck deck, List<Beam> near, double gap) {
        List<List<Beam>> groups = new ArrayList<>();
        for (Beam beam : near) {
            if (beam.shape.width() < 0.25
                    && follows(deck, beam, 0.25, gap)
                    && follows(deck, beam, 0.75, gap)
                    && deck.covers(beam.middle())) {
                List<Beam> group = groups.stream()
                        .filter(found -> Math.abs(found.get(0).direction.cross(beam.direction)) < 0.05)
                        .findFirst()
                        .orElse(null);
                if (group == null) {
                    group = new ArrayList<>();
                    groups.add(group);
                }
                group.add(beam);
            }
        }
        List<Beam> best = List.of();
        double longest = 0.7 * deck.area / JOIST_SPACING;
        for (List<Beam> group : groups) {
            double length = group.stream().mapToDouble(beam -> beam.length).sum();
            if (group.size() >= LEAST_JOISTS && length > longest) {
                longest = length;
                best = group;
            }
        }
        return best;
    }

    private static boolean follows(Deck deck, Beam beam, double share, double gap) {
        double station = share * beam.length;
        Point point = beam.pointAt(station);
        return beam.topAt(station) >= deck.plate.bottomAt(point) - deck.joistDepth - gap
                && beam.bottomAt(station) < deck.plate.topAt(point);
    }

    static void absorbLinings(Structure structure) {
        List<Beam> rising = new ArrayList<>(structure.beams);
        rising.sort(Comparator.comparingLong(beam -> Slack.rank(beam.space.bottom())));
        for (Beam beam : rising) {
            List<Beam.Bearing> stretches = new ArrayList<>();
            double lined = 0;
            for (Panel panel : structure.panelIndex.near(
                    beam.space.plan(), 0, beam.space.bottom() - Slack.FLOOR_ZONE, beam.top())) {
                Beam.Bearing stretch = lining(beam, panel, structure.gap);
                if (stretch != null) {
                    stretches.add(stretch);
                    lined += stretch.to() - stretch.from();
                }
            }
            if (lined >= MOSTLY * beam.length) {
                stretches.sort(Comparator.comparingDouble(Beam.Bearing::from));
                stretches.forEach(stretch -> line(beam, stretch));
                structure.linings.add(beam);
            }
        }
        structure.beams.removeAll(new HashSet<>(structure.linings));
    }

    /** Returns the stretch over which a beam lies in line on or in a wall, where the wall has material above or just below it. */
    private static Beam.@Nullable Bearing lining(Beam beam, Panel panel, double gap) {
        double from = Double.POSITIVE_INFINITY;
        double to = Double.NEGATIVE_INFINITY;
        int lined = 0;
        int passed = 0;
        Elevation elevation = panel.elevation;
        for (int column = 0; column < elevation.count; column++) {
            Point point = panel.pointAt(column);
            if (beam.clearance(point) > panel.half - 0.02
                    || !Slack.parallel(beam.direction, panel.axis.directionAt(elevation.middle(column)))) {
                continue;
            }
            double station = beam.stationOf(point);
            passed++;
            if (elevation.isSolid(column)
                    && beam.bottomAt(station) <= elevation.head[column] + panel.crown + gap
                    && beam.bottomAt(station) > elevation.bottom + Slack.FLOOR_ZONE) {
                lined++;
                from = Math.min(from, Math.max(0, station - elevation.width(column) / 2));
                to = Math.max(to, Math.min(beam.length, station + elevation.width(column) / 2));
            }
        }
        return lined > 0 && lined >= MOSTLY * passed ? new Beam.Bearing(panel.inlet, from, to) : null;
    }

    private static void line(Beam beam, Beam.Bearing stretch) {
        Panel panel = ((Lintels) stretch.node()).panel;
        double start = panel.axis.stationOf(beam.pointAt(stretch.from()));
        double end = panel.axis.stationOf(beam.pointAt(stretch.to()));
        panel.linings.add(new Extent(Math.min(start, end), Math.max(start, end), beam.space.bottom(), beam.top()));
        double middle = (stretch.from() + stretch.to()) / 2;
        double head = panel.elevation.head[panel.elevation.nearest((start + end) / 2, panel.elevation::isSolid)];
        panel.crown = Math.max(panel.crown, Math.min(beam.topAt(middle) - head, 2 * Slack.FLOOR_ZONE));
        beam.bearings.add(stretch);
        beam.lining = true;
    }

    /** A beam below ground level with no room under it is a strip footing. */
    static void buryGroundBeams(Structure structure) {
        List<Beam> buried = structure.beams.stream()
                .filter(beam -> structure.isAtGround(beam.top()) && isOnSoil(structure, beam))
                .toList();
        structure.beams.removeAll(new HashSet<>(buried));
        for (Beam beam : buried) {
            Carrier carrier = beam.carrier;
            structure.posts.add(new Post(
                    new Carrier(
                            carrier.id(), Carrier.Kind.FOOTING, carrier.shape(), carrier.material(), carrier.weight()),
                    structure.nowhere));
        }
    }

    private static boolean isOnSoil(Structure structure, Beam beam) {
        double below = beam.space.bottom() - 2 * Slack.FLOOR_ZONE;
        return structure
                        .panelIndex
                        .near(beam.space.plan(), Slack.REACH, below, below)
                        .isEmpty()
                && structure
                        .deckIndex
                        .near(beam.space.plan(), 0, Double.NEGATIVE_INFINITY, below)
                        .isEmpty();
    }

    private static boolean overlaps(Deck deck, Deck other) {
        return deck.space.plan().intersection(other.space.plan()).getArea() > 0.01 * Math.min(deck.area, other.area);
    }
}
