package org.wallcheck.check.blocks;

import java.util.List;
import java.util.stream.Stream;
import org.wallcheck.check.Input;
import org.wallcheck.check.Request;
import org.wallcheck.check.Wallcheck;
import org.wallcheck.check.WallcheckException;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Figure;
import org.wallcheck.engine.result.Finding;
import org.wallcheck.engine.result.Fix;
import org.wallcheck.engine.result.Member;
import org.wallcheck.engine.result.Result;
import org.wallcheck.engine.result.Status;
import org.wallcheck.engine.result.WallResult;
import org.wallcheck.testkit.BuildingDraft;
import org.wallcheck.testkit.StoreyDraft;
import org.wallcheck.testkit.WallDraft;

/** A room of four block walls, 4 m wide, whose concrete floor spans from south to north. It is checked as an IFC file. */
final class Room {
    final BuildingDraft building = new BuildingDraft("Room");
    final StoreyDraft storey;
    final WallDraft south;
    final WallDraft east;
    private final String system;
    private final double thickness;
    private final double length;
    private final double height;
    private final double bearing;

    /** A room below level 0 is a basement, with the ground at its floor above. */
    Room(String system, double thickness, double length, double height, double level) {
        this(system, thickness, length, height, level, thickness);
    }

    /** Takes how far its floors reach over the walls. */
    Room(String system, double thickness, double length, double height, double level, double bearing) {
        this.bearing = bearing;
        this.system = system;
        this.thickness = thickness;
        this.length = length;
        this.height = height;
        storey = building.storey("Lower", level);
        List<WallDraft> walls = walls(storey, "");
        south = walls.get(0);
        east = walls.get(1);
        if (level < 0) {
            building.storey("Ground", 0);
        }
    }

    /** Puts a second room on top. */
    Room stacked() {
        walls(building.storey("Upper", height + 0.2), "Upper ");
        return this;
    }

    /** Checks it with further lines of its wall rule. */
    Checked check(String... settings) throws WallcheckException {
        String toml = """
                [loads]
                finishes = 1.0
                partitions = 0.0
                imposed = 2.0
                wind = 0.5

                [[slabs]]
                name = "*"
                use = "floor"
                spans = "one-way"
                direction = 90

                [[walls]]
                name = "*"
                """ + "system = \"" + system + "\"\n" + String.join("\n", settings);
        Request request = Request.builder()
                .model(Input.of("room.ifc", building.bytes()))
                .settings(Input.of("room.toml", toml))
                .build();
        return new Checked(Wallcheck.check(request).result());
    }

    private List<WallDraft> walls(StoreyDraft level, String prefix) {
        double half = thickness / 2;
        List<WallDraft> walls = List.of(
                level.wall(prefix + "South", -half, 0, length + half, 0),
                level.wall(prefix + "East", length, half, length, 4 - half),
                level.wall(prefix + "North", length + half, 4, -half, 4),
                level.wall(prefix + "West", 0, 4 - half, 0, half));
        walls.forEach(wall -> wall.thickness(thickness)
                .height(height)
                .material("Blocks")
                .loadBearing(true)
                .external(true));
        double beyond = bearing - half;
        level.slab(prefix + "Floor", -beyond, -beyond, length + beyond, 4 + beyond)
                .underside(height)
                .material("Reinforced concrete");
        return walls;
    }

    /** The result, as seen from the lower south wall. */
    record Checked(Result result) {
        WallResult south() {
            return wall("South");
        }

        WallResult wall(String name) {
            return result.walls().stream()
                    .filter(wall -> wall.id().name().equals(name))
                    .findFirst()
                    .orElseThrow();
        }

        Check check(String id) {
            return Stream.concat(
                            south().checks().stream(),
                            south().members().stream().flatMap(member -> member.checks().stream()))
                    .filter(check -> check.id().equals(id))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("No check " + id));
        }

        Figure figure(String id) {
            return Stream.concat(
                            south().figures().stream(),
                            south().members().stream().flatMap(member -> member.figures().stream()))
                    .filter(figure -> figure.id().equals(id))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("No figure " + id));
        }

        /** Returns the fix of the first member that fails a check. */
        Fix fix(String id) {
            return south().members().stream()
                    .filter(member -> member.checks().stream()
                            .anyMatch(check -> check.id().equals(id) && check.status() == Status.FAIL))
                    .map(Member::fix)
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("Nothing fails " + id));
        }

        List<String> findings() {
            return result.findings().stream().map(Finding::rule).toList();
        }
    }
}
