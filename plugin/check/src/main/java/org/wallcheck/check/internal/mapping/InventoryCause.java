package org.wallcheck.check.internal.mapping;

import org.wallcheck.engine.model.Cause;

/** Why a product is counted, covered by an allowance, bounded or left out. */
public enum InventoryCause implements Cause.Kind {
    STRUCTURE(Treatment.COUNTED),
    BY_SHAPE(Treatment.COUNTED),
    BY_SETTINGS(Treatment.COUNTED),
    PLANK(Treatment.COUNTED),
    WEIGHT(Treatment.COUNTED),
    PIECE(Treatment.COUNTED),
    MEMBERS(Treatment.COUNTED),
    COPY(Treatment.COUNTED),
    DIVIDED(Treatment.COUNTED),
    CONTENTS(Treatment.ALLOWANCE),
    SERVICES(Treatment.ALLOWANCE),
    FITTING(Treatment.ALLOWANCE),
    FIXING(Treatment.ALLOWANCE),
    LIGHT_BY_NAME(Treatment.ALLOWANCE),
    LIGHT_BY_SETTINGS(Treatment.ALLOWANCE),
    UNKNOWN_MATERIAL(Treatment.BOUNDED),
    UNKNOWN_WEIGHT(Treatment.BOUNDED),
    UNREAD(Treatment.BOUNDED),
    GONE(Treatment.LEFT_OUT),
    EXCLUDED(Treatment.LEFT_OUT),
    SITE(Treatment.LEFT_OUT),
    VOID(Treatment.LEFT_OUT),
    NOT_A_THING(Treatment.LEFT_OUT),
    NO_BODY(Treatment.LEFT_OUT);

    /** What becomes of a product's weight. */
    public enum Treatment implements Cause.Kind {
        COUNTED,
        ALLOWANCE,
        BOUNDED,
        LEFT_OUT;

        @Override
        public String area() {
            return "inventory";
        }
    }

    private final Treatment treatment;

    InventoryCause(Treatment treatment) {
        this.treatment = treatment;
    }

    public Treatment treatment() {
        return treatment;
    }

    @Override
    public String area() {
        return "inventory";
    }
}
