package org.wallcheck.app.internal.serve;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.wallcheck.testkit.BuildingDraft;
import org.wallcheck.testkit.StoreyDraft;

/** A server and a model for the tests. */
final class Fixtures {
    static final String MARKUP_NAME = "Ściana </script><img src=x onerror=\"alert('żółć')\"> <!-- & \\ \"Łódź\"";
    static final String FORMULA_NAME = "=SUM(A1:A9)";
    static final Limits LIMITS = new Limits(Limits.MEGABYTE, 1, 1, Duration.ofMinutes(60), Duration.ofMinutes(10));

    /**
     * With these, each long wall of {@link #shed} takes half of a 6 m by 4 m slab, 12 m², so Q = 24 kN; and G is 12 m² of
     * 0.2 m at 25 kN/m³, 60 kN, plus 6 m by 2.5 m of 0.2 m at 18 kN/m³, 54 kN.
     */
    static final String SHED_SETTINGS = """
            [loads]
            finishes = 0.0
            partitions = 0.0
            imposed = 2.0
            wind = 0.0
            imposed_reduction = "none"

            [[walls]]
            name = "*"
            system = "masonry"
            fk = 8.0
            unit_weight = 18.0

            [[slabs]]
            name = "*"
            use = "floor"
            unit_weight = 25.0
            spans = "one-way"
            """;

    private Fixtures() {}

    /** Two walls with awkward names under one slab. */
    static BuildingDraft shed() {
        BuildingDraft shed = new BuildingDraft("Szopa <b>\"Żuraw\"</b>");
        StoreyDraft ground = shed.storey("Parter <i>", 0);
        ground.wall(MARKUP_NAME, 0, 0.1, 6, 0.1)
                .thickness(0.2)
                .height(2.5)
                .material("Brick")
                .loadBearing(true);
        ground.wall(FORMULA_NAME, 0, 3.9, 6, 3.9)
                .thickness(0.2)
                .height(2.5)
                .material("Brick")
                .loadBearing(true);
        ground.slab("Strop", 0, 0, 6, 4).thickness(0.2).underside(2.5).material("Concrete");
        return shed;
    }

    static Server serve(Limits limits, Path temporary, Clock clock) throws IOException {
        return Server.start(
                new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), List.of(), limits, temporary, clock);
    }

    /** Returns the uploads and results that a server has on disk. */
    static List<Path> storedFiles(Path temporary) throws IOException {
        try (Stream<Path> paths = Files.walk(temporary)) {
            return paths.filter(path -> Files.isRegularFile(path) && !path.endsWith(Workspace.LOCK))
                    .toList();
        }
    }
}
