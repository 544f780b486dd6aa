package org.wallcheck.testkit;

/**
 * Three storeys of flats in IZOBLOK shuttering blocks, 16 by 10 m between the inner faces, on the 250 mm module. Cast
 * floors span between the long walls and a spine, and two cross walls brace them.
 */
public final class IzoblokApartments {
    private static final double LENGTH = 16;
    private static final double WIDTH = 10;
    private static final double STOREY = 3;
    private static final double SLAB = 0.25;
    private static final double OUTER = 0.3;
    private static final double INNER = 0.2;
    private static final Layer SHELL = new Layer("Wood-cement block", 0.04);
    private static final String CONCRETE = "Concrete C25/30";

    private IzoblokApartments() {}

    public static BuildingDraft draft() {
        BuildingDraft house = new BuildingDraft("IZOBLOK apartments");
        for (int level = 0; level < 3; level++) {
            StoreyDraft storey = house.storey("Storey " + (level + 1), level * STOREY);
            if (level == 0) {
                storey.slab("Raft", -0.5, -0.5, LENGTH + 0.5, WIDTH + 0.5)
                        .thickness(0.3)
                        .predefinedType("BASESLAB")
                        .material(CONCRETE)
                        .loadBearing(true);
            } else {
                floor(storey, storey.name + " floor").hole(5.85, 5.9, 6.85, 9.1);
            }
            outerWalls(storey, level == 0);
            innerWalls(storey);
            if (level < 2) {
                storey.stair(storey.name + " stair", 6.35, 9.6, 6.35, 5.9, 1, STOREY)
                        .material(CONCRETE);
            }
        }
        floor(house.storey("Roof", 3 * STOREY), "Flat roof").predefinedType("ROOF");
        return house;
    }

    /** A floor bears on the whole of each core. */
    private static SlabDraft floor(StoreyDraft storey, String name) {
        double bearing = SHELL.thickness() + 0.15;
        return storey.slab(name, -bearing, -bearing, LENGTH + bearing, WIDTH + bearing)
                .type("Cast floor 250")
                .layers(new Layer(CONCRETE, SLAB))
                .loadBearing(true);
    }

    private static void outerWalls(StoreyDraft storey, boolean entrance) {
        double axis = OUTER / 2;
        WallDraft south = outer(storey.wall(storey.name + " south", -OUTER, -axis, LENGTH + OUTER, -axis));
        WallDraft north =
                outer(storey.wall(storey.name + " north", LENGTH + OUTER, WIDTH + axis, -OUTER, WIDTH + axis));
        for (double along : new double[] {1, 3.75, 11, 13.75}) {
            south.window(OUTER + along, 0.75, 1.25, 1.5);
            north.window(OUTER + along, 0.75, 1.25, 1.5);
        }
        south.window(OUTER + 7.25, 0.75, 1.5, 1.5);
        if (entrance) {
            north.door(OUTER + 7.25, 1.5, 2.25);
        } else {
            north.window(OUTER + 7.25, 0.75, 1.5, 1.5);
        }
        outer(storey.wall(storey.name + " east", LENGTH + axis, 0, LENGTH + axis, WIDTH))
                .window(2, 0.75, 1, 1.5)
                .window(7, 0.75, 1, 1.5);
        outer(storey.wall(storey.name + " west", -axis, WIDTH, -axis, 0))
                .window(2, 0.75, 1, 1.5)
                .window(7, 0.75, 1, 1.5);
    }

    private static void innerWalls(StoreyDraft storey) {
        double middle = WIDTH / 2;
        inner(storey.wall(storey.name + " spine", 0, middle, LENGTH, middle))
                .door(2.5, 1, 2.25)
                .door(7.5, 1, 2.25)
                .door(12.5, 1, 2.25);
        for (double x : new double[] {5.75, 10.25}) {
            String side = storey.name + (x < LENGTH / 2 ? " west" : " east");
            inner(storey.wall(side + " cross wall", x, 0, x, middle - INNER / 2))
                    .door(3, 1, 2.25);
            inner(storey.wall(side + " stair wall", x, WIDTH, x, middle + INNER / 2));
            double partition = x < LENGTH / 2 ? 3 : LENGTH - 3;
            storey.wall(side + " partition", partition, 0, partition, 3.5)
                    .height(STOREY - SLAB)
                    .type("Partition 100")
                    .layers(new Layer("Aerated concrete block", 0.1))
                    .loadBearing(false)
                    .external(false);
        }
    }

    private static WallDraft outer(WallDraft wall) {
        return wall.height(STOREY)
                .type("IZOBLOK 30/7")
                .layers(SHELL, new Layer("EPS insulation", 0.07), new Layer(CONCRETE, 0.15), SHELL)
                .loadBearing(true)
                .external(true);
    }

    private static WallDraft inner(WallDraft wall) {
        Layer shell = new Layer(SHELL.material(), 0.035);
        return wall.height(STOREY - SLAB)
                .type("IZOBLOK 20/0")
                .layers(shell, new Layer(CONCRETE, 0.13), shell)
                .loadBearing(true)
                .external(false);
    }
}
