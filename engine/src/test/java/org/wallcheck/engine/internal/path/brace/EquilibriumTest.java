package org.wallcheck.engine.internal.path.brace;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wallcheck.engine.internal.path.Sketch;
import org.wallcheck.engine.internal.path.extract.Analysis;

/** On any building that is braced both ways, the walls' shears balance each storey's wind and lean, with their torsion. */
class EquilibriumTest {
    static LongStream seeds() {
        return LongStream.range(0, 25);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theWallsTakeAllTheWindToTheGround(long seed) {
        Sketch sketch = building(new Random(seed));
        sketch.tied("lightest");
        Analysis analysis = sketch.solve().analysis();
        Ties ties = new Ties(analysis.connections(), analysis.restraint(), analysis.carried());
        Storeys storeys = new Storeys(analysis.parts(), ties);
        ShearWalls finder =
                new ShearWalls(analysis.connections(), analysis.restraint(), analysis.carried(), ties, storeys);
        Map<Storey, List<StoreyWind>> winds = new HashMap<>();
        for (Storey storey : storeys.all) {
            storey.walls.addAll(finder.of(storey));
            winds.put(
                    storey,
                    List.of(
                            new StoreyWind(storey, storey.block.axis(0), sketch.basis()),
                            new StoreyWind(storey, storey.block.axis(1), sketch.basis())));
        }
        ShearFlow flow = new ShearFlow(analysis.connections(), storeys.all, winds, false, seed % 2 == 0);

        assertThat(storeys.all).hasSize(sketch.building().slabs().size());
        for (int way = 0; way < 2; way++) {
            Force wind = Force.ZERO;
            for (Storey storey : storeys.all) {
                StoreyWind own = Objects.requireNonNull(winds.get(storey)).get(way);
                wind = wind.plus(own.onHead);
                // The wind off centre to one side and to the other add up to twice the wind.
                balance(resisted(flow, storey, 3 * way).plus(resisted(flow, storey, 3 * way + 1)), wind.plus(wind));
                balance(resisted(flow, storey, 3 * way), flow.load(storey, 3 * way));
                balance(
                        resisted(flow, storey, 3 * way + 2),
                        Force.at(storey.weightCentre, storey.block.axis(way).times(storey.lean())));
                wind = wind.plus(own.onFoot);
            }
            assertThat(wind.push().length()).isPositive();
        }
    }

    private static Force resisted(ShearFlow flow, Storey storey, int loadCase) {
        return storey.walls.stream()
                .map(wall -> wall.force(flow.shear(wall, loadCase)))
                .reduce(Force.ZERO, Force::plus);
    }

    private static void balance(Force resisted, Force applied) {
        Force rest = applied.minus(resisted);
        assertThat(rest.push().length()).isLessThan(1e-6 * applied.push().length());
        assertThat(Math.abs(rest.torque())).isLessThan(1e-5 * applied.push().length());
    }

    /** A box with doors, and with skew inner walls that differ from storey to storey, under concrete or timber floors. */
    private static Sketch building(Random random) {
        Sketch sketch = new Sketch();
        sketch.wind = 0.3 + 4 * random.nextDouble();
        double length = 8 + 10 * random.nextDouble();
        double width = 6 + 4 * random.nextDouble();
        for (int storey = 0, count = 1 + random.nextInt(4); storey < count; storey++) {
            double foot = 2.7 * storey;
            for (Sketch.WallSketch wall : sketch.box(" " + storey, length, width, foot, foot + 2.5)) {
                double door = 0.7 + 2 * random.nextDouble();
                if (random.nextBoolean()) {
                    wall.opening(door, door + 1 + random.nextDouble(), foot, foot + 2.1);
                }
            }
            for (double x = 2; x < length - 3; x += 2.5 + 3 * random.nextDouble()) {
                sketch.wall(
                                "Inner " + storey + x,
                                x,
                                1,
                                x + 2 * random.nextDouble(),
                                2 + (width - 3) * random.nextDouble())
                        .levels(foot, foot + 2.5)
                        .of(random.nextBoolean() ? Sketch.BRICK : Sketch.CONCRETE);
            }
            sketch.slab("Slab " + storey, -0.1, -0.1, length + 0.1, width + 0.1, foot + 2.5)
                    .of(random.nextInt(3) == 0 ? Sketch.TIMBER : Sketch.CONCRETE);
        }
        return sketch;
    }
}
