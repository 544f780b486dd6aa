package org.wallcheck.check.internal.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wallcheck.check.WallcheckException;
import org.wallcheck.work.Cancellation;

class OutputSetTest {
    @TempDir
    Path folder;

    private final OutputSet outputs = new OutputSet();

    @BeforeEach
    void anEarlierOutputIsToBeReplaced() throws IOException {
        Files.writeString(folder.resolve("a"), "old");
        outputs.add(folder.resolve("a"), out -> out.write('n'));
        outputs.add(folder.resolve("b"), out -> out.write('n'));
    }

    @Test
    void allAreReplacedAndNothingElseIsLeft() throws WallcheckException {
        outputs.write();
        assertThat(folder.resolve("a")).hasContent("n");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a", "b");
    }

    @Test
    void aFullDiskLeavesTheEarlierOutputs() {
        outputs.add(folder.resolve("c"), out -> {
            out.write(new byte[100_000]);
            throw new IOException("No space left on device");
        });
        assertThatThrownBy(outputs::write)
                .isInstanceOf(WallcheckException.class)
                .hasMessageEndingWith("c: No space left on device");
        assertUntouched("a");
    }

    @Test
    void aFailedRenameUndoesThoseBeforeIt() throws IOException {
        Files.createDirectories(folder.resolve("c/in-the-way"));
        outputs.add(folder.resolve("c"), out -> out.write('n'));
        assertThatThrownBy(outputs::write).isInstanceOf(WallcheckException.class);
        assertUntouched("a", "c");
    }

    @Test
    void anInterruptLeavesTheEarlierOutputs() {
        Thread caller = Thread.currentThread();
        outputs.add(folder.resolve("c"), out -> {
            caller.interrupt();
            while (true) {
                Cancellation.checkpoint();
                LockSupport.parkNanos(1_000_000);
            }
        });
        assertThatThrownBy(outputs::write).hasMessage("The check was interrupted");
        assertThat(Thread.interrupted()).isTrue();
        assertUntouched("a");
    }

    @Test
    void whatAKilledRunLeftIsClearedAndWhatALiveOneHoldsIsNot() throws Exception {
        for (String name : List.of("dead-0", "dead-lock", "unclaimed-1-old", "live-0", "live-lock")) {
            Files.writeString(folder.resolve(".wallcheck-" + name + ".tmp"), "x");
        }
        try (FileChannel live =
                FileChannel.open(folder.resolve(".wallcheck-live-lock.tmp"), StandardOpenOption.WRITE)) {
            assertThat(live.lock().isValid()).isTrue();
            outputs.write();
        }
        assertThat(folder.toFile().list())
                .filteredOn(name -> name.endsWith(".tmp"))
                .containsExactlyInAnyOrder(".wallcheck-live-0.tmp", ".wallcheck-live-lock.tmp");
    }

    private void assertUntouched(String... names) {
        assertThat(folder.resolve("a")).hasContent("old");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder(names);
    }
}
