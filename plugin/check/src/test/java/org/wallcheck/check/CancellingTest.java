package org.wallcheck.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.wallcheck.testkit.Samples;

class CancellingTest {
    @TempDir
    Path folder;

    private Request.Builder request() {
        return Request.builder().model(Input.of(Samples.values()[0].model())).outputFolder(folder);
    }

    @ParameterizedTest
    @EnumSource
    void aCheckStopsWithinTheStageInWhichItIsCancelled(Stage stage) {
        AtomicReference<Stage> now = new AtomicReference<>();
        AtomicInteger asked = new AtomicInteger();
        Request request = request()
                .progress(now::set)
                .cancelWhen(() -> now.get() == stage && asked.incrementAndGet() > 2)
                .build();

        assertThatThrownBy(() -> Wallcheck.check(request))
                .isInstanceOfSatisfying(
                        WallcheckException.class, e -> assertThat(e.isStopped()).isTrue())
                .hasMessage("The check was cancelled");
        assertThat(now.get()).isEqualTo(stage);
        assertThat(folder).isEmptyDirectory();
        assertThat(Thread.currentThread().isInterrupted()).isFalse();
    }

    @Test
    void aCheckThatRunsOutOfTimeNamesTheLimit() {
        assertThatThrownBy(
                        () -> Wallcheck.check(request().timeLimit(Duration.ZERO).build()))
                .hasMessageContaining("time limit of 0 ms");
    }

    @Test
    void anInterruptStopsItToo() {
        Request request =
                request().progress(stage -> Thread.currentThread().interrupt()).build();

        assertThatThrownBy(() -> Wallcheck.check(request)).hasMessage("The check was interrupted");
        assertThat(Thread.interrupted()).isTrue();
    }
}
