package org.wallcheck.engine.internal.system.izoblok;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.code.Limits;
import org.wallcheck.engine.internal.demand.Lintel;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.system.Checks;
import org.wallcheck.engine.internal.system.FamilyNotes;
import org.wallcheck.engine.internal.system.Part;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Formula;

/** The bracing of one part of a storey along one direction: by spacing, 3.2.1, or else by the formula of 3.2.2. */
final class Bracing {
    static final String ID = "bracing";
    static final String TITLE = "Bracing of the building";

    /** The sine of the least angle between a wall and one that braces it. */
    private static final double ACROSS = 0.87;

    /** R in MPa and γ in kN/m³ of a bracing wall of another system: those of weak aerated blocks. */
    private static final double OTHER_STRENGTH = 2.5;

    private static final double OTHER_WEIGHT = 5;

    private final Point direction;
    private final Setting setting;
    private final double facade;
    private final boolean squat;
    private final List<Part.Run> spacers = new ArrayList<>();
    private final double[] stations;
    private final List<Brace> braces = new ArrayList<>();
    /** The outermost walls along the direction, on either side. */
    private final List<Part.Run> facades = new ArrayList<>();

    private @Nullable Check byFormula;

    /**
     * The storey's place in the building.
     *
     * @param fromTop n, the number of the storey from the top
     * @param height of the building over the ground, in m
     * @param simple whether it is within the range of the simplified method, 1.1
     */
    record Setting(int fromTop, double height, boolean simple) {}

    /** A bracing wall: L_z with its factor and t in m, R in MPa and γ in kN/m³. */
    record Brace(double length, double thickness, double strength, double weight) {}

    Bracing(Part part, Point direction, Setting setting) {
        this.direction = direction;
        this.setting = setting;
        facade = Part.extent(part.runs(), direction);
        squat = Limits.atMost(setting.height, 2 * Math.min(facade, Part.extent(part.runs(), direction.left())));
        for (Part.Run run : part.runs()) {
            if (Math.abs(run.direction().cross(direction)) >= ACROSS
                    && run.demand().wall().system() != null) {
                add(run);
            }
        }
        List<Part.Run> along = part.runs().stream()
                .filter(run -> Math.abs(run.direction().dot(direction)) >= ACROSS)
                .toList();
        if (!along.isEmpty()) {
            facades.add(Collections.min(along, Comparator.comparingDouble(this::offset)));
            facades.add(Collections.max(along, Comparator.comparingDouble(this::offset)));
        }
        spacers.sort(Comparator.comparingDouble(this::station));
        stations = spacers.stream().mapToDouble(this::station).toArray();
        braces.sort(Comparator.comparingDouble(Brace::length).reversed());
    }

    /** Returns L_max in m, 3.2.2, and adds its working to the lines. The weakest material stands for all. */
    static double greatestFacade(List<Brace> braces, int fromTop, List<Formula> lines) {
        double length = 0;
        double section = 0;
        double strength = Double.POSITIVE_INFINITY;
        double weight = Double.POSITIVE_INFINITY;
        for (Brace brace : braces) {
            length += brace.length;
            section += brace.length * brace.thickness;
            strength = Math.min(strength, brace.strength);
            weight = Math.min(weight, brace.weight);
        }
        double thickness = section / length;
        double o = strength * thickness * thickness * weight;
        int i = braces.size();
        double greatest = 0.03 * (3 + o) * (9 - fromTop) * (length - 4 * i) + 2 * i;
        lines.add(new Formula("o = R·t_a²·γ = {1}·{3}²·{0} = {3}", strength, thickness, weight, o));
        lines.add(new Formula(
                "L_max = 0.03·(3 + o)·(9 − n)·(ΣL_z − 4·i) + 2·i = 0.03·(3 + {3})·(9 − {0})·({2} − 4·{0}) + 2·{0} = {2} m",
                o, fromTop, length, i, i, greatest));
        return greatest;
    }

