package org.wallcheck.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CoresTest {
    private static List<Integer> upTo(int count) {
        return IntStream.range(0, count).boxed().toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 129, 10_001})
    void resultsKeepTheOrderOfTheItems(int count) {
        List<Integer> items = upTo(count);
        assertThat(Cores.map(items, item -> 2 * item))
                .isEqualTo(items.stream().map(item -> 2 * item).toList());
        assertThat(Cores.filter(items, item -> item % 3 == 0))
                .isEqualTo(items.stream().filter(item -> item % 3 == 0).toList());
    }

    @Test
    void workWithinWorkIsDoneOnce() {
        AtomicInteger done = new AtomicInteger();
        Supplier<Integer> result = Cores.beside(() -> {
            Cores.each(upTo(50), outer -> Cores.each(upTo(40), inner -> done.incrementAndGet()));
            return done.get();
        });
        assertThat(result.get()).isEqualTo(2000);
        assertThat(result.get()).isEqualTo(2000);
    }

    @Test
    void aFailureReachesTheCallerWithNoThreadStillAtWork() {
        AtomicInteger busy = new AtomicInteger();
        assertThatThrownBy(() -> Cores.each(upTo(10_000), item -> {
                    if (item == 5000) {
                        throw new OutOfMemoryError("full");
                    }
                    busy.incrementAndGet();
                    Thread.yield();
                    busy.decrementAndGet();
                }))
                .isInstanceOf(OutOfMemoryError.class)
                .hasMessage("full");
        assertThat(busy).hasValue(0);
        assertThatThrownBy(Cores.beside(() -> upTo(0).get(0))::get).isInstanceOf(IndexOutOfBoundsException.class);
    }
}
