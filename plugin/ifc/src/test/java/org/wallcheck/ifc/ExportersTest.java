package org.wallcheck.ifc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One small file for each habit of real exporters. Each file's header says what is in it. */
class ExportersTest {
    private static IfcModel read(String name) throws Exception {
        return Sketch.read(Sketch.resource("/exporters/" + name + ".ifc"));
    }

    // The plain wall is 4 by 0.2 by 3 m. The gable is 7 x 4.75 + 6 x 5 m², and the ring pi/4 x (3.2² - 3²) m².
    @ParameterizedTest
    @CsvSource({
        "opening-stops-short, 2.15, 3",
        "opening-outside, 2.4, 3",
        "opening-cut-twice, 2.0, 3",
        "opening-on-wall-of-parts, 2.75, 3",
        "body-in-wall-and-parts, 2.4, 3",
        "body-in-two-forms, 2.4, 3",
        "face-written-twice, 2.4, 3",
        "gable-clipped-13-deep, 12.65, 6.5",
        "arc-in-degrees, 2.9217, 3",
        "arc-in-radians, 2.9217, 3"
    })
    void readsOneWallWithItsTrueVolumeAndHeight(String name, double volume, double top) throws Exception {
        IfcModel model = read(name);
        assertThat(model.problems()).isEmpty();
        assertThat(model.elements()).hasSize(1);
        IfcBody body = model.elements().get(0).body();
        assertThat(body.volume()).isCloseTo(volume, withinPercentage(name.startsWith("arc") ? 0.1 : 1e-6));
        assertThat(body.mesh().bounds()[5]).isCloseTo(top, within(1e-9));
    }

    @Test
    void aWindowThatStopsShortGoesThroughAndANicheDoesNot() throws Exception {
        Mesh mesh = read("opening-stops-short").elements().get(0).body().mesh();
        assertThat(Sketch.winding(mesh, Vector3D.of(1.5, 0.199, 1.5))).isCloseTo(0, within(1e-6));
        assertThat(Sketch.winding(mesh, Vector3D.of(3.2, 0.05, 1.5))).isCloseTo(0, within(1e-6));
        assertThat(Sketch.winding(mesh, Vector3D.of(3.2, 0.15, 1.5))).isCloseTo(1, within(1e-6));
    }

    @Test
    void partsDrawTheWallAndGiveItsLayers() throws Exception {
        IfcElement wall = read("opening-on-wall-of-parts").elements().get(0);
        assertThat(wall.body().drawnBy()).hasSize(2).doesNotContain(wall.guid());
        assertThat(wall.openings()).hasSize(1);
        assertThat(alongY(wall))
                .extracting(IfcLayer::material, IfcLayer::thickness)
                .containsExactly(tuple("Kalksandstein", 0.15), tuple("Air", 0.05), tuple("Klinker", 0.1));
    }

    @Test
    void aSolidForEachListedMaterialGivesLayers() throws Exception {
        assertThat(alongY(read("layers-as-items").elements().get(0)))
                .extracting(IfcLayer::material, IfcLayer::thickness)
                .containsExactly(tuple("Laterizio", 0.15), tuple("EPS", 0.1));
    }

    private static List<IfcLayer> alongY(IfcElement wall) {
        List<IfcLayer> layers = new ArrayList<>(wall.layers());
        if (wall.layerDirection().getY() < 0) {
            Collections.reverse(layers);
        }
        return layers;
    }

    @Test
    void geometryCountsAndQuantitiesDoNot() throws Exception {
        IfcModel model = read("floor-in-several-slabs");
        assertThat(Sketch.named(model, "West").body().volume()).isCloseTo(2, within(1e-9));
        assertThat(Sketch.named(model, "East").body().volume()).isCloseTo(4, within(1e-9));
    }

    @Test
    void leavesAreListedAndTheWallThatGathersThemHasNoBody() throws Exception {
        IfcModel model = read("wall-leaf-by-leaf");
        assertThat(Sketch.named(model, "Wall").body().absent()).isTrue();
        assertThat(Sketch.named(model, "Inner").body().volume()).isCloseTo(2.2, within(1e-9));
        assertThat(Sketch.named(model, "Outer").body().volume()).isCloseTo(1.1, within(1e-9));
        assertThat(Sketch.named(model, "Lintel").partOf()).isEqualTo(IfcElement.Kind.WALL);
    }

    @Test
    void readsShiftJis() throws Exception {
        assertThat(Sketch.named(read("shift-jis"), "外壁の表").layers().get(0).material())
                .isEqualTo("構造コンクリート");
    }
}
