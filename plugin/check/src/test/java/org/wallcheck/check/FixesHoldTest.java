package org.wallcheck.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wallcheck.check.internal.settings.Toml;
import org.wallcheck.engine.model.Extent;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Fix;
import org.wallcheck.engine.result.Status;
import org.wallcheck.engine.result.WallResult;
import org.wallcheck.testkit.BuildingDraft;
import org.wallcheck.testkit.StoreyDraft;
import org.wallcheck.testkit.WallDraft;

/**
 * A fix is a promise. Seeded walls that fail are drawn again as their fix says, as its reader would, and checked from
 * the IFC model on.
 */
class FixesHoldTest {
    private static final int RUNS = 16;
    private static final double HEIGHT = 2.8;
    private static final double SILL = 0.9;
    private static final Pattern THICKER = Pattern.compile("thicken the wall to (\\d+) mm");
    private static final Pattern WIDER =
            Pattern.compile("widen the pier by (\\d+) mm(?: to \\d+ mm)?(?: under (L\\d+))? \\(([^)]*)\\)");
    private static final Pattern DEEPER = Pattern.compile("deepen the lintel to (\\d+) mm \\(([^)]*)\\)");

    /** What a wall carries, which decides the details that can mend it. */
    enum Kind {
        FLOOR,
        /** A heavy beam on its first pier, beside the floor. */
        BEAM,
        /** A thin floor, which turns the wall's head. */
        SAGGING_FLOOR,

        /** A canopy that only the wall holds. */
        CANOPY,
        /** Nothing but a strong wind. */
        NOTHING
    }

    /** A wall with two windows, as its drawing has it. */
    private static final class Drawing {
        /** From and to of each window in turn. */
        final double[] edges = new double[4];

        final double[] heads = new double[2];
        final String settings;
        final double depth;
        final Kind kind;

        double thickness;

        Drawing(Kind kind, String system, String strength, double drawn, Random random) {
            this.kind = kind;
            thickness = drawn;
            edges[0] = 1.5;
            edges[1] = edges[0] + random.nextDouble(0.9, 2.4);
            edges[2] = edges[1] + 0.25 * random.nextInt(1, 5);
            edges[3] = edges[2] + random.nextDouble(0.9, 2.4);
            Arrays.fill(heads, HEIGHT - 0.25 * random.nextInt(1, 4));
            depth = random.nextDouble(3, 7);

            settings = """
                    [loads]
                    imposed = %s
                    wind = %s
                    [[slabs]]
                    use = "floor"
                    spans = "one-way"
                    direction = 90
                    continuous = %s
                    [[walls]]
                    system = "%s"
                    %s
                    """.formatted(
                            Math.pow(kind == Kind.FLOOR || kind == Kind.SAGGING_FLOOR ? 20 : 2, random.nextDouble()),
                            random.nextDouble(0.8) + (kind == Kind.NOTHING ? 2 : 0),
                            random.nextBoolean() || kind == Kind.SAGGING_FLOOR,
                            system,
                            strength);
        }

        WallResult check(Options more) throws WallcheckException {
            BuildingDraft building = new BuildingDraft("Fixes");
            StoreyDraft storey = building.storey("Ground", 0);
            WallDraft wall = storey.wall("A", 0, 0, 9, 0).thickness(thickness).height(HEIGHT);
            wall.material("Brick").loadBearing(true).external(true);
            for (int i = 0; i < heads.length; i++) {
                wall.window(edges[2 * i], SILL, edges[2 * i + 1] - edges[2 * i], heads[i] - SILL);
            }
            storey.wall("B", 0, depth, 9, depth).thickness(0.3).height(HEIGHT).loadBearing(true);
            switch (kind) {
                case FLOOR, BEAM ->
                    storey.slab("Floor", 0, -0.3, 9, depth + 0.15)
                            .underside(HEIGHT)
                            .material("Concrete");
                case SAGGING_FLOOR ->
                    storey.slab("Floor", 0, -thickness / 2, 9, depth + 0.15)
                            .thickness(0.14)
                            .underside(HEIGHT)
                            .material("Concrete");

                case CANOPY ->
                    storey.slab("Canopy", 0, -2, 9, 0).underside(HEIGHT - 0.2).material("Concrete");
                case NOTHING -> {}
            }
            if (kind == Kind.BEAM) {
                storey.beam("Beam", 0.7, -thickness / 2, 0.7, depth + 0.15, HEIGHT - 0.4, 0.1, 6)
                        .material("Concrete");
            }

            StringBuilder rule = new StringBuilder("[[walls]]\nname = \"A\"\nload_bearing = true\n");
            more.values()
                    .forEach((key, value) -> rule.append(Toml.line(key, value)).append('\n'));
            Request request = Request.builder()
                    .model(Input.of("fixes.ifc", building.bytes()))
                    .settings(Input.of("fixes.toml", settings + rule))
                    .geometry(GeometryReader.BUILTIN)
                    .build();
            return Wallcheck.check(request).result().walls().stream()
                    .filter(each -> each.id().name().equals("A"))
                    .findFirst()
                    .orElseThrow();
        }

