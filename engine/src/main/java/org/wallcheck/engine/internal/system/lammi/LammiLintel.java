package org.wallcheck.engine.internal.system.lammi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wallcheck.engine.internal.code.Combination;
import org.wallcheck.engine.internal.code.ReinforcedSection;
import org.wallcheck.engine.internal.demand.Lintel;
import org.wallcheck.engine.internal.demand.PointLoad;
import org.wallcheck.engine.internal.demand.Section;
import org.wallcheck.engine.internal.system.BlockPiers;
import org.wallcheck.engine.internal.system.Calculation;
import org.wallcheck.engine.internal.system.Checks;
import org.wallcheck.engine.internal.system.Subject;
import org.wallcheck.engine.internal.system.section.Cut;
import org.wallcheck.engine.internal.system.section.Seats;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Extent;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Figure;
import org.wallcheck.engine.result.Formula;
import org.wallcheck.engine.result.Status;

/** A lintel's governing leaf against the tables of section 9. */
final class LammiLintel {
    static final int MOST_COURSES = 3;

    /** R_Rd in kN on one leaf, 9.1, and what extra bars at the support raise it to. */
    private static final double REACTION = 30;

    private static final double STRENGTHENED_REACTION = 45;

    private static final String TITLE = "Load on the governing leaf of the lintel";

    /** The tables take their supports this far behind the opening's faces, in m. */
    private static final double SET_BACK = 0.025;

    /** From the soffit to the middle of the bars, in m, 9.2. */
    private static final double COVER = 0.03;

    private LammiLintel() {}

    /** Returns the whole courses that count in a depth in m. */
    static int courses(double depth) {
        return Math.min(MOST_COURSES, (int) ((depth + Table.ROUNDING) / Core.COURSE));
    }

    static Calculation check(Subject subject, Lintel lintel, Section section) {
        List<LintelLeaf> leaves = new ArrayList<>();
        for (Combination combination : subject.design().combinations()) {
            for (Side side : Side.values()) {
                leaves.add(new LintelLeaf(subject, lintel, side, combination));
            }
        }
        boolean strengthened = Settings.is(subject.options(), Settings.LINTEL_SUPPORT, Settings.STRENGTHENED);
        LintelType type = LintelType.of(subject.options(), lintel);
        int courses = courses(lintel.depth());
        LintelLeaf heaviest = BlockPiers.worst(leaves, LintelLeaf::load);
        List<Check> checks = new ArrayList<>();
        checks.add(strength(lintel, lintel.depth(), type, strengthened, heaviest.load(), loadLines(lintel, heaviest)));
        checks.add(reaction(lintel, strengthened, leaves));
        if (!lintel.points().isEmpty() && !lintel.cantilever() && courses > 0) {
            checks.add(moment(type, courses, leaves));
            checks.add(shear(type, courses, leaves));
        }
        for (PointLoad point : lintel.points()) {
            checks.add(LocalBearing.check(subject, section, point, Seats.room(lintel, point), false));
        }
        Arrays.stream(Side.values())
                .flatMap(side ->
                        Cut.inLintel(subject.wall(), section.core(side), counted(lintel), Core.GUIDE + "4 and 9")
                                .stream())
                .findFirst()
                .ifPresent(checks::add);
        return new Calculation(checks, figures(lintel, courses, type));
    }

    /** Returns the courses that count, in elevation. */
    private static Extent counted(Lintel lintel) {
        Extent all = lintel.extent();
        return new Extent(all.from(), all.to(), all.bottom(), all.bottom() + courses(lintel.depth()) * Core.COURSE);
    }

    private static List<Formula> loadLines(Lintel lintel, LintelLeaf leaf) {
        List<Formula> lines = leaf.formulas(lintel.cantilever());
        double mean = leaf.spread.total() / lintel.span();
        lines.add(
                leaf.load() <= mean * 1.001
                        ? new Formula("q_Ed = {1} kN/m, which is q_m, with its own weight", leaf.load())
                        : new Formula(
                                "q_Ed = {1} kN/m, the even load with the moment and the reaction of these loads as they lie",
                                leaf.load()));
        return lines;
    }

    private static Check moment(LintelType type, int courses, List<LintelLeaf> leaves) {
        LintelLeaf leaf = BlockPiers.worst(leaves, each -> each.all.moment(SET_BACK));
        double moment = leaf.all.moment(SET_BACK);
        List<Formula> lines = leaf.formulas(true);
        lines.add(new Formula("M_Ed = {1} kNm, by statics on the clear span and 50 mm", moment));
        lines.add(new Formula("M_Rd = {1} kNm for {0} × 200 mm", type.moment(courses), courses));
        return Checks.strength(
                "lintel-moment",
                "Bending of the lintel under point loads",
                clause(type, false),
                moment,
                type.moment(courses),
                "kNm",
                lines);
    }

