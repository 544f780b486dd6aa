package org.wallcheck.prelink;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PrelinkTest {
    private static final List<Object> EXPECTED =
            List.of("walls", "b", 7, 2, "dropped", 5L, 3.0, 4.0, 65.0, 20L, Math.pow(2, 39), 12, "pier!", "kept");

    @TempDir
    Path root;

    private Path folder;

    @BeforeEach
    void copyTheCompiledForms() throws Exception {
        folder = Files.createDirectories(root.resolve("org/wallcheck/prelink"));
        Path compiled = Path.of(Forms.class.getResource("Forms.class").toURI()).getParent();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(compiled, "Forms*.class")) {
            for (Path file : files) {
                Files.copy(file, folder.resolve(file.getFileName()), StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }

    @Test
    void everyFormMeansWhatItDidBefore() throws Exception {
        assertThat(new Forms().get()).isEqualTo(EXPECTED);

        Map<String, String> classes = prelink();

        assertThat(runForms()).isEqualTo(EXPECTED);
        assertThat(classes.get("Forms$Size.class")).doesNotContain("LambdaMetafactory");
        assertThat(classes.get("Forms.class")).doesNotContain("metafactory").contains("altMetafactory");
    }

    @Test
    void aSecondRunChangesNothing() throws Exception {
        assertThat(prelink()).isEqualTo(prelink());
    }

    @Test
    void classesOfAnEarlierBuildAreRenewedOrRemoved() throws Exception {
        Map<String, String> first = prelink();
        copyTheCompiledForms();
        assertThat(prelink()).isEqualTo(first);

        for (String name : first.keySet()) {
            if (!name.contains("$$")) {
                Files.delete(folder.resolve(name));
            }
        }
        assertThat(prelink()).isEmpty();
    }

    private Map<String, String> prelink() throws IOException {
        Prelink.main(new String[] {root.toString()});
        Map<String, String> classes = new TreeMap<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
            for (Path file : files) {
                classes.put(file.getFileName().toString(), Files.readString(file, ISO_8859_1));
            }
        }
        return classes;
    }

    private Object runForms() throws Exception {
        try (URLClassLoader alone = new URLClassLoader(new URL[] {root.toUri().toURL()}, null)) {
            Object forms =
                    alone.loadClass(Forms.class.getName()).getConstructor().newInstance();
            return ((Supplier<?>) forms).get();
        }
    }
}