        void redraw(String fix, WallResult before) {
            Matcher thicker = THICKER.matcher(fix);
            while (thicker.find()) {
                thickness = metres(thicker);
            }
            Matcher wider = WIDER.matcher(fix);
            while (wider.find()) {
                for (String id : wider.group(3).split(", ", -1)) {
                    Extent pier = extent(before, id);
                    int window =
                            wider.group(2) != null ? window(extent(before, wider.group(2))) : pier.from() < 1 ? 0 : 1;
                    boolean left = pier.middle() < edges[2 * window];
                    edges[2 * window + (left ? 0 : 1)] += left ? metres(wider) : -metres(wider);
                }
            }
            Matcher deeper = DEEPER.matcher(fix);
            while (deeper.find()) {
                for (String id : deeper.group(2).split(", ", -1)) {
                    Extent lintel = extent(before, id);
                    heads[window(lintel)] = lintel.top() - metres(deeper);
                }
            }
        }

        private static int window(Extent lintel) {
            return lintel.from() < 1.6 ? 0 : 1;
        }

        private static double metres(Matcher found) {
            return Integer.parseInt(found.group(1)) / 1000.0;
        }

        private static Extent extent(WallResult wall, String id) {
            return wall.members().stream()
                    .filter(member -> member.id().equals(id))
                    .findFirst()
                    .orElseThrow()
                    .extent();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            masonry       | fk = 2.5                                    | 0.175 | use masonry, rest the lintel
            masonry       | family = "aac"; fk = 4.4; wind_posts = true | 0.2   | widen the pier, thicken
            masonry       | tied_leaf = 0.0                             | 0.1   | thicken, with f_k
            concrete      | concrete = "C12/15"; reinforced = false     | 0.12  | bars, use concrete, deepen the lintel
            precast-panel | concrete = "B10"; ring_beam = "none"        | 0.15  | ring beam, use concrete
            lammi-ll400   |                                             | 0.4   | stirrups, deepen the lintel, widen the pier
            izoblok-20/0  | braced = true; detailed = true; lintel = "plain"             | 0.2   | cast it in, widen the pier, stirrups
            """)
    void aWallPassesOnceItsFixIsMade(String system, @Nullable String given, double thickness, String kinds)
            throws WallcheckException {
        assertThat(fixesThatHold(Kind.FLOOR, system, given, thickness)).contains(kinds.split(", ", -1));
    }

    /** Restraints are tried last, so their walls are already as thick and as strong as a fix would make them. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            BEAM          | fk = 3.0; padstone = 0.0                                                                 | 0.3   | padstone
            SAGGING_FLOOR | fk = 4.0; floor_joint = "clamped"                                                        | 0.175 | centring strip
            NOTHING       | fk = 14.0; roof = "none"; head_held = true; wind_posts = false; fxk1 = 0.02; fxk2 = 0.04 | 0.6   | posts or frames
            NOTHING       | fk = 14.0; roof = "none"; head_held = false; wind_posts = true; fxk1 = 0.1; fxk2 = 0.2   | 0.6   | hold its head
            CANOPY        | fk = 14.0; roof = "none"; head_held = true; tied_back = false; wind_posts = true         | 0.6   | tie back
            """)
    void aMasonryWallPassesOnceItsDetailIsChanged(Kind kind, String given, double thickness, String change)
            throws WallcheckException {
        assertThat(fixesThatHold(kind, "masonry", given, thickness)).contains(change);
    }

    /** Asserts that each fix of some seeded walls holds, and returns their words. */
    private static String fixesThatHold(Kind kind, String system, @Nullable String given, double thickness)
            throws WallcheckException {
        Random random = new Random(13);
        List<String> made = new ArrayList<>();
        for (int run = 0; run < RUNS; run++) {
            Drawing drawing =
                    new Drawing(kind, system, given == null ? "" : given.replace("; ", "\n"), thickness, random);
            WallResult before = drawing.check(Options.NONE);
            Fix fix = before.fix();
            if (fix == null || !fix.found()) {
                continue;
            }
            drawing.redraw(fix.description(), before);
            WallResult after = drawing.check(fix.settings());
            assertThat(after.members().stream().flatMap(member -> member.checks().stream()))
                    .as("run %d: %s", run, fix.description())
                    .extracting(Check::status)
                    .doesNotContain(Status.FAIL);
            assertThat(after.status())
                    .as("run %d: %s; %s", run, fix.description(), after.reason())
                    .isEqualTo(Status.PASS);
            assertThat(fix.utilisation()).isLessThanOrEqualTo(1.0);
            made.add(fix.description());
        }

        return String.join("\n", made);
    }
}
