package org.wallcheck.ifcopenshell.internal.host;

import java.util.Base64;
import java.util.Optional;
import java.util.regex.Pattern;

/** Opens the model, and answers each entity number that it hears with a mesh or a problem. */
public final class Host {
    public static final String MODEL = "model.ifc";
    public static final String READY = "ready";
    public static final String MESH = "mesh ";
    public static final String PROBLEM = "problem ";

    private static final int LONGEST_PROBLEM = 200;

    /** The log's errors, and the lesser messages with which the kernel gives up on a cut. */
    private static final Pattern LOSS =
            Pattern.compile("(?i)^\\[error]|Invalid operands|Opening subtraction failed|Failed to process boolean");

    private final PyObject ifcopenshell;
    private final PyObject geom;
    private final PyObject settings;
    private final PyObject model;

    /** These four objects live as long as the process. */
    private Host(Python python) {
        ifcopenshell = python.module("ifcopenshell");
        geom = python.module("ifcopenshell.geom");
        settings = geom.call("settings");
        settings.call("set", "use-world-coords", true).close();
        settings.call("set", "reorient-shells", true).close();
        model = ifcopenshell.call("open", MODEL);
    }

    /** Takes the path of libpython. */
    public static void main(String[] args) {
        Host host;
        try {
            host = new Host(new Python(args[0]));
        } catch (Python.Failure | LinkageError e) {
            Bootstrap.say(problem(String.valueOf(e.getMessage())));
            return;
        }
        Bootstrap.say(READY);
        for (String request = Bootstrap.hear(); request != null; request = Bootstrap.hear()) {
            Bootstrap.say(host.answer(Integer.parseInt(request)));
        }
    }

    private String answer(int entity) {
        takeErrors();
        try (PyObject product = model.call("by_id", entity);
                PyObject shape = geom.call("create_shape", settings, product);
                PyObject mesh = shape.get("geometry");
                PyObject points = mesh.get("verts_buffer");
                PyObject triangles = mesh.get("faces_buffer")) {
            // The kernel leaves out an item or an opening that fails and only logs it. Such a body is not the
            // element's.
            Base64.Encoder base64 = Base64.getEncoder();
            return takeErrors()
                    .map(Host::problem)
                    .orElseGet(() -> MESH + base64.encodeToString(points.bytes()) + " "
                            + base64.encodeToString(triangles.bytes()));
        } catch (Python.Failure e) {
            return problem(takeErrors().orElse(String.valueOf(e.getMessage())));
        }
    }

    /** Empties the kernel's log and returns its first error, without the bracketed tags and time. */
    private Optional<String> takeErrors() {
        try (PyObject log = ifcopenshell.call("get_log")) {
            return log.text()
                    .lines()
                    .filter(line -> LOSS.matcher(line).find())
                    .findFirst()
                    .map(line -> line.replaceFirst("^(\\[[^]]*]\\s*|\\{[^}]*}\\s*)+", ""));
        }
    }

    private static String problem(String message) {
        String line = message.lines().findFirst().orElse("no reason given");
        return PROBLEM + line.substring(0, Math.min(line.length(), LONGEST_PROBLEM));
    }
}
