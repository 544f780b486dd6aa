package org.wallcheck.engine.internal.path.loading;

import java.util.Map;
import java.util.Objects;
import org.wallcheck.engine.internal.path.parts.Part;

/** The loads on every part. */
public final class Loads {
    private final Map<Part, PartLoad> parts;
    private final Levels levels;
    private final double partitions;

    Loads(Map<Part, PartLoad> parts, Levels levels, double partitions) {
        this.parts = parts;
        this.levels = levels;
        this.partitions = partitions;
    }

    public PartLoad on(Part part) {
        return Objects.requireNonNull(parts.get(part));
    }

    public Levels levels() {
        return levels;
    }

    /** Returns the allowance for partitions, in kN/m², on floors whose own settings give none. */
    public double partitions() {
        return partitions;
    }
}
