package org.wallcheck.testkit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Writes bodies in the form that the export asks for. Each method returns an IfcProductDefinitionShape. */
final class BodyWriter {
    private final Step step;
    private final String bodyContext;
    private final String axisContext;

    BodyWriter(Step step, String modelContext) {
        this.step = step;
        bodyContext = subContext("Body", modelContext, ".MODEL_VIEW.");
        axisContext = subContext("Axis", modelContext, ".GRAPH_VIEW.");
    }

    boolean cutsOpeningsIn() {
        return step.export.form() != Export.Form.EXTRUSION;
    }

    String element(ElementDraft<?> element) {
        if (cutsOpeningsIn()) {
            return shape(faceted(element));
        }
        return element instanceof WallDraft wall ? shape(axis(wall), clipped(wall)) : swept(element.body());
    }

    String swept(Prism prism) {
        return shape(body("SweptSolid", extrusion(prism)));
    }

    private String axis(WallDraft wall) {
        String line = step.add("IFCPOLYLINE", Step.list(List.of(step.point(0, 0), step.point(wall.length(), 0))));
        return step.add("IFCSHAPEREPRESENTATION", axisContext, "'Axis','Curve2D'", "(" + line + ")");
    }

    /** As exporters write a wall: its plan swept upwards, less a half space for each sloping edge. */
    private String clipped(WallDraft wall) {
        double[] top = wall.top();
        double height = IntStream.range(0, top.length / 2)
                .mapToDouble(i -> top[2 * i + 1])
                .max()
                .orElseThrow();
        double half = wall.thickness() / 2;
        String solid = extrusion(Prism.upright(Prism.rectangle(0, -half, wall.length(), half), 0, height));
        String type = "SweptSolid";
        for (int i = 2; i < top.length; i += 2) {
            if (top[i + 1] != top[i - 1]) {
                Vec along = new Vec(top[i] - top[i - 2], 0, top[i + 1] - top[i - 1]).unit();
                String plane =
                        step.add("IFCPLANE", step.axes(new Vec(top[i], 0, top[i + 1]), along.cross(Vec.Y), along));
                solid = step.add(
                        "IFCBOOLEANCLIPPINGRESULT", ".DIFFERENCE.", solid, step.add("IFCHALFSPACESOLID", plane, ".F."));
                type = "Clipping";
            }
        }
        return body(type, solid);
    }

    private String extrusion(Prism prism) {
        Vec x = prism.u().unit();
        Vec z = prism.u().cross(prism.v()).unit();
        Vec y = z.cross(x);
        List<String> corners = new ArrayList<>();
        for (int i = 0; i < prism.outline().length; i += 2) {
            Vec corner = prism.at(prism.outline()[i], prism.outline()[i + 1], 0);
            corners.add(step.point(corner.dot(x), corner.dot(y)));
        }
        corners.add(corners.get(0));
        String profile =
                step.add("IFCARBITRARYCLOSEDPROFILEDEF", ".AREA.,$", step.add("IFCPOLYLINE", Step.list(corners)));
        String way = step.direction(
                new Vec(prism.w().dot(x), prism.w().dot(y), prism.w().dot(z)));
        String position = step.axes(prism.at(0, 0, prism.from()), z, x);
        return step.add("IFCEXTRUDEDAREASOLID", profile, position, way, step.length(prism.to() - prism.from()));
    }

    private String faceted(ElementDraft<?> element) {
        boolean triangles = step.export.form() == Export.Form.TRIANGULATED;
        List<Shell.Face> faces = Shell.of(element.body(), element.cuts(), triangles);
        return triangles && !step.isIfc2x3() ? body("Tessellation", faceSet(faces)) : body("Brep", brep(faces));
    }

    private String brep(List<Shell.Face> faces) {
        Map<Vec, String> points = new HashMap<>();
        List<String> written = new ArrayList<>();
        for (Shell.Face face : faces) {
            List<String> bounds = new ArrayList<>();
            for (List<Vec> loop : face.loops()) {
                List<String> corners = loop.stream()
                        .map(corner -> points.computeIfAbsent(corner, step::point))
                        .toList();
                String entity = bounds.isEmpty() ? "IFCFACEOUTERBOUND" : "IFCFACEBOUND";
                bounds.add(step.add(entity, step.add("IFCPOLYLOOP", Step.list(corners)), ".T."));
            }
            written.add(step.add("IFCFACE", Step.list(bounds)));
        }
        return step.add("IFCFACETEDBREP", step.add("IFCCLOSEDSHELL", Step.list(written)));
    }

    private String faceSet(List<Shell.Face> faces) {
        Map<String, String> numbers = new LinkedHashMap<>();
        List<String> triangles = new ArrayList<>();
        for (Shell.Face face : faces) {
            List<String> corners = new ArrayList<>();
            for (Vec corner : face.loops().get(0)) {
                corners.add(numbers.computeIfAbsent(
                        step.coordinates(corner), unused -> String.valueOf(numbers.size() + 1)));
            }
            triangles.add(Step.list(corners));
        }
        String tags = step.export.schema() == Export.Schema.IFC4X3 ? "$" : "";
        String points = step.add("IFCCARTESIANPOINTLIST3D", Step.list(numbers.keySet()), tags);
        return step.add("IFCTRIANGULATEDFACESET", points, "$,.T.", Step.list(triangles), "$");
    }

    private String body(String type, String item) {
        return step.add("IFCSHAPEREPRESENTATION", bodyContext, "'Body'", Step.text(type), "(" + item + ")");
    }

    private String shape(String... representations) {
        return step.add("IFCPRODUCTDEFINITIONSHAPE", "$,$", Step.list(List.of(representations)));
    }

    private String subContext(String name, String parent, String view) {
        return step.add(
                "IFCGEOMETRICREPRESENTATIONSUBCONTEXT", Step.text(name), "'Model',*,*,*,*", parent, "$", view, "$");
    }
}
