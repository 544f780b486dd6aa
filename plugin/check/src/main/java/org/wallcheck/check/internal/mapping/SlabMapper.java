package org.wallcheck.check.internal.mapping;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.MinimumDiameter;
import org.wallcheck.check.internal.idealise.DegenerateBody;
import org.wallcheck.check.internal.idealise.ShapeCause;
import org.wallcheck.check.internal.idealise.Shapes;
import org.wallcheck.check.internal.material.Family;
import org.wallcheck.check.internal.material.Vocabulary;
import org.wallcheck.check.internal.settings.Keys;
import org.wallcheck.check.internal.settings.Rule;
import org.wallcheck.check.internal.settings.Toml;
import org.wallcheck.engine.Engine;
import org.wallcheck.engine.model.Category;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.model.OptionKey;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Slab;
import org.wallcheck.engine.model.SlabShape;
import org.wallcheck.engine.model.UnsureWeight;
import org.wallcheck.ifc.IfcElement;
import org.wallcheck.ifc.Mesh;

/** Gives a floor, roof or stair its weight, and what the model tells of its use and span. */
final class SlabMapper {
    // Thicknesses and widths in m.
    private static final double THINNEST_FLOOR = 0.06;
    private static final double THICKEST_NON_BEARING = 0.12;
    private static final double THICKEST_TOPPING = 0.09;
    private static final double WIDEST_PLANK = 2.5;

    /** In degrees. A steeper roof of unknown material is taken for rafters, and a flatter one for concrete. */
    private static final double LEAST_PITCH = 10;

    private final Layers layers;
    private final Vocabulary vocabulary;
    private final List<Rule> rules;
    private final CommonFlag loadBearing;
    private final List<OptionKey> keys = Engine.slabKeys();

    SlabMapper(Layers layers, List<Rule> rules, CommonFlag loadBearing) {
        this.layers = layers;
        this.vocabulary = layers.vocabulary;
        this.rules = rules;
        this.loadBearing = loadBearing;
    }

    Slab map(Item item, Mesh mesh) {
        IfcElement element = item.element;
        SlabShape shape = Shapes.slab(mesh, element.body().volume());
        double surface = 0;
        for (SlabShape.Plate plate : shape.plates()) {
            surface += plate.plan().getArea() * Math.hypot(1, plate.slope().length());
        }
        if (!(surface > 0)) {
            throw new DegenerateBody(ShapeCause.NO_PLAN_AREA);
        }
        double thickness = shape.volume() / surface;
        BuildUp drawn = layers.read(element, thickness);
        Options settings = item.settings(rules, drawn.core().name());
        BuildUp buildUp =
                believable(element, drawn, shape, surface / shape.area()).under(settings);

        double least = buildUp.family().framed() && !settings.has("unit_weight") ? Ply.LEAST_FRAME_WEIGHT : 0;
        double weight = settings.has("area_weight")
                ? settings.number("area_weight", 0) * surface
                : Math.max(buildUp.weight(shape.volume(), 0), least * surface);
        boolean unknown = drawn.family().unknown()
                && !settings.has("family")
                && !settings.has("unit_weight")
                && !settings.has("area_weight");
        if (unknown && element.kind() != IfcElement.Kind.COVERING) {
            buildUp = buildUp.weighing(Family.of("concrete").unitWeight());
            weight = buildUp.weight(shape.volume(), 0);
        }
        if (!settings.has("area_weight")) {
            item.layers = buildUp.layers();
        }
        if (unknown) {
            bound(item, buildUp, shape.volume(), weight);
        } else {
            item.noteMaterial(InferredCause.SLAB_MATERIAL, buildUp, settings, least == 0);
        }
        if (buildUp.plies().size() > 1 && !settings.has("area_weight")) {
            double rounded = Math.max(0.01, Item.rounded(weight / surface));
            item.note(
                    InferredCause.SLAB_BUILD_UP.from(OriginCause.LAYERS).with("weight", rounded),
                    Toml.line("area_weight", rounded));
        }
        Material material = item.material(buildUp.material(List.of()), settings, width(shape), thickness);
        Slab.Use use = settings.has("use")
                ? Keys.constant(settings, "use", Slab.Use.class)
                : use(item, buildUp, material, thickness);
        Slab.Spans spans = Keys.constant(settings, "spans", Slab.Spans.class);
        Boolean continuous = Keys.flag(settings, "continuous");
        if (use != Slab.Use.FINISH
                && use != Slab.Use.GROUND
                && use != Slab.Use.STAIR
                && planks(buildUp.family(), shape)) {
            Cause origin = OriginCause.madeOf(buildUp.family());
            if (spans == null) {
                spans = Slab.Spans.ONE_WAY;
                item.note(InferredCause.ONE_WAY.from(origin), Toml.line("spans", "one-way"));
            }
            if (continuous == null) {
                continuous = false;
                item.note(InferredCause.SIMPLY_SUPPORTED.from(origin), Toml.line("continuous", false));
            }
        }
        return new Slab(
                item.id,
                use == Slab.Use.STAIR ? Shapes.withTreads(shape, mesh) : shape,
                material,
                weight,
                use,
                spans,
                Keys.number(settings, "direction"),
                continuous,
                Keys.constant(settings, "category", Category.class),
                Keys.number(settings, "finishes"),
                Keys.number(settings, "imposed"),
                Keys.number(settings, "partitions"),
                item.options(settings, keys));
    }

