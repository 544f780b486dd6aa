package org.wallcheck.check.internal.design;

import java.util.List;
import org.wallcheck.check.WallcheckException;
import org.wallcheck.check.internal.mapping.Mapped;
import org.wallcheck.check.internal.run.Checked;
import org.wallcheck.check.internal.settings.Rule;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.model.Cause;

/** Models that have been read, to be checked with further rules laid over the user's settings. */
public interface Checker {
    Basis basis();

    Mapped map(List<Rule> further) throws WallcheckException;

    Checked check(List<Rule> further) throws WallcheckException;

    /** Tells what is being done, and how much of the whole lies behind. */
    void tell(Cause step, double share);
}
