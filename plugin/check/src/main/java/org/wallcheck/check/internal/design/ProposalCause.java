package org.wallcheck.check.internal.design;

import org.wallcheck.engine.model.Cause;

/** The words of a proposal. */
enum ProposalCause implements Cause.Kind {
    HEADER,
    TYPE,
    PART,
    FEW_WALLS,
    SLABS,
    SPAN,
    TIED,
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
}
