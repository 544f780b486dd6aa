package org.wallcheck.ifc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.wallcheck.ifc.Sketch.at;
import static org.wallcheck.ifc.Sketch.box;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A file that cannot be used gets one message with the cause. A fault in an element costs that element alone. */
class FaultyFilesTest {
    private static final String CUBE = box(0, 0, 0, 1, 1, 1);
    private static final String POINT = "IFCCARTESIANPOINT((7.0,7.0,7.0));";

    private static String twoWalls() {
        Sketch sketch = new Sketch();
        sketch.wall("Faulty", box(7, 7, 7, 1, 1, 1));
        sketch.wall("Sound", CUBE);
        return sketch.text();
    }

    static Stream<Arguments> unusable() throws IOException {
        String text = twoWalls();
        byte[] bytes = text.getBytes(UTF_8);
        byte[] zip = OrdinaryFilesTest.zip(bytes, "a.ifc");
        return Stream.of(
                arguments("is empty", new byte[0]),
                arguments("is not an IFC file", "%PDF-1.7".getBytes(UTF_8)),
                arguments("is cut short: it ends at line 10", Arrays.copyOf(bytes, text.indexOf(POINT) + 20)),
                arguments("is ifcXML", "<?xml version='1.0'?><ifcXML/>".getBytes(UTF_8)),
                arguments("is ifcXML", OrdinaryFilesTest.zip(bytes, "a.ifcXML")),
                arguments("no .ifc file", OrdinaryFilesTest.zip(bytes, "a.dwg")),
                arguments("holds 2 .ifc files", OrdinaryFilesTest.zip(bytes, "a.ifc", "b.ifc")),
                arguments("damaged", Arrays.copyOf(zip, zip.length / 2)),
                arguments(
                        "has the schema AUTOMOTIVE_DESIGN",
                        text.replace("IFC4", "AUTOMOTIVE_DESIGN").getBytes(UTF_8)),
                arguments(
                        "no readable unit of length",
                        text.replace(".METRE.)", ".METRE.").getBytes(UTF_8)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("unusable")
    void refusesWithTheCause(String cause, byte[] bytes) {
        assertThatThrownBy(() -> Sketch.read(bytes))
                .isInstanceOf(IfcException.class)
                .hasMessageContainingAll("model.ifc", cause);
    }

    @Test
    void refusesAMissingFileAFolderAndAFileOverTheLimit(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("huge.ifc");
        assertThatThrownBy(() -> IfcReader.read(file, ReadOptions.DEFAULT)).hasMessageContaining("does not exist");
        assertThatThrownBy(() -> IfcReader.read(folder, ReadOptions.DEFAULT)).hasMessageContaining("is a folder");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(3L << 30);
        }
        assertThatThrownBy(() -> IfcReader.read(file, ReadOptions.DEFAULT)).hasMessageContaining("limit of 1024 MB");
    }

    @Test
    void refusesWhatUnzipsToMoreThanACappedHeap(@TempDir Path folder) throws Exception {
        Path file = Files.write(folder.resolve("big.ifczip"), OrdinaryFilesTest.zip(new byte[40 << 20], "a.ifc"));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java,
                        "-Xmx24m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Capped.class.getName(),
                        file.toString())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
                .contains("IfcException: Unzipped, big.ifczip is too large", "-Xmx");
        assertThat(process.waitFor()).isOne();
    }

    static final class Capped {
        public static void main(String[] args) throws IfcException {
            IfcReader.read(Path.of(args[0]), ReadOptions.DEFAULT);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "IFCCARTESIANPOINT((7.0,7.0,7.0);",
                "IFCCARTESIANPOINT((7.0,7.0,7.0))",
                "IFCCARTESIANPOINT((7.0,7.",
                "IFCCARTESIANPOINT(('7.0,7.0,7.0));",
                "IFCCARTESIANPOINT((7,0,7,0,7,0));",
                "IFCCARTESIANPOINT((7.0,-1.#IND,7.0));",
                "IFCCARTESIANPOINT((7.0,1.E999,7.0));",
                "IFCCARTESIANPOINT((7.0,1.E99,7.0));",
                "IFCCARTESIANPOINT($);",
                "IFCDIRECTION((7.0,7.0,7.0));",
                "garbage;",
                "IFCCARTESIANPOINT((7.0,7.0,7.0));\n#4=IFCCARTESIANPOINT((8.0,7.0,7.0));"
            })
    void aBrokenEntityCostsItsElement(String broken) throws Exception {
        assertOnlyFaultyIsLost(Sketch.read(twoWalls().replace(POINT, broken)), "line 10");
    }

    @Test
    void aDanglingReferenceCostsItsElement() throws Exception {
        assertOnlyFaultyIsLost(
                Sketch.read(twoWalls().replace("#4=" + POINT, "")), "refers to #4, which is not in the file");
    }

    @Test
    void aBrokenWallIsStillListed() throws Exception {
        assertOnlyFaultyIsLost(Sketch.read(twoWalls().replaceFirst("'Faulty',.*", "'Faulty',\\$,")), "IFCWALL at line");
    }

    @Test
    void aWallThatLacksAttributesIsNotTakenForOneWithoutABody() throws Exception {
        assertOnlyFaultyIsLost(Sketch.read(twoWalls().replaceFirst("'Faulty',.*", "'Faulty');")), "too few attributes");
    }

    @Test
    void aMissingOpeningCostsItsWall() throws Exception {
        Sketch sketch = new Sketch();
        sketch.add("IFCRELVOIDSELEMENT(GUID,$,$,$,%s,#999)", sketch.wall("Faulty", CUBE));
        assertOnlyFaultyIsLost(sketch, "#999");
    }

    @Test
    void aMissingWallAndALooseOpeningAreReported() throws Exception {
        Sketch sketch = new Sketch();
        sketch.add("IFCRELCONTAINEDINSPATIALSTRUCTURE(GUID,$,$,$,(#999),$)");
        sketch.product("IFCOPENINGELEMENT", "Loose", "$", CUBE);
        assertThat(sketch.read().problems())
                .extracting(IfcProblem::rule)
                .containsExactly("broken-entity", "loose-opening");
    }

    @Test
    void aCyclicPlacementEnds() throws Exception {
        Sketch sketch = new Sketch();
        String position = sketch.add("IFCAXIS2PLACEMENT3D(%s,$,$)", Sketch.point(0, 0, 1));
        sketch.product("IFCWALL", "Faulty", sketch.add("IFCLOCALPLACEMENT(%s,%s)", sketch.next(0), position), CUBE);
        assertOnlyFaultyIsLost(sketch, "relative to itself");
    }

    @Test
    void aCyclicClippingEnds() throws Exception {
        Sketch sketch = new Sketch();
        sketch.wall("Faulty", sketch.add("IFCBOOLEANRESULT(.DIFFERENCE.,%s,%1$s)", sketch.next(0)));
        assertOnlyFaultyIsLost(sketch, "contains itself");
    }

    @Test
    void aCyclicMappedItemEnds() throws Exception {
        Sketch sketch = new Sketch();
        String operator = operator(sketch);
        sketch.wall(
                "Faulty",
                sketch.add("IFCMAPPEDITEM({IFCREPRESENTATIONMAP($,%s)},%s)", Sketch.body(sketch.next(2)), operator));
        assertOnlyFaultyIsLost(sketch, "contains itself");
    }

    @Test
    void mappedItemsThatDoubleAtEachLevelEnd() throws Exception {
        Sketch sketch = new Sketch();
        String operator = operator(sketch);
        String items = CUBE;
        for (int level = 0; level < 40; level++) {
            String map = sketch.add("IFCREPRESENTATIONMAP(%s,%s)", at(0, 0, 0), Sketch.body(items));
            items = "{IFCMAPPEDITEM(%1$s,%2$s)},{IFCMAPPEDITEM(%1$s,%2$s)}".formatted(map, operator);
        }
        sketch.wall("Faulty", items);
        assertOnlyFaultyIsLost(sketch, "limit of 2000000");
    }

    @Test
    void wallsThatArePartsOfEachOtherAreListed() throws Exception {
        Sketch sketch = new Sketch();
        String first = sketch.wall("First", CUBE);
        String second = sketch.wall("Second", CUBE);
        sketch.add("IFCRELAGGREGATES(GUID,$,$,$,%s,(%s))", first, second);
        sketch.add("IFCRELAGGREGATES(GUID,$,$,$,%s,(%s))", second, first);
        assertThat(sketch.read().elements())
                .extracting(wall -> wall.body().absent())
                .containsExactly(true, false);
    }

    @Test
    void deepListsDoNotExhaustTheStack() throws Exception {
        String deep = "IFCCARTESIANPOINT(" + "(".repeat(200_000) + ")".repeat(200_000) + ");";
        assertOnlyFaultyIsLost(Sketch.read(twoWalls().replace(POINT, deep)), "0 coordinates");
    }

    private static String operator(Sketch sketch) {
        return sketch.add("IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,%s,$,$)", Sketch.point(0, 0, 0));
    }

    private static void assertOnlyFaultyIsLost(Sketch sketch, String cause) throws IfcException {
        sketch.wall("Sound", CUBE);
        assertOnlyFaultyIsLost(sketch.read(), cause);
    }

    private static void assertOnlyFaultyIsLost(IfcModel model, String cause) {
        IfcElement faulty = Sketch.named(model, "Faulty");
        assertThat(faulty.body().mesh()).isNull();
        assertThat(faulty.body().absent()).isFalse();
        assertThat(faulty.body().problem()).contains(cause);
        assertThat(model.problems()).anyMatch(problem -> problem.guids().contains(faulty.guid()));
        assertThat(Sketch.named(model, "Sound").body().volume()).isCloseTo(1, within(1e-12));
    }
}
