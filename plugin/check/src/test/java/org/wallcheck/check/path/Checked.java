package org.wallcheck.check.path;

import java.util.List;
import org.wallcheck.check.Input;
import org.wallcheck.check.Request;
import org.wallcheck.check.Wallcheck;
import org.wallcheck.check.WallcheckException;
import org.wallcheck.engine.result.Finding;
import org.wallcheck.engine.result.Load;
import org.wallcheck.engine.result.Member;
import org.wallcheck.engine.result.Result;
import org.wallcheck.engine.result.SlabLoads;
import org.wallcheck.engine.result.WallResult;
import org.wallcheck.testkit.BuildingDraft;
import org.wallcheck.testkit.SlabDraft;
import org.wallcheck.testkit.StoreyDraft;
import org.wallcheck.testkit.WallDraft;

/** Checks a drafted building and finds things in its result. Floors weigh 5 kN/m² and take 2 kN/m² of imposed load. */
record Checked(Result result) {
    static final String BARE = """
            [loads]
            finishes = 0.0
            roof_finishes = 0.0
            partitions = 0.0
            imposed = 2.0
            wind = 0.0
            imposed_reduction = "none"

            [[walls]]
            name = "*"
            fk = 8.0
            unit_weight = 20.0

            [[slabs]]
            name = "*"
            unit_weight = 25.0
            """;
    static final String ONE_WAY = BARE + "use = \"floor\"\nspans = \"one-way\"\ncontinuous = false\n";
    static final String TWO_WAY = BARE + "use = \"floor\"\nspans = \"two-way\"\ncontinuous = false\n";

    static Checked of(BuildingDraft building, String settings) {
        return of(building.bytes(), settings);
    }

    static Checked of(byte[] model, String settings) {
        try {
            return new Checked(Wallcheck.check(Request.builder()
                            .model(Input.of("model.ifc", model))
                            .settings(Input.of("settings.toml", settings))
                            .build())
                    .result());
        } catch (WallcheckException e) {
            throw new AssertionError(e);
        }
    }

    /** Adds a brick wall, 0.2 m thick and 2.8 m high. */
    static WallDraft wall(StoreyDraft storey, String name, double x0, double y0, double x1, double y1) {
        return storey.wall(name, x0, y0, x1, y1).material("Brick");
    }

    /** Adds a concrete slab on walls 2.8 m high. */
    static SlabDraft ceiling(StoreyDraft storey, String name, double x0, double y0, double x1, double y1) {
        return storey.slab(name, x0, y0, x1, y1).material("Concrete").underside(2.8);
    }

    /** Adds walls S, N, W and E around a room. */
    static void room(StoreyDraft storey, String suffix, double length, double width) {
        wall(storey, "S" + suffix, 0, 0, length, 0);
        wall(storey, "N" + suffix, 0, width, length, width);
        wall(storey, "W" + suffix, 0, 0, 0, width);
        wall(storey, "E" + suffix, length, 0, length, width);
    }

    WallResult wall(String name) {
        return result.walls().stream()
                .filter(wall -> wall.id().name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    SlabLoads slab(String name) {
        return result.slabs().stream()
                .filter(slab -> slab.id().name().equals(name))
                .findFirst()
                .orElseThrow()
                .loads();
    }

    Load base(String name) {
        return wall(name).loads().base();
    }

    List<Member> members(String name, Member.Kind kind) {
        return wall(name).members().stream()
                .filter(member -> member.kind() == kind)
                .toList();
    }

    List<String> rules() {
        return result.findings().stream().map(Finding::rule).toList();
    }
}