    Check check(Part.Run run) {
        Options options = run.demand().wall().options();
        boolean diaphragm =
                options.flag(Make.DIAPHRAGM, run.piers().stream().allMatch(pier -> pier.head() == Pier.Head.CONCRETE));
        double allowed = diaphragm ? 12 : 8;
        double spacing = spacing(run, diaphragm);
        if (squat && spacing <= allowed + Block.ROUNDING) {
            Formula line = new Formula(
                    "Bracing walls stand at most {2} m apart; the building is {1} m high", spacing, setting.height);
            return Checks.limit(
                    ID, TITLE, Block.GUIDE + "3.2.1", Math.min(spacing, allowed), allowed, "m", List.of(line));
        }
        Cause unmet = IzoblokCause.NOT_BRACED
                .helpedBy(true)
                .with(
                        "spacing",
                        squat
                                ? IzoblokCause.BRACES_TOO_FAR_APART.cause().with("spacing", allowed)
                                : IzoblokCause.TOO_HIGH_FOR_WIDTH.cause());
        if (!diaphragm || !setting.simple || braces.isEmpty()) {
            IzoblokCause why = braces.isEmpty()
                    ? IzoblokCause.FORMULA_HAS_NO_WALL
                    : diaphragm ? IzoblokCause.FORMULA_OUT_OF_RANGE : IzoblokCause.FORMULA_NEEDS_DIAPHRAGM;
            return Checks.notChecked(ID, TITLE, Block.GUIDE + "3.2", unmet.with("formula", why.cause()));
        }
        return Checks.excused(byFormula(), unmet.with("formula", IzoblokCause.FORMULA_NOT_MET.cause()));
    }

    /** A short wall can lower L_max, and the guide lets any be left out: first all count, then only those of 4 m. */
    private Check byFormula() {
        if (byFormula == null) {
            List<Formula> lines = new ArrayList<>();
            double greatest = greatestFacade(braces, setting.fromTop, lines);
            for (double least = 2.5; least <= 4 && braces.get(0).length >= least; least += 0.5) {
                double shortest = least;
                List<Formula> working = new ArrayList<>();
                double value = greatestFacade(
                        braces.stream()
                                .filter(brace -> brace.length >= shortest)
                                .toList(),
                        setting.fromTop,
                        working);
                if (value > greatest) {
                    greatest = value;
                    lines = working;
                }
            }
            byFormula = Checks.limit(ID, TITLE, Block.GUIDE + "3.2.2", facade, Math.max(0, greatest), "m", lines);
        }
        return byFormula;
    }

    /** Returns the widest gap between bracing walls along a run. Beyond the last of them a length counts twice. */
    private double spacing(Part.Run run, boolean diaphragm) {
        double from = Math.min(run.start().dot(direction), run.end().dot(direction));
        double to = Math.max(run.start().dot(direction), run.end().dot(direction));
        int found = Arrays.binarySearch(stations, from);
        int first = found < 0 ? -found - 1 : found;
        double last = Double.NaN;
        for (int i = first - 1; i >= 0 && Double.isNaN(last); i--) {
            last = braces(spacers.get(i), run, diaphragm) ? stations[i] : last;
        }
        double widest = 0;
        for (int i = first; i < stations.length; i++) {
            if (braces(spacers.get(i), run, diaphragm)) {
                // A bracing wall at the run's very end closes the bay before it, which is not this run's.
                boolean opens = stations[i] <= from + thickness(spacers.get(i));
                widest = opens
                        ? 0
                        : Math.max(widest, Double.isNaN(last) ? 2 * (stations[i] - from) : stations[i] - last);
                last = stations[i];
                if (!opens && last >= to - thickness(spacers.get(i))) {
                    return widest;
                }
            }
        }
        return Double.isNaN(last) ? Double.POSITIVE_INFINITY : Math.max(widest, 2 * (to - last));
    }

