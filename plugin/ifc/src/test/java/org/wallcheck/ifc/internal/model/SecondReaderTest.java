package org.wallcheck.ifc.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.wallcheck.ifc.GeometryKernel;
import org.wallcheck.ifc.IfcElement;
import org.wallcheck.ifc.IfcModel;
import org.wallcheck.ifc.IfcSource;
import org.wallcheck.ifc.Mesh;
import org.wallcheck.ifc.ReadOptions;
import org.wallcheck.ifc.Sketch;

class SecondReaderTest {
    private static final String UNKNOWN = "{IFCSECTIONEDSPINE($,(),())}";
    private static final Mesh INVERTED_TETRAHEDRON =
            new Mesh(new double[] {0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 6}, new int[] {0, 1, 2, 0, 3, 1, 1, 3, 2, 2, 3, 0});

    private final List<Integer> asked = new ArrayList<>();
    private int lookedFor;

    private IfcModel read(String second, ReadOptions.Geometry geometry, GeometryKernel.Answer answer) throws Exception {
        Sketch sketch = new Sketch();
        sketch.wall("Plain", Sketch.box(0, 0, 0, 2, 1, 1));
        sketch.wall("Other", second);
        GeometryKernel kernel = (source, entities, python) -> {
            asked.addAll(entities);
            return entities.stream().collect(Collectors.toMap(id -> id, id -> answer));
        };
        IfcSource source = new IfcSource("a.ifc", sketch.text().getBytes(StandardCharsets.UTF_8));
        return ModelReader.read(source, new ReadOptions(geometry, null), () -> {
            lookedFor++;
            return answer == null ? null : kernel;
        });
    }

    @Test
    void asksForOnlyWhatItCouldNotRead() throws Exception {
        IfcModel model =
                read(UNKNOWN, ReadOptions.Geometry.AUTO, new GeometryKernel.Answer(INVERTED_TETRAHEDRON, null));
        IfcElement other = Sketch.named(model, "Other");
        assertThat(asked).containsExactly(other.id());
        assertThat(other.body().volume()).isCloseTo(1, within(1e-12));
        assertThat(model.elements()).extracting(one -> one.body().reader()).containsExactly("builtin", "ifcopenshell");
    }

    @Test
    void doesNotLookForTheKernelWithoutNeedOrLeave() throws Exception {
        read("", ReadOptions.Geometry.AUTO, null);
        read("#999", ReadOptions.Geometry.AUTO, null);
        read(UNKNOWN, ReadOptions.Geometry.BUILTIN, null);
        assertThat(lookedFor).isZero();
    }

    @Test
    void doesNotTrustABodyWhoseOpeningTheKernelCannotReadEither() throws Exception {
        Sketch sketch = new Sketch();
        String wall = sketch.wall("Wall", Sketch.box(0, 0, 0, 2, 1, 1));
        sketch.opening(wall, "$", UNKNOWN);
        GeometryKernel kernel = (source, entities, python) -> entities.stream()
                .collect(Collectors.toMap(
                        id -> id,
                        id -> new GeometryKernel.Answer(
                                wall.equals("#" + id) ? INVERTED_TETRAHEDRON : null, "no shape")));
        IfcSource source = new IfcSource("a.ifc", sketch.text().getBytes(StandardCharsets.UTF_8));
        assertThat(ModelReader.read(source, ReadOptions.DEFAULT, () -> kernel)
                        .elements()
                        .get(0)
                        .body()
                        .problem())
                .endsWith("no shape");
    }

    @Test
    void canBeForced() throws Exception {
        IfcModel model =
                read(UNKNOWN, ReadOptions.Geometry.IFCOPENSHELL, new GeometryKernel.Answer(INVERTED_TETRAHEDRON, null));
        assertThat(model.elements())
                .extracting(one -> one.body().reader())
                .containsExactly("ifcopenshell", "ifcopenshell");
    }

    @Test
    void givesBothReasonsWhereNeitherReads() throws Exception {
        Mesh open = new Mesh(INVERTED_TETRAHEDRON.points(), new int[] {0, 1, 2, 0, 3, 1});
        assertThat(problem(null)).contains("IFCSECTIONEDSPINE", "wallcheck setup ifcopenshell");
        assertThat(problem(new GeometryKernel.Answer(null, "it crashed"))).contains("IFCSECTIONEDSPINE", "it crashed");
        assertThat(problem(new GeometryKernel.Answer(open, null))).contains("no closed solid");
    }

    private String problem(GeometryKernel.Answer answer) throws Exception {
        return Sketch.named(read(UNKNOWN, ReadOptions.Geometry.AUTO, answer), "Other")
                .body()
                .problem();
    }
}
