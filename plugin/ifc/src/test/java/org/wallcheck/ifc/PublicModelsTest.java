package org.wallcheck.ifc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Compares with the volumes and bounds on which two other readers agree. */
class PublicModelsTest {
    /** Where those readers are wrong, with the volume from the element's own dimensions. */
    private static final Map<String, Double> CORRECTED = Map.of(
            // A box less two recesses. With an inverted face, they give it more than the box.
            "2O2Fr$t4X7Zf8NOew3FKau", 16.966 * 0.55 * 2.9 - 2 * 4.16 * 0.057 * 2.595,
            // These have the same solid as a B-rep and as an extrusion, and they add the two.
            "2lxW$eI8v3fxeRRVrsSg0g", 1.67 * 0.33 * 2.5,
            "2EmbyaAFD79e$iSOmCAH_M", 1.67 * 0.33 * 2.5,
            "3ssFWV6Af9e86g0f7caQce", 3.99 * 2 * 0.2,
            "1F9uIcfnfByOM5FKhB1n8S", 3.99 * 2 * 0.2);

    /** A wall and a stair of clt-block-bonsai-nl, whose opening and body enclose nothing. */
    private static final Set<String> OPEN_SURFACES = Set.of("0wZuQn9k5EbR_bDDnVanH9", "3Q8XHD9Gf3uQoCR6sRWyLN");

    @Test
    void agreesOnEveryElement() throws Exception {
        Path folder = Path.of(System.getProperty("wallcheck.shared", "absent"), "models");
        assumeTrue(Files.isDirectory(folder), "the public models are absent");
        try (Stream<Path> files = Files.list(folder)) {
            List<Path> models = files.filter(file -> file.toString().endsWith(".ifc.gz"))
                    .sorted()
                    .toList();
            assertThat(models).isNotEmpty();
            for (Path model : models) {
                compare(model);
            }
        }
    }

    private static void compare(Path file) throws Exception {
        Map<String, IfcBody> bodies = new HashMap<>();
        for (IfcElement element : IfcReader.read(file, Sketch.BUILTIN).elements()) {
            bodies.put(element.guid(), element.body());
            assertThat(element.body().mesh() != null
                            || element.body().absent()
                            || OPEN_SURFACES.contains(element.guid()))
                    .as("%s: %s", element.guid(), element.body().problem())
                    .isTrue();
        }
        List<String> rows = Files.readAllLines(Path.of(file.toString().replace(".ifc.gz", ".tsv")));
        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split("\t");
            double volume = CORRECTED.getOrDefault(cells[0], Double.parseDouble(cells[2]));
            double[] bounds =
                    Arrays.stream(cells, 3, 9).mapToDouble(Double::parseDouble).toArray();
            assertThat(bodies.get(cells[0]).volume()).as(row).isCloseTo(volume, within(Math.max(0.02 * volume, 0.002)));
            assertThat(bodies.get(cells[0]).mesh().bounds()).as(row).containsExactly(bounds, within(0.02));
        }
    }
}
