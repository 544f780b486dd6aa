package org.wallcheck.ifc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wallcheck.ifc.Sketch.box;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What decides an element's size, its holes and the order of its layers, besides its own body. */
class HabitsTest {
    private final Sketch sketch = new Sketch();

    @Test
    void eachProjectHasItsOwnUnits() throws Exception {
        String project = sketch.add(
                "IFCPROJECT(GUID,$,'Second',$,$,$,$,$,{IFCUNITASSIGNMENT(({IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.)}))})");
        String storey = sketch.add("IFCBUILDINGSTOREY(GUID,$,'Upper',$,$,$,$,$,$,3000.)");
        sketch.add("IFCRELAGGREGATES(GUID,$,$,$,%s,(%s))", project, storey);
        sketch.wall("First", box(0, 0, 0, 4, 0.2, 3));
        sketch.add(
                "IFCRELCONTAINEDINSPATIALSTRUCTURE(GUID,$,$,$,(%s),%s)",
                sketch.wall("Second", box(0, 0, 3000, 4000, 200, 3000)), storey);
        IfcModel model = sketch.read();
        assertThat(model.elements())
                .hasSize(2)
                .allSatisfy(wall -> assertThat(wall.body().volume()).isCloseTo(2.4, within(1e-9)));
        assertThat(model.storeys().get(0).level()).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource({"Body, 2.0", "Reference, 2.4"})
    void anOpeningThatIsOnlyForReferenceCutsNothing(String identifier, double volume) throws Exception {
        String wall = sketch.wall("Wall", box(0, 0, 0, 4, 0.2, 3));
        String opening = sketch.add(
                "IFCOPENINGELEMENT(GUID,$,$,$,$,$,{IFCPRODUCTDEFINITIONSHAPE($,$,({IFCSHAPEREPRESENTATION($,'%s',$,(%s))}))},$,$)",
                identifier, box(1, -1, 0, 1, 2, 2));
        sketch.add("IFCRELVOIDSELEMENT(GUID,$,$,$,%s,%s)", wall, opening);
        IfcElement read = sketch.read().elements().get(0);
        assertThat(read.body().volume()).isCloseTo(volume, within(1e-9));
        assertThat(read.openings()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({
        "0, POSITIVE, 0, 1",
        "-0.3, NEGATIVE, 0, -1",
        "-0.3, POSITIVE, 0, -1",
        "0, NEGATIVE, 0, 1",
        "-0.15, POSITIVE, -0.15, 1",
        "-0.2, POSITIVE, -0.1, -1"
    })
    void layersStartAtTheReferenceLineOnWhicheverSideTheBodyLies(
            double y, String sense, double offset, double direction) throws Exception {
        layered(sketch.wall("Wall", box(0, y, 0, 4, 0.3, 3)), "$", sense, offset);
        assertThat(sketch.read().elements().get(0).layerDirection().getY()).isEqualTo(direction);
    }

    @ParameterizedTest
    @CsvSource({".T., Air", ".U., Gap", ".F., Gap"})
    void aVentilatedLayerIsAir(String ventilated, String material) throws Exception {
        layered(sketch.wall("Wall", box(0, 0, 0, 4, 0.3, 3)), ventilated, "POSITIVE", 0);
        assertThat(sketch.read().elements().get(0).layers())
                .extracting(IfcLayer::material)
                .containsExactly("Brick", material);
    }

    @Test
    void theMembersOfWhatIsDemolishedGoWithIt() throws Exception {
        String roof = sketch.product("IFCROOF", "Roof", "$", "");
        sketch.add(
                "IFCRELAGGREGATES(GUID,$,$,$,%s,(%s))",
                roof, sketch.product("IFCSLAB", "Pitch", "$", box(0, 0, 0, 4, 4, 0.2)));
        sketch.add(
                "IFCRELDEFINESBYPROPERTIES(GUID,$,$,$,(%s),%s)",
                roof,
                sketch.add(
                        "IFCPROPERTYSET(GUID,$,'Pset_RoofCommon',$,({IFCPROPERTYSINGLEVALUE('Status',$,IFCLABEL('DEMOLISH'),$)}))"));
        assertThat(Sketch.named(sketch.read(), "Pitch").gone()).isTrue();
    }

    private void layered(String wall, String ventilated, String sense, double offset) {
        String layers =
                "{IFCMATERIALLAYER({IFCMATERIAL('Brick',$,$)},0.2,$,$,$,$,$)},{IFCMATERIALLAYER({IFCMATERIAL('Gap',$,$)},0.1,"
                        + ventilated + ",$,$,$,$)}";
        sketch.add(
                "IFCRELASSOCIATESMATERIAL(GUID,$,$,$,(%s),{IFCMATERIALLAYERSETUSAGE({IFCMATERIALLAYERSET((%s),$,$)},.AXIS2.,.%s.,%s,$)})",
                wall, layers, sense, offset);
    }
}
