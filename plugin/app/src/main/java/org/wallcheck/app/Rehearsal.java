package org.wallcheck.app;

import java.io.File;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/**
 * The run from which the launcher records its class data. It first loads the classes that other models need than the
 * one it checks, since reading and verifying them from the jars would cost each of those checks some tenths of a second.
 */
final class Rehearsal {
    private static final List<String> PACKAGES = List.of(
            "org/wallcheck/engine/",
            "org/wallcheck/ifc/",
            "org/wallcheck/check/",
            "org/locationtech/jts/algorithm/",
            "org/locationtech/jts/geom/",
            "org/locationtech/jts/index/",
            "org/locationtech/jts/noding/",
            "org/locationtech/jts/operation/",
            "org/locationtech/jts/edgegraph/",
            "org/locationtech/jts/simplify/");

    private Rehearsal() {}

    /** Takes the arguments of the command. */
    public static void main(String[] args) throws IOException, ClassNotFoundException {
        File folder = new File(System.getProperty("java.class.path")).getParentFile();
        for (File file : Objects.requireNonNull(
                Objects.requireNonNull(folder).listFiles((parent, name) -> name.endsWith(".jar")))) {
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
        Main.main(args);
    }
}
