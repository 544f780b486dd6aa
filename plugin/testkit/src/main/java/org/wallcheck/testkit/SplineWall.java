package org.wallcheck.testkit;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A room whose south wall only IfcOpenShell reads: it is a box, but an advanced B-rep of B-spline surfaces. */
public final class SplineWall {
    public static final String NAME = "Spline wall";

    /** 6 by 0.2 by 2.8 m, less a window of 1.2 by 1.2 m. */
    public static final double VOLUME = (6 * 2.8 - 1.2 * 1.2) * 0.2;

    /** Anticlockwise from outside. A corner's bits choose the greater x, y and z. */
    private static final int[][] FACES = {
        {0, 2, 3, 1}, {4, 5, 7, 6}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 4, 6, 2}, {1, 3, 7, 5}
    };

    private static final int FIRST_FREE_NUMBER = 90_000;

    private final Map<String, String> entities = new LinkedHashMap<>();

    private SplineWall() {}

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
        SplineWall wall = new SplineWall();
        String shell = wall.entity(
                "IFCCLOSEDSHELL", Step.list(Arrays.stream(FACES).map(wall::face).toList()));
        StringBuilder body = new StringBuilder("'AdvancedBrep',(" + wall.entity("IFCADVANCEDBREP", shell) + "));");
        wall.entities.forEach((text, reference) ->
                body.append('\n').append(reference).append('=').append(text).append(';'));
        // The first body in the file is that wall's.
        return new String(twin().bytes(), StandardCharsets.US_ASCII)
                .replaceFirst("'SweptSolid',\\(#\\d+\\)\\);", body.toString())
                .getBytes(StandardCharsets.US_ASCII);
    }

    private String face(int[] corners) {
        List<String> edges = IntStream.range(0, 4)
                .mapToObj(i -> edge(corners[i], corners[(i + 1) % 4]))
                .toList();
        String bound = entity("IFCFACEOUTERBOUND", entity("IFCEDGELOOP", Step.list(edges)), ".T.");
        String grid = Step.list(List.of(points(corners[0], corners[3]), points(corners[1], corners[2])));
        String surface = entity(
                "IFCBSPLINESURFACEWITHKNOTS",
                "1,1",
                grid,
                ".UNSPECIFIED.,.F.,.F.,.F.,(2,2),(2,2),(0.,1.),(0.,1.),.UNSPECIFIED.");
        return entity("IFCADVANCEDFACE", "(" + bound + ")", surface, ".T.");
    }

    private String edge(int from, int to) {
        int low = Math.min(from, to);
        int high = Math.max(from, to);
        String curve = entity(
                "IFCEDGECURVE",
                entity("IFCVERTEXPOINT", point(low)),
                entity("IFCVERTEXPOINT", point(high)),
                entity("IFCPOLYLINE", points(low, high)),
                ".T.");
        return entity("IFCORIENTEDEDGE", "*,*", curve, from < to ? ".T." : ".F.");
    }

    private String points(int first, int second) {
        return Step.list(List.of(point(first), point(second)));
    }

    private String point(int corner) {
        return entity(
                "IFCCARTESIANPOINT",
                Step.list(List.of(
                        (corner & 1) == 0 ? "0." : "6.",
                        (corner & 2) == 0 ? "-0.1" : "0.1",
                        (corner & 4) == 0 ? "0." : "2.8")));
    }

    private String entity(String name, String... attributes) {
        return entities.computeIfAbsent(
                name + Step.list(List.of(attributes)), unused -> "#" + (FIRST_FREE_NUMBER + entities.size()));
    }
}
