package org.wallcheck.testkit;

import java.nio.charset.StandardCharsets;
import java.util.List;

/** A room whose south wall has a body that only IfcOpenShell reads: its section, swept along its axis. */
public final class SweptWall {
    public static final String NAME = "Swept wall";

    /** 6 by 0.2 by 2.8 m, less a window of 1.2 by 1.2 m. */
    public static final double VOLUME = (6 * 2.8 - 1.2 * 1.2) * 0.2;

    private static final String BODY = """
            #90001=IFCCARTESIANPOINT((0.,0.,1.4));
            #90002=IFCCARTESIANPOINT((6.,0.,1.4));
            #90003=IFCPOLYLINE((#90001,#90002));
            #90004=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,2.8,0.2);
            #90005=IFCDIRECTION((0.,0.,1.));
            #90006=IFCCARTESIANPOINT((0.,0.,0.));
            #90007=IFCAXIS2PLACEMENT3D(#90006,$,$);
            #90008=IFCFIXEDREFERENCESWEPTAREASOLID(#90004,#90007,#90003,$,$,#90005);
            """;

    private SweptWall() {}

    /** The room with an ordinary extrusion for that wall. */
    public static BuildingDraft twin() {
        BuildingDraft room = new BuildingDraft("Room");
        StoreyDraft ground = room.storey("Ground floor", 0);
        List.of(ground.wall(NAME, 0, 0, 6, 0).window(2, 0.9, 1.2, 1.2), ground.wall("North wall", 6, 4, 0, 4))
                .forEach(wall -> wall.material("Calcium silicate block")
                        .loadBearing(true)
                        .external(false)
                        .input("fk", 8.0));
        ground.slab("Roof", 0, -0.1, 6, 4.1).underside(2.8).material("Concrete C25/30");
        return room;
    }

    public static byte[] bytes() {
        String plain = new String(twin().bytes(), StandardCharsets.US_ASCII);
        // The first body in the file is that wall's.
        String swept = plain.replaceFirst(
                "'SweptSolid',\\(#\\d+\\)\\);\n", "'AdvancedSweptSolid',(#90008));\n" + BODY.replace("$", "\\$"));
        return swept.getBytes(StandardCharsets.US_ASCII);
    }
}
