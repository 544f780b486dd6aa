package org.wallcheck.check.internal.mapping;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.wallcheck.check.internal.idealise.Shapes;
import org.wallcheck.check.internal.material.Family;
import org.wallcheck.check.internal.material.Vocabulary;
import org.wallcheck.check.internal.settings.Keys;
import org.wallcheck.check.internal.settings.Rule;
import org.wallcheck.check.internal.settings.Toml;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.model.WallShape;
import org.wallcheck.engine.result.Formula;
import org.wallcheck.ifc.IfcElement;
import org.wallcheck.ifc.Mesh;

/** Gives a wall its core, weight, material and system. */
final class WallMapper {
    /** In kN/m²: double glazing with its frames. */
    private static final double CURTAIN_WALL = 0.6;

    /** In kN/m³. A wall that its system's weight would make denser is not built of that system's blocks. */
    private static final double DENSEST = 26;

    /** In m, on both faces together. */
    private static final double PLASTER = 0.03;

    /** Mitres and rebates leave at least this share of a solid core. */
    private static final double LEAST_FILLED = 0.88;

    private final Layers layers;
    private final List<Rule> rules;
    private final WallSystems systems;
    private final CommonFlag loadBearing;
    private final CommonFlag external;

    WallMapper(Layers layers, List<Rule> rules, WallSystems systems, CommonFlag loadBearing, CommonFlag external) {
        this.layers = layers;
        this.rules = rules;
        this.systems = systems;
        this.loadBearing = loadBearing;
        this.external = external;
    }

    Wall map(Item item, Mesh mesh) {
        IfcElement element = item.element;
        WallShape shape = Shapes.wall(mesh, element.body().volume(), element.openings());
        boolean curtain = element.kind() == IfcElement.Kind.CURTAIN_WALL;
        BuildUp drawn = layers.read(element, shape.thickness());
        Options settings = item.settings(rules, drawn.core().name());
        BuildUp buildUp = (curtain ? drawn.of(Family.of("glass"), OriginCause.CURTAIN_WALL) : drawn).under(settings);
        Boolean bearing = settings.has("load_bearing") ? Keys.flag(settings, "load_bearing") : bearing(item);
        Boolean outer = settings.has("external") ? Keys.flag(settings, "external") : external.of(item.same);
        WallSystems.Choice choice = systems.choose(item, buildUp, settings, !Boolean.FALSE.equals(bearing));
        Options options = systems.options(item, settings, choice.system());
        OptionalDouble blocks = systems.weight(choice.system(), options);
        boolean ofBlocks = blocks.isPresent() && blocks.getAsDouble() <= DENSEST * shape.thickness();

        // Shuttering blocks are drawn as several layers, which together are the system's wall.
        int from = ofBlocks ? outermostStructure(buildUp, 1) : buildUp.coreIndex();
        int to = 1 + (ofBlocks ? outermostStructure(buildUp, -1) : buildUp.coreIndex());
        Wall.Core core = core(element, shape, buildUp, from, to);
        if (!ofBlocks
                && !settings.has("core_thickness")
                && buildUp.family().mineral()
                && !buildUp.unsized().isEmpty()) {
            boolean plastered = buildUp.unsized().stream().allMatch(family -> family.kind() == Material.Kind.FINISH);
            core = new Wall.Core(Math.max(shape.thickness() / 2, plastered ? shape.thickness() - PLASTER : 0), 0);
            shape = plastered ? shape : doubted(shape, MappingCause.CORE_UNKNOWN);
        }
        if (!ofBlocks && !settings.has("core_thickness") && buildUp.family().mineral() && isHollow(shape, core)) {
            shape = doubted(shape, MappingCause.HOLLOW);
        }
        double thickness = settings.number("core_thickness", core.thickness());
        if (thickness > shape.thickness() + 0.005) {
            shape = doubted(shape, MappingCause.CORE_TOO_THICK);
        }
        core = new Wall.Core(Math.min(thickness, shape.thickness()), settings.number("core_offset", core.offset()));

        double area = curtain ? shape.area() : shape.volume() / shape.thickness();
        double weight;
        if (settings.has("area_weight") || (curtain && !settings.has("unit_weight"))) {
            weight = settings.number("area_weight", CURTAIN_WALL) * area;
        } else if (ofBlocks && !settings.has("unit_weight")) {
            weight = (blocks.getAsDouble() + weightOutside(buildUp, from, to)) * area;
            item.layers = new ArrayList<>(buildUp.layers());
            item.layers.subList(from, to).clear();
        } else {
            double least = buildUp.family().framed() && !settings.has("unit_weight") ? Ply.LEAST_FRAME_WEIGHT : 0;
            weight = Math.max(buildUp.weight(shape.volume(), shape.area()), least * shape.area());
            item.layers = buildUp.layers();
            item.noteMaterial(InferredCause.WALL_MATERIAL, buildUp, settings, least == 0);
        }
        if (curtain || buildUp.plies().size() > 1 || !buildUp.unsized().isEmpty()) {
            noteBuildUp(item, settings, shape.cause() == null ? core : null, weight / area);
        }
        Object rating = CommonFlag.property(element, "FireRating");
        return new Wall(
                item.id,
                shape,
                core,
                item.material(
                        material(buildUp, choice),
                        settings,
                        shape.thickness(),
                        shape.bounds().maxZ() - shape.bounds().minZ()),
                choice.system(),
                bearing,
                outer,
                weight,
                settings.text(
                        "fire_rating",
                        rating instanceof String text
                                ? text.strip()
                                : rating instanceof Double minutes ? Formula.number(minutes, 0) : ""),
                options);
    }

