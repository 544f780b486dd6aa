package org.wallcheck.check.internal.mapping;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.wallcheck.check.internal.idealise.Shapes;
import org.wallcheck.check.internal.material.Family;
import org.wallcheck.check.internal.material.Words;
import org.wallcheck.engine.model.BarShape;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.PlacedLoad;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.UnsureWeight;
import org.wallcheck.ifc.IfcElement;
import org.wallcheck.ifc.Mesh;

/** Weighs what is not structure, between bounds where the model does not say what it is made of or how full it is. */
final class WeightMapper {
    /** In kN/m³: solid concrete, a floor's build-up, and water. */
    private static final double SOLID = 25;

    private static final double COVERING = 20;
    private static final double WATER = 10;

    /** In m. Metal is drawn solid up to this thickness; a thicker body is only its casing. */
    private static final double THICKEST_PLATE = 0.06;

    /** In kN. Bounds that are closer than this are not worth a question, and the upper one is taken. */
    private static final double TRIFLE = 0.5;

    private static final Pattern MACHINES = Pattern.compile(
            "IFC(TANK|FLOWSTORAGEDEVICE|CHILLER|COOLINGTOWER|UNITARYEQUIPMENT|ENERGYCONVERSIONDEVICE|SOLARDEVICE)");

    private final Layers layers;

    WeightMapper(Layers layers) {
        this.layers = layers;
    }

    /** Takes the identity of the element that it is an addition to, if it is one. */
    PlacedLoad map(Item item, Mesh mesh, @Nullable Identity host) {
        IfcElement element = item.element;
        double volume = element.body().volume() * item.taken.outside();
        BarShape box = Shapes.bar(mesh, volume);
        double length = box.start().distance(box.end());
        Geometry plan = Shapes.footprint(mesh);
        double thickness = Math.max(
                1e-4,
                Math.min(
                        Math.min(box.width(), box.depth()),
                        Math.min(volume / plan.getArea(), 4 * plan.getArea() / plan.getLength())));
        BuildUp drawn = layers.read(element, thickness);
        IfcElement whole = item.taken.host();
        if (whole != null
                && element.layers().isEmpty()
                && drawn.family().unknown()
                && !element.entity().equals("IFCCOVERING")) {
            drawn = drawn.of(layers.read(whole, thickness).family(), drawn.origin());
        }
        Options settings = item.settings(List.of(), drawn.core().name());
        PlacedLoad.Fixing fixing = fixing(element, box);
        BuildUp buildUp = drawn.under(settings);
        Family family = buildUp.family();
        double least = buildUp.weight(volume, 0);
        double most = least;
        if (settings.has("weight")) {
            least = settings.number("weight", 0);
            most = least;
        } else if (!settings.has("unit_weight")) {
            if (MACHINES.matcher(element.entity()).matches()
                    || Words.TANK.in(element.typeName() + " " + element.name())) {
                least = family.mineral() ? least : 0;
                most = least + WATER * length * box.width() * box.depth();
            } else if (family.unknown()) {
                least = 0;
                most = fixing == PlacedLoad.Fixing.HANGS
                        ? drawn.of(Family.of("plasterboard"), drawn.origin()).weight(volume, 0)
                        : volume * (element.entity().equals("IFCCOVERING") ? COVERING : SOLID);
            } else if (family.kind() == Material.Kind.STEEL && buildUp.plies().size() == 1) {
                most = Math.max(least, volume * (thickness <= THICKEST_PLATE ? family.unitWeight() : WATER));
            }
        }
        bound(item, least, most);
        return new PlacedLoad(
                item.id,
                plan,
                box.bounds().minZ(),
                box.bounds().maxZ(),
                fixing,
                element.entity().equals("IFCCOVERING") ? null : host,
                most,
                0);
    }

    /** Returns the weight of one whose body is no closed solid, from the box around it; null if not even that is known. */
    @Nullable
    PlacedLoad boxed(Item item, double @Nullable [] box) {
        if (box == null
                || !(box[3] - box[0] > 1e-3 && box[4] - box[1] > 1e-3)
                || box[3] - box[0] > 500
                || box[4] - box[1] > 500) {
            return null;
        }
        Options settings = item.settings(List.of(), "");
        Polygon plan = Shapes.polygon(
                new Point(box[0], box[1]),
                new Point(box[3], box[1]),
                new Point(box[3], box[4]),
                new Point(box[0], box[4]));
        Family family = layers.read(item.element, 0.05).under(settings).family();
        double unitWeight =
                settings.number("unit_weight", family.unknown() ? SOLID : Math.min(SOLID, family.unitWeight()));
        double most = settings.number("weight", unitWeight * plan.getArea() * (box[5] - box[2]));
        bound(item, settings.number("weight", 0), most);
        return new PlacedLoad(
                item.id,
                plan,
                box[2],
                box[5],
                item.element.predefinedType().equals("CEILING") ? PlacedLoad.Fixing.HANGS : PlacedLoad.Fixing.STANDS,
                null,
                most,
                0);
    }

    private static void bound(Item item, double least, double most) {
        if (most - least > TRIFLE) {
            item.unsure = new UnsureWeight(item.id, least, MappingCause.WEIGHT_UNKNOWN.cause(), null);
            item.why = InventoryCause.UNKNOWN_WEIGHT;
        }
    }

    private static PlacedLoad.Fixing fixing(IfcElement element, BarShape box) {
        String type = element.predefinedType();
        if (type.equals("CEILING") || Words.CEILING.in(element.typeName() + " " + element.name())) {
            return PlacedLoad.Fixing.HANGS;
        }
        boolean upright = element.entity().equals("IFCCOVERING") && box.depth() > box.width();
        return upright || type.equals("CLADDING") ? PlacedLoad.Fixing.CLINGS : PlacedLoad.Fixing.STANDS;
    }
}
