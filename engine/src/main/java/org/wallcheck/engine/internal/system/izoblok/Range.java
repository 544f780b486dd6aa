package org.wallcheck.engine.internal.system.izoblok;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.wallcheck.engine.internal.demand.Floor;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.system.BlockPiers;
import org.wallcheck.engine.internal.system.Checks;
import org.wallcheck.engine.internal.system.Part;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Formula;
import org.wallcheck.engine.result.Status;

/** The range of the simplified procedures, 1.1. Beyond it the guideline demands a more detailed assessment. */
final class Range {
    private static final int MOST_STOREYS = 6;
    private static final double GREATEST_HEIGHT = 3.5;
    private static final double LONGEST_SPAN = 6;
    private static final double GREATEST_IMPOSED = 5;

    private final Basis basis;
    private final int storeys;
    private final boolean wideBays;

    private record Limit(double value, double allowed, String unit) {}

    /** Takes one part of a storey, in a building with so many storeys above the ground. */
    Range(Part part, int storeys, Basis basis) {
        this.basis = basis;
        this.storeys = storeys;
        // A two-way floor's span is its shorter one, so it is too long only if it is so in every direction.
        Map<Integer, Double> spans = new HashMap<>();
        for (Part.Run run : part.runs()) {
            floors(run.piers())
                    .filter(floor -> floor.twoWay() && !floor.cantilever())
                    .forEach(floor -> spans.merge(run.heading(), floor.span(), Math::max));
        }
        wideBays = spans.values().stream().allMatch(span -> span > LONGEST_SPAN + Block.ROUNDING);
    }

    boolean covers(Part.Run run) {
        return check(run).status() == Status.PASS;
    }

    /** Returns the check of the limit that one storey of a wall comes nearest to, or passes furthest. */
    Check check(Part.Run run) {
        List<Pier> piers = run.demand().piers().stream()
                .filter(pier -> pier.storey().equals(run.piers().get(0).storey()))
                .toList();
        double height = rounded(piers.stream().mapToDouble(Pier::height).max().orElse(0), GREATEST_HEIGHT);
        double imposed = floors(piers).mapToDouble(this::imposed).max().orElse(0);
        double span = rounded(
                piers.stream()
                        .flatMap(pier -> floors(List.of(pier)).filter(floor -> counts(pier, floor)))
                        .mapToDouble(Floor::span)
                        .max()
                        .orElse(0),
                LONGEST_SPAN);
        Limit worst = BlockPiers.worst(
                List.of(
                        new Limit(storeys, MOST_STOREYS, "storeys"),
                        new Limit(height, GREATEST_HEIGHT, "m"),
                        new Limit(span, LONGEST_SPAN, "m"),
                        new Limit(imposed, GREATEST_IMPOSED, "kN/m²")),
                limit -> limit.value / limit.allowed);
        Formula line = new Formula(
                "It has {0} of 6 storeys, {2} of 3.5 m clear height, {2} of 6 m span and {1} of 5 kN/m² imposed",
                storeys, height, span, imposed);
        Check check = Checks.limit(
                "range",
                "Range of the simplified design",
                Block.GUIDE + "1.1",
                worst.value,
                worst.allowed,
                worst.unit,
                List.of(line));
        if (check.status() == Status.PASS) {
            return check;
        }
        Cause cause = IzoblokCause.OUT_OF_RANGE
                .helpedBy(true)
                .with("storeys", storeys)
                .with("height", height)
                .with("span", span)
                .with("imposed", imposed);
        return Checks.as(Status.NOT_CHECKED, cause, check);
    }

    /** Returns a floor's imposed load in kN/m², without the allowance for partitions. */
    private double imposed(Floor floor) {
        Slab slab = floor.slab();
        double usual = slab.category() != null
                ? slab.category().imposed()
                : Objects.requireNonNullElse(basis.imposed(), basis.category().imposed());
        return Math.min(floor.area().imposed(), Objects.requireNonNullElse(slab.imposed(), usual));
    }

    /** The limit is on floors. A light roof that nobody uses may span further. */
    private boolean counts(Pier pier, Floor floor) {
        boolean lightRoof = pier.head() != Pier.Head.CONCRETE && floor.area().imposed() < 1;
        return !lightRoof && (wideBays || !floor.twoWay());
    }

    private static double rounded(double length, double limit) {
        return Math.abs(length - limit) <= Block.ROUNDING ? limit : length;
    }

    private static Stream<Floor> floors(List<Pier> piers) {
        return piers.stream()
                .flatMap(pier -> Stream.concat(Stream.ofNullable(pier.left()), Stream.ofNullable(pier.right())));
    }
}
