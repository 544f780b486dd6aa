package org.wallcheck.ifc;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** A model written entity by entity. An entity in braces is written on its own line and referred to. */
public final class Sketch {
    public static final String METRE = "{IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.)}";
    public static final String UP = "{IFCDIRECTION((0,0,1))}";
    public static final ReadOptions BUILTIN = new ReadOptions(ReadOptions.Geometry.BUILTIN, null);

    private final List<String> lines = new ArrayList<>();
    private final String schema;
    private int guids;

    public Sketch() {
        this("IFC4", METRE);
    }

    public Sketch(String schema, String units) {
        this.schema = schema;
        add("IFCPROJECT(GUID,$,'Project',$,$,$,$,$,{IFCUNITASSIGNMENT((%s))})", units);
    }

    /** Adds an entity, with a new GlobalId for the word GUID, and returns its reference. */
    public String add(String format, Object... values) {
        String entity = String.format(Locale.ROOT, format, values);
        for (int close = entity.indexOf('}'); close >= 0; close = entity.indexOf('}')) {
            int open = entity.lastIndexOf('{', close);
            entity = entity.substring(0, open) + line(entity.substring(open + 1, close)) + entity.substring(close + 1);
        }
        return line(entity);
    }

    private String line(String entity) {
        String reference = next(0);
        String guid = entity.contains("GUID") ? String.format(Locale.ROOT, "'%022d'", ++guids) : "";
        lines.add(reference + "=" + entity.replace("GUID", guid) + ";");
        return reference;
    }

    /** Returns the reference that an entity will get after this many others. */
    public String next(int after) {
        return "#" + (lines.size() + 1 + after);
    }

    public static String point(double... xyz) {
        return "{IFCCARTESIANPOINT(" + list(xyz) + ")}";
    }

    public static String direction(double... xyz) {
        return "{IFCDIRECTION(" + list(xyz) + ")}";
    }

    public static String list(double... numbers) {
        return Arrays.stream(numbers).mapToObj(Double::toString).collect(Collectors.joining(",", "(", ")"));
    }

    public static String at(double x, double y, double z) {
        return "{IFCAXIS2PLACEMENT3D(" + point(x, y, z) + ",$,$)}";
    }

    public static String polyline(double... xy) {
        return IntStream.range(0, xy.length / 2)
                .mapToObj(i -> point(xy[2 * i], xy[2 * i + 1]))
                .collect(Collectors.joining(",", "{IFCPOLYLINE((", "))}"));
    }

    public static String box(double x, double y, double z, double dx, double dy, double dz) {
        return "{IFCBLOCK(" + at(x, y, z) + "," + dx + "," + dy + "," + dz + ")}";
    }

    public static String extrusion(String profile, double depth) {
        return "{IFCEXTRUDEDAREASOLID({" + profile + "},$," + UP + "," + depth + ")}";
    }

    public static String body(String items) {
        return "{IFCSHAPEREPRESENTATION($,'Body',$,(" + items + "))}";
    }

    public String product(String type, String name, String placement, String items) {
        String shape = items.isEmpty() ? "$" : "{IFCPRODUCTDEFINITIONSHAPE($,$,(" + body(items) + "))}";
        return add("%s(GUID,$,'%s',$,$,%s,%s,$,$)", type, name, placement, shape);
    }

    public String wall(String name, String items) {
        return product("IFCWALL", name, "$", items);
    }

    public void opening(String host, String placement, String items) {
        add("IFCRELVOIDSELEMENT(GUID,$,$,$,%s,%s)", host, product("IFCOPENINGELEMENT", "Opening", placement, items));
    }

    public String text() {
        return "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\nFILE_SCHEMA(('" + schema
                + "'));\nENDSEC;\nDATA;\n" + String.join("\n", lines) + "\nENDSEC;\nEND-ISO-10303-21;\n";
    }

    public IfcModel read() throws IfcException {
        return read(text());
    }

    public static IfcModel read(String text) throws IfcException {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    public static IfcModel read(byte[] bytes) throws IfcException {
        return IfcReader.read(new IfcSource("model.ifc", bytes), BUILTIN);
    }

    /** Returns the body of a wall that is made of these items. */
    public static IfcBody solid(String items) throws IfcException {
        Sketch sketch = new Sketch();
        sketch.wall("Wall", items);
        return sketch.read().elements().get(0).body();
    }

    public static IfcElement named(IfcModel model, String name) {
        return model.elements().stream()
                .filter(element -> element.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    public static byte[] resource(String name) throws IOException {
        try (InputStream in = Sketch.class.getResourceAsStream(name)) {
            return in.readAllBytes();
        }
    }

    /** Returns how many times a mesh winds around a point, from the solid angles of its triangles. */
    public static double winding(Mesh mesh, Vector3D point) {
        double sum = 0;
        for (int i = 0; i < mesh.triangles().length; i += 3) {
            Vector3D[] to = new Vector3D[3];
            for (int corner = 0; corner < 3; corner++) {
                int offset = 3 * mesh.triangles()[i + corner];
                to[corner] = point.directionTo(Vector3D.of(Arrays.copyOfRange(mesh.points(), offset, offset + 3)));
            }
            double dots = to[0].dot(to[1]) + to[1].dot(to[2]) + to[2].dot(to[0]);
            sum += 2 * Math.atan2(to[0].dot(to[1].cross(to[2])), 1 + dots);
        }
        return sum / (4 * Math.PI);
    }
}
