package org.wallcheck.ifcopenshell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wallcheck.ifcopenshell.internal.Interpreter;
import org.wallcheck.ifcopenshell.internal.Pythons;
import org.wallcheck.testkit.PythonTools;

class InstallerTest {
    @Test
    void installsAPrivateKernelAndKeepsItOnASecondRun(@TempDir Path home) throws IOException {
        Path folder = home.resolve("with a space");
        Path python = Installer.install(folder, PythonTools.python(), line -> {});
        Interpreter found = Pythons.find(python.toString());
        assertThat(found.path()).contains(folder.toString()).doesNotContain(".venv");

        List<String> steps = new ArrayList<>();
        assertThat(Installer.install(folder, null, steps::add)).isEqualTo(python);
        assertThat(steps).noneMatch(step -> step.startsWith("Making"));
    }

    @Test
    void aMissingPythonIsNamed(@TempDir Path home) {
        assertThatThrownBy(() -> Installer.install(home, "no-such-python", line -> {}))
                .hasMessageContainingAll("needs Python 3.10", "no-such-python");
    }

    @Test
    void usersGetTheVersionThatIsTested() {
        assertThat(Path.of(System.getProperty("wallcheck.root"), ".ci", "requirements.txt"))
                .content()
                .contains(Installer.REQUIREMENT + "\n");
    }
}
