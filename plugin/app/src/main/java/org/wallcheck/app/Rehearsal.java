package org.wallcheck.app;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.wallcheck.app.internal.cli.Cli;

/**
 * The run from which the launcher records its class data. It first loads the classes that other models need than the
 * ones it checks, since reading and verifying them from the jars would cost each of those checks some tenths of a second.
 */
final class Rehearsal {
    private static final List<String> PACKAGES = List.of(
            "org/wallcheck/engine/",
            "org/wallcheck/ifc/",
            "org/wallcheck/work/",
            "org/wallcheck/check/",
            "org/wallcheck/app/Main",
            "org/locationtech/jts/algorithm/",
            "org/locationtech/jts/geom/",
            "org/locationtech/jts/index/",
            "org/locationtech/jts/noding/",
            "org/locationtech/jts/operation/",
            "org/locationtech/jts/edgegraph/",
            "org/locationtech/jts/simplify/");

    private static final List<String> SAMPLES = List.of("lammi-house", "izoblok-apartments", "precast-block");

    private Rehearsal() {}

    /** Takes the folder of the installation, and one for the outputs. */
    public static void main(String[] args) throws IOException, ClassNotFoundException {
        File libraries = new File(args[0], "lib");
        for (File file : Objects.requireNonNull(libraries.listFiles((parent, name) -> name.endsWith(".jar")))) {
            try (JarFile jar = new JarFile(file)) {
                for (JarEntry entry : Collections.list(jar.entries())) {
                    String name = entry.getName();
                    if (name.endsWith(".class") && PACKAGES.stream().anyMatch(name::startsWith)) {
                        Class.forName(
                                name.substring(0, name.length() - ".class".length())
                                        .replace('/', '.'),
                                false,
                                Rehearsal.class.getClassLoader());
                    }
                }
            }
        }
        // Java's own classes are recorded only if they are used, so the samples are checked with settings and without.
        PrintWriter silence = new PrintWriter(Writer.nullWriter());
        List<String> models = new ArrayList<>();
        for (String sample : SAMPLES) {
            String path = Path.of(args[0], "ifc-samples", sample).toString();
            Cli.run(check(args[1], List.of(path + ".ifc", "--config", path + ".toml")), silence, silence);
            models.add(path + ".ifc");
        }
        Cli.run(check(args[1], models), silence, silence);
    }

    private static String[] check(String out, List<String> more) {
        List<String> arguments = new ArrayList<>(List.of("check", "--geometry", "builtin", "--out", out));
        arguments.addAll(more);
        return arguments.toArray(new String[0]);
    }
}
