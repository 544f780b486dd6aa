package org.wallcheck.engine.internal.path.extract;

import org.wallcheck.engine.internal.path.brace.Bracing;
import org.wallcheck.engine.internal.path.carry.Carried;
import org.wallcheck.engine.internal.path.connect.Connections;
import org.wallcheck.engine.internal.path.loading.Loads;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.internal.path.parts.Parts;
import org.wallcheck.engine.internal.path.restrain.Restraint;
import org.wallcheck.engine.internal.path.share.Shares;
import org.wallcheck.engine.model.Basis;

/** What the stages before the last have returned. */
public record Analysis(
        Basis basis,
        Connections connections,
        Restraint restraint,
        Loads loads,
        Shares shares,
        Carried carried,
        Bracing bracing) {

    public Parts parts() {
        return connections.parts();
    }

    String storeyOf(Panel panel) {
        return loads.levels().name(loads.levels().ofFoot(panel.bottom()));
    }
}
