package org.wallcheck.bimserver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.wallcheck.bimserver.internal.revision.Parameters;

class TimeLimitTest {
    @Test
    void theLimitIsStoredAndOlderConfigurationsGetTheUsualOne() {
        var stored = new Parameters(new byte[0], "", "2.1", false, 45).stored();
        assertThat(Parameters.of(stored).timeLimit()).isEqualTo(45);

        stored.getParameters().removeIf(parameter -> parameter.getName().equals("timeLimit"));
        assertThat(Parameters.of(stored).timeLimit()).isEqualTo(600);
    }

    @Test
    void noTimeAtAllIsRefused() {
        assertThatThrownBy(new Parameters(new byte[0], "", "2.1", false, 0)::request)
                .hasMessageContaining("1 second or more");
    }
}
