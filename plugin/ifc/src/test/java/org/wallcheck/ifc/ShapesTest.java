package org.wallcheck.ifc;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.wallcheck.ifc.Sketch.UP;
import static org.wallcheck.ifc.Sketch.at;
import static org.wallcheck.ifc.Sketch.box;
import static org.wallcheck.ifc.Sketch.direction;
import static org.wallcheck.ifc.Sketch.point;
import static org.wallcheck.ifc.Sketch.polyline;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every profile and form of solid against its area or volume from school geometry. */
class ShapesTest {
    private static final String SQUARE = "{IFCRECTANGLEPROFILEDEF(.AREA.,$,$,2.,2.)}";
    private static final String CUBE_POINTS =
            "{IFCCARTESIANPOINTLIST3D(((0,0,0),(1,0,0),(1,1,0),(0,1,0),(0,0,1),(1,0,1),(1,1,1),(0,1,1)))}";

    static Stream<Arguments> profiles() {
        String outline = polyline(0, 0, 4, 0, 4, 4, 0, 4, 0, 0);
        return Stream.of(
                arguments("RECTANGLEPROFILEDEF", "$,2,3", 6),
                arguments("ROUNDEDRECTANGLEPROFILEDEF", "$,2,3,0.5", 5 + PI / 4),
                arguments("RECTANGLEHOLLOWPROFILEDEF", "$,2,3,0.5,$,$", 4),
                arguments("CIRCLEPROFILEDEF", "$,2", 4 * PI),
                arguments("CIRCLEHOLLOWPROFILEDEF", "$,2,1", 3 * PI),
                arguments("ELLIPSEPROFILEDEF", "$,2,1", 2 * PI),
                arguments("ISHAPEPROFILEDEF", "$,2,4,0.2,0.5,$", 2.6),
                arguments("ASYMMETRICISHAPEPROFILEDEF", "$,2,4,0.2,0.5,$,1,1", 2.5),
                arguments("LSHAPEPROFILEDEF", "$,3,2,0.5", 2.25),
                arguments("TSHAPEPROFILEDEF", "$,3,2,0.2,0.5", 1.5),
                arguments("USHAPEPROFILEDEF", "$,3,2,0.2,0.5", 2.4),
                arguments("CSHAPEPROFILEDEF", "$,3,2,0.1,0.5", 0.76),
                arguments("ZSHAPEPROFILEDEF", "$,3,2,0.2,0.5", 2.4),
                arguments("TRAPEZIUMPROFILEDEF", "$,4,2,1,0.5", 3),
                arguments("CENTERLINEPROFILEDEF", polyline(0, 0, 3, 0, 3, 2) + ",0.2", 1),
                arguments("MIRROREDPROFILEDEF", SQUARE + ",*,$", 4),
                arguments(
                        "DERIVEDPROFILEDEF",
                        SQUARE + ",{IFCCARTESIANTRANSFORMATIONOPERATOR2D($,$," + point(1, 1) + ",2)},$",
                        16),
                arguments(
                        "COMPOSITEPROFILEDEF",
                        "(" + SQUARE + ",{IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$," + polyline(2, 0, 3, 0, 3, 2)
                                + ")}),$",
                        5),
                arguments("ARBITRARYCLOSEDPROFILEDEF", polyline(0, 0, 0, 2, 1, 2, 1, 1, 2, 1, 2, 0), 3),
                arguments("ARBITRARYCLOSEDPROFILEDEF", polyline(0, 0, 2, 2, 2, 0, 0, 2), 2),
                arguments(
                        "ARBITRARYCLOSEDPROFILEDEF",
                        polyline(0, 0, 4, 0, 4, 4, 0, 4, 0, 0, 1, 1, 1, 2, 2, 2, 2, 1, 1, 1),
                        15),
                arguments(
                        "ARBITRARYCLOSEDPROFILEDEF",
                        "{IFCINDEXEDPOLYCURVE({IFCCARTESIANPOINTLIST2D(((-1,0),(1,0),(0,1)))},(IFCLINEINDEX((1,2)),IFCARCINDEX((2,3,1))),$)}",
                        PI / 2),
                // Archimedes: a parabolic segment is two thirds of its base times its height.
                arguments(
                        "ARBITRARYCLOSEDPROFILEDEF",
                        "{IFCBSPLINECURVEWITHKNOTS(2,(" + point(0, 0) + "," + point(1, 2) + "," + point(2, 0)
                                + "),.UNSPECIFIED.,.F.,.F.,(3,3),(0.,1.),.UNSPECIFIED.)}",
                        4.0 / 3),
                arguments("ARBITRARYPROFILEDEFWITHVOIDS", outline + ",(" + polyline(0, 1, 1, 1, 1, 2, 0, 2) + ")", 15),
                arguments("ARBITRARYPROFILEDEFWITHVOIDS", outline + ",(" + polyline(3, 1, 5, 1, 5, 2, 3, 2) + ")", 15),
                arguments(
                        "ARBITRARYPROFILEDEFWITHVOIDS",
                        outline + ",(" + polyline(1, 1, 3, 1, 3, 2, 1, 2) + "," + polyline(1, 1, 2, 1, 2, 3, 1, 3)
                                + ")",
                        13));
    }

