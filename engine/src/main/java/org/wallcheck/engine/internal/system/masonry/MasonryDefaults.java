package org.wallcheck.engine.internal.system.masonry;

import static org.wallcheck.engine.internal.system.Defaults.anyPier;

import java.util.List;
import java.util.function.Predicate;
import org.wallcheck.engine.internal.code.HeadJoint;
import org.wallcheck.engine.internal.demand.CrossWall;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.system.BoughtLintel;
import org.wallcheck.engine.internal.system.Defaults;
import org.wallcheck.engine.internal.system.Subject;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.result.Assumption;

/** The defaults that the masonry checks rely on.  */
final class MasonryDefaults {
    private MasonryDefaults() {}

    static List<Assumption> of(List<Subject> walls, Basis basis) {
        Defaults defaults = new Defaults(walls);
        Predicate<Subject> all = wall -> true;
        Predicate<Subject> fromUnits = wall -> !wall.options().has(Keys.FK);
        Predicate<Subject> windy = anyPier(LateralLoad::applies);
        defaults.addEach(Keys.UNIT, wall -> null, MasonryCause.UNIT_ASSUMED.cause(), all);
        defaults.addEach(Keys.GROUP, wall -> null, MasonryCause.GROUP_ASSUMED.cause(), all);
        defaults.add(
                Keys.FM,
                Strength.USUAL_MORTAR,
                MasonryCause.MORTAR_ASSUMED.cause(),
                fromUnits
                        .or(windy.and(wall -> !wall.options().has(Keys.FXK1)))
                        .and(wall -> !wall.options().text(Keys.MORTAR, "").equals("thin-layer")));
        defaults.addEach(
                Keys.FXK1,
                wall -> Strength.flexural(wall.options(), Keys.FXK1),
                MasonryCause.BOND_ASSUMED.cause(),
                windy);
        defaults.addEach(Keys.CREEP, wall -> Strength.creep(wall.options()), MasonryCause.CREEP_ASSUMED.cause(), all);
        defaults.add(
                Keys.STIFFENED_BY,
                "bearing",
                MasonryCause.STIFFENING_ASSUMED.cause(),
                anyPier(pier -> pier.crossWalls().stream().anyMatch(CrossWall::bearing)));
        defaults.addEach(
                Keys.FLOOR_BEARING,
                wall -> anyPier(HeadJoint::bearingDrawn).test(wall) ? null : HeadJoint.usualBearing(wall.thickness()),
                MasonryCause.FLOOR_BEARING_ASSUMED.cause(),
                anyPier(HeadJoint::bearingUndrawn));
        defaults.add(
                Keys.FLOOR_JOINT,
                "clamped",
                MasonryCause.FLOOR_JOINT_ASSUMED.cause(),
                anyPier(pier -> pier.head() == Pier.Head.CONCRETE));
        defaults.add(
                Keys.PADSTONE,
                0.0,
                MasonryCause.PADSTONES_ASSUMED.cause(),
                anyPier(pier -> !pier.concentrated().isEmpty()));
        BoughtLintel.addDefaults(defaults, "masonry");
        defaults.add(MasonryCause.BACKFILL_ASSUMED.cause(), anyPier(Basement::applies));
        defaults.add(
                Keys.EARTH_PRESSURE,
                "at-rest",
                MasonryCause.SOIL_AT_REST.cause(),
                wall -> anyPier(pier -> Basement.applies(pier) && !Basement.simple(wall, pier))
                        .test(wall));
        NationalNotes.add(defaults, walls, basis);
        return defaults.assumptions();
    }
}
