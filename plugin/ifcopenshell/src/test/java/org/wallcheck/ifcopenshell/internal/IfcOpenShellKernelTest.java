package org.wallcheck.ifcopenshell.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.AbstractList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wallcheck.ifc.GeometryKernel;
import org.wallcheck.ifc.GeometryKernel.Answer;
import org.wallcheck.ifc.IfcSource;
import org.wallcheck.ifc.Mesh;
import org.wallcheck.ifcopenshell.internal.host.LeakProbe;
import org.wallcheck.testkit.BuildingDraft;
import org.wallcheck.testkit.Export;
import org.wallcheck.testkit.PythonTools;
import org.wallcheck.testkit.SplineWall;
import org.wallcheck.testkit.StoreyDraft;

/** Runs the real kernel. */
class IfcOpenShellKernelTest {
    private static final double WALL_VOLUME = (6 * 2.8 - 1.2 * 1.5) * 0.2;
    private static final String THREE_WALLS = text(Export.DEFAULT);

    @Test
    void givesNetBodiesInWorldMetres() {
        String model = text(Export.DEFAULT
                .with(Export.Schema.IFC2X3)
                .with(Export.Unit.FOOT)
                .rotated(90)
                .moved(500_000, 6_000_000, 10));
        Mesh mesh = read(model).get(0).mesh();
        assertThat(mesh.volume()).isCloseTo(WALL_VOLUME, within(1e-6));
        assertThat(mesh.bounds())
                .containsExactly(new double[] {499_999.9, 6_000_000, 10, 500_000.1, 6_000_006, 12.8}, within(1e-6));
    }

