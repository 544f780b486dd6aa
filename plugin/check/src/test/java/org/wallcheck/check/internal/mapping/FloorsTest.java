package org.wallcheck.check.internal.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wallcheck.check.Input;
import org.wallcheck.check.Outcome;
import org.wallcheck.check.Request;
import org.wallcheck.check.Wallcheck;
import org.wallcheck.check.internal.idealise.Shapes;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.SlabShape;
import org.wallcheck.engine.model.WallShape;
import org.wallcheck.engine.result.Result;
import org.wallcheck.engine.result.Status;
import org.wallcheck.ifc.Mesh;
import org.wallcheck.testkit.StoreyDraft;

/** Floors and roofs that are not drawn as such. */
class FloorsTest {
    private final Bay bay = new Bay();

    @Test
    void planksSideBySideAreAFloorAndALoneFlatBeamIsNot() throws Exception {
        for (int i = 0; i < 5; i++) {
            bay.ground
                    .beam("Plank " + i, 0.6 + 1.2 * i, -0.1, 0.6 + 1.2 * i, 4.1, 2.8, 1.2, 0.2)
                    .material("Concrete");
        }
        bay.ground.beam("Band", 9, 0, 9, 4, 0, 0.8, 0.2).material("Concrete");
        Result result = bay.check("[[slabs]]\nuse = 'floor'");
        assertThat(result.slabs()).hasSize(5);
        assertThat(Bay.added(result)).isCloseTo(0, within(0.01));
        assertThat(Bay.base(result, "South").imposed()).isCloseTo(2 * Bay.HALF, within(0.01));
    }

    @Test
    void aConcreteCoveringWithNoSlabIsTheRoof() throws Exception {
        bay.box("IFCCOVERING", "Cover", 0, -0.1, 6, 4.1, 2.8, 0.2)
                .material("Concrete")
                .predefinedType("CEILING");
        Result result = bay.check("");
        assertThat(Bay.added(result)).isCloseTo(0, within(0.01));
        assertThat(Bay.base(result, "South").snow()).isCloseTo(0.8 * Bay.HALF, within(0.01));
    }

    @Test
    void bareJoistsTakeTheSnow() throws Exception {
        joists();
        // 0.8 of 1 kN/m² on half of 5.5 m by 4.2 m.
        assertThat(Bay.base(bay.check(""), "South").snow()).isCloseTo(0.8 * 5.5 * 2.1, within(0.05));
        assertThat(bay.map("[[carriers]]\nrole = 'beam'").building().slabs()).isEmpty();
    }

    @Test
    void joistsUnderASlabGetNoSecondFloor() throws Exception {
        joists();
        bay.floor().underside(3);
        assertThat(bay.map("").building().slabs()).hasSize(1);
    }

    private void joists() {
        for (int i = 0; i < 10; i++) {
            bay.ground
                    .beam("Joist " + i, 0.3 + 0.6 * i, -0.1, 0.3 + 0.6 * i, 4.1, 2.8, 0.1, 0.2)
                    .material("Timber");
        }
    }

    @ParameterizedTest
    @CsvSource({"true, 2.0", "false, 0.0"})
    void aRoofUnderAStoreyIsAFloor(boolean storey, double imposed) throws Exception {
        bay.ground
                .slab("Deck", 0, -0.1, 6, 4.1)
                .underside(2.8)
                .material("Concrete")
                .predefinedType("ROOF");
        if (storey) {
            StoreyDraft upper = bay.draft.storey("Upper", 3);
            upper.wall("S1", 0, 0, 6, 0).material("Brick");
            upper.wall("N1", 0, 4, 6, 4).material("Brick");
            upper.slab("Top", 0, -0.1, 6, 4.1)
                    .underside(2.8)
                    .material("Concrete")
                    .predefinedType("ROOF");
        }
        assertThat(Bay.base(bay.check(""), "South").imposed()).isCloseTo(imposed * Bay.HALF, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"light, 0.5", "concrete, 5.0"})
    void theSettingsGiveAMissingRoof(String kind, double weight) throws Exception {
        assertThat(Models.wall(bay.check(""), "South").status()).isEqualTo(Status.NOT_CHECKED);
        Result result = bay.check("[[walls]]\nroof = '" + kind + "'");
        assertThat(Models.wall(result, "South").status()).isEqualTo(Status.PASS);
        assertThat(Bay.base(result, "South").permanent()).isCloseTo(Bay.WALL + weight * Bay.HALF, within(0.05));
        assertThat(Bay.base(result, "South").snow()).isCloseTo(0.8 * Bay.HALF, within(0.05));
    }

    @Test
    void aGivenRoofGoesOnlyWhereThereIsNoneAndIsWrittenOut(@TempDir Path folder) throws Exception {
        bay.floor();
        StoreyDraft upper = bay.draft.storey("Upper", 3);
        upper.wall("S1", 0, 0, 6, 0).material("Brick");
        upper.wall("N1", 0, 4, 6, 4).material("Brick");
        Outcome outcome = Wallcheck.check(Request.builder()
                .model(Input.of("bay.ifc", bay.text()))
                .settings(Input.of("s.toml", "[[walls]]\nroof = 'light'"))
                .outputFolder(folder)
                .build());
        assertThat(outcome.result().slabs())
                .extracting(slab -> Math.round(10 * slab.slab().shape().bounds().minZ()))
                .containsExactlyInAnyOrder(28L, 58L);
        assertThat(folder.resolve(Outcome.RESULT)).content().contains("Roof from the settings", "inventory.structure");
    }

    @Test
    void aRoofThatFindsNoPlaceIsReported() throws Exception {
        bay.floor();
        assertThat(bay.map("[[walls]]\nroof = 'light'").findings())
                .anyMatch(finding -> finding.cause().is(MappingCause.NO_ROOF_LAID));
    }

    @Test
    void oneWallAroundARoomKeepsItsThicknessThroughItsDoors() {
        List<Mesh> pieces = Stream.of(
                        Shapes.polygon(
                                new Point(0, 0),
                                new Point(8, 0),
                                new Point(8, 4),
                                new Point(0, 4),
                                new Point(0, 3.75),
                                new Point(7.75, 3.75),
                                new Point(7.75, 0.25),
                                new Point(0, 0.25)),
                        Shapes.polygon(
                                new Point(0, 1.2), new Point(0.25, 1.2), new Point(0.25, 2.8), new Point(0, 2.8)))
                .map(plan -> Undrawn.mesh(new SlabShape.Plate(plan, new Point(0, 0), 0, new Point(0, 0), 3)))
                .toList();
        int first = pieces.get(0).points().length / 3;
        Mesh mesh = new Mesh(
                pieces.stream()
                        .flatMapToDouble(piece -> Arrays.stream(piece.points()))
                        .toArray(),
                IntStream.concat(
                                Arrays.stream(pieces.get(0).triangles()),
                                Arrays.stream(pieces.get(1).triangles()).map(vertex -> vertex + first))
                        .toArray());
        WallShape shape = Shapes.wall(mesh, mesh.volume(), List.of());
        assertThat(shape.thickness()).isCloseTo(0.25, within(1e-6));
        assertThat(shape.area() * 0.25).isCloseTo(mesh.volume(), within(0.02 * mesh.volume()));
    }
}