    // Structural models set LoadBearing on every wall, and then a name such as "Wall (NLB)" knows better.
    private @Nullable Boolean bearing(Item item) {
        IfcElement element = item.element;
        if (element.kind() == IfcElement.Kind.CURTAIN_WALL) {
            return false;
        }
        if (!loadBearing.tellsApart(item.same)
                && Vocabulary.saysNonBearing(element.typeName() + " " + element.name())) {
            item.note(InferredCause.NOT_BEARING.from(OriginCause.NAME), Toml.line("load_bearing", false));
            return false;
        }
        return loadBearing.of(item.same);
    }

    /** Returns whether more is missing from inside the body than the layers beside its core could account for. */
    private static boolean isHollow(WallShape shape, Wall.Core core) {
        double recessed = shape.recesses().stream()
                .mapToDouble(recess -> recess.depth()
                        * recess.extent().length()
                        * recess.extent().height())
                .sum();
        // A head that is cut to a roof of 45 degrees lacks this much of the elevation.
        double bevel = shape.axis().length() * shape.thickness() / 2;
        return shape.volume() + recessed < LEAST_FILLED * core.thickness() * (shape.area() - bevel);
    }

    private static Point left(WallShape shape) {
        return shape.axis().directionAt(shape.axis().length() / 2).left();
    }

    private static Wall.Core core(IfcElement element, WallShape shape, BuildUp buildUp, int from, int to) {
        // Layers that add up to more than the body are squeezed into it. A core never grows beyond what is stated.
        double scale = shape.thickness() / buildUp.thickness();
        double thickness = buildUp.thickness(from, to);
        double offset = (buildUp.thickness(0, from) + thickness / 2 - buildUp.thickness() / 2) * scale;
        Vector3D across = element.layerDirection();
        double side = across == null ? 0 : Math.signum(left(shape).dot(new Point(across.getX(), across.getY())));
        return new Wall.Core(thickness * Math.min(1, scale), offset * side + 0.0);
    }

    private static int outermostStructure(BuildUp buildUp, int step) {
        List<Ply> plies = buildUp.plies();
        int index = step > 0 ? 0 : plies.size() - 1;
        while (index != buildUp.coreIndex()) {
            Family family = plies.get(index).family();
            if (family.unknown()
                    || (family.structural() && !family.is("clay") && family.kind() != Material.Kind.STEEL)) {
                break;
            }
            index += step;
        }
        return index;
    }

    private static double weightOutside(BuildUp buildUp, int from, int to) {
        double sum = 0;
        for (int i = 0; i < buildUp.plies().size(); i++) {
            sum += i < from || i >= to ? buildUp.plies().get(i).weight() : 0;
        }
        return sum;
    }

    /** Notes the weight, and the core unless that is in doubt. */
    private static void noteBuildUp(Item item, Options settings, Wall.@Nullable Core core, double areaWeight) {
        List<String> lines = new ArrayList<>();
        double weight = Math.max(0.01, Item.rounded(areaWeight));
        double thickness =
                core == null || settings.has("core_thickness") || item.element.kind() == IfcElement.Kind.CURTAIN_WALL
                        ? 0
                        : core.thickness();
        if (thickness >= 0.02) {
            lines.add(Toml.line("core_thickness", thickness));
        }
        if (!settings.has("area_weight")) {
            lines.add(Toml.line("area_weight", weight));
        }
        if (!lines.isEmpty()) {
            InferredCause subject = lines.size() == 2
                    ? InferredCause.WALL_BUILD_UP
                    : settings.has("area_weight") ? InferredCause.WALL_CORE : InferredCause.WALL_WEIGHT;
            item.note(
                    subject.from(OriginCause.LAYERS)
                            .with("millimetres", Math.round(thickness * 1000))
                            .with("weight", weight),
                    String.join("\n", lines));
        }
    }

    // The grades are those that the system reads, so a concrete wall that a rule calls masonry gets masonry's.
    private static Material material(BuildUp buildUp, WallSystems.Choice choice) {
        Family family = buildUp.family();
        Family graded = family;
        if (choice.system() != null) {
            boolean masonry = choice.system().equals("masonry");
            boolean fits = !family.grades().isEmpty()
                    && family.grades().get(0).options().has("fk") == masonry;
            if (!fits || (family.unknown() && choice.stated())) {
                graded = Family.of(masonry ? "masonry" : "concrete");
            }
        }

        Family shown = family.unknown() ? graded : family;
        return new Material(
                shown.id(), buildUp.core().name(), shown.kind(), buildUp.core().unitWeight(), graded.grades());
    }

    private static WallShape doubted(WallShape shape, MappingCause doubt) {
        return new WallShape(
                shape.axis(),
                shape.thickness(),
                shape.solid(),
                shape.openings(),
                shape.recesses(),
                shape.bounds(),
                Objects.requireNonNullElse(shape.cause(), doubt.cause()),
                shape.volume());
    }
}
