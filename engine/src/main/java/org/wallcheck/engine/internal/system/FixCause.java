package org.wallcheck.engine.internal.system;

import org.wallcheck.engine.model.Cause;

/** The changes that a fix is made of. */
public enum FixCause implements Cause.Kind {
    THICKER,
    WIDER,
    WIDER_TO,
    DEEPER,
    BLOCK,
    MASONRY_STRENGTH,
    CONCRETE_CLASS,
    CAST_IN,
    HELD_HEAD,
    RING_BEAMS,
    TIED_BACK,
    TIE_DOWN,
    WIND_POSTS,
    TWO_WAY,
    TWO_WAY_WITH_BARS,
    PADSTONE,
    CENTRING_STRIP,
    FILLED_PERPENDS,
    LINTEL_BEARING,
    SURVEYED,
    PRESSURE_GROUT,
    CAST_RING_BEAM,
    CHASES,
    UPRIGHT_BARS,
    LEAF_BARS,
    HORIZONTAL_BARS,
    STARTER_BARS,
    RING_BEAM_BARS,
    LINTEL_BARS,
    BARS_IN_LINTELS,
    LINKS,
    STIRRUPS,
    RIBS_CUT_OUT,
    COMPOSITE,
    STRONGER_SUPPORTS,
    LINTELS_DESIGNED,
    TOGETHER,
    AT_MEMBERS,
    UNDER_LINTEL,
    GRADE,
    WITH_GRADE,
    NONE;

    @Override
    public String area() {
        return "fix";
    }

    /** Returns the change to a setting's value. */
    public Cause to(Object value) {
        return cause().with("value", value);
    }

    /** Returns the change of a size, which is given in m. */
    public Cause of(double metres) {
        return cause().with("mm", Math.round(1000 * metres));
    }
}