    @ParameterizedTest(name = "{0} {2}")
    @MethodSource("profiles")
    void extrudesAProfile(String type, String attributes, double area) throws Exception {
        IfcBody body = Sketch.solid(Sketch.extrusion("IFC" + type + "(.AREA.,$," + attributes + ")", 2));
        assertThat(body.volume()).isCloseTo(2 * area, withinPercentage(0.6));
    }

    static Stream<Arguments> solids() {
        String origin = at(0, 0, 0);
        String path = polyline(0, 0, 5, 0, 5, 5);
        String cube = box(0, 0, 0, 2, 2, 2);
        String both = cube + "," + box(1, 0, 0, 2, 2, 2);
        String plane = "{IFCPLANE(" + at(0, 0, 0.5) + ")}";
        return Stream.of(
                arguments("EXTRUDEDAREASOLID", SQUARE + ",$," + direction(0, 3, -4) + ",5", 16),
                arguments(
                        "EXTRUDEDAREASOLIDTAPERED",
                        SQUARE + ",$," + UP + ",3,{IFCRECTANGLEPROFILEDEF(.AREA.,$,$,1,1)}",
                        7),
                arguments(
                        "REVOLVEDAREASOLID",
                        SQUARE + ",$,{IFCAXIS1PLACEMENT(" + point(3, 0, 0) + "," + direction(0, 1, 0) + ")}," + PI,
                        12 * PI),
                arguments("FIXEDREFERENCESWEPTAREASOLID", SQUARE + ",$," + path + ",$,$," + UP, 40),
                arguments(
                        "SURFACECURVESWEPTAREASOLID",
                        SQUARE + ",$," + polyline(0, 0, 5, 0, 5, 5, 0, 5, 0, 0) + ",$,$," + plane,
                        80),
                arguments("SWEPTDISKSOLID", path + ",1,$,$,$", 10 * PI),
                arguments("RIGHTCIRCULARCYLINDER", origin + ",3,1", 3 * PI),
                arguments("RIGHTCIRCULARCONE", origin + ",3,1", PI),
                arguments("RECTANGULARPYRAMID", origin + ",1,2,3", 2),
                arguments("SPHERE", origin + ",3", 36 * PI),
                arguments("CSGSOLID", "{IFCBOOLEANRESULT(.UNION.," + both + ")}", 12),
                arguments("BOOLEANRESULT", ".INTERSECTION.," + both, 4),
                arguments("BOOLEANRESULT", ".DIFFERENCE.," + cube + "," + box(0.5, 0.5, 0.5, 1, 1, 1), 7),
                arguments(
                        "BOOLEANCLIPPINGRESULT", ".DIFFERENCE.," + cube + ",{IFCHALFSPACESOLID(" + plane + ",.F.)}", 2),
                arguments(
                        "BOOLEANCLIPPINGRESULT", ".DIFFERENCE.," + cube + ",{IFCHALFSPACESOLID(" + plane + ",.T.)}", 6),
                arguments(
                        "MAPPEDITEM",
                        "{IFCREPRESENTATIONMAP(" + origin + "," + Sketch.body(cube)
                                + ")},{IFCCARTESIANTRANSFORMATIONOPERATOR3DNONUNIFORM(" + direction(-1, 0, 0) + ","
                                + direction(0, 1, 0) + "," + point(0, 0, 0) + ",1,$,2,3)}",
                        48),
                arguments(
                        "TRIANGULATEDFACESET",
                        CUBE_POINTS + ",$,.T.,((1,3,2),(1,2,4),(2,3,4),(3,1,4)),(1,2,4,5)",
                        1.0 / 6),
                arguments("FACETEDBREP", "{IFCCLOSEDSHELL((" + tetrahedron(0, 4) + "))}", 1.0 / 6),
                arguments(
                        "SHELLBASEDSURFACEMODEL",
                        "({IFCOPENSHELL((" + tetrahedron(0, 2) + "))},{IFCOPENSHELL((" + tetrahedron(2, 4) + "))})",
                        1.0 / 6),
                arguments("ADVANCEDBREP", "{IFCCLOSEDSHELL((" + halfCylinder() + "))}", PI));
    }

    @ParameterizedTest(name = "{0} {2}")
    @MethodSource("solids")
    void readsASolid(String type, String attributes, double volume) throws Exception {
        IfcBody body = Sketch.solid("{IFC" + type + "(" + attributes + ")}");
        assertThat(body.problem()).isNull();
        assertThat(body.volume()).isCloseTo(volume, withinPercentage(0.6));
        assertThat(Sketch.winding(body.mesh(), Vector3D.of(-4.1, -3.2, 4.3))).isCloseTo(0, within(1e-6));
    }

