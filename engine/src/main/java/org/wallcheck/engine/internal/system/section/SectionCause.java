package org.wallcheck.engine.internal.system.section;

import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Resolution;

/** How a load or a recess misses or spoils a wall's core. */
public enum SectionCause implements Cause.Kind {
    OFF_THE_CORE,
    LINTEL_RECESSED;

    @Override
    public String area() {
        return "section";
    }

    @Override
    public Resolution resolution() {
        return Resolution.by(this == OFF_THE_CORE ? Resolution.Way.MODEL : Resolution.Way.ENGINEER);
    }
}
