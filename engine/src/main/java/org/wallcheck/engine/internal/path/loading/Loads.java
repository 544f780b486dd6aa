package org.wallcheck.engine.internal.path.loading;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.wallcheck.engine.internal.path.parts.Part;
import org.wallcheck.engine.internal.path.parts.Transfer;

/** The loads on every part. */
public final class Loads {
    private final Map<Part, PartLoad> parts;
    private final Levels levels;
    private final double partitions;
    private final List<Transfer.Patch> drifts;

    Loads(Map<Part, PartLoad> parts, Levels levels, double partitions, List<Transfer.Patch> drifts) {
        this.drifts = drifts;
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

    /** Returns the drifted snow, which is among the patches of its decks too. */
    public List<Transfer.Patch> drifts() {
        return drifts;
    }
}
