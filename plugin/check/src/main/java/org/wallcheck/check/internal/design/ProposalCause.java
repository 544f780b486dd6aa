package org.wallcheck.check.internal.design;

import java.util.List;
import java.util.Map;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Resolution;

/** The words of a proposal. */
enum ProposalCause implements Cause.Kind {
    HEADER,
    TYPE,
    PART,
    FEW_WALLS,
    SLABS,
    SPAN,
    TIED,
    BUILDING,
    BRACING,
    ANY_MATERIAL,
    MASONRY,
    CAST,
    CHANGES,
    CHOOSING,
    TURNING,
    CASTING,
    PROVING,
    COMPARING,
    MASONRY_OF;

    @Override
    public String area() {
        return "proposal";
    }

    /** Returns the words that the catalogue has under a setting's name. */
    static Cause named(String key) {
        return new Cause(HEADER.area() + "." + key.replace('_', '-'), List.of(), Map.of(), Resolution.NONE);
    }
}
