package org.wallcheck.engine.internal.path;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wallcheck.engine.Engine;
import org.wallcheck.engine.model.Carrier;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.engine.result.Status;
import org.wallcheck.engine.result.WallResult;

/** On seeded buildings with walls that do not hold, nothing that is no structure makes one of them pass. */
class NothingHelpsWithoutEvidenceTest {

    /** A hall whose walls are too tall for their thickness, over a cellar too deep for its own, with a thin parapet. */
    private static final class Hall {
        final Sketch sketch = new Sketch();
        final Random random;
        final double length;
        final double width;
        final double height;
        final double half;
        final double parapet;

        Hall(long seed, double eaves) {
            random = new Random(seed * 7919);
            length = between(10, 16);
            width = between(9, 12);
            half = between(0.075, 0.1);
            height = between(60, 80) * half;
            parapet = between(1.2, 2);
            sketch.wind = between(0.6, 1.2);
            Boolean stated = random.nextBoolean() ? Boolean.TRUE : null;
            double depth = between(2.4, 3);
            sketch.slab("Cellar floor", -0.1, -0.1, length + 0.1, width + 0.1, -depth - 0.2)
                    .inferred();
            sketch.box(" cellar", length, width, -depth, -0.3).forEach(wall -> wall.bearing(stated));
            sketch.slab("Ground floor", -0.1, -0.1, length + 0.1, width + 0.1, -0.3)
                    .depth(0.3)
                    .of(Sketch.TIMBER)
                    .oneWay(90)
                    .inferred();
            sketch.box("", length, width, 0, height)
                    .forEach(wall -> wall.thickness(2 * half).bearing(stated));
            sketch.slab("Roof", -half - eaves, -half - eaves, length + half + eaves, width + half + eaves, height)
                    .of(Sketch.TIMBER)
                    .oneWay(90)
                    .use(Slab.Use.ROOF);
            sketch.box(" parapet", length, width, height + 0.2, top())
                    .forEach(wall -> wall.thickness(0.115).inferred());
        }

        double between(double least, double greatest) {
            return least + (greatest - least) * random.nextDouble();
        }

        double top() {
            return height + 0.2 + parapet;
        }

        Map<String, Status> statuses() {
            return Engine.check(sketch.building(), sketch.basis()).walls().stream()
                    .collect(Collectors.toMap(wall -> wall.id().guid(), WallResult::status));
        }
    }

    /** Things that hold nothing and take no soil away. */
    enum Addition {
        COPING,
        COPING_BEAM,
        CANOPY,
        CEILING,
        DOORSTEP,
        NIB,
        EAVES;

        void addTo(Hall hall) {
            Sketch sketch = hall.sketch;
            double x = hall.between(1, hall.length - 5);
            double edge = hall.between(0.06, 0.2);
            switch (this) {
                case COPING ->
                    sketch.slab("Coping", -edge, -edge, hall.length + edge, hall.width + edge, hall.top())
                            .without(edge, edge, hall.length - edge, hall.width - edge)
                            .depth(0.06)
                            .inferred();
                case COPING_BEAM ->
                    sketch.bar(
                            "Band",
                            Carrier.Kind.BEAM,
                            new Point(0, 0),
                            new Point(hall.length, 0),
                            0.115,
                            hall.top(),
                            0.1);
                case CANOPY ->
                    sketch.slab(
                                    "Canopy",
                                    x,
                                    -hall.between(0.6, 1.5),
                                    x + hall.between(1.5, 4),
                                    -hall.half,
                                    hall.height / 2)
                            .depth(0.1)
                            .inferred();
                case CEILING ->
                    sketch.slab(
                                    "Ceiling",
                                    hall.half,
                                    hall.half,
                                    hall.length - hall.half,
                                    hall.width - hall.half,
                                    hall.height / 2)
                            .depth(0.02)
                            .of(Sketch.BOARD)
                            .inferred();
                case DOORSTEP ->
                    sketch.slab("Doorstep", 0, -hall.between(0.8, 3), hall.length, -0.1, -0.15)
                            .depth(0.15)
                            .inferred();
                case NIB -> {
                    for (double at = 1.5; at < hall.length; at += 1.5) {
                        sketch.wall("Nib " + at, at, hall.half, at, hall.half + hall.between(0.1, 0.4))
                                .levels(0, hall.height)
                                .bearing(false);
                    }
                }
                default -> {
                    // The hall is drawn with its eaves.
                }
            }
        }
    }

    static LongStream seeds() {
        return LongStream.rangeClosed(1, 8);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noAdditionMakesAFailingWallPass(long seed) {
        List<String> failing = new Hall(seed, 0)
                .statuses().entrySet().stream()
                        .filter(wall -> wall.getValue() == Status.FAIL || wall.getValue() == Status.NOT_CHECKED)
                        .map(Map.Entry::getKey)
                        .toList();
        assertThat(failing).contains("South", "South_cellar", "South_parapet");
        for (Addition addition : Addition.values()) {
            Hall hall = new Hall(seed, addition == Addition.EAVES ? 0.5 * seed : 0);
            addition.addTo(hall);
            Map<String, Status> after = hall.statuses();
            assertThat(failing)
                    .as(addition.name())
                    .allSatisfy(wall -> assertThat(after.get(wall)).as(wall).isIn(Status.FAIL, Status.NOT_CHECKED));
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void namesChangeNothing(long seed) {
        List<String> names = List.of("no floor or roof", "Partition", "Roof", "set its direction", "", "Ground slab");
        Hall renamed = new Hall(seed, 0);
        renamed.sketch.renaming = name -> names.get(renamed.random.nextInt(names.size()));
        assertThat(renamed.statuses()).isEqualTo(new Hall(seed, 0).statuses());
    }
}