    /** A bracing wall must be bonded into the wall that it braces. A stiff floor also holds those between the facades. */
    private boolean braces(Part.Run brace, Part.Run run, boolean diaphragm) {
        boolean inner = facades.stream().allMatch(facade -> Math.abs(offset(facade) - offset(run)) > thickness(run));
        return reaches(brace, run)
                || (diaphragm && inner && facades.stream().anyMatch(facade -> reaches(brace, facade)));
    }

    private double offset(Part.Run run) {
        return direction.cross(run.start().plus(run.end())) / 2;
    }

    private static double thickness(Part.Run run) {
        return run.demand().wall().shape().thickness();
    }

    private static boolean reaches(Part.Run brace, Part.Run run) {
        double start = run.direction().cross(brace.start().minus(run.start()));
        double end = run.direction().cross(brace.end().minus(run.start()));
        return Math.min(start, end) <= thickness(run) && Math.max(start, end) >= -thickness(run);
    }

    private double station(Part.Run run) {
        return run.start().plus(run.end()).dot(direction) / 2;
    }

    private void add(Part.Run run) {
        Wall wall = run.demand().wall();
        Make make = FamilyNotes.belongs(run.demand(), Block.PREFIX) ? Make.of(wall) : null;
        double thickness = make == null ? wall.core().thickness() : make.core();
        double height = run.height();
        if (thickness < 0.09 - 1e-6
                || height * Math.sqrt(12) / thickness > (make != null && make.reinforced() ? 110 : 81)) {
            return;
        }
        double solid = run.piers().stream().mapToDouble(Pier::length).sum();
        if (fewOpenings(run, solid)) {
            if (Columns.SHARE * solid >= 1 && endsAreSolid(run)) {
                spacers.add(run);
            }
            add(solid, thickness, make, run.piers());
        } else {
            run.piers().forEach(pier -> add(pier.length(), thickness, make, List.of(pier)));
        }
    }

    private void add(double length, double thickness, @Nullable Make make, List<Pier> piers) {
        if (length < 2 - Block.ROUNDING) {
            return;
        }
        if (make == null) {
            braces.add(new Brace(length, thickness, OTHER_STRENGTH, OTHER_WEIGHT));
            return;
        }
        boolean tied = piers.stream()
                .flatMap(pier -> pier.crossWalls().stream())
                .anyMatch(cross -> cross.bearing()
                        && Columns.SHARE * cross.length() >= 1
                        && String.valueOf(cross.wall().system()).startsWith(Block.PREFIX));
        // R is the cube strength, which the class's name gives after its stroke.
        String name = make.concrete().name();
        double strength = Double.parseDouble(name.substring(name.indexOf('/') + 1));
        braces.add(new Brace(tied ? 1.2 * length : length, thickness, strength, Make.CONCRETE_WEIGHT));
    }

    /** Openings may take a fifth of the wall, and each needs 400 mm of wall over it. */
    private static boolean fewOpenings(Part.Run run, double solid) {
        double spans = 0;
        double area = 0;
        for (Lintel lintel : run.demand().lintels()) {
            if (lintel.storey().equals(run.piers().get(0).storey())) {
                if (lintel.depth() < 0.4 - Block.ROUNDING) {
                    return false;
                }
                spans += lintel.span();
                area += lintel.span() * lintel.openingHeight();
            }
        }
        return solid + spans >= run.length() - 0.05 && area <= run.length() * run.height() / 5 + 1e-6;
    }

    private static boolean endsAreSolid(Part.Run run) {
        double least = Math.max(0.5, run.height() / 5) - Block.ROUNDING;
        return run.piers().stream().anyMatch(pier -> !pier.startsAtOpening() && pier.joinedLength() >= least)
                && run.piers().stream().anyMatch(pier -> !pier.endsAtOpening() && pier.joinedLength() >= least);
    }
}
