package org.wallcheck.check.internal.mapping;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wallcheck.check.internal.idealise.Shapes;
import org.wallcheck.check.internal.material.Family;
import org.wallcheck.check.internal.settings.Keys;
import org.wallcheck.check.internal.settings.Rule;
import org.wallcheck.engine.model.BarShape;
import org.wallcheck.engine.model.Carrier;
import org.wallcheck.engine.model.Options;
import org.wallcheck.ifc.Mesh;

/** Gives a beam, member, column or footing its role and weight. */
final class CarrierMapper {
    /** The share of its enclosing bar below which a body is a rolled or hollow section. */
    private static final double OPEN_SECTION = 0.35;

    /** In m. A slimmer solid bar is not concrete. */
    private static final double SLIMMEST_CONCRETE = 0.14;

    private final Layers layers;
    private final List<Rule> rules;

    CarrierMapper(Layers layers, List<Rule> rules) {
        this.layers = layers;
        this.rules = rules;
    }

    /** Returns null for one that the settings leave out. */
    @Nullable
    Carrier map(Item item, Mesh mesh) {
        BarShape shape = Shapes.bar(mesh, item.element.body().volume());
        double length = shape.start().distance(shape.end());
        BuildUp drawn = layers.read(item.element, Math.min(shape.width(), shape.depth()));
        Options settings = item.settings(rules, drawn.core().name());
        if (leftOut(settings)) {
            return null;
        }
        Carrier.Kind kind = Keys.constant(settings, "role", Carrier.Kind.class);
        if (kind == null) {
            kind = switch (item.element.kind()) {
                case FOOTING -> Carrier.Kind.FOOTING;
                case COLUMN -> Carrier.Kind.COLUMN;
                default -> shape.depth() > 2 * length ? Carrier.Kind.COLUMN : Carrier.Kind.BEAM;
            };
        }
        BuildUp buildUp = drawn;
        if (drawn.family().unknown()) {
            String family = "concrete";
            if (kind != Carrier.Kind.FOOTING
                    && shape.volume() < OPEN_SECTION * length * shape.width() * shape.depth()) {
                family = "steel";
            } else if (kind != Carrier.Kind.FOOTING && Math.min(shape.width(), shape.depth()) < SLIMMEST_CONCRETE) {
                family = "timber";
            }
            buildUp = drawn.of(Family.of(family), OriginCause.SECTION);
        } else if (drawn.family().framed()) {
            buildUp = drawn.of(Family.of(drawn.family().is("steel-stud") ? "steel" : "timber"), drawn.origin());
        }
        buildUp = buildUp.under(settings);
        // A bar's body is the material itself, never a hollow layer.
        buildUp =
                buildUp.weighing(settings.number("unit_weight", buildUp.family().unitWeight()));
        item.noteMaterial(InferredCause.CARRIER_MATERIAL, buildUp, settings, true);
        return new Carrier(
                item.id,
                kind,
                shape,
                item.material(buildUp.material(List.of()), settings, shape.width(), shape.depth()),
                buildUp.core().unitWeight() * shape.volume());
    }

    static boolean leftOut(Options settings) {
        return settings.text("role", "").equals("none");
    }
}
