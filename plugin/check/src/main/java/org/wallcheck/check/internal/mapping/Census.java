package org.wallcheck.check.internal.mapping;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wallcheck.check.internal.idealise.DegenerateBody;
import org.wallcheck.check.internal.idealise.PlumbLines;
import org.wallcheck.check.internal.idealise.Shapes;
import org.wallcheck.check.internal.material.Family;
import org.wallcheck.check.internal.material.Words;
import org.wallcheck.check.internal.settings.InputSet;
import org.wallcheck.check.internal.settings.Rule;
import org.wallcheck.check.internal.settings.Target;
import org.wallcheck.engine.model.Options;
import org.wallcheck.ifc.IfcElement;
import org.wallcheck.ifc.IfcModel;
import org.wallcheck.ifc.IfcProduct;
import org.wallcheck.ifc.Mesh;
import org.wallcheck.work.Cores;

/**
 * Decides what every product with a body is taken as. A product is meshed only once its class, its name and its
 * material have failed to show that it is light.
 */
final class Census {
    /** A part with this share of it inside its whole is already in that body. */
    private static final double INSIDE = 0.9;

    /** The classes that may be structure. Any other, such as a chimney, only weighs whatever its shape. */
    private static final Pattern SHAPED = Pattern.compile(
            "IFC(BUILDINGELEMENT(PROXY|PART)|PROXY|BUILTELEMENT|PLATE.*|MEMBER.*|ELEMENTASSEMBLY|CIVILELEMENT)");

    private static final Set<String> FITTINGS = Set.of("IFCRAILING", "IFCSHADINGDEVICE");

    private final Layers layers;
    private final List<Rule> rules;
    private final LightClasses light = new LightClasses();
    private final Inventory inventory;
    private final List<Rule> used = new ArrayList<>();
    private final List<List<IfcElement>> elements = new ArrayList<>();
    private final IdentityHashMap<IfcElement, Taken> taken = new IdentityHashMap<>();

    /**
     * How a product is taken.
     *
     * @param element as the kind that it is taken for; null for one that is only in the inventory
     * @param given what the rules under [[elements]] and its own role say
     * @param host the element that it is an addition to
     * @param outside the share of its body that is not in that element's
     */
    record Taken(
            @Nullable IfcElement element,
            InventoryCause why,
            Options given,
            List<Rule> matched,
            @Nullable IfcElement host,
            double outside) {
        static final Taken PLAIN = passed(InventoryCause.STRUCTURE);

        static Taken passed(InventoryCause why) {
            return new Taken(null, why, Options.NONE, List.of(), null, 1);
        }

        Taken as(@Nullable IfcElement other, InventoryCause how) {
            return new Taken(other, how, given, matched, host, outside);
        }
    }

    Census(List<IfcModel> models, List<Rule> all, Layers layers, Inventory inventory) {
        this.layers = layers;
        this.inventory = inventory;
        rules = all.stream().filter(rule -> rule.target() == Target.ELEMENTS).toList();
        for (IfcModel model : models) {
            elements.add(count(model));
        }
    }

    /** Returns each file's elements that are to be mapped. */
    List<List<IfcElement>> elements() {
        return elements;
    }

    Taken of(IfcElement element) {
        return taken.getOrDefault(element, Taken.PLAIN);
    }

    /** Returns the rules under [[elements]] that matched, once for each product. */
    List<Rule> used() {
        return used;
    }

    private List<IfcElement> count(IfcModel model) {
        List<IfcElement> kept = new ArrayList<>();
        Map<Integer, IfcElement> byId = new HashMap<>();
        for (IfcElement element : model.elements()) {
            Taken ruled = ruled(element);
            String role = ruled.given().text("role", "");
            Taken how = role.isEmpty() ? ruled.as(element, InventoryCause.STRUCTURE) : stated(ruled, role, element);
            keep(how, kept);
            byId.put(element.id(), kept.get(kept.size() - 1));
        }
        List<Taken> others = Cores.map(model.products(), product -> judge(product, byId.get(product.whole())));
        for (int i = 0; i < others.size(); i++) {
            Taken how = others.get(i);
            keep(how, kept);
            if (how.element() == null) {
                inventory.add(
                        model.products().get(i).entity(),
                        how.why(),
                        model.products().get(i).guid());
            }
        }
        return kept;
    }

    private void keep(Taken how, List<IfcElement> kept) {
        used.addAll(how.matched());
        if (how.element() != null) {
            kept.add(how.element());
            taken.put(how.element(), how);
        }
    }

