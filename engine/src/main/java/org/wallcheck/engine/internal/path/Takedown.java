package org.wallcheck.engine.internal.path;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wallcheck.engine.internal.code.PeakPressure;
import org.wallcheck.engine.internal.demand.LoadPath;
import org.wallcheck.engine.internal.demand.Sections;
import org.wallcheck.engine.internal.path.brace.Brace;
import org.wallcheck.engine.internal.path.brace.Bracing;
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
import org.wallcheck.engine.internal.path.parts.Parts;
import org.wallcheck.engine.internal.path.restrain.Restrain;
import org.wallcheck.engine.internal.path.restrain.Restraint;
import org.wallcheck.engine.internal.path.share.Shares;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.model.Building;

/** Finds a building's load path and takes its loads down. */
public final class Takedown {
    private static final Logger LOG = LoggerFactory.getLogger(Takedown.class);

    private Takedown() {}

    public static LoadPath run(Building building, Basis basis, Sections sections) {
        LoadPath path = Extract.of(analyse(building, basis, sections));
        LOG.debug(
                "extract: {} findings, {} assumptions",
                path.findings().size(),
                path.assumptions().size());
        return path;
    }

    /** Runs every stage but the last. */
    public static Analysis analyse(Building building, Basis basis, Sections sections) {
        Layout layout = Classify.of(building, basis);
        Parts parts = layout.parts();
        LOG.debug(
                "classify: {} panels, {} decks, {} bars, {} flights",
                parts.panels().size(),
                parts.decks().size(),
                parts.bars().size(),
                parts.flights().size());
        Connections connections = Connect.of(layout);
        LOG.debug(
                "connect: {} panels bear",
                parts.panels().stream().filter(connections::bears).count());
        Restraint restraint = Restrain.of(connections, PeakPressure.onOuterWalls(basis, height(parts)));
        LOG.debug(
                "restrain: {} decks can hold walls",
                parts.decks().stream().filter(restraint::isHeld).count());
        Loads loads = Loading.of(connections, restraint, basis);
        LOG.debug("loading: {} kN/m² for partitions", loads.partitions());
        Shares shares = Shares.of(connections, restraint);
        LOG.debug(
                "share: {} decks span",
                parts.decks().stream().filter(deck -> shares.of(deck) != null).count());
        Carried carried = Carry.of(connections, restraint, loads, shares, sections);
        LOG.debug("carry: {}", carried.equilibrium());
        Bracing bracing = Brace.of(connections, restraint, carried, loads.levels(), basis);
        LOG.debug("brace: {} storeys", bracing.stability().storeys().size());
        return new Analysis(basis, connections, restraint, loads, shares, carried, bracing);
    }

    /** Returns the m from the ground to the top of the highest wall. */
    private static double height(Parts parts) {
        return parts.panels().stream()
                .mapToDouble(panel -> panel.top() - parts.groundAt(panel))
                .max()
                .orElse(0);
    }
}
