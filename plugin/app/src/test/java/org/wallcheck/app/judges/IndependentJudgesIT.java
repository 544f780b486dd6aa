package org.wallcheck.app.judges;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.wallcheck.check.BcfVersion;
import org.wallcheck.check.Input;
import org.wallcheck.check.Outcome;
import org.wallcheck.check.Request;
import org.wallcheck.check.Wallcheck;
import org.wallcheck.check.WallcheckException;
import org.wallcheck.engine.Engine;
import org.wallcheck.engine.result.WallResult;
import org.wallcheck.testkit.BuildingDraft;
import org.wallcheck.testkit.Export;
import org.wallcheck.testkit.LammiHouse;
import org.wallcheck.testkit.Samples;
import org.wallcheck.testkit.SlabDraft;
import org.wallcheck.testkit.StoreyDraft;
import org.wallcheck.testkit.WallDraft;

class IndependentJudgesIT {
    private static final Path IDS = Judge.ROOT.resolve("descriptor/wallcheck.ids");

    @TempDir
    Path folder;

    @Test
    void samplesAndTheirCheckedCopiesAreValidInAllThreeSchemas() throws Exception {
        assertThat(Samples.values())
                .extracting(sample -> sample.export().schema())
                .containsExactlyInAnyOrder(Export.Schema.values());
        List<Path> files = new ArrayList<>();
        for (Samples sample : Samples.values()) {
            files.add(sample.model());
            files.add(checkedCopy(Judge.request(sample), "first"));
        }
        // Checking a checked file replaces its sets, which must leave nothing dangling.
        files.add(checkedCopy(Request.builder().model(Input.of(files.get(1))), "second"));
        Path faulty = folder.resolve("faulty.ifc");
        files.add(Files.writeString(
                faulty, Files.readString(Samples.LAMMI_HOUSE.model()).replaceFirst("\\.STANDARD\\.", ".USERDEFINED.")));

        assertThat(Judge.ask("validate", files))
                .as("only the fault that was planted")
                .isNotEmpty()
                .allMatch(fault -> fault.get(0).equals("faulty.ifc"));
    }

    @ParameterizedTest
    @CsvSource({"IFC2X3, MILLIMETRE", "IFC4, FOOT", "IFC4X3, METRE"})
    void propertiesAreReadBackInTheRightUnits(Export.Schema schema, Export.Unit unit) throws Exception {
        BuildingDraft room = new BuildingDraft("Room");
        StoreyDraft ground = room.storey("Ground floor", 0);
        WallDraft plain = ground.wall("Plain", 0, 0, 5, 0).height(3).loadBearing(true);
        WallDraft pierced =
                ground.wall("Pierced", 0, 4, 5, 4).height(3).loadBearing(true).window(2, 1, 1.2, 1);
        SlabDraft floor = ground.slab("Floor", 0, -0.1, 5, 4.1).underside(3);
        String settings = """
                [loads]
                finishes = 1.0
                partitions = 0.0
                imposed = 2.0
                wind = 0.0
                [[walls]]
                name = "*"
                system = "masonry"
                fk = 8.0
                unit_weight = 18.0
                [[slabs]]
                name = "*"
                use = "floor"
                unit_weight = 25.0
                """;
        Path checked = checkedCopy(
                Request.builder()
                        .model(Input.of(
                                "room.ifc",
                                room.bytes(Export.DEFAULT.with(schema).with(unit))))
                        .settings(Input.of("room.toml", settings)),
                "out");

        List<List<String>> rows = Judge.ask("properties", List.of(checked));
        double newtons = 5 * 3 * 0.2 * 18_000 + 5 * 2.1 * (0.2 * 25_000 + 1000);
        assertMeasure(rows, plain.guid(), "BaseLoadPermanent", "IfcForceMeasure", newtons);
        assertMeasure(rows, plain.guid(), "LineLoadImposed", "IfcLinearForceMeasure", 2.1 * 2000);
        assertMeasure(rows, plain.guid(), "CoreThickness", "LengthMeasure", 0.2);
        assertMeasure(rows, pierced.openingGuid(0), "ClearSpan", "LengthMeasure", 1.2);
        assertMeasure(rows, floor.guid(), "SelfWeight", "IfcPlanarForceMeasure", 0.2 * 25_000);
        assertThat(rows)
                .contains(
                        List.of(plain.guid(), "Status", "IfcLabel", "PASS"),
                        List.of(plain.guid(), "LoadBearing", "IfcBoolean", "True"));
    }

    @ParameterizedTest
    @EnumSource
    void bcfClientFindsTheFailingWall(BcfVersion version) throws Exception {
        Outcome outcome = Wallcheck.check(Judge.request(Samples.LAMMI_HOUSE)
                .bcfVersion(version)
                .outputFolder(folder)
                .build());
        String wall = outcome.result().walls().stream()
                .map(WallResult::id)
                .filter(id -> id.name().equals(LammiHouse.FAILING_WALL))
                .findFirst()
                .orElseThrow()
                .guid();

        assertThat(Judge.ask("topics", List.of(folder.resolve(Outcome.ISSUES), Samples.LAMMI_HOUSE.model())))
                .allMatch(row -> row.get(0).equals(version.number()) && Integer.parseInt(row.get(3)) > 0)
                .anyMatch(row -> row.get(1).contains(LammiHouse.FAILING_WALL)
                        && row.get(2).equals(wall));
    }

    @Test
    void ifcTesterPassesTheSamplesAndFailsABareModel() throws Exception {
        BuildingDraft bare = new BuildingDraft("Bare");
        StoreyDraft nameless = bare.storey("", 0);
        nameless.wall("Wall", 0, 0, 5, 0);
        nameless.slab("Slab", 0, 0, 5, 4).predefinedType("NOTDEFINED").loadBearing(true);
        List<Path> files = new ArrayList<>(List.of(IDS, bare.write(folder.resolve("bare.ifc"))));
        Arrays.stream(Samples.values()).map(Samples::model).forEach(files::add);

        assertThat(Judge.ask("audit", files)).hasSize(4 * 4).allSatisfy(row -> {
            assertThat(row.get(2)).isEqualTo(row.get(0).equals("bare.ifc") ? "False" : "True");
            assertThat(Integer.parseInt(row.get(3))).isPositive();
        });
    }

    @Test
    void idsAllowsEverySystem() throws IOException {
        String pattern = Files.readAllLines(IDS).stream()
                .filter(line -> line.contains("|masonry|"))
                .findFirst()
                .orElseThrow()
                .split("\"")[1];
        assertThat(Engine.systems()).isNotEmpty().allMatch(system -> system.id().matches(pattern));
    }

    private Path checkedCopy(Request.Builder request, String subfolder) throws WallcheckException {
        return Wallcheck.check(request.outputFolder(folder.resolve(subfolder)).build())
                .checkedModels()
                .get(0);
    }

    private static void assertMeasure(List<List<String>> rows, String guid, String name, String type, double si) {
        assertThat(rows)
                .filteredOn(row -> row.get(0).equals(guid) && row.get(1).equals(name))
                .singleElement()
                .satisfies(row -> {
                    assertThat(row.get(2)).endsWith(type);
                    assertThat(Double.parseDouble(row.get(3))).as(name).isCloseTo(si, withinPercentage(0.5));
                });
    }
}
