package org.wallcheck.ifc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** However a file was saved, it reads as the clean one does. */
class OrdinaryFilesTest {
    private static final String NAME = "Ściana 'A'; /* #1=(x), */";
    private static final String CLEAN = clean();

    private static String clean() {
        Sketch sketch = new Sketch();
        String wall = sketch.wall(NAME.replace("'", "''"), Sketch.box(0, 0, 0, 4, 0.25, 3));
        sketch.opening(wall, "$", Sketch.box(1, -1e-4, 1, 1, 1, 1));
        return sketch.text();
    }

    static byte[] zip(byte[] content, String... names) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes, Charset.forName("IBM437"))) {
            for (String name : names) {
                zip.putNextEntry(new ZipEntry(name));
                zip.write(content);
            }
        }
        return bytes.toByteArray();
    }

    static Stream<Arguments> variants() throws IOException {
        List<String> lines = new ArrayList<>(CLEAN.lines().toList());
        Collections.shuffle(lines.subList(6, lines.size() - 2), new Random(1));
        return Stream.of(
                arguments("zip", zip(CLEAN.getBytes(UTF_8), "__MACOSX/._a.ifc", "notes.txt", "Häuser/A.IFC")),
                arguments("UTF-16 with a mark", CLEAN.getBytes(UTF_16)),
                arguments("UTF-16 without", CLEAN.getBytes(UTF_16LE)),
                arguments("code page", CLEAN.getBytes("windows-1250")),
                text("byte order mark", "\ufeff" + CLEAN),
                text("CRLF", CLEAN.replace("\n", "\r\n")),
                text("CR", CLEAN.replace("\n", "\r")),
                text("one line", CLEAN.replace("\n", "")),
                text(
                        "comments",
                        "/* it's */"
                                + CLEAN.replace(";\n", "; /* #9=IFCWALL('); */\n")
                                        .replace(",$", ", /* ,' */ $")),
                text(
                        "spaces",
                        CLEAN.replace("=IFC", " = IFC")
                                .replace("((", " ( (")
                                .replace("))", " ) ) ")
                                .replace(",#", ",\n\t#")),
                text("lower case", CLEAN.replace("IFCWALL", "IfcWall").replace(".METRE.", ".metre.")),
                text("large", CLEAN.replace(";\n#", ";" + " ".repeat(100_000) + "\n#")),
                text(
                        "entities in a large comment",
                        CLEAN.replace("\n#5=", "/*" + "\n#99=IFCWALL();".repeat(90_000) + "*/#5=")),
                text("a body by another name", CLEAN.replace("'Body'", "'Model'")),
                text("shuffled", String.join("\n", lines)),
                text("sparse numbers", CLEAN.replaceAll("#(\\d+)(?=[,)]|=IFC)", "#$1000000")),
                text("two data sections", CLEAN.replace("\n#5=", "\nENDSEC;\nDATA;\n#5=")),
                text("a line twice", CLEAN.replaceFirst("(#5=.*\n)", "$1$1")),
                text("padding after the end", CLEAN + "\u001a\0\0"));
    }

    private static Arguments text(String name, String text) {
        return arguments(name, text.getBytes(UTF_8));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("variants")
    void readsAndWritesAVariant(String variant, byte[] bytes) throws Exception {
        IfcModel model = Sketch.read(bytes);
        assertIsClean(model);
        IfcModel checked = Sketch.read(AppenderTest.write(model, AppenderTest.STATUS));
        assertIsClean(checked);
        assertThat(checked.elements().get(0).properties()).containsKey("Wallcheck_Result");
    }

    @Test
    void linesMayBeWrappedAnywhere() throws Exception {
        for (int width = 1; width <= 80; width++) {
            assertIsClean(Sketch.read(CLEAN.replace("\n", "").replaceAll("(.{" + width + "})", "$1\r\n")));
        }
    }

    private static void assertIsClean(IfcModel model) {
        assertThat(model.problems()).isEmpty();
        assertThat(model.elements()).extracting(IfcElement::name).containsExactly(NAME);
        assertThat(model.elements().get(0).body().volume()).isCloseTo(2.75, within(1e-9));
    }

    @Test
    void readsAFileOfAnyName(@TempDir Path folder) throws Exception {
        Path file = Files.write(folder.resolve("My House.IFCZIP"), zip(CLEAN.getBytes(UTF_8), "a.ifc"));
        assertIsClean(IfcReader.read(file, ReadOptions.DEFAULT));
    }

    @ParameterizedTest
    @CsvSource({
        "IFC2X_FINAL,IFC2X3",
        "IFC2X2_FINAL,IFC2X3",
        "ifc2x3,IFC2X3",
        "IFC2X4_RC4,IFC4",
        "IFC4X1,IFC4",
        "IFC4X3_RC1,IFC4X3",
        "IFC4X3_ADD2,IFC4X3"
    })
    void knowsASchemaByItsOtherNames(String declared, String schema) throws Exception {
        assertThat(new Sketch(declared, Sketch.METRE).read().schema()).isEqualTo(schema);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            \\X2\\041104350442043E043D\\X0\\ B25 | Бетон B25
            \\X4\\0001F3E0\\X0\\                 | 🏠
            W\\S\\dnde                          | Wände
            \\PB\\\\S\\&ciana                    | Ściana
            B\\X\\E9ton \\X\\D8 12 \\X\\B0C      | Béton Ø 12 °C
            St\\X\\ECna                          | Stěna
            \\X\\C1\\X\\E5\\X\\F2\\X\\EE\\X\\ED  | Бетон
            \\X\\8D\\\\\\X\\91\\X\\A2            | 構造
            W\\X\\C3\\X\\A4nde                   | Wände
            a\\\\b \\S\\'' 5                     | a\\b § 5
            C:\\Temp\\Bob's                      | C:\\Temp\\Bob's
            """)
    void decodesEscapes(String written, String meant) throws Exception {
        assertThat(name(written, ISO_8859_1)).isEqualTo(meant);
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1252, Außenwand Stütze Ø 200 m²",
        "windows-1252, Béton armé à côté",
        "windows-1252, Bloque de Mampostería",
        "windows-1252, Kevytsoraharkko ulkoseinä",
        "windows-1250, Ściana nośna żelbetowa",
        "windows-1250, Stěna příčka",
        "windows-1251, Бетон В25",
        "windows-1251, КИРПИЧ",
        "windows-31j, 鉄筋コンクリート壁",
        "GBK, 混凝土砌块墙",
        "UTF-8, Ściana Бетон 壁"
    })
    void tellsTheCodePage(String charset, String name) throws Exception {
        assertThat(name(name, Charset.forName(charset))).isEqualTo(name);
    }

    private static String name(String written, Charset charset) throws IfcException {
        Sketch sketch = new Sketch();
        sketch.wall(written, "");
        return Sketch.read(sketch.text().getBytes(charset)).elements().get(0).name();
    }
}
