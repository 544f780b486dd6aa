package org.wallcheck.engine.internal.assess;

import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Resolution;

/** Why a wall or a member does not pass whatever its system, and what every check assumes. */
public enum AssessCause implements Cause.Kind {
    EXCEEDS(Resolution.Way.NONE),

    STANDS_ON_NOTHING(Resolution.Way.MODEL),
    NO_MEMBERS(Resolution.Way.MODEL),
    NO_RULE(Resolution.Way.ENGINEER),
    NO_SUCH_SYSTEM(Resolution.Way.MATERIAL),
    OTHER_MATERIAL(Resolution.Way.ENGINEER),
    SYSTEM_NONE(Resolution.Way.ENGINEER),
    DESIGNED_ELSEWHERE(Resolution.Way.NONE),
    NO_MATERIAL(Resolution.Way.MATERIAL),
    UNKNOWN_MATERIAL(Resolution.Way.MATERIAL),

    NEEDS_STRENGTH(Resolution.Way.STRENGTH),
    NEEDS_STRENGTH_AND_DETAILS(Resolution.Way.STRENGTH),
    NEEDS_DETAILS(Resolution.Way.WALL_SETTING),
    GRADES_ASSUMED(Resolution.Way.STRENGTH),
    NATIONAL_VALUE(Resolution.Way.NONE),
    ONE_EXPRESSION(Resolution.Way.NONE),
    TWO_EXPRESSIONS(Resolution.Way.NONE),
    PERMANENT_ALONE(Resolution.Way.NONE),
    NATIONAL_RECOMMENDED(Resolution.Way.BUILDING_SETTING),
    NATIONAL_NOT_KNOWN(Resolution.Way.BUILDING_SETTING),
    NATIONAL_SECOND_HAND(Resolution.Way.BUILDING_SETTING),
    NATIONAL_UNCONFIRMED(Resolution.Way.BUILDING_SETTING);

    private final Resolution.Way way;

    AssessCause(Resolution.Way way) {
        this.way = way;
    }

    @Override
    public String area() {
        return "assess";
    }

    @Override
    public Resolution resolution() {
        return Resolution.by(way);
    }
}
