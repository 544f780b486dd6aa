package org.wallcheck.testkit;

import java.util.List;

/**
 * A detached house of Lammi LL400 blocks on the 200 mm module: 10.4 by 8.2 m, with a basement, two storeys, cast floors
 * and a timber roof on a spine wall. The plain lintel over the living room's 3 m window is too weak for the floor.
 */
public final class LammiHouse {
    /** The name of the wall with the failing lintel. */
    public static final String FAILING_WALL = "Ground floor south";

    private static final double LENGTH = 10.4;
    private static final double WIDTH = 8.2;
    private static final double BLOCK = 0.4;
    private static final double LEAF = 0.116;
    private static final double SLAB = 0.2;
    private static final double STOREY = 2.8;
    private static final double BASEMENT = 2.6;
    private static final double EAVES = 2.6;
    private static final double PITCH = 0.25;
    private static final double OVERHANG = 0.4;
    private static final double RIDGE = EAVES + PITCH * (WIDTH - BLOCK) / 2;

    private record Walls(WallDraft south, WallDraft east, WallDraft north, WallDraft west, WallDraft spine) {
        List<WallDraft> outer() {
            return List.of(south, east, north, west);
        }
    }

    private LammiHouse() {}

    /** The house with its one failing lintel. */
    public static BuildingDraft draft() {
        return house(3.0);
    }

    /** The next revision, with the same GlobalIds and the window narrowed until its lintel holds. */
    public static BuildingDraft corrected() {
        return house(1.2);
    }

    private static BuildingDraft house(double livingRoomWindow) {
        BuildingDraft house = new BuildingDraft("Lammi house");
        basement(house.storey("Basement", -BASEMENT));
        groundFloor(house.storey("Ground floor", 0), livingRoomWindow);
        upperFloor(house.storey("Upper floor", STOREY), livingRoomWindow);
        return house;
    }

    private static void basement(StoreyDraft storey) {
        double axis = BLOCK / 2;
        List.of(
                        storey.footing("South footing", -0.1, axis, LENGTH + 0.1, axis, 0, 0.6, 0.2),
                        storey.footing("North footing", -0.1, WIDTH - axis, LENGTH + 0.1, WIDTH - axis, 0, 0.6, 0.2),
                        storey.footing("West footing", axis, 0.5, axis, WIDTH - 0.5, 0, 0.6, 0.2),
                        storey.footing("East footing", LENGTH - axis, 0.5, LENGTH - axis, WIDTH - 0.5, 0, 0.6, 0.2),
                        storey.footing("Spine footing", 0.5, WIDTH / 2, LENGTH - 0.5, WIDTH / 2, 0, 0.8, 0.2))
                .forEach(footing -> footing.material("Concrete C25/30"));
        storey.slab("Basement floor", 0.5, 0.5, LENGTH - 0.5, WIDTH - 0.5)
                .thickness(0.1)
                .predefinedType("BASESLAB")
                .material("Concrete C25/30")
                .loadBearing(false);
        Walls walls = walls(storey, BASEMENT, BASEMENT - SLAB);
        walls.outer().forEach(wall -> lammi(wall, "Lammi LL400 basement", "10@200"));
        walls.spine.door(1.2, 1.0, 2.0).door(7.4, 1.0, 2.0);
        partition(storey, "Sauna partition", 4.0, BLOCK, 4.0, BASEMENT - SLAB).door(2.2, 0.8, 2.0);
        stair(storey, BASEMENT);
    }

    private static void groundFloor(StoreyDraft storey, double livingRoomWindow) {
        floor(storey);
        Walls walls = walls(storey, STOREY, STOREY - SLAB);
        walls.south.window(1.2, 0.6, livingRoomWindow, 1.6).door(5.4, 1.0, 2.2).window(7.8, 0.8, 1.2, 1.4);
        walls.north.window(1.4, 0.8, 1.2, 1.4).window(4.8, 1.2, 0.8, 1.0).door(7.8, 1.0, 2.2);
        walls.east.window(1.2, 0.8, 1.2, 1.4).window(5.0, 0.8, 1.2, 1.4);
        walls.west.window(5.0, 0.8, 1.2, 1.4);
        walls.spine.door(1.2, 1.0, 2.2).door(7.4, 1.0, 2.2);
        partition(storey, "Kitchen partition", 7.0, BLOCK, 4.0, STOREY - SLAB).door(2.2, 0.8, 2.0);
        stair(storey, STOREY);
    }