    private static Check shear(LintelType type, int courses, List<LintelLeaf> leaves) {
        double depth = courses * Core.COURSE - COVER;
        boolean plain = type == LintelType.PLAIN;
        LintelLeaf leaf = BlockPiers.worst(leaves, each -> each.all.shear(depth, plain));
        double shear = leaf.all.shear(depth, plain);
        List<Formula> lines = leaf.formulas(true);
        lines.add(new Formula(
                plain
                        ? "V_Ed = {1} kN, by statics at d = {0} mm from the support; a point load at a < 2d counts a/2d, at least 1/4"
                        : "V_Ed = {1} kN, by statics at d = {0} mm from the support, with every point load in full",
                shear,
                1000 * depth));
        lines.add(new Formula("V_Rd = {1} kN for {0} × 200 mm", type.shear(courses), courses));
        return Checks.strength(
                "lintel-shear",
                "Shear of the lintel under point loads",
                clause(type, false) + "; EN 1992-1-1 6.2",
                shear,
                type.shear(courses),
                "kN",
                lines);
    }

    private static String clause(LintelType type, boolean cantilever) {
        return Core.GUIDE + type.section + ", table " + type.table(cantilever).name();
    }

    private static Check strength(
            Lintel lintel, double depth, LintelType type, boolean strengthened, double load, List<Formula> lines) {
        int courses = courses(depth);
        double span = lintel.span();
        Table table = type.table(lintel.cantilever());
        String clause = clause(type, lintel.cantilever());
        Cause fault = null;
        double resistance = 0;
        if (lintel.startBearing() <= 0 && lintel.endBearing() <= 0) {
            fault = LammiCause.LINTEL_UNSUPPORTED.cause();
        } else if (courses == 0) {
            fault = LammiCause.LINTEL_TOO_SHALLOW.cause().with("depth", 1000 * depth);
        } else if (span > table.longest(courses - 1) + Table.ROUNDING) {
            fault = LammiCause.LINTEL_OFF_TABLE
                    .cause()
                    .with("span", span)
                    .with("table", table.name())
                    .with("longest", table.longest(courses - 1));
        } else {
            resistance = table.between(span, courses - 1);
            lines.add(new Formula(
                    "q_Rd = {1} kN/m for a clear span of {2} m and {0} × 200 mm", resistance, span, courses));
            if (strengthened && !lintel.cantilever()) {
                resistance = raised(type, span, courses, resistance, lines);
            }
        }
        Check check = Checks.strength("lintel", TITLE, clause, load, resistance, "kN/m", lines);
        return fault == null ? check : Checks.as(Status.FAIL, fault, check);
    }

    /** The tables are cut off at a reaction of 30 kN. Where that is what governs, 45 kN lets the section do more. */
    private static double raised(LintelType type, double span, int courses, double tabled, List<Formula> lines) {
        double section = type.sectionResistance(span, courses);
        double raised = Math.min(2 * STRENGTHENED_REACTION / span, section);
        if (tabled < 2 * REACTION / span - 0.5 || raised <= tabled) {
            return tabled;
        }
        lines.add(new Formula(
                "q_Rd = min(2·45/{2}, {1}) = {1} kN/m with strengthened supports, from M_Rd = {1} kNm and V_Rd = {1} kN",
                span, section, raised, type.moment(courses), type.shear(courses)));
        return raised;
    }

    private static Check reaction(Lintel lintel, boolean strengthened, List<LintelLeaf> leaves) {
        LintelLeaf leaf = BlockPiers.worst(leaves, each -> each.all.reaction());
        double reaction = leaf.all.reaction();
        List<Formula> lines = leaf.formulas(true);
        lines.add(
                lintel.points().isEmpty() && lintel.strips().size() == 1
                        ? new Formula(
                                "R_Ed = q_m·L/n = {1}·{2}/{0} = {1} kN",
                                leaf.load(), lintel.span(), lintel.cantilever() ? 1 : 2, reaction)
                        : new Formula("R_Ed = {1} kN, by statics from these loads as they lie", reaction));
        double resistance = strengthened ? STRENGTHENED_REACTION : REACTION;
        lines.add(new Formula("R_Rd = {0} kN on one leaf", resistance));
        return Checks.strength(
                "lintel-reaction",
                "Reaction of the governing leaf",
                Core.GUIDE + "9.1",
                reaction,
                resistance,
                "kN",
                lines);
    }

    private static List<Figure> figures(Lintel lintel, int courses, LintelType type) {
        if (type == LintelType.COMPOSITE || courses == 0) {
            return List.of();
        }
        boolean heavy = type == LintelType.STIRRUPS && courses > 1;
        double diameter = heavy ? 12 : 10;
        double anchorage = !heavy ? 300 : courses == 2 ? 500 : 800;
        return List.of(new Figure(
                "lintel-steel",
                lintel.cantilever() ? "Top bars required in each leaf" : "Bottom bars required in each leaf",
                Core.GUIDE + type.section + " and 11",
                2 * ReinforcedSection.barArea(diameter),
                "mm²",
                List.of(new Formula(
                        type == LintelType.STIRRUPS
                                ? "2 bars of {0} mm, anchored {0} mm, in two-legged 6 mm stirrups at 200 mm"
                                : "2 bars of {0} mm, anchored {0} mm",
                        diameter,
                        anchorage))));
    }
}
