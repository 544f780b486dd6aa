package org.wallcheck.check.internal.design;

import java.util.List;
import org.wallcheck.check.WallcheckException;
import org.wallcheck.check.internal.mapping.Mapped;
import org.wallcheck.check.internal.run.Checked;
import org.wallcheck.check.internal.settings.Rule;
import org.wallcheck.check.internal.settings.Settings;
import org.wallcheck.engine.model.Cause;

/** Models that have been read, to be checked with further settings laid over the user's. */
public interface Checker {
    /** Reads a design as a user's settings would be read, so that the proof is of what is written. */
    Settings settings(List<Rule> beneath, String design) throws WallcheckException;

    Mapped map(Settings settings) throws WallcheckException;

    Checked check(Settings settings) throws WallcheckException;

    /** Tells what is being done, and how much of the whole lies behind. */
    void tell(Cause step, double share);
}
