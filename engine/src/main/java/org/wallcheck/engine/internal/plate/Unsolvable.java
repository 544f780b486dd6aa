package org.wallcheck.engine.internal.plate;

/** Says that a plate has no state of equilibrium, or that none can be found. */
public final class Unsolvable extends Exception {
    private static final long serialVersionUID = 1;

    /** What stands in the way. */
    public enum Why {
        /** The supports that it presses on lie in one line, or its load lies outside them all. */
        TIPS,
        /** It lifts off and settles back by turns. */
        RESTLESS,
        /** Its grid would take too much memory. */
        TOO_LARGE
    }

    private final Why why;

    Unsolvable(Why why) {
        super(why.name(), null, false, false);
        this.why = why;
    }

    public Why why() {
        return why;
    }
}