    /** Says that a slab of no known material, which is weighed as the heaviest that it can be, may be a light frame. */
    private static void bound(Item item, BuildUp heaviest, double volume, double weight) {
        boolean covering = item.element.kind() == IfcElement.Kind.COVERING;
        BuildUp lightest = heaviest.of(Family.of(covering ? "insulation" : "timber-frame"), heaviest.origin());
        item.unsure = new UnsureWeight(
                item.id,
                Math.min(weight, lightest.weight(volume, 0)),
                MappingCause.SLAB_UNKNOWN.cause(),
                covering ? null : lightest.material(List.of()));
        item.why = InventoryCause.UNKNOWN_MATERIAL;
        item.note(
                InferredCause.SLAB_BOUNDS
                        .from(OriginCause.NO_NAME)
                        .with(
                                "material",
                                item.material.isBlank() ? OriginCause.NO_MATERIAL.cause() : Toml.value(item.material))
                        .with("least", lightest.core().unitWeight())
                        .with("most", Item.rounded(heaviest.core().unitWeight())),
                "");
    }

    private static BuildUp believable(IfcElement element, BuildUp drawn, SlabShape shape, double slant) {
        Family family = drawn.family();
        if (family.unknown()) {
            if (element.kind() == IfcElement.Kind.COVERING) {
                return drawn.of(
                        Family.of(element.predefinedType().equals("ROOFING") ? "roof-tile" : "screed"),
                        OriginCause.COVERING_DEFAULT);
            }
            return slant > 1 / Math.cos(Math.toRadians(LEAST_PITCH)) && !stair(element)
                    ? drawn.of(Family.of("light-roof"), OriginCause.PITCHED_DEFAULT)
                    : drawn.of(Family.of("concrete"), OriginCause.SLAB_DEFAULT);
        }
        if (family.is("lightweight-block")) {
            return drawn.of(Family.of("lightweight-concrete"), drawn.origin());
        }
        if (family.is("hollow-core") && drawn.plies().size() == 1 && slant < 1.0001) {
            // The family's weight is for a plank drawn solid. Where the cores are drawn, what is left is dense
            // concrete.
            double filled = shape.volume()
                    / (shape.area() * (shape.bounds().maxZ() - shape.bounds().minZ()));
            return filled < 0.8 ? drawn.weighing(Family.of("precast").unitWeight()) : drawn;
        }
        return drawn;
    }

    private Slab.@Nullable Use use(Item item, BuildUp buildUp, Material material, double thickness) {
        IfcElement element = item.element;
        if (!item.same.get(0).isInFile() || item.why == InventoryCause.PLANK) {
            return null;
        }
        if (stair(element)) {
            return Slab.Use.STAIR;
        }
        if (element.kind() == IfcElement.Kind.COVERING
                || material.kind() != buildUp.family().kind()) {
            return Slab.Use.FINISH;
        }
        if (element.kind() == IfcElement.Kind.ROOF
                || element.partOf() == IfcElement.Kind.ROOF
                || element.predefinedType().equals("ROOF")) {
            return item.underStorey ? null : Slab.Use.ROOF;
        }
        OriginCause finish = whyFinish(item, buildUp.family(), thickness);
        if (finish != null) {
            item.note(InferredCause.FINISH.from(finish), Toml.line("use", "finish"));
            return Slab.Use.FINISH;
        }
        return element.predefinedType().equals("BASESLAB") ? Slab.Use.GROUND : null;
    }

    private @Nullable OriginCause whyFinish(Item item, Family family, double thickness) {
        if (family.kind() == Material.Kind.FINISH || family.kind() == Material.Kind.INSULATION) {
            return OriginCause.NOT_STRUCTURAL;
        }
        if (thickness < THINNEST_FLOOR
                && family.kind() != Material.Kind.CONCRETE
                && family.kind() != Material.Kind.STEEL) {
            return OriginCause.TOO_THIN;
        }
        if (thickness <= THICKEST_NON_BEARING && Boolean.FALSE.equals(loadBearing.of(item.same))) {
            return OriginCause.THIN_NOT_BEARING;
        }
        boolean named = vocabulary.material(item.element.typeName()).is("screed")
                || vocabulary.material(item.element.name()).is("screed");
        return named && thickness <= THICKEST_TOPPING ? OriginCause.NAME : null;
    }

    private static boolean stair(IfcElement element) {
        return element.kind() == IfcElement.Kind.STAIR
                || element.partOf() == IfcElement.Kind.STAIR
                || element.predefinedType().equals("LANDING");
    }

    /** Returns the width of a strip that has the slab's area and edges: that of a coping, even where it turns corners. */
    private static double width(SlabShape shape) {
        double edges = 0;
        for (SlabShape.Plate plate : shape.plates()) {
            edges += plate.plan().getLength();
        }
        return 2 * shape.area() / edges;
    }

    private static boolean planks(Family family, SlabShape shape) {
        return family.is("hollow-core")
                || family.is("beam-and-block")
                || family.is("timber-frame")
                || (family.is("precast")
                        && shape.plates().stream()
                                .allMatch(plate -> new MinimumDiameter(plate.plan()).getLength() <= WIDEST_PLANK));
    }
}
