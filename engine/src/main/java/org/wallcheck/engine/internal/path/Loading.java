package org.wallcheck.engine.internal.path;

import java.util.Objects;
import java.util.stream.Stream;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.model.Category;
import org.wallcheck.engine.model.Slab;

/** Puts each element's own weight and its area loads on its node. */
final class Loading {
    /** kN/m² for light partitions where the model draws none, EN 1991-1-1 6.3.1.2(8). */
    static final double PARTITIONS = 0.8;
    /** kN/m² on a roof that is reached only for upkeep, EN 1991-1-1 table 6.10. It never acts with snow, 3.3.2(1). */
    static final double ROOF_UPKEEP = 0.4;
    /** kN/m² on stairs where the floors' load is less: the upper end of the range of EN 1991-1-1 table 6.2 is 4. */
    static final double STAIRS = 3.0;

    /** kN/m² on floors whose own settings give none. */
    final double partitions;

    private final Structure structure;
    private final Basis basis;
    private final Levels levels;

    Loading(Structure structure, Levels levels) {
        this.structure = structure;
        this.levels = levels;
        basis = structure.basis;
        boolean drawn = structure.walls.stream()
                .anyMatch(wall -> !wall.bearing
                        && wall.outside == null
                        && !wall.panels.isEmpty()
                        && wall.panels.get(0).height() > Slack.LOW_WALL);
        partitions = Objects.requireNonNullElse(basis.partitions(), drawn ? 0 : PARTITIONS);
    }

    /** Returns the shape coefficient μ1 of EN 1991-1-3 table 5.2, for a pitch in degrees. */
    static double snowShape(double pitch) {
        return 0.8 * Slack.clamp((60 - pitch) / 30, 0, 1);
    }

    void apply() {
        for (Panel panel : structure.panels) {
            panel.storey = levels.ofFoot(panel.elevation.bottom);
            weigh(panel, panel.storey, panel.weight * panel.elevation.totalArea());
        }
        for (Post post : structure.posts) {
            weigh(post, levels.ofFoot(post.space.bottom()), post.carrier.weight());
        }
        for (Beam beam : Stream.concat(structure.beams.stream(), structure.linings.stream())
                .toList()) {
            beam.applied[Flow.PERMANENT] = beam.carrier.weight();
            beam.origins.addFloor(levels.ofCeiling(beam.top()), beam.applied, 1);
        }
        for (Flight flight : structure.flights) {
            double area = flight.slab.shape().area();
            flight.areaLoad[Flow.PERMANENT] =
                    flight.slab.weight() / area + Objects.requireNonNullElse(flight.slab.finishes(), 0.0);
            impose(flight.areaLoad, flight.slab, true);
            spread(
                    flight,
                    flight.areaLoad,
                    area,
                    levels.ofFoot(flight.slab.shape().bounds().minZ()));
        }
        structure.decks.forEach(this::load);
    }

    private static void weigh(Node node, int storey, double weight) {
        node.applied[Flow.PERMANENT] = weight;
        node.origins.addWall(storey, weight);
    }

    private static void spread(Node node, double[] areaLoad, double area, int storey) {
        Flow.add(node.applied, areaLoad, area);
        node.origins.addFloor(storey, areaLoad, area);
    }

    private void load(Deck deck) {
        Slab slab = deck.slab;
        double[] load = deck.areaLoad;
        load[Flow.PERMANENT] = slab.weight() / slab.shape().area() + deck.joistWeight / deck.area;
        if (deck.use == Slab.Use.ROOF) {
            double pitch = deck.plate.pitch();
            load[Flow.PERMANENT] +=
                    Objects.requireNonNullElse(slab.finishes(), basis.roofFinishes()) / Math.cos(Math.toRadians(pitch));
            if (slab.imposed() != null || slab.category() != null) {
                impose(load, slab, false);
            }
            load[Flow.SNOW] =
                    basis.snow() == 0 ? 0 : Math.max(snowShape(pitch) * basis.snow(), pitch < 60 ? ROOF_UPKEEP : 0);
        } else if (deck.use != Slab.Use.FINISH) {
            load[Flow.PERMANENT] += Objects.requireNonNullElse(slab.finishes(), basis.finishes());
            impose(load, slab, deck.use == Slab.Use.STAIR);
        }
        int storey = levels.ofCeiling(deck.space.bottom() + (deck.isSloped() ? Slack.LOW_WALL : 0));
        spread(deck, load, deck.area, storey);
        if (deck.use == Slab.Use.FLOOR && slab.use() == null && basis.snow() > 0) {
            snowOnOpenParts(deck, storey);
        }
    }

    private void impose(double[] load, Slab slab, boolean stair) {
        Category category = Objects.requireNonNullElse(slab.category(), basis.category());
        double usual = slab.category() != null
                ? category.imposed()
                : Objects.requireNonNullElse(basis.imposed(), category.imposed());
        double imposed = Objects.requireNonNullElse(slab.imposed(), stair ? Math.max(usual, STAIRS) : usual);
        double allowance =
                Objects.requireNonNullElse(slab.partitions(), stair || slab.use() == Slab.Use.ROOF ? 0 : partitions);
        load[Flow.IMPOSED] = imposed + allowance;
        load[Flow.REDUCIBLE] = category.reducible() ? imposed : 0;
        load[Flow.ACCOMPANYING] = category.psi0() * imposed + allowance;
    }

    /** Terraces and balconies take snow as well as their imposed load. */
    private void snowOnOpenParts(Deck deck, int storey) {
        double[] snow = Flow.of(Flow.SNOW, snowShape(0) * basis.snow());
        Cover cover = new Cover(structure);
        for (Cells.Cell cell : deck.samples) {
            if (!cover.isOver(cell.centre(), deck.top() + Slack.FLOOR_ZONE)) {
                spread(deck, snow, cell.area(), storey);
                deck.take(deck, cell.centre(), cell.across(), snow, cell.area());
            }
        }
    }
}
