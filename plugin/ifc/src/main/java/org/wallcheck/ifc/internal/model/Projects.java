package org.wallcheck.ifc.internal.model;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wallcheck.ifc.IfcException;
import org.wallcheck.ifc.internal.shape.Representations;
import org.wallcheck.ifc.internal.step.Entity;
import org.wallcheck.ifc.internal.step.Limits;
import org.wallcheck.ifc.internal.step.Problems;
import org.wallcheck.ifc.internal.step.StepFile;
import org.wallcheck.ifc.internal.step.Units;
import org.wallcheck.ifc.internal.step.Unreadable;

/** The units of each product. A merged file may have several projects, each with its own. */
final class Projects {
    private final StepFile file;
    private final Relations relations;
    private final Units declared;
    private final Units usual;
    private final Map<Integer, Units> byProject = new HashMap<>();
    private final Map<Integer, Units> byContext = new HashMap<>();
    private boolean alike = true;

    /** Takes the m in a unit of length, or null to go by what the file declares. */
    Projects(StepFile file, Relations relations, String name, @Nullable Double length, Problems problems)
            throws IfcException {
        this.file = file;
        this.relations = relations;
        int[] projects = file.ids("IFCPROJECT");
        declared = Units.of(file, projects.length == 0 ? null : file.salvage(projects[0]), name, problems);
        usual = length == null ? declared : declared.withLength(length);
        for (int i = 0; i < projects.length; i++) {
            Entity project = file.salvage(projects[i]);
            Units own = i == 0 ? declared : Units.of(file, project, name, problems);
            alike &= own.isSameAs(declared);
            Units units = own.isSameAs(declared) ? usual : own;
            byProject.put(project.id(), units);
            for (int context : project.references(7)) {
                byContext.putIfAbsent(context, units);
            }
        }
    }

    /** Returns the units for new properties. Where the projects differ, each property must name its own. */
    Units forWriting() {
        return alike ? declared : Units.none();
    }

    /** Returns the units of the project that contains a product, or else of the one in whose context it is drawn. */
    Units of(int product) {
        if (alike) {
            return usual;
        }
        int id = product;
        for (int step = 0; step < Limits.NESTING && id >= 0; step++) {
            Units units = byProject.get(id);
            if (units != null) {
                return units;
            }
            int container = relations.containers.first(id);
            id = container >= 0 ? container : relations.wholes.first(id);
        }
        return drawnIn(product);
    }

    private Units drawnIn(int product) {
        try {
            for (Entity body : Representations.bodies(file.get(product))) {
                Entity context = body.get(0);
                return byContext.getOrDefault(
                        context.type().endsWith("SUBCONTEXT") ? context.reference(6) : context.id(), usual);
            }
        } catch (Unreadable fault) {
            // Reading its body reports that.
        }
        return usual;
    }

    /** Returns by how much a product's lengths must be multiplied where another reader took the first project's unit. */
    double correction(int product) {
        return of(product).factor("LENGTHUNIT") / declared.factor("LENGTHUNIT");
    }
}
