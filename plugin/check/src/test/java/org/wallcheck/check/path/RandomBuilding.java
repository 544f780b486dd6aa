package org.wallcheck.check.path;

import static org.wallcheck.check.path.Checked.ceiling;
import static org.wallcheck.check.path.Checked.wall;

import java.util.Random;
import org.wallcheck.testkit.BuildingDraft;
import org.wallcheck.testkit.SlabDraft;
import org.wallcheck.testkit.StoreyDraft;

/** A seeded building of uneven bays, with openings, partitions, a stair well, a balcony and a beam. */
final class RandomBuilding {
    private RandomBuilding() {}

    /** With {@code split}, the south wall of each storey is two elements. */
    static BuildingDraft draft(long seed, boolean split) {
        Random random = new Random(seed);
        BuildingDraft building = new BuildingDraft("Random");
        double depth = 6 + 3 * random.nextDouble();
        double[] grid = new double[3 + random.nextInt(2)];
        for (int i = 1; i < grid.length; i++) {
            grid[i] = grid[i - 1] + 3.5 + 2 * random.nextDouble();
        }
        double length = grid[grid.length - 1];
        int storeys = 1 + random.nextInt(3);
        for (int level = 0; level < storeys; level++) {
            StoreyDraft storey = building.storey("Storey " + level, 3 * level);
            double joint = 2.6 + 0.5 * random.nextDouble();
            wall(storey, "South" + level, -0.15, 0, split ? joint : length + 0.15, 0)
                    .thickness(0.3)
                    .window(0.8 + 0.5 * random.nextDouble(), 0.9, 1.1, 1.3);
            if (split) {
                wall(storey, "Rest" + level, joint, 0, length + 0.15, 0).thickness(0.3);
            }
            wall(storey, "North" + level, -0.15, depth, length + 0.15, depth)
                    .thickness(0.3)
                    .door(1 + 3 * random.nextDouble(), 1, 2.1);
            for (int i = 0; i < grid.length; i++) {
                boolean beam = i == 1 && level == storeys - 1 && random.nextBoolean();
                if (beam) {
                    storey.beam("Beam", grid[i], -0.1, grid[i], depth + 0.1, 2.4, 0.25, 0.4)
                            .material("Concrete");
                } else {
                    wall(storey, "Cross" + level + i, grid[i], 0.15, grid[i], depth - 0.15)
                            .thickness(0.24)
                            .door(1 + 2 * random.nextDouble(), 0.9, 2.1);
                }
            }
            double at = 2 + 2 * random.nextDouble();
            wall(storey, "Partition" + level, 0.12, at, grid[1] - 0.12, at)
                    .thickness(0.08)
                    .height(2.6);
            SlabDraft floor = ceiling(
                    storey,
                    "Floor" + level,
                    -0.12,
                    -0.15,
                    length + 0.12,
                    depth + 0.15 + (random.nextBoolean() ? 1.4 : 0));
            floor.input("spans", random.nextBoolean() ? "one-way" : "two-way");
            if (level < storeys - 1) {
                floor.hole(grid[1] + 0.7, 1.5, grid[1] + 1.9, 4.2);
            }
        }
        return building;
    }
}