    private static void upperFloor(StoreyDraft storey, double bedroomWindow) {
        floor(storey);
        Walls walls = walls(storey, EAVES, RIDGE);
        walls.south
                .window(1.2, 0.8, bedroomWindow, 1.2)
                .window(5.4, 0.8, 1.0, 1.2)
                .window(7.8, 0.8, 1.2, 1.2);
        walls.north.window(1.4, 0.8, 1.2, 1.2).window(4.8, 1.2, 0.8, 0.8).window(7.8, 0.8, 1.0, 1.2);
        walls.east
                .gable(EAVES + PITCH * BLOCK / 2, RIDGE)
                .window(1.2, 0.8, 1.2, 1.2)
                .window(5.0, 0.8, 1.2, 1.2);
        walls.west.gable(EAVES + PITCH * BLOCK / 2, RIDGE).window(5.0, 0.8, 1.2, 1.2);
        walls.spine.door(1.2, 1.0, 2.2).door(7.4, 1.0, 2.2);
        partition(storey, "Bedroom partition", 4.8, BLOCK, 4.0, 2.4);
        partition(storey, "Bathroom partition", 8.0, 5.4, WIDTH - BLOCK, 2.4).door(0.6, 0.8, 2.0);
        roof(storey, "South roof", -OVERHANG, PITCH);
        roof(storey, "North roof", WIDTH + OVERHANG, -PITCH);
    }

    /** The outer walls run anticlockwise, so that their first layer is the outer leaf. */
    private static Walls walls(StoreyDraft storey, double height, double spineHeight) {
        double axis = BLOCK / 2;
        Walls walls = new Walls(
                storey.wall(storey.name + " south", 0, axis, LENGTH, axis),
                storey.wall(storey.name + " east", LENGTH - axis, BLOCK, LENGTH - axis, WIDTH - BLOCK),
                storey.wall(storey.name + " north", LENGTH, WIDTH - axis, 0, WIDTH - axis),
                storey.wall(storey.name + " west", axis, WIDTH - BLOCK, axis, BLOCK),
                storey.wall(storey.name + " spine", BLOCK, WIDTH / 2, LENGTH - BLOCK, WIDTH / 2));
        walls.outer().forEach(wall -> lammi(wall.height(height), "Lammi LL400", "8@400"));
        walls.spine
                .height(spineHeight)
                .type("Calcium silicate 200")
                .layers(new Layer("Calcium silicate block", 0.2))
                .loadBearing(true)
                .external(false)
                .input("system", "masonry")
                .input("fk", 6.0);
        return walls;
    }

    private static void lammi(WallDraft wall, String type, String bars) {
        Layer leaf = new Layer("Lammi concrete block", LEAF);
        wall.type(type)
                .layers(leaf, new Layer("EPS insulation", BLOCK - 2 * LEAF), leaf)
                .loadBearing(true)
                .external(true)
                .common("FireRating", "REI 60")
                .typeProperty("Wallcheck_Input", "system", "lammi-ll400")
                .typeProperty("Wallcheck_Input", "bars", bars);
    }

    private static WallDraft partition(
            StoreyDraft storey, String name, double x, double from, double to, double height) {
        return storey.wall(name, x, from, x, to)
                .height(height)
                .type("Partition 100")
                .layers(new Layer("Aerated concrete block", 0.1))
                .loadBearing(false)
                .external(false);
    }

    /** A floor bears on the inner leaves. */
    private static void floor(StoreyDraft storey) {
        double edge = BLOCK - LEAF;
        storey.slab(storey.name + " slab", edge, edge, LENGTH - edge, WIDTH - edge)
                .hole(3.6, 4.2, 6.8, 5.2)
                .type("Cast floor 200")
                .layers(new Layer("Concrete C25/30", SLAB))
                .loadBearing(true);
    }

    private static void stair(StoreyDraft storey, double rise) {
        storey.stair(storey.name + " stair", 3.0, 4.7, 6.8, 4.7, 1.0, rise).material("Timber");
    }

    private static void roof(StoreyDraft storey, String name, double edge, double pitch) {
        storey.slab(name, -OVERHANG, edge, LENGTH + OVERHANG, WIDTH / 2)
                .pitched(0, pitch)
                .underside(EAVES - PITCH * (OVERHANG + BLOCK / 2))
                .type("Timber roof")
                .layers(new Layer("Timber", 0.08), new Layer("Mineral wool insulation", 0.22))
                .loadBearing(true);
    }
}
