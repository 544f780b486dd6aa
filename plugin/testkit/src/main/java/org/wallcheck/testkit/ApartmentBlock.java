package org.wallcheck.testkit;

import java.nio.file.Path;
import java.util.stream.IntStream;

/** A masonry block of any size, on a 5 m grid, with a window in each outer wall and a door in each inner one. */
public final class ApartmentBlock {
    private static final double BAY = 5;
    private static final double WALL = 0.24;
    private static final double STOREY = 2.9;
    private static final int GREATEST_ASPECT = 8;

    public enum Slabs {
        BY_BAY,
        ONE_PER_STOREY
    }

    /** How much work the walls give the checks. */
    public enum Walls {
        /** Five storeys of a strength that is given and enough. */
        PASSING(5, 8),
        /** Ten storeys with no strength given, so that it has to be sought. */
        UNSPECIFIED(10, 0),
        /** Ten storeys of a strength that fails in the lower ones, which then get fixes and topics. */
        FAILING(10, 5);

        private final int storeys;
        private final double fk;

        Walls(int storeys, double fk) {
            this.storeys = storeys;
            this.fk = fk;
        }
    }

    private ApartmentBlock() {}

    public static BuildingDraft draft(int walls, Slabs slabs) {
        return draft(walls, slabs, Walls.PASSING);
    }

    /** A block of about so many walls, and of exactly 1,100, 11,000 or 100,000 when asked for those. */
    public static BuildingDraft draft(int walls, Slabs slabs, Walls kind) {
        // A grid of m by n bays has w = 2mn + m + n walls, so (2m + 1)(2n + 1) = 2w + 1.
        int product = 2 * Math.max(4, walls / kind.storeys) + 1;
        int root = (int) Math.sqrt(product);
        int factor = IntStream.iterate(root, f -> f >= 3 && f * f * GREATEST_ASPECT >= product, f -> f - 1)
                .filter(f -> product % f == 0)
                .findFirst()
                .orElse(root | 1);
        int rows = factor / 2;
        int columns = Math.max(1, product / factor / 2);
        BuildingDraft block = new BuildingDraft("Apartment block");
        for (int level = 0; level <= kind.storeys; level++) {
            StoreyDraft storey = block.storey("Storey " + level, level * STOREY);
            slabs(storey, columns, rows, slabs, level == 0 ? "BASESLAB" : level == kind.storeys ? "ROOF" : "FLOOR");
            if (level < kind.storeys) {
                walls(storey, columns, rows, kind);
            }
        }
        return block;
    }

    /** Takes the number of walls, BY_BAY or ONE_PER_STOREY, the file to write, and perhaps the kind of walls. */
    public static void main(String[] args) {
        draft(
                        Integer.parseInt(args[0]),
                        Slabs.valueOf(args[1]),
                        args.length > 3 ? Walls.valueOf(args[3]) : Walls.PASSING)
                .write(Path.of(args[2]));
    }

    private static void slabs(StoreyDraft storey, int columns, int rows, Slabs slabs, String use) {
        int wide = slabs == Slabs.BY_BAY ? 1 : columns;
        int deep = slabs == Slabs.BY_BAY ? 1 : rows;
        for (int i = 0; i < columns; i += wide) {
            for (int j = 0; j < rows; j += deep) {
                storey.slab(
                                "Slab " + i + "/" + j,
                                edge(i, columns),
                                edge(j, rows),
                                edge(i + wide, columns),
                                edge(j + deep, rows))
                        .predefinedType(use)
                        .type("Cast floor 200")
                        .layers(new Layer("Concrete C25/30", 0.2))
                        .loadBearing(true);
            }
        }
    }

    private static void walls(StoreyDraft storey, int columns, int rows, Walls kind) {
        for (int i = 0; i <= columns; i++) {
            for (int j = 0; j <= rows; j++) {
                if (i < columns) {
                    finish(
                            storey.wall(
                                    "Wall X" + i + "/" + j, edge(i, columns), j * BAY, edge(i + 1, columns), j * BAY),
                            j == 0 || j == rows,
                            kind);
                }
                if (j < rows) {
                    finish(
                            storey.wall(
                                    "Wall Y" + i + "/" + j,
                                    i * BAY,
                                    j * BAY + WALL / 2,
                                    i * BAY,
                                    (j + 1) * BAY - WALL / 2),
                            i == 0 || i == columns,
                            kind);
                }
            }
        }
    }

    /** A grid line, or at the block's ends the outer face. */
    private static double edge(int line, int last) {
        return line * BAY + (line == 0 ? -WALL / 2 : line == last ? WALL / 2 : 0);
    }

    private static void finish(WallDraft wall, boolean outer, Walls kind) {
        wall.height(STOREY - 0.2)
                .type("Calcium silicate 240")
                .layers(new Layer("Calcium silicate block", WALL))
                .loadBearing(true)
                .external(outer);
        if (kind.fk > 0) {
            wall.typeProperty("Wallcheck_Input", "fk", kind.fk);
        }
        if (outer) {
            wall.window(1.7, 0.9, 1.5, 1.4);
        } else {
            wall.door(1.9, 0.9, 2.1);
        }
    }
}
