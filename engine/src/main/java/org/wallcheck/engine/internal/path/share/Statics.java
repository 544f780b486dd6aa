package org.wallcheck.engine.internal.path.share;

/** Reactions of a single span. */
public final class Statics {
    private Statics() {}

    /**
     * Returns the share of a point load that the far support takes: by the lever rule, or as a propped cantilever where
     * just one end is continuous.
     *
     * @param position from 0 at the near support to 1 at the far one
     */
    public static double farShare(double position, boolean nearContinuous, boolean farContinuous) {
        if (nearContinuous == farContinuous) {
            return position;
        }
        return farContinuous ? fixedEndShare(position) : 1 - fixedEndShare(1 - position);
    }

    private static double fixedEndShare(double fromPinned) {
        return fromPinned * (3 - fromPinned * fromPinned) / 2;
    }
}
