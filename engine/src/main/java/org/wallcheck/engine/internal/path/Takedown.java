package org.wallcheck.engine.internal.path;

import org.wallcheck.engine.internal.demand.LoadPath;
import org.wallcheck.engine.internal.path.carry.Carried;
import org.wallcheck.engine.internal.path.carry.Carry;
import org.wallcheck.engine.internal.path.classify.Classify;
import org.wallcheck.engine.internal.path.classify.Layout;
import org.wallcheck.engine.internal.path.connect.Connect;
import org.wallcheck.engine.internal.path.connect.Connections;
import org.wallcheck.engine.internal.path.extract.Analysis;
import org.wallcheck.engine.internal.path.extract.Extract;
import org.wallcheck.engine.internal.path.loading.Loading;
import org.wallcheck.engine.internal.path.loading.Loads;
import org.wallcheck.engine.internal.path.restrain.Restrain;
import org.wallcheck.engine.internal.path.restrain.Restraint;
import org.wallcheck.engine.internal.path.share.Shares;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.model.Building;

/** Finds a building's load path and takes its loads down. */
public final class Takedown {
    private Takedown() {}

    public static LoadPath run(Building building, Basis basis) {
        return Extract.of(analyse(building, basis));
    }

    /** Runs every stage but the last. */
    public static Analysis analyse(Building building, Basis basis) {
        Layout layout = Classify.of(building, basis);
        Connections connections = Connect.of(layout);
        Restraint restraint = Restrain.of(connections, basis.wind());
        Loads loads = Loading.of(connections, restraint, basis);
        Shares shares = Shares.of(connections, restraint);
        Carried carried = Carry.of(connections, restraint, loads, shares);
        return new Analysis(basis, connections, restraint, loads, shares, carried);
    }
}
