package org.wallcheck.bimserver;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.wallcheck.bimserver.internal.revision.Parameters;
import org.wallcheck.testkit.BuildingDraft;
import org.wallcheck.testkit.StoreyDraft;

/** A building small enough to commit thousands of times. It holds, except with the weak settings. */
final class Room {
    static final byte[] MODEL = draft().bytes();
    static final String WEAK_TOML = """
            [[walls]]
            name = "*"
            system = "masonry"
            fk = 0.3

            [loads]
            snow = 10.0
            roof_finishes = 10.0
            """;
    static final Parameters WEAK = new Parameters(WEAK_TOML.getBytes(StandardCharsets.UTF_8), "", "2.1", false);

    private Room() {}

    private static BuildingDraft draft() {
        BuildingDraft building = new BuildingDraft("Room");
        StoreyDraft ground = building.storey("Ground floor", 0);
        List.of(
                        ground.wall("South", 0, 0, 6, 0),
                        ground.wall("North", 0, 4, 6, 4),
                        ground.wall("West", 0, 0, 0, 4),
                        ground.wall("East", 6, 0, 6, 4))
                .forEach(wall -> wall.material("Calcium silicate block").loadBearing(true));
        ground.slab("Roof", -0.1, -0.1, 6.1, 4.1).underside(2.8).material("Concrete C25/30");
        return building;
    }
}
