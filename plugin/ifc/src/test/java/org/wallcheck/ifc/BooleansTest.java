package org.wallcheck.ifc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wallcheck.ifc.Sketch.box;
import static org.wallcheck.ifc.Sketch.direction;
import static org.wallcheck.ifc.Sketch.point;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random cutters on a coarse grid, so that most touch or share planes, against a count of the cells that are left. */
class BooleansTest {
    private static final int[] CELLS = {8, 2, 6};
    private static final double CELL = 0.25;
    private static final int ROUNDS = Integer.getInteger("rounds", 150);

    /** @param noise in m: how far exporters' rounding moves each face of a cutter */
    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-7, 1e-5, 2e-4})
    void cutsAsCountingCellsDoes(double noise) throws Exception {
        for (int seed = 0; seed < ROUNDS; seed++) {
            Random random = new Random(seed);
            Sketch sketch = new Sketch();
            Vector3D origin = Vector3D.of(seed % 2 * 2_500_000.0, seed % 2 * 6_700_000.0, 0);
            double angle = random.nextInt(4) * 0.7;
            Vector3D x = Vector3D.of(Math.cos(angle), Math.sin(angle), 0);
            Vector3D y = Vector3D.Unit.PLUS_Z.cross(x);
            String wall = sketch.product("IFCWALL", "Wall", placement(origin, x), box(0, 0, 0, 2, 0.5, 1.5));
            boolean[][][] cut = new boolean[CELLS[0]][CELLS[1]][CELLS[2]];
            for (int i = random.nextInt(8); i >= 0; i--) {
                Vector3D tilted = x.add(noise * random.nextGaussian() / 4, y);
                sketch.opening(wall, placement(origin, tilted), cutter(random, noise, cut));
            }
            IfcBody body = sketch.read().elements().get(0).body();
            int left = 0;
            for (int cell = 0; cell < CELLS[0] * CELLS[1] * CELLS[2]; cell++) {
                int i = cell % CELLS[0];
                int j = cell / CELLS[0] % CELLS[1];
                int k = cell / CELLS[0] / CELLS[1];
                left += cut[i][j][k] ? 0 : 1;
                if (body.mesh() != null && cell % 7 == seed % 7) {
                    Vector3D centre = origin.add((i + 0.5) * CELL, x)
                            .add((j + 0.5) * CELL, y)
                            .add((k + 0.5) * CELL, Vector3D.Unit.PLUS_Z);
                    assertThat(Sketch.winding(body.mesh(), centre))
                            .as("seed %d", seed)
                            .isCloseTo(cut[i][j][k] ? 0 : 1, within(0.01));
                }
            }
            assertThat(body.volume())
                    .as("seed %d: %s", seed, body.problem())
                    .isCloseTo(left * Math.pow(CELL, 3), within(1e-6 + 20 * noise));
        }
    }

    private static String placement(Vector3D origin, Vector3D x) {
        return "{IFCLOCALPLACEMENT($,{IFCAXIS2PLACEMENT3D(" + point(origin.toArray()) + "," + Sketch.UP + ","
                + direction(x.toArray()) + ")})}";
    }

    private static String cutter(Random random, double noise, boolean[][][] cut) {
        int[] from = new int[3];
        int[] to = new int[3];
        double[] start = new double[3];
        double[] size = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            from[axis] = random.nextInt(CELLS[axis] + 1) - 1;
            to[axis] = from[axis] + 1 + random.nextInt(4);
            start[axis] = from[axis] * CELL + noise * random.nextGaussian();
            size[axis] = (to[axis] - from[axis]) * CELL + noise * random.nextGaussian();
        }
        for (int i = Math.max(0, from[0]); i < Math.min(CELLS[0], to[0]); i++) {
            for (int j = Math.max(0, from[1]); j < Math.min(CELLS[1], to[1]); j++) {
                Arrays.fill(cut[i][j], Math.max(0, from[2]), Math.min(CELLS[2], to[2]), true);
            }
        }
        return box(start[0], start[1], start[2], size[0], size[1], size[2]);
    }

    @Test
    void cutsAThousandHolesInOneSlab() throws Exception {
        Sketch sketch = new Sketch();
        String slab = sketch.product("IFCSLAB", "Slab", "$", box(0, 0, 0, 120, 75, 0.2));
        Random random = new Random(1);
        for (int i = 0; i < 1000; i++) {
            sketch.opening(
                    slab,
                    "$",
                    box(i % 40 * 3 + 0.5 + random.nextDouble(), i / 40 * 3 + 0.5 + random.nextDouble(), 0, 1, 1, 0.2));
        }
        assertThat(sketch.read().elements().get(0).body().volume()).isCloseTo((9000 - 1000) * 0.2, within(1e-6));
    }
}
