package org.wallcheck.engine.result;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.model.Extent;

/**
 * A pier or a lintel.
 *
 * @param id such as P1 or L2, unique in its wall
 * @param opening the GlobalId of the opening under a lintel, where the model names one
 * @param baseLoad kN: at a pier's foot, or the sum of a lintel's reactions
 */
public record Member(
        String id,
        Kind kind,
        String storey,
        Extent extent,
        @Nullable String opening,
        Load baseLoad,
        Status status,
        @Nullable String reason,
        @Nullable Double utilisation,
        List<Check> checks,
        List<Figure> figures,
        @Nullable Fix fix) {

    /** A pier is the wall between openings or ends, over one storey. */
    public enum Kind {
        PIER,
        LINTEL
    }
}