    private Taken judge(IfcProduct product, @Nullable IfcElement whole) {
        if (product.standing() != IfcProduct.Standing.OWN) {
            return Taken.passed(
                    product.standing() == IfcProduct.Standing.PIECE ? InventoryCause.PIECE : InventoryCause.MEMBERS);
        }
        InventoryCause byClass = light.of(product.entity());
        if (byClass != null
                && (rules.isEmpty() || byClass == InventoryCause.VOID || byClass == InventoryCause.NOT_A_THING)) {
            return Taken.passed(byClass);
        }
        IfcElement described = product.description().get();
        Taken ruled = ruled(described);
        String role = ruled.given().text("role", "");
        if (described.gone()) {
            return ruled.as(null, InventoryCause.GONE);
        }
        if (role.equals("none") || role.equals("light")) {
            return ruled.as(null, stated(ruled, role, described).why());
        }
        if (!role.isEmpty()) {
            return stated(ruled, role, product.element().get());
        }
        Family family = layers.read(described, 0.05).under(ruled.given()).family();
        InventoryCause passed = byClass != null ? byClass : whyLight(described, product, family);
        return passed != null
                ? ruled.as(null, passed)
                : weighed(ruled, product.element().get(), whole, family);
    }

    private @Nullable InventoryCause whyLight(IfcElement element, IfcProduct product, Family family) {
        String type = element.predefinedType();
        String names = element.typeName() + " " + element.name();
        if (type.startsWith("PROVISIONFOR")) {
            return InventoryCause.VOID;
        }
        InventoryCause ofWhole = light.of(product.wholeEntity());
        if ((ofWhole != null && ofWhole.treatment() == InventoryCause.Treatment.ALLOWANCE)
                || type.equals("MULLION")
                || product.wholeEntity().equals("IFCCURTAINWALL")) {
            return InventoryCause.FIXING;
        }
        boolean geographic = element.entity().equals("IFCGEOGRAPHICELEMENT");
        boolean namedHeavy = Words.HEAVY.in(names) || Words.TANK.in(names);
        boolean nameable = geographic || SHAPED.matcher(element.entity()).matches();
        if (type.equals("TERRAIN") || (nameable && !namedHeavy && Words.TERRAIN.in(names))) {
            return InventoryCause.SITE;
        }
        if (family.mineral() || family.is("fill")) {
            return null;
        }
        if (FITTINGS.contains(element.entity()) || FITTINGS.contains(product.wholeEntity())) {
            return InventoryCause.FITTING;
        }
        if (namedHeavy || !nameable) {
            return null;
        }
        return Words.MARKER.in(names)
                ? InventoryCause.NOT_A_THING
                : geographic || Words.LIGHT.in(names) ? InventoryCause.LIGHT_BY_NAME : null;
    }

    private static Taken weighed(Taken ruled, IfcElement element, @Nullable IfcElement whole, Family family) {
        Mesh mesh = element.body().mesh();
        Mesh around = whole == null ? null : whole.body().mesh();
        try {
            if (mesh != null
                    && family.mineral()
                    && element.entity().equals("IFCCOVERING")
                    && Likeness.isDeck(mesh, element.body().volume())) {
                // The load path takes it as a finish where it has a slab, and else as the floor or roof itself.
                return ruled.as(element.as(IfcElement.Kind.COVERING), InventoryCause.STRUCTURE);
            }
            if (mesh != null && around != null) {
                double inside = PlumbLines.shareWithin(mesh, List.of(around), 0, false);
                return inside >= INSIDE
                        ? ruled.as(null, InventoryCause.PIECE)
                        : new Taken(element, InventoryCause.WEIGHT, ruled.given(), ruled.matched(), whole, 1 - inside);
            }
            boolean shaped = SHAPED.matcher(element.entity()).matches()
                    && !Words.TANK.in(element.typeName() + " " + element.name());
            IfcElement.Kind kind = mesh != null && shaped
                    ? Likeness.of(Shapes.bar(mesh, element.body().volume()), family)
                    : IfcElement.Kind.OTHER;
            return ruled.as(
                    element.as(kind), kind == IfcElement.Kind.OTHER ? InventoryCause.WEIGHT : InventoryCause.BY_SHAPE);
        } catch (DegenerateBody degenerate) {
            // Weighing it meets the same fault, and reports it.
            return ruled.as(element, InventoryCause.WEIGHT);
        }
    }

    private static Taken stated(Taken ruled, String role, IfcElement element) {
        return switch (role) {
            case "none" -> ruled.as(element, InventoryCause.EXCLUDED);
            case "light" -> ruled.as(element, InventoryCause.LIGHT_BY_SETTINGS);
            case "weight" -> ruled.as(element.as(IfcElement.Kind.OTHER), InventoryCause.WEIGHT);
            default ->
                ruled.as(
                        element.as(IfcElement.Kind.valueOf(role.toUpperCase(Locale.ROOT))), InventoryCause.BY_SETTINGS);
        };
    }

    /** Applies the rules in order, and then the element's own role. To give a weight is to say that it is one. */
    private Taken ruled(IfcElement element) {
        Options given = Options.NONE;
        List<Rule> matched = List.of();
        if (!rules.isEmpty()) {
            Rule.Labels labels =
                    Rule.Labels.of(element, layers.read(element, 1).core().name());
            matched = rules.stream().filter(rule -> rule.matches(labels)).toList();
            for (Rule rule : matched) {
                given = given.with(rule.values());
            }
        }
        String own = InputSet.role(element);
        given = own != null
                ? given.with("role", own)
                : given.has("weight") && !given.has("role") ? given.with("role", "weight") : given;
        return new Taken(null, InventoryCause.STRUCTURE, given, matched, null, 1);
    }
}
