package org.wallcheck.app.judges;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.wallcheck.check.GeometryReader;
import org.wallcheck.check.Input;
import org.wallcheck.check.Request;
import org.wallcheck.check.Wallcheck;
import org.wallcheck.check.WallcheckException;
import org.wallcheck.engine.result.Member;
import org.wallcheck.engine.result.Result;
import org.wallcheck.engine.result.SlabResult;
import org.wallcheck.engine.result.Status;
import org.wallcheck.engine.result.WallResult;
import org.wallcheck.testkit.PythonTools;
import org.wallcheck.testkit.Samples;
import org.wallcheck.testkit.SplineWall;

class ReadersAgreeIT {
    private static final double TOLERANCE = 0.02;

    /** In m³, m² or kN: below this a difference is rounding, whatever its ratio. */
    private static final double NEGLIGIBLE = 0.001;

    /** What is compared of one element, by name. An unread element has only its reason. */
    private record Figures(String label, Map<String, Double> values, String unread) {}

    @ParameterizedTest
    @EnumSource
    void onVolumesOpeningsAndBaseLoads(Samples sample) throws WallcheckException {
        Map<Integer, Figures> ours = figures(Judge.request(sample), GeometryReader.BUILTIN);
        assertThat(ours.values()).isNotEmpty().noneMatch(element -> element.values.isEmpty());
        assertThat(disagreements(ours, figures(Judge.request(sample), GeometryReader.IFCOPENSHELL)))
                .isEmpty();
    }

    @Test
    void aWallThatOnlyIfcOpenShellReadsGetsChecked(@TempDir Path out) throws Exception {
        Request.Builder spline = Request.builder().model(Input.of("spline.ifc", SplineWall.bytes()));
        WallResult unread = splineWall(spline.geometry(GeometryReader.AUTO).python("no-such-python"));
        assertThat(unread.status()).isEqualTo(Status.NOT_CHECKED);
        assertThat(unread.reason()).contains("wallcheck setup ifcopenshell");

        WallResult read = splineWall(spline.python(PythonTools.python()).outputFolder(out));
        WallResult twin = splineWall(
                Request.builder().model(Input.of("twin.ifc", SplineWall.twin().bytes())));
        assertThat(read.status()).isEqualTo(Status.PASS);
        assertThat(read.wall().shape().volume()).isCloseTo(SplineWall.VOLUME, withinPercentage(0.1));
        assertThat(read.utilisation()).isCloseTo(twin.utilisation(), withinPercentage(0.1));
        assertThat(Files.readAllLines(out.resolve("spline-checked.ifc")))
                .anyMatch(line -> line.matches(".*GeometryReader.*'ifcopenshell'.*"))
                .anyMatch(line -> line.matches(".*GeometryReader.*'builtin'.*"));
    }

    /** Takes minutes, so it runs only with -DcompareModels=FOLDER. It prints each disagreement. */
    @Test
    @EnabledIfSystemProperty(named = "compareModels", matches = ".+")
    void onAFolderOfModels() throws Exception {
        int elements = 0;
        int inGeometry = 0;
        int following = 0;
        int inLoadsAlone = 0;
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("compareModels")))) {
            for (Path model : files.filter(file -> file.toString().endsWith(".ifc"))
                    .sorted()
                    .toList()) {
                Request.Builder request = Request.builder().model(Input.of(model));
                Map<Integer, Figures> ours = figures(request, GeometryReader.BUILTIN);
                List<String> found = disagreements(ours, figures(request, GeometryReader.IFCOPENSHELL));
                found.forEach(line -> System.out.println(model.getFileName() + "\t" + line));
                elements += ours.size();
                int bodies = (int) found.stream()
                        .filter(line -> line.matches("(?s).*(unread:|volume|net area).*"))
                        .count();
                inGeometry += bodies;
                // A body that differs changes the load on all that is below it.
                following += bodies > 0 ? found.size() - bodies : 0;
                inLoadsAlone += bodies > 0 ? 0 : found.size();
            }
        }
        System.out.println("Of " + elements + " elements the readers disagree on the bodies of " + inGeometry
                + ", on the loads of " + following + " more in those models, and on the loads of " + inLoadsAlone
                + " elsewhere");
        assertThat(inGeometry + following + inLoadsAlone).isLessThan(elements / 20);
        assertThat(inGeometry).isLessThanOrEqualTo(elements / 100);
        assertThat(inLoadsAlone).isLessThanOrEqualTo(elements / 100);
    }

    private static WallResult splineWall(Request.Builder request) throws WallcheckException {
        return Wallcheck.check(request.build()).result().walls().stream()
                .filter(wall -> wall.id().name().equals(SplineWall.NAME))
                .findFirst()
                .orElseThrow();
    }

    private static Map<Integer, Figures> figures(Request.Builder request, GeometryReader reader)
            throws WallcheckException {
        Result result = Wallcheck.check(
                        request.geometry(reader).python(PythonTools.python()).build())
                .result();
        Map<Integer, Figures> figures = new TreeMap<>();
        for (WallResult wall : result.walls()) {
            Map<String, Double> values = new TreeMap<>();
            if (wall.wall() != null) {
                List<Member> lintels = wall.members().stream()
                        .filter(member -> member.kind() == Member.Kind.LINTEL)
                        .toList();
                values.put("volume", wall.wall().shape().volume());
                values.put("net area", wall.wall().shape().area());
                values.put("lintels", (double) lintels.size());
                values.put(
                        "lintel spans",
                        lintels.stream()
                                .mapToDouble(lintel -> lintel.extent().length())
                                .sum());
                values.put("permanent", wall.loads().base().permanent());
                values.put("imposed", wall.loads().base().imposed());
                values.put("snow", wall.loads().base().snow());
            }
            figures.put(wall.id().key(), new Figures(wall.id().guid(), values, String.valueOf(wall.reason())));
        }
        for (SlabResult slab : result.slabs()) {
            Map<String, Double> values = new TreeMap<>();
            if (slab.slab() != null) {
                values.put("volume", slab.slab().shape().volume());
                values.put(
                        "net area",
                        slab.slab().shape().plates().stream()
                                .mapToDouble(plate -> plate.plan().getArea())
                                .sum());
            }
            figures.put(slab.id().key(), new Figures(slab.id().guid(), values, String.valueOf(slab.reason())));
        }
        return figures;
    }

    private static List<String> disagreements(Map<Integer, Figures> builtin, Map<Integer, Figures> kernel) {
        assertThat(kernel.keySet()).isEqualTo(builtin.keySet());
        List<String> found = new ArrayList<>();
        builtin.forEach((key, ours) -> {
            Figures theirs = kernel.get(key);
            if (ours.values.isEmpty() != theirs.values.isEmpty()) {
                found.add(ours.label + "\tunread: " + (ours.values.isEmpty() ? ours : theirs).unread);
                return;
            }
            List<String> differences = new ArrayList<>();
            ours.values.forEach((name, value) -> {
                double other = theirs.values.get(name);
                if (Math.abs(value - other) > Math.max(NEGLIGIBLE, TOLERANCE * Math.max(value, other))) {
                    differences.add(String.format(Locale.ROOT, "%s %.3f against %.3f", name, value, other));
                }
            });
            if (!differences.isEmpty()) {
                found.add(ours.label + "\t" + String.join(", ", differences));
            }
        });
        return found;
    }
}
