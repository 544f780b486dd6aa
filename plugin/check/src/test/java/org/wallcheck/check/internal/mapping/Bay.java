package org.wallcheck.check.internal.mapping;

import java.util.LinkedHashMap;
import java.util.Map;
import org.wallcheck.check.WallcheckException;
import org.wallcheck.engine.result.Load;
import org.wallcheck.engine.result.Result;
import org.wallcheck.testkit.BuildingDraft;
import org.wallcheck.testkit.ElementDraft;
import org.wallcheck.testkit.SlabDraft;
import org.wallcheck.testkit.StoreyDraft;
import org.wallcheck.testkit.WallDraft;

/** Two brick walls, 6 m long and 4 m apart, to which a test adds things. A concrete floor of 5 kN/m² may span between them. */
final class Bay {
    static final String PLAIN = """
[loads]
finishes = 0.0
roof_finishes = 0.0
partitions = 0.0
wind = 0.0
imposed_reduction = "none"
[[walls]]
fk = 8.0
unit_weight = 20.0
[[slabs]]
name = "Floor"
use = "floor"
spans = "one-way"
direction = 90
continuous = false
""";

    /** In kN: 6 m by 2.8 m by 0.2 m at 20 kN/m³. */
    static final double WALL = 67.2;

    /** In m²: what each wall takes of the floor. */
    static final double HALF = 6 * 4.2 / 2;

    final BuildingDraft draft = new BuildingDraft("Bay");
    final StoreyDraft ground = draft.storey("Ground", 0);
    final WallDraft south = ground.wall("South", 0, 0, 6, 0).material("Brick").loadBearing(true);
    final WallDraft north = ground.wall("North", 0, 4, 6, 4).material("Brick").loadBearing(true);
    private final Map<String, String> entities = new LinkedHashMap<>();

    SlabDraft floor() {
        return ground.slab("Floor", 0, -0.1, 6, 4.1).underside(2.8).material("Concrete");
    }

    /** Adds a box of any class. */
    SlabDraft box(
            String entity, String name, double x0, double y0, double x1, double y1, double bottom, double height) {
        entities.put(name, entity);
        return ground.slab(name, x0, y0, x1, y1)
                .thickness(height)
                .underside(bottom)
                .predefinedType("NOTDEFINED");
    }

    String text() {
        String text = Models.text(draft);
        for (Map.Entry<String, String> entity : entities.entrySet()) {
            text = Models.as(text, entity.getKey(), entity.getValue());
        }
        return text;
    }

    Result check(String toml) throws WallcheckException {
        return Models.check(PLAIN + toml, text());
    }

    Mapped map(String toml) throws Exception {
        return Models.map(PLAIN + toml, text());
    }

    static Load base(Result result, String wall) {
        return Models.wall(result, wall).loads().base();
    }

    /** Returns the permanent load on the south wall beyond its own weight and the floor's. */
    static double added(Result result) {
        return base(result, "South").permanent() - WALL - 5 * HALF;
    }

    static InventoryCause why(Mapped mapped, ElementDraft<?> product) {
        return mapped.inventory().stream()
                .filter(line -> line.guids().contains(product.guid()))
                .findFirst()
                .orElseThrow()
                .why();
    }
}
