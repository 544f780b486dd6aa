package org.wallcheck.ifc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.wallcheck.ifc.Sketch.at;
import static org.wallcheck.ifc.Sketch.box;
import static org.wallcheck.ifc.Sketch.point;
import static org.wallcheck.ifc.Sketch.polyline;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wallcheck.ifc.IfcElement.Kind;

class ElementsTest {
    private static final String CUBE = box(0, 0, 0, 1, 1, 1);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.)} | 0.001
            {IFCSIUNIT(*,.LENGTHUNIT.,.CENTI.,.METRE.)} | 0.01
            {IFCCONVERSIONBASEDUNIT($,.LENGTHUNIT.,'FOOT',{IFCMEASUREWITHUNIT(IFCRATIOMEASURE(304.8),{IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.)})})} | 0.3048
            """)
    void readsPlacementsStoreysAndLayersInMetres(String unit, double metres) throws Exception {
        Sketch sketch = new Sketch("IFC4", unit);
        String site = sketch.add(
                "IFCLOCALPLACEMENT($,{IFCAXIS2PLACEMENT3D(%s,$,%s)})", point(1000, 0, 50), Sketch.direction(0, 1, 0));
        String floor = sketch.add("IFCLOCALPLACEMENT(%s,%s)", site, at(0, 0, 300));
        String storey = sketch.add("IFCBUILDINGSTOREY(GUID,$,'First',$,$,%s,$,$,.ELEMENT.,300.)", floor);
        String wall = sketch.product("IFCWALL", "Wall", floor, box(0, 0, 0, 400, 20, 300));
        sketch.add("IFCRELCONTAINEDINSPATIALSTRUCTURE(GUID,$,$,$,(%s),%s)", wall, storey);
        String material = sketch.add("IFCMATERIAL('Brick',$,'Masonry')");
        sketch.add(
                "IFCMATERIALPROPERTIES($,$,({IFCPROPERTYSINGLEVALUE('MassDensity',$,IFCMASSDENSITYMEASURE(1800.),$)}),%s)",
                material);
        String layers = sketch.add("IFCMATERIALLAYERSET(({IFCMATERIALLAYER(%s,20.,$)}),$)", material);
        sketch.add(
                "IFCRELASSOCIATESMATERIAL(GUID,$,$,$,(%s),{IFCMATERIALLAYERSETUSAGE(%s,.AXIS2.,.NEGATIVE.,20.)})",
                wall, layers);

        IfcElement read = sketch.read().elements().get(0);
        double[] bounds = DoubleStream.of(980, 0, 350, 1000, 400, 650)
                .map(value -> value * metres)
                .toArray();
        assertThat(read.body().mesh().bounds()).containsExactly(bounds, within(1e-9));
        assertThat(read.storey().elevation()).isCloseTo(300 * metres, within(1e-9));
        assertThat(read.storey().level()).isCloseTo(350 * metres, within(1e-9));
        assertThat(read.layers().get(0).thickness()).isCloseTo(20 * metres, within(1e-9));
        assertThat(read.layers())
                .extracting(IfcLayer::material, IfcLayer::category, IfcLayer::density)
                .containsExactly(tuple("Brick", "Masonry", 1800.0));
        assertThat(read.layerDirection().distance(Vector3D.of(1, 0, 0))).isLessThan(1e-12);
    }

    @Test
    void anElementsOwnPropertiesWinOverItsTypes() throws Exception {
        Sketch sketch = new Sketch();
        String wall = sketch.wall("Wall", CUBE);
        String set = "{IFCPROPERTYSET(GUID,$,'Common',$,(%s,%s))}";
        String value = "{IFCPROPERTYSINGLEVALUE('%s',$,%s,$)}";
        String ofType =
                set.formatted(value.formatted("Bears", "IFCBOOLEAN(.F.)"), value.formatted("fk", "IFCREAL(-1.5E1)"));
        String own = set.formatted(
                value.formatted("Bears", "IFCLOGICAL(.T.)"),
                "{IFCPROPERTYENUMERATEDVALUE('Status',$,(IFCLABEL('NEW')),$)}");
        String type = sketch.add("IFCWALLTYPE(GUID,$,'Block 200',$,$,(%s),$,$,$,.SHEAR.)", ofType);
        sketch.add("IFCRELDEFINESBYTYPE(GUID,$,$,$,(%s),%s)", wall, type);
        sketch.add("IFCRELDEFINESBYPROPERTIES(GUID,$,$,$,(%s),%s)", wall, own);
        sketch.add("IFCRELASSOCIATESMATERIAL(GUID,$,$,$,(%s),{IFCMATERIAL('Leichtbeton')})", type);

        IfcElement read = sketch.read().elements().get(0);
        assertThat(read.properties()).isEqualTo(Map.of("Common", Map.of("Bears", true, "fk", -15.0, "Status", "NEW")));
        assertThat(read.typeName()).isEqualTo("Block 200");
        assertThat(read.predefinedType()).isEqualTo("SHEAR");
        assertThat(read.layers()).extracting(IfcLayer::material).containsExactly("Leichtbeton");
    }

    @Test
    void listsWhatCarriesOrWeighsOnce() throws Exception {
        Sketch sketch = new Sketch();
        String aggregates = "IFCRELAGGREGATES(GUID,$,$,$,%s,(%s,%s))";
        sketch.add(
                aggregates,
                sketch.product("IFCROOF", "Roof", "$", CUBE),
                sketch.product("IFCSLAB", "Pitch", "$", CUBE),
                sketch.product("IFCBEAM", "Rafter", "$", CUBE));
        sketch.add(
                aggregates,
                sketch.product("IFCSTAIR", "Stair", "$", ""),
                sketch.product("IFCSTAIRFLIGHT", "Flight", "$", CUBE),
                sketch.product("IFCRAILING", "Rail", "$", CUBE));
        sketch.add(
                aggregates,
                sketch.product("IFCCURTAINWALL", "Glazing", "$", ""),
                sketch.product("IFCMEMBER", "Mullion", "$", CUBE),
                sketch.product("IFCPLATE", "Pane", "$", box(1, 0, 0, 1, 1, 1)));
        sketch.product("IFCFURNITURE", "Sofa", "$", "#999999");
        for (String use : List.of("FLOORING", "CEILING")) {
            sketch.add(
                    "IFCCOVERING(GUID,$,'%s',$,$,$,{IFCPRODUCTDEFINITIONSHAPE($,$,(%s))},$,.%1$s.)",
                    use, Sketch.body(CUBE));
        }
        IfcModel model = sketch.read();
        assertThat(model.elements())
                .extracting(
                        IfcElement::name,
                        IfcElement::kind,
                        IfcElement::partOf,
                        one -> Math.round(one.body().volume()))
                .containsExactly(
                        tuple("Pitch", Kind.SLAB, Kind.ROOF, 1L),
                        tuple("Rafter", Kind.BEAM, Kind.ROOF, 1L),
                        tuple("Flight", Kind.STAIR, Kind.STAIR, 1L),
                        tuple("Glazing", Kind.CURTAIN_WALL, null, 2L),
                        tuple("FLOORING", Kind.COVERING, null, 1L));
        assertThat(model.problems()).isEmpty();
    }

    @Test
    void placesAColumnOnAGrid() throws Exception {
        Sketch sketch = new Sketch();
        String u = sketch.add("IFCGRIDAXIS('A',%s,.T.)", polyline(0, 5, 9, 5));
        String v = sketch.add("IFCGRIDAXIS('1',%s,.T.)", polyline(3, 0, 3, 9));
        sketch.add("IFCGRID(GUID,$,$,$,$,{IFCLOCALPLACEMENT($,%s)},$,(%s),(%s),$,$)", at(10, 0, 0), u, v);
        String placement = sketch.add("IFCGRIDPLACEMENT({IFCVIRTUALGRIDINTERSECTION((%s,%s),(0.5,0.,2.))},$)", u, v);
        sketch.product("IFCCOLUMN", "Column", placement, CUBE);
        assertThat(sketch.read().elements().get(0).body().mesh().bounds())
                .containsExactly(new double[] {13, 5.5, 2, 14, 6.5, 3}, within(1e-9));
    }

    @Test
    void everyOtherProductIsListedAndMeshedOnlyOnDemand() throws Exception {
        Sketch sketch = new Sketch();
        String place = sketch.add("IFCLOCALPLACEMENT($,%s)", at(0, 0, 0));
        sketch.product("IFCBUILDINGELEMENTPROXY", "Water tank", place, CUBE);
        sketch.product("IFCCHIMNEY", "Flue", place, CUBE);
        String wall = sketch.add("IFCWALL(GUID,$,'Built up',$,$,%s,$,$,$)", place);
        String piece = sketch.product("IFCBUILDINGELEMENTPROXY", "Core", place, CUBE);
        sketch.add("IFCRELAGGREGATES(GUID,$,$,$,%s,(%s))", wall, piece);

        List<IfcProduct> products = sketch.read().products();
        assertThat(products)
                .extracting(product -> product.description().get().name() + " " + product.standing())
                .containsExactlyInAnyOrder("Water tank OWN", "Flue OWN", "Core PIECE");
        assertThat(products).allSatisfy(product -> {
            assertThat(product.description().get().body().mesh()).isNull();
            assertThat(product.element().get().body().volume()).isCloseTo(1, within(1e-9));
        });
    }

    @Test
    void elementsThatShareAGlobalIdAreToldApartAndACopyCountsOnce() throws Exception {
        Sketch sketch = new Sketch();
        sketch.wall("First", CUBE);
        sketch.wall("Second", box(2, 0, 0, 1, 1, 1));
        sketch.wall("Copy", CUBE);
        IfcModel model = Sketch.read(sketch.text().replaceAll("IFCWALL\\('\\d+'", "IFCWALL('0000000000000000000009'"));
        assertThat(model.elements())
                .extracting(IfcElement::guid)
                .doesNotHaveDuplicates()
                .allMatch(guid -> guid.matches("[0-3][\\w$]{21}"));
        assertThat(Sketch.named(model, "Second").body().drawnBy()).containsExactly("0000000000000000000009");
        assertThat(Sketch.named(model, "Second").body().mesh()).isNotNull();
        assertThat(Sketch.named(model, "Copy").body().absent()).isTrue();
        assertThat(model.problems()).extracting(IfcProblem::rule).containsExactly("duplicate-guid");
    }
}
