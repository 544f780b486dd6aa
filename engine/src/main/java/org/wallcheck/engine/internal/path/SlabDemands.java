package org.wallcheck.engine.internal.path;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.wallcheck.engine.internal.demand.SlabDemand;
import org.wallcheck.engine.internal.work.Cores;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.engine.result.SlabLoads;
import org.wallcheck.engine.result.SlabLoads.Tributary;

/** Gathers how each slab was loaded and shared out. A slab of several plates is described by its largest. */
final class SlabDemands {
    private SlabDemands() {}

    static List<SlabDemand> of(Structure structure) {
        Map<Integer, List<Deck>> plates = new TreeMap<>();
        structure.decks.forEach(deck ->
                plates.computeIfAbsent(deck.id.key(), key -> new ArrayList<>()).add(deck));
        List<SlabDemand> demands = new ArrayList<>(Cores.map(List.copyOf(plates.values()), SlabDemands::demand));
        for (Flight flight : structure.flights) {
            double area = flight.slab.shape().area();
            List<Tributary> ends = new ArrayList<>();
            flight.sent.forEach((target, flow) -> {
                if (!(target instanceof Sink)) {
                    ends.add(new Tributary(target.id, area / flight.sent.size(), Flow.load(flow, 0), List.of()));
                }
            });
            SlabLoads loads = new SlabLoads(
                    Slab.Use.STAIR,
                    Slab.Spans.ONE_WAY,
                    new Point(1, 0),
                    false,
                    0,
                    flight.slab.weight() / area,
                    Flow.load(flight.areaLoad, 0),
                    ends);
            demands.add(new SlabDemand(flight.slab, loads, Flow.actions(flight.areaLoad, 0, 1), 0, List.of()));
        }
        demands.sort(Comparator.comparingInt(demand -> demand.slab().id().key()));
        return demands;
    }

    private static SlabDemand demand(List<Deck> decks) {
        Deck deck = Collections.max(decks, Comparator.comparingDouble(plate -> plate.area));
        Sharing sharing = deck.sharing;
        Spanning spanning = sharing != null ? sharing.spanning : new Spanning(false, deck.lie, false, false);
        List<Tributary> tributaries = new ArrayList<>();
        for (Deck plate : decks) {
            if (plate.sharing != null) {
                plate.sharing.tributaries.outlines.forEach((node, outline) -> {
                    if (outline.area > 0.01 && !(node instanceof Sink)) {
                        tributaries.add(new Tributary(
                                node.id,
                                outline.area,
                                Flow.load(plate.sent.getOrDefault(node, Flow.none()), 0),
                                outline.outline()));
                    }
                });
            }
        }
        Slab slab = deck.slab;
        SlabLoads loads = new SlabLoads(
                Objects.requireNonNull(deck.use),
                spanning.oneWay() ? Slab.Spans.ONE_WAY : Slab.Spans.TWO_WAY,
                spanning.direction(),
                spanning.continuous(),
                sharing == null ? 0 : sharing.spans.longest(),
                slab.weight() / slab.shape().area(),
                Flow.load(deck.areaLoad, 0),
                List.copyOf(tributaries));
        return new SlabDemand(
                slab,
                loads,
                Flow.actions(deck.areaLoad, 0, 1),
                Spanning.width(deck, spanning.direction().left()),
                sharing == null ? List.of() : partitions(deck, sharing));
    }

    private static List<SlabDemand.Partition> partitions(Deck deck, Sharing sharing) {
        List<SlabDemand.Partition> partitions = new ArrayList<>();
        Point direction = sharing.spanning.direction();
        List<Point> outline = deck.walls.isEmpty() ? List.of() : deck.outline();
        for (Panel panel : deck.walls.keySet()) {
            double length = 0;
            Point sum = new Point(0, 0);
            for (int column = 0; column < panel.elevation.count; column++) {
                if (panel.under[column] == deck) {
                    length += panel.elevation.width(column);
                    sum = sum.plus(
                            panel.pointAt(column).minus(deck.plate.origin()).times(panel.elevation.width(column)));
                }
            }
            if (length == 0) {
                continue;
            }
            Point middle = deck.plate.origin().plus(sum.times(1 / length));
            double[] offsets = outline.stream()
                    .mapToDouble(corner -> direction.cross(corner.minus(middle)))
                    .sorted()
                    .toArray();
            Supports.Hit ahead = sharing.supports.first(middle, direction, 0);
            Supports.Hit behind = sharing.supports.first(middle, direction.times(-1), 0);
            double fromSupport = ahead == null || behind == null
                    ? sharing.supports.distance(middle)
                    : Math.min(ahead.distance(), behind.distance());
            boolean along =
                    Math.abs(panel.axis.directionAt(panel.axis.length() / 2).dot(direction)) > Math.sqrt(0.5);
            partitions.add(new SlabDemand.Partition(
                    panel.state.wall,
                    panel.sent.getOrDefault(deck, Flow.none())[Flow.PERMANENT] / length,
                    length,
                    along,
                    Math.max(0, Math.min(-offsets[0], offsets[offsets.length - 1])),
                    fromSupport));
        }
        return List.copyOf(partitions);
    }
}
