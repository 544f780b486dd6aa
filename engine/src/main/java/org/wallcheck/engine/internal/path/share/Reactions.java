package org.wallcheck.engine.internal.path.share;

import java.util.ArrayList;
import java.util.List;
import org.wallcheck.engine.internal.path.actions.Action;
import org.wallcheck.engine.internal.path.parts.Transfer;

/** What each bin of a cast floor's supports takes, while it is being worked out. Rows of kN go by {@link #ACTIONS}. */
final class Reactions {
    /** The actions that a floor bends under. Tracers go by the hand method, lest one faint echo of theirs reach every wall. */
    static final List<Action> ACTIONS = List.of(
            Action.PERMANENT, Action.IMPOSED, Action.SNOW, Action.REDUCIBLE, Action.ACCOMPANYING, Action.UPLIFT);

    /** The rows of the two actions under which contact is found. */
    static final int PERMANENT = 0;

    static final int IMPOSED = 1;

    /** What stands straight over the supports. */
    final double[][] above;

    /** The reactions to the floor's own load, and to what stands on it. */
    final double[][] own;

    /** What each bin gains or loses of the load from above, as the floor bends and lifts. */
    final double[][] shifted;

    /** What the worst pattern of imposed load adds. */
    final double[] gains;

    /** The reactions to 1 kN/m², which are the m² that they stand for. */
    final double[] areas;

    /** What the hand method must take over: for each piece, loads in kN, and parts of its area as kN of 1 kN/m². */
    final List<Transfer.Patch> loadsLeft = new ArrayList<>();

    final List<Transfer.Patch> areasLeft = new ArrayList<>();

    Reactions(int bins) {
        above = new double[ACTIONS.size()][bins];
        own = new double[ACTIONS.size()][bins];
        shifted = new double[ACTIONS.size()][bins];
        gains = new double[bins];
        areas = new double[bins];
    }
}
