package org.wallcheck.ifc.internal.step;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wallcheck.ifc.IfcException;
import org.wallcheck.ifc.IfcProblem;

/** The project's units, each as its worth in m, N, kg, s and rad. */
public final class Units {
    private static final List<String> PREFIXES = List.of(
            "ATTO", "FEMTO", "PICO", "NANO", "MICRO", "MILLI", "CENTI", "DECI", "", "DECA", "HECTO", "KILO", "MEGA",
            "GIGA", "TERA", "PETA", "EXA");
    private static final double[] FACTORS = {
        1e-18, 1e-15, 1e-12, 1e-9, 1e-6, 1e-3, 1e-2, 1e-1, 1, 1e1, 1e2, 1e3, 1e6, 1e9, 1e12, 1e15, 1e18
    };
    private static final int DEEPEST = 6;

    private final Map<String, Double> factors = new HashMap<>();

    private Units() {}

    /** Returns units that declare nothing, so that each is the SI one. */
    public static Units none() {
        return new Units();
    }

    /** Returns these units with another one of length, of so many m. */
    public Units withLength(double metres) {
        Units other = new Units();
        other.factors.putAll(factors);
        other.factors.put("LENGTHUNIT", metres);
        return other;
    }

    public boolean isSameAs(Units other) {
        return factors.equals(other.factors);
    }

    /** Every size hangs on the unit of length, so a file in which that is lost is refused. */
    public static Units of(StepFile file, @Nullable Entity project, String name, Problems problems)
            throws IfcException {
        Units units = new Units();
        int[] assignments = file.ids("IFCUNITASSIGNMENT");
        int[] named = project == null ? new int[0] : project.references(8);
        int[] chosen = named.length > 0 && file.has(named[0]) ? named : assignments;
        String lost = named.length > 0 && chosen.length == 0 ? "#" + named[0] + " is not in the file" : null;
        for (int id : chosen.length == 0 ? chosen : file.salvage(chosen[0]).references()) {
            try {
                Entity unit = file.get(id);
                if (!unit.symbol(1).isEmpty() && !unit.type().equals("IFCCONTEXTDEPENDENTUNIT")) {
                    units.factors.putIfAbsent(unit.symbol(1), factor(unit));
                }
            } catch (Unreadable fault) {
                lost = fault.reason();
                problems.add(IfcProblem.Kind.UNIT_LOST, fault);
            }
        }
        if (!units.declares("LENGTHUNIT")) {
            if (lost != null) {
                throw new IfcException(name + " has no readable unit of length: " + lost + ".");
            }
            problems.add(IfcProblem.Kind.NO_LENGTH_UNIT, "");
        }
        return units;
    }

    /** Tells whether the project has a unit of this type, such as FORCEUNIT. */
    public boolean declares(String type) {
        return factors.containsKey(type);
    }

    /** Returns the worth of the project's unit of this type, which is the SI one if it has none. */
    public double factor(String type) {
        return factors.getOrDefault(type, 1.0);
    }

    public static double factor(Entity unit) {
        return factor(unit, 0);
    }

    private static double factor(Entity unit, int depth) {
        if (depth > DEEPEST) {
            throw unit.broken("is defined by itself");
        }
        double factor =
                switch (unit.type()) {
                    case "IFCSIUNIT" -> si(unit);
                    case "IFCDERIVEDUNIT" -> derived(unit, depth);
                    case "IFCCONVERSIONBASEDUNIT", "IFCCONVERSIONBASEDUNITWITHOFFSET" ->
                        unit.get(3).number(0) * factor(unit.get(3).get(1), depth + 1);
                    default -> Double.NaN;
                };
        if (!(factor > 0) || Double.isInfinite(factor)) {
            throw unit.broken("is not a usable unit");
        }
        return factor;
    }

    private static double si(Entity unit) {
        int prefix = PREFIXES.indexOf(unit.symbol(2));
        double factor = prefix < 0 ? Double.NaN : FACTORS[prefix];
        return switch (unit.symbol(3)) {
            case "SQUARE_METRE" -> factor * factor;
            case "CUBIC_METRE" -> factor * factor * factor;
            case "GRAM" -> factor / 1000;
            default -> factor;
        };
    }

    private static double derived(Entity unit, int depth) {
        double factor = 1;
        List<Entity> elements = unit.all(0);
        for (Entity element : elements.size() <= DEEPEST + 1 ? elements : List.<Entity>of()) {
            factor *= StrictMath.pow(factor(element.get(0), depth + 2), element.number(1));
        }
        return factor;
    }
}
