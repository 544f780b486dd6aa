package org.wallcheck.prelink;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;

/** Each form of lambda and method reference, as input for the test. */
public final class Forms implements Supplier<List<Object>> {
    private final List<Object> seen = new ArrayList<>();

    private interface Named {
        String name();

        default Supplier<String> loud() {
            return () -> name() + "!";
        }
    }

    private record Size(int width) {
        private Supplier<Supplier<Integer>> times(int factor) {
            return () -> () -> width * factor;
        }
    }

    @Override
    public List<Object> get() {
        references();
        conversions();
        long big = 1L << 40;
        double half = 0.5;
        DoubleSupplier wideCaptures = () -> big * half;
        seen.add(wideCaptures.getAsDouble());
        seen.add(new Size(3).times(4).get().get());
        Named named = () -> "pier";
        seen.add(named.loud().get());
        Supplier<String> serializable = (Supplier<String> & Serializable) () -> "kept";
        seen.add(serializable.get());
        return seen;
    }

    private void references() {
        Function<String, String> bound = "wall"::concat;
        seen.add(bound.apply("s"));
        BiFunction<List<String>, Integer, String> unbound = List::get;
        seen.add(unbound.apply(List.of("a", "b"), 1));
        Function<Integer, Size> constructor = Size::new;
        seen.add(constructor.apply(7).width());
        IntFunction<String[]> array = String[]::new;
        seen.add(array.apply(2).length);
        Consumer<Object> dropsResult = seen::add;
        dropsResult.accept("dropped");
        AtomicLong sum = new AtomicLong();
        LongConsumer dropsWideResult = sum::addAndGet;
        dropsWideResult.accept(5);
        seen.add(sum.get());
    }

    private void conversions() {
        IntToDoubleFunction widensArgument = Math::sqrt;
        seen.add(widensArgument.applyAsDouble(9));
        ToDoubleFunction<String> widensResult = String::length;
        seen.add(widensResult.applyAsDouble("four"));
        Function<Character, Double> unboxesWidensAndBoxes = Math::floor;
        seen.add(unboxesWidensAndBoxes.apply('A'));
        ToLongFunction<Integer> unboxesErasedResult = List.of(10, 20)::get;
        seen.add(unboxesErasedResult.applyAsLong(1));
    }
}
