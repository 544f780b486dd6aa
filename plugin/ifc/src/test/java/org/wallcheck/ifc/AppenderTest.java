package org.wallcheck.ifc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wallcheck.ifc.PropertyAppender.Measure;
import org.wallcheck.ifc.PropertyAppender.NewProperty;
import org.wallcheck.ifc.PropertyAppender.NewSet;

class AppenderTest {
    static final NewProperty STATUS = new NewProperty("Status", Measure.LABEL, "PASS");
    private static final NewProperty LOAD = new NewProperty("Load", Measure.LINEAR_FORCE, 12.5);
    private static final String MILLIMETRE = "{IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.)}";
    private static final String KILONEWTON = "{IFCSIUNIT(*,.FORCEUNIT.,.KILO.,.NEWTON.)}";

    static byte[] write(IfcModel model, NewProperty... properties) throws IOException {
        List<NewSet> sets = model.elements().stream()
                .map(element -> new NewSet(element.id(), List.of(properties)))
                .toList();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        model.appender().write("Wallcheck_Result", sets, out);
        return out.toByteArray();
    }

    private static String checked(String text, NewProperty... properties) throws Exception {
        return new String(write(Sketch.read(text), properties), UTF_8);
    }

    private static String model(String schema, String units) {
        Sketch sketch = new Sketch(schema, units);
        sketch.wall("Wall", "");
        return sketch.text();
    }

    @ParameterizedTest
    @ValueSource(strings = {"IFC2X3", "IFC4", "IFC4X3"})
    void addsBeforeTheEndAndReplacesItsOwn(String schema) throws Exception {
        String original = model(schema, Sketch.METRE).replace("\n", "\r\n");
        int end = original.lastIndexOf("ENDSEC");
        String once = checked(original, STATUS, LOAD);
        assertThat(once).startsWith(original.substring(0, end)).endsWith(original.substring(end));
        assertThat(once.replace("\r\n", "")).doesNotContain("\n");
        assertThat(checked(once, STATUS, LOAD)).isEqualTo(once);
        assertThat(checked(once, STATUS)).isEqualTo(checked(original, STATUS));
        String owner = schema.equals("IFC2X3") ? "#\\d+" : "\\$";
        assertThat(once).containsPattern("IFCPROPERTYSET\\('[0-3][\\w$]{21}'," + owner + ",'Wallcheck_Result'");
        assertThat(once.contains("IFCOWNERHISTORY")).isEqualTo(schema.equals("IFC2X3"));
    }

    @Test
    void keepsAPropertyOfItsOwnThatTheArchitectsSetShares() throws Exception {
        String text = checked(new String(Sketch.resource("/exporters/shared-properties.ifc"), UTF_8), STATUS);
        assertThat(text).doesNotContain("STALE");
        IfcModel again = Sketch.read(text);
        assertThat(again.problems()).isEmpty();
        assertThat(again.elements())
                .extracting(IfcElement::properties)
                .containsOnly(Map.of(
                        "Pset_WallCommon", Map.of("LoadBearing", true), "Wallcheck_Result", Map.of("Status", "PASS")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            LENGTH       | 2.5          | IFCLENGTHMEASURE(2500.),$
            FORCE        | -12.0625     | IFCFORCEMEASURE(-12.0625),$
            LINEAR_FORCE | 12.5         | IFCLINEARFORCEMEASURE(0.0125),$
            PLANAR_FORCE | 2            | IFCPLANARFORCEMEASURE(2000.),#
            VOLUME       | 0.0000125    | IFCVOLUMEMEASURE(1.25E-5),#
            RATIO        | 0.9999999999 | IFCRATIOMEASURE(1.),$
            RATIO        | Infinity     | $,$
            COUNT        | 3            | IFCCOUNTMEASURE(3.),$
            """)
    void writesInTheFilesUnitsOrNamesTheSiOne(Measure measure, double value, String written) throws Exception {
        String perMillimetre = "{IFCDERIVEDUNIT(({IFCDERIVEDUNITELEMENT(" + KILONEWTON + ",1)},{IFCDERIVEDUNITELEMENT("
                + MILLIMETRE + ",-1)}),.LINEARFORCEUNIT.,$)}";
        String text = model("IFC4", String.join(",", MILLIMETRE, KILONEWTON, perMillimetre));
        assertThat(checked(text, new NewProperty("x", measure, value))).contains("('x',$," + written);
    }

    @Test
    void textStaysText() throws Exception {
        String text = "Ściana '); \\X2\\ \n#1=IFCWALL( 🏠";
        byte[] bytes = write(
                Sketch.read(model("IFC4", Sketch.METRE)),
                new NewProperty("Reason", Measure.TEXT, text),
                new NewProperty("Long", Measure.LABEL, "x".repeat(300)));
        assertThat(new String(bytes, UTF_8)).isASCII();
        Map<String, Object> read =
                Sketch.read(bytes).elements().get(0).properties().get("Wallcheck_Result");
        assertThat(read.get("Reason")).isEqualTo(text);
        assertThat((String) read.get("Long")).hasSize(255);
    }

    @Test
    void aDanglingReferenceDoesNotComeToMeanANewEntity() throws Exception {
        Sketch sketch = new Sketch();
        String missing = sketch.next(1);
        sketch.product("IFCWALL", "Wall", missing, "");
        assertThat(checked(sketch.text(), STATUS)).doesNotContain(missing + "=");
    }
}
