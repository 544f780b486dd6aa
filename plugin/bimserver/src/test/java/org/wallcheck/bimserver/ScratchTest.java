package org.wallcheck.bimserver;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.wallcheck.bimserver.internal.revision.Scratch;

class ScratchTest {
    @Test
    void whatADeadProcessLeftGoesAndWhatALiveOneHoldsStays() throws Exception {
        Path dead = Files.createTempDirectory("wallcheck-bimserver-999999999-");
        Files.writeString(dead.resolve("model.ifc"), "x");
        try (Scratch first = Scratch.create();
                Scratch second = Scratch.create()) {
            assertThat(dead).doesNotExist();
            assertThat(first.path()).exists().isNotEqualTo(second.path());
        }
    }
}
