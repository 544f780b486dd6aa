package org.wallcheck.engine.internal.system.masonry;

import static org.wallcheck.engine.internal.system.Defaults.anyPier;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.wallcheck.engine.internal.code.HeadJoint;
import org.wallcheck.engine.internal.demand.CrossWall;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.system.BoughtLintel;
import org.wallcheck.engine.internal.system.Defaults;
import org.wallcheck.engine.internal.system.Subject;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.result.Assumption;

/** The defaults that the masonry checks rely on. γ_M and K_E are listed with the national choices. */
final class MasonryDefaults {
    private MasonryDefaults() {}

    static List<Assumption> of(List<Subject> walls) {
        Defaults defaults = new Defaults(walls);
        Predicate<Subject> fromUnits = wall -> !wall.options().has(Keys.FK);
        Predicate<Subject> windy = anyPier(LateralLoad::applies);
        defaults.add(
                Keys.UNIT,
                "clay",
                "Kind of masonry unit",
                "clay for f_k; the least favourable for creep and bending",
                "The material's name does not tell",
                wall -> true);
        defaults.add(
                Keys.GROUP,
                1.0,
                "Group of masonry units",
                "the weakest of their kind, with no gain under concentrated loads",
                "EN 1996-1-1 table 3.3 and 6.1.3",
                wall -> true);
        defaults.add(
                Keys.FM,
                5.0,
                "Mortar",
                "general purpose, M2.5",
                "The weakest in ordinary use",
                fromUnits
                        .or(windy.and(wall -> !wall.options().has(Keys.FXK1)))
                        .and(wall -> !wall.options().text(Keys.MORTAR, "").equals("thin-layer")));
        defaults.add(
                Keys.FXK1,
                0.1,
                "Flexural strength of masonry",
                "the recommended value for its units and mortar",
                "EN 1996-1-1 3.6.3",
                windy);
        defaults.add(
                Keys.CREEP,
                1.5,
                "Creep of masonry",
                "the upper end of the range for its units",
                "EN 1996-1-1 3.7.4",
                wall -> true);
        defaults.add(
                Keys.STIFFENED_BY,
                "none",
                "Stiffening of masonry",
                "bearing cross walls are bonded or tied in",
                "EN 1996-1-1 5.5.1.2",
                anyPier(pier -> pier.crossWalls().stream().anyMatch(CrossWall::bearing)));
        defaults.add(
                Keys.FLOOR_BEARING,
                0.15,
                "Bearing of floors on masonry",
                "half the thickness, at least 100 mm",
                "The model stops the floor at the wall's face",
                anyPier(HeadJoint::bearingUndrawn));
        defaults.add(
                Keys.FLOOR_JOINT,
                "pinned",
                "Joint of concrete floors and masonry",
                "a floor that carries moment clamps the wall, with E = 31 GPa; the wall above is like this one",
                "EN 1996-1-1 annex C",
                anyPier(pier -> pier.head() == Pier.Head.CONCRETE));
        defaults.add(
                Keys.PADSTONE,
                0.45,
                "Padstones on masonry",
                "none: beams and columns bear as drawn",
                "The model shows none",
                anyPier(pier -> !pier.points().isEmpty()));
        BoughtLintel.addDefaults(defaults, "masonry");
        List<Assumption> assumptions = new ArrayList<>(defaults.assumptions());
        List<Identity> basements = walls.stream()
                .filter(anyPier(Basement::applies))
                .map(wall -> wall.wall().id())
                .toList();
        if (!basements.isEmpty()) {
            double ground = walls.get(0).design().path().building().groundLevel();
            assumptions.add(new Assumption(
                    "Backfill of basement walls",
                    "drained and level, with no point load over 15 kN within 1.5 m, and no layer that lets the wall slide",
                    "The conditions of EN 1996-3 4.5 that a model does not show",
                    Defaults.line("ground_level", ground),
                    basements));
        }
        return assumptions;
    }
}