    private static String tetrahedron(int from, int to) {
        String[] p = {point(0, 0, 0), point(1, 0, 0), point(0, 1, 0), point(0, 0, 1)};
        return Stream.of(new int[][] {{0, 2, 1}, {0, 1, 3}, {1, 2, 3}, {2, 0, 3}})
                .limit(to)
                .skip(from)
                .map(f -> "{IFCFACE(({IFCFACEOUTERBOUND({IFCPOLYLOOP((" + p[f[0]] + "," + p[f[1]] + "," + p[f[2]]
                        + "))},.T.)}))}")
                .collect(Collectors.joining(","));
    }

    /** Of radius 1 and height 2. */
    private static String halfCylinder() {
        String a = point(1, 0, 0);
        String b = point(-1, 0, 0);
        String c = point(-1, 0, 2);
        String d = point(1, 0, 2);
        String low = "{IFCCIRCLE(" + at(0, 0, 0) + ",1)}";
        String high = "{IFCCIRCLE(" + at(0, 0, 2) + ",1)}";
        String plane = "{IFCPLANE(" + at(0, 0, 0) + ")}";
        String cylinder = "{IFCCYLINDRICALSURFACE(" + at(0, 0, 0) + ",1)}";
        return String.join(
                ",",
                face(cylinder, edge(a, b, low, "T"), line(b, c), edge(d, c, high, "F"), line(d, a)),
                face(plane, edge(a, b, low, "F"), line(a, b)),
                face(plane, edge(d, c, high, "T"), line(c, d)),
                face(plane, line(b, a), line(a, d), line(d, c), line(c, b)));
    }

    private static String face(String surface, String... edges) {
        return "{IFCADVANCEDFACE(({IFCFACEOUTERBOUND({IFCEDGELOOP((" + String.join(",", edges) + "))},.T.)})," + surface
                + ",.T.)}";
    }

    private static String line(String from, String to) {
        return edge(from, to, "{IFCPOLYLINE((" + from + "," + to + "))}", "T");
    }

    private static String edge(String from, String to, String curve, String sense) {
        return "{IFCORIENTEDEDGE(*,*,{IFCEDGECURVE({IFCVERTEXPOINT(" + from + ")},{IFCVERTEXPOINT(" + to + ")}," + curve
                + ",.T.)},." + sense + ".)}";
    }

    private static String cube(String faces) {
        return Stream.of(faces.split(" "))
                .map(face -> "{IFCINDEXEDPOLYGONALFACE((" + String.join(",", face.split("")) + "))}")
                .collect(Collectors.joining(",", "{IFCPOLYGONALFACESET(" + CUBE_POINTS + ",$,(", "),$)}"));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "inside out, 1234 8765 5621 6732 7843 8514",
        "two faces turned, 1234 5678 1265 6732 3487 4158",
        "one face twice, 4321 5678 1265 2376 3487 4158 5678",
        "every face from both sides, 4321 5678 1265 2376 3487 4158 1234 8765 5621 6732 7843 8514"
    })
    void repairsAShell(String fault, String faces) throws Exception {
        IfcBody body = Sketch.solid(cube(faces));
        assertThat(body.volume()).isCloseTo(1, within(1e-12));
        assertThat(Sketch.winding(body.mesh(), Vector3D.of(0.3, 0.4, 0.6))).isCloseTo(1, within(1e-9));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({"no lid, 4321 1265 2376 3487 4158", "a tube, 1265 2376 3487 4158", "two sheets, 1265 3487"})
    void givesNoMeshForAnOpenShellButSaysWhereItIs(String fault, String faces) throws Exception {
        IfcBody body = Sketch.solid(cube(faces));
        assertThat(body.mesh()).isNull();
        assertThat(body.absent()).isFalse();
        assertThat(body.problem()).contains("open surface", "wallcheck setup ifcopenshell");
        assertThat(body.near()).containsExactly(0, 0, 0, 1, 1, 1);
    }

    @Test
    void itemsMayCloseTogetherAndAPaneBesideASolidIsPassedOver() throws Exception {
        assertThat(Sketch.solid(cube("4321 5678 1265") + "," + cube("2376 3487 4158"))
                        .volume())
                .isCloseTo(1, within(1e-12));
        assertThat(Sketch.solid(box(2, 0, 0, 1, 1, 2) + "," + cube("1265")).volume())
                .isCloseTo(2, within(1e-12));
    }

    @Test
    void anUnreadOpeningCostsTheWallItsBody() throws Exception {
        Sketch sketch = new Sketch();
        sketch.opening(sketch.wall("Wall", box(0, 0, 0, 4, 0.2, 3)), "$", "{IFCSECTIONEDSPINE($,(),())}");
        IfcElement wall = sketch.read().elements().get(0);
        assertThat(wall.body().mesh()).isNull();
        assertThat(wall.body().problem()).contains("openings", "IFCSECTIONEDSPINE");
        assertThat(wall.body().near()).containsExactly(0, 0, 0, 4, 0.2, 3);
        assertThat(wall.openings().get(0).mesh()).isNull();
    }
}
