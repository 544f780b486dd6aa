package org.wallcheck.engine.internal.code;

import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Resolution;

/** Where a site's wind and snow come from. */
enum SiteCause implements Cause.Kind {
    WIND_ZONE,
    SNOW_ZONE,
    TERRAIN,
    REPORTED,
    RECALLED;

    @Override
    public String area() {
        return "site";
    }

    @Override
    public Resolution resolution() {
        return switch (this) {
            case WIND_ZONE -> Resolution.by(Resolution.Way.BUILDING_SETTING, "site.wind_speed");
            case SNOW_ZONE -> Resolution.by(Resolution.Way.BUILDING_SETTING, "loads.snow");
            case TERRAIN -> Resolution.by(Resolution.Way.BUILDING_SETTING, "site.terrain");
            case REPORTED, RECALLED -> Resolution.NONE;
        };
    }
}