    @Test
    void readsAnAdvancedBrep() {
        assertThat(read(new String(SplineWall.bytes(), StandardCharsets.US_ASCII))
                        .get(0)
                        .mesh()
                        .volume())
                .isCloseTo(SplineWall.VOLUME, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, IFC2X3, IFC2X_FINAL", "UTF-16LE, IFC4X3, IFC4X3_RC1", "UTF-16BE, IFC4, IFC4RC4"})
    void readsOtherEncodingsAndSchemaNames(String charset, Export.Schema schema, String name) {
        String model = "\uFEFF"
                + text(Export.DEFAULT.with(schema))
                        .replace("'Wall 0'", "'Ściana'")
                        .replaceFirst("FILE_SCHEMA.*", "FILE_SCHEMA(('" + name + "'));");
        assertWhole(read(new IfcOpenShellKernel(), model.getBytes(Charset.forName(charset)), walls(model)), 0, 1, 2);
    }

    @Test
    void anEntityThatCannotBeReadCostsOnlyItself() {
        List<Answer> answers =
                read(THREE_WALLS, List.of(999_999, 1, walls(THREE_WALLS).get(0)));
        assertThat(answers.subList(0, 2))
                .allSatisfy(answer -> assertThat(answer.problem()).startsWith("IfcOpenShell"));
        assertWhole(answers, 2);
    }

    @Test
    void aBodyThatLostAnItemIsRefused() {
        String model = THREE_WALLS.replaceFirst(
                "'SweptSolid',\\((#\\d+)\\)\\);",
                "'SweptSolid',($1,#9001));\n#9001=IFCEXTRUDEDAREASOLID(\\$,\\$,\\$,1.);");
        List<Answer> answers = read(model);
        assertThat(answers.get(0).mesh()).isNull();
        assertWhole(answers, 1, 2);
    }

    @Test
    void killingTheHostCostsOneElement() {
        List<Answer> answers = read(THREE_WALLS, beforeTheSecondWall(host -> {
            host.destroyForcibly();
            host.onExit().join();
        }));
        assertThat(answers.get(1)).isEqualTo(new Answer(null, "IfcOpenShell crashed"));
        assertWhole(answers, 0, 2);
        assertThat(ProcessHandle.current().children()).isEmpty();
    }

    @Test
    void aHangCostsOneElement() {
        List<Answer> answers = read(
                new IfcOpenShellKernel(Duration.ofSeconds(6)),
                THREE_WALLS.getBytes(StandardCharsets.US_ASCII),
                beforeTheSecondWall(host -> {
                    try {
                        Command.run(List.of("sh", "-c", "kill -STOP " + host.pid()), "", Duration.ofMinutes(1));
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                }));
        assertThat(answers.get(1).problem()).contains("no answer in time");
        assertWhole(answers, 0, 2);
        assertThat(ProcessHandle.current().children()).isEmpty();
    }

    @Test
    void aFileThatTheKernelRefusesGivesEachEntityTheReason() {
        assertThat(read("not a model", List.of(1, 2)))
                .hasSize(2)
                .allSatisfy(answer -> assertThat(answer.problem()).contains("could not open the model"));
    }

    @Test
    void withoutTheKernelTheReasonNamesTheCommand() {
        IfcSource source = new IfcSource("a.ifc", new byte[0]);
        assertThat(new IfcOpenShellKernel()
                        .read(source, List.of(1), "no-such-python")
                        .get(1)
                        .problem())
                .contains("no-such-python", "wallcheck setup ifcopenshell");
    }

    @Test
    void worksFromAClassLoaderThatHasNoFiles() throws ReflectiveOperationException {
        Class<?> isolated = new StreamsOnly().loadClass(IfcOpenShellKernel.class.getName());
        assertThat(isolated.getProtectionDomain().getCodeSource().getLocation()).isNull();
        GeometryKernel kernel = (GeometryKernel) isolated.getConstructor().newInstance();
        assertWhole(read(kernel, THREE_WALLS.getBytes(StandardCharsets.US_ASCII), walls(THREE_WALLS)), 0, 1, 2);
    }

    @Test
    void theBindingFreesWhatItAllocates() throws Exception {
        try (Workspace workspace = new Workspace();
                HostProcess host = new HostProcess(LeakProbe.class, Pythons.find(PythonTools.python()), workspace)) {
            assertThat(Integer.parseInt(host.reply(Duration.ofMinutes(1))))
                    .as("blocks kept after 1000 rounds")
                    .isLessThan(100);
        }
    }

    /** Like a plugin's loader, it gives classes and resources as bytes only. */
    private static final class StreamsOnly extends ClassLoader {
        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (!name.startsWith("org.wallcheck.ifcopenshell.")) {
                return super.loadClass(name, resolve);
            }
            try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
                byte[] code = in.readAllBytes();
                return defineClass(name, code, 0, code.length);
            } catch (IOException e) {
                throw new ClassNotFoundException(name, e);
            }
        }

        @Override
        public URL getResource(String name) {
            return null;
        }

        @Override
        public InputStream getResourceAsStream(String name) {
            return IfcOpenShellKernelTest.class.getClassLoader().getResourceAsStream(name);
        }
    }

    /** The walls, as a list that acts on the host just before it hands out the second. */
    private static List<Integer> beforeTheSecondWall(Consumer<ProcessHandle> action) {
        List<Integer> walls = walls(THREE_WALLS);
        return new AbstractList<>() {
            @Override
            public Integer get(int index) {
                if (index == 1) {
                    ProcessHandle.current().children().forEach(action);
                }
                return walls.get(index);
            }

            @Override
            public int size() {
                return walls.size();
            }
        };
    }

    private static void assertWhole(List<Answer> answers, int... indexes) {
        for (int index : indexes) {
            assertThat(answers.get(index).problem()).isNull();
            assertThat(answers.get(index).mesh().volume()).isCloseTo(WALL_VOLUME, within(1e-6));
        }
    }

    private static List<Answer> read(String model) {
        return read(model, walls(model));
    }

    private static List<Answer> read(String model, List<Integer> entities) {
        return read(new IfcOpenShellKernel(), model.getBytes(StandardCharsets.US_ASCII), entities);
    }

    private static List<Answer> read(GeometryKernel kernel, byte[] model, List<Integer> entities) {
        return List.copyOf(kernel.read(new IfcSource("walls.ifc", model), entities, PythonTools.python())
                .values());
    }

    private static List<Integer> walls(String model) {
        return Pattern.compile("#(\\d+)=IFCWALL\\(")
                .matcher(model)
                .results()
                .map(match -> Integer.valueOf(match.group(1)))
                .toList();
    }

    private static String text(Export export) {
        BuildingDraft building = new BuildingDraft("Three walls");
        StoreyDraft storey = building.storey("Ground floor", 0);
        for (int i = 0; i < 3; i++) {
            storey.wall("Wall " + i, 0, 3 * i, 6, 3 * i).window(2, 0.9, 1.2, 1.5);
        }
        return new String(building.bytes(export), StandardCharsets.US_ASCII);
    }
}
