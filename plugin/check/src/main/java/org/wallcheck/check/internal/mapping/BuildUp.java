package org.wallcheck.check.internal.mapping;

import java.util.ArrayList;
import java.util.List;
import org.wallcheck.check.internal.material.Family;
import org.wallcheck.check.internal.settings.Keys;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.model.Options;

/**
 * An element's layers in the model's order.
 *
 * @param origin what tells the core's family
 * @param unsized the materials that the model lists beside the core with no thickness
 */
record BuildUp(List<Ply> plies, int coreIndex, OriginCause origin, List<Family> unsized) {

    Ply core() {
        return plies.get(coreIndex);
    }

    Family family() {
        return core().family();
    }

    /** Returns it with a core of another family. */
    BuildUp of(Family family, OriginCause why) {
        return with(Ply.of(core().name(), family, core().thickness(), null), why);
    }

    BuildUp weighing(double unitWeight) {
        return with(core().weighing(unitWeight), origin);
    }

    /** Returns it with the family and the unit weight that the settings give. */
    BuildUp under(Options settings) {
        BuildUp given =
                settings.has("family") ? of(Family.of(settings.text("family", "")), OriginCause.SETTINGS) : this;
        Double unitWeight = Keys.number(settings, "unit_weight");
        return unitWeight == null ? given : given.weighing(unitWeight);
    }

    /** Returns the thickness of the layers from one index to before another, in m. */
    double thickness(int from, int to) {
        double sum = 0;
        for (Ply ply : plies.subList(from, to)) {
            sum += ply.thickness();
        }
        return sum;
    }

    double thickness() {
        return thickness(0, plies.size());
    }

    /** Returns the weight in kN of a body of this volume, in m³, which covers this area, in m². */
    double weight(double volume, double area) {
        double perArea = 0;
        double solid = 0;
        for (Ply ply : plies) {
            perArea += ply.weight();
            solid += ply.family().is("air") ? 0 : ply.thickness();
        }
        // A body made of its layers' parts has no volume where the air is.
        return solid == 0 ? 0 : perArea * Math.max(volume / thickness(), Math.min(area, volume / solid));
    }

    List<Layer> layers() {
        return plies.stream()
                .map(ply -> new Layer(
                        ply.name().isBlank() ? ply.family().title() : ply.name(), ply.thickness(), ply.unitWeight()))
                .toList();
    }

    Material material(List<Material.Grade> grades) {
        return new Material(family().id(), core().name(), family().kind(), core().unitWeight(), grades);
    }

    private BuildUp with(Ply core, OriginCause why) {
        List<Ply> changed = new ArrayList<>(plies);
        changed.set(coreIndex, core);
        return new BuildUp(changed, coreIndex, why, unsized);
    }
}
