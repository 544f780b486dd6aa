package org.wallcheck.ifc;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The Jazzer target: any bytes give a refusal, or a model with sound bodies that reads again once written. */
public final class ReaderFuzzer {
    private ReaderFuzzer() {}

    /** Writes the seeds into a folder. */
    public static void main(String[] args) throws IOException {
        Path folder = Files.createDirectories(Path.of(args[0]));
        List<byte[]> seeds = seeds();
        for (int i = 0; i < seeds.size(); i++) {
            Files.write(folder.resolve("seed-" + i), seeds.get(i));
        }
    }

    /** Returns the exporters' files, and a wall with an opening for every profile and solid. */
    static List<byte[]> seeds() throws IOException {
        List<byte[]> seeds = files("exporters");
        Stream<String> profiles = ShapesTest.profiles()
                .map(row -> Sketch.extrusion("IFC" + row.get()[0] + "(.AREA.,$," + row.get()[1] + ")", 2));
        Stream<String> solids = ShapesTest.solids().map(row -> "{IFC" + row.get()[0] + "(" + row.get()[1] + ")}");
        Stream.concat(profiles, solids).forEach(item -> {
            Sketch sketch = new Sketch();
            String wall = sketch.wall("W\\X2\\00E4\\X0\\", item);
            sketch.opening(wall, "$", Sketch.box(0.2, 0.2, -1, 0.3, 0.3, 4));
            seeds.add(sketch.text().getBytes(StandardCharsets.UTF_8));
        });
        return seeds;
    }

    static List<byte[]> files(String resources) throws IOException {
        List<byte[]> contents = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("src", "test", "resources", resources))) {
            for (Path file : files.sorted().toList()) {
                contents.add(Files.readAllBytes(file));
            }
        }
        return contents;
    }

    public static void fuzzerTestOneInput(byte[] bytes) throws IOException, IfcException {
        IfcModel model;
        try {
            model = Sketch.read(bytes);
        } catch (IfcException refusal) {
            return;
        }
        for (IfcElement element : model.elements()) {
            IfcBody body = element.body();
            boolean sound = body.mesh() == null
                    ? body.problem() != null
                    : body.volume() > 0 && Arrays.stream(body.mesh().points()).allMatch(Double::isFinite);
            if (!sound || body.lack() == IfcBody.Lack.INTERNAL_ERROR) {
                throw new AssertionError("unsound body: " + body + model.problems());
            }
        }
        IfcModel again = Sketch.read(AppenderTest.write(model, AppenderTest.STATUS));
        if (again.elements().size() != model.elements().size()) {
            throw new AssertionError("writing changed the number of elements");
        }
    }
}
