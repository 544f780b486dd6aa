package org.wallcheck.engine.result;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Slab;

/**
 * A slab, roof or stair, which is loaded but not designed.
 *
 * @param slab null, like the loads, if its body could not be read
 * @param cause why it could not be read
 */
public record SlabResult(
        Identity id,
        @Nullable Slab slab,
        @Nullable SlabLoads loads,
        List<Figure> figures,
        @Nullable Cause cause) {

    /** Takes the reason in the caller's own words. */
    public SlabResult(
            Identity id,
            @Nullable Slab slab,
            @Nullable SlabLoads loads,
            @Nullable String reason,
            List<Figure> figures) {
        this(id, slab, loads, figures, reason == null ? null : Cause.given(reason));
    }

    /** Returns the cause in English. */
    public @Nullable String reason() {
        return cause == null ? null : cause.text();
    }
}
