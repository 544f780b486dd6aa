package org.wallcheck.testkit;

/** Five storeys of large panels: hollow-core planks span 4.8 m between cross walls, and the facades carry themselves. */
public final class PrecastBlock {
    private static final int STOREYS = 5;
    private static final int BAYS = 3;
    private static final int PLANKS = 8;
    private static final double SPAN = 4.8;
    private static final double PLANK_WIDTH = 1.2;
    private static final double PLANK_DEPTH = 0.24;
    private static final double DEPTH = PLANKS * PLANK_WIDTH;
    private static final double STOREY = 2.8;
    private static final double PANEL = 0.15;
    private static final String CONCRETE = "Precast concrete C20/25";

    private PrecastBlock() {}

    public static BuildingDraft draft() {
        BuildingDraft block = new BuildingDraft("Precast block");
        for (int level = 0; level < STOREYS; level++) {
            StoreyDraft storey = block.storey("Storey " + (level + 1), level * STOREY);
            if (level == 0) {
                storey.slab("Raft", -0.5, -0.5, BAYS * SPAN + 0.5, DEPTH + 0.5)
                        .thickness(0.4)
                        .predefinedType("BASESLAB")
                        .material("Concrete C25/30")
                        .loadBearing(true);
            } else {
                planks(storey, "FLOOR");
            }
            crossWalls(storey);
            facades(storey, level == 0);
            storey.wall(storey.name + " partition along planks", PANEL / 2, 3.0, SPAN - PANEL / 2, 3.0)
                    .height(STOREY - PLANK_DEPTH)
                    .type("Partition 80")
                    .layers(new Layer("Gypsum block", 0.08))
                    .loadBearing(false)
                    .external(false)
                    .door(1.0, 0.8, 2.0);
            storey.wall(storey.name + " partition across planks", 2.5 * SPAN, 0, 2.5 * SPAN, 3.6)
                    .height(STOREY - PLANK_DEPTH)
                    .type("Partition 80")
                    .layers(new Layer("Gypsum block", 0.08))
                    .loadBearing(false)
                    .external(false);
        }
        planks(block.storey("Roof", STOREYS * STOREY), "ROOF");
        return block;
    }

    private static void planks(StoreyDraft storey, String use) {
        for (int bay = 0; bay < BAYS; bay++) {
            double from = bay == 0 ? -PANEL / 2 : bay * SPAN;
            double to = (bay + 1) * SPAN + (bay == BAYS - 1 ? PANEL / 2 : 0);
            for (int plank = 0; plank < PLANKS; plank++) {
                storey.slab(
                                storey.name + " plank " + (bay + 1) + "." + (plank + 1),
                                from,
                                plank * PLANK_WIDTH,
                                to,
                                (plank + 1) * PLANK_WIDTH)
                        .predefinedType(use)
                        .type("Hollow-core plank 240")
                        .layers(new Layer("Precast hollow-core concrete", PLANK_DEPTH))
                        .typeProperty("Pset_SlabCommon", "LoadBearing", true);
            }
        }
    }

    private static void crossWalls(StoreyDraft storey) {
        for (int line = 0; line <= BAYS; line++) {
            boolean gable = line == 0 || line == BAYS;
            for (int half = 0; half < 2; half++) {
                String name = storey.name + " panel " + (char) ('A' + line) + (half + 1);
                WallDraft panel = storey.wall(name, line * SPAN, half * DEPTH / 2, line * SPAN, (half + 1) * DEPTH / 2)
                        .height(STOREY - PLANK_DEPTH)
                        .type("Wall panel 150")
                        .layers(new Layer(CONCRETE, PANEL))
                        .loadBearing(true)
                        .external(gable);
                if (!gable && half == 1) {
                    panel.door(1.0, 0.9, 2.05);
                }
            }
        }
    }

    private static void facades(StoreyDraft storey, boolean entrance) {
        for (int bay = 0; bay < BAYS; bay++) {
            double west = bay * SPAN;
            double east = west + SPAN;
            facade(storey.wall(storey.name + " south facade " + (bay + 1), west, -0.125, east, -0.125))
                    .window(0.6, 0.85, 1.5, 1.45)
                    .window(2.7, 0.85, 1.5, 1.45);
            WallDraft north = facade(
                    storey.wall(storey.name + " north facade " + (bay + 1), east, DEPTH + 0.125, west, DEPTH + 0.125));
            if (entrance && bay == 1) {
                north.door(1.65, 1.5, 2.3);
            } else {
                north.window(1.65, 0.85, 1.5, 1.45);
            }
        }
    }

    private static WallDraft facade(WallDraft wall) {
        return wall.height(STOREY)
                .type("Facade panel 250")
                .layers(new Layer("EPS insulation", 0.1), new Layer(CONCRETE, PANEL))
                .loadBearing(true)
                .external(true);
    }
}
