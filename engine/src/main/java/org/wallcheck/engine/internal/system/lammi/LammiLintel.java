package org.wallcheck.engine.internal.system.lammi;

import java.util.ArrayList;
import java.util.List;
import org.wallcheck.engine.internal.code.Combination;
import org.wallcheck.engine.internal.code.Combinations;
import org.wallcheck.engine.internal.code.ReinforcedSection;
import org.wallcheck.engine.internal.demand.Actions;
import org.wallcheck.engine.internal.demand.Lintel;
import org.wallcheck.engine.internal.demand.PointLoad;
import org.wallcheck.engine.internal.system.BlockPiers;
import org.wallcheck.engine.internal.system.Calculation;
import org.wallcheck.engine.internal.system.Checks;
import org.wallcheck.engine.internal.system.Subject;
import org.wallcheck.engine.model.Cause;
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

    private LammiLintel() {}

    /** Returns the whole courses that count in a depth in m. */
    static int courses(double depth) {
        return Math.min(MOST_COURSES, (int) ((depth + Table.ROUNDING) / Core.COURSE));
    }

    static Calculation check(Subject subject, Lintel lintel) {
        double spreading = spreading(lintel);
        Leaves leaves =
                Leaves.of(subject.demand(), lintel.storey(), lintel.load().times(spreading));
        List<Combination> combinations = subject.design().combinations();
        Actions weight = Actions.ofPermanent(lintel.selfWeight() / 2);
        Leaves.Leaf leaf = BlockPiers.worst(
                List.of(leaves.left(), leaves.right()),
                each -> Combinations.greatest(combinations, each.sum().plus(weight)));
        Combination combination =
                Combinations.governing(combinations, leaf.sum().plus(weight));
        double load = combination.of(leaf.sum().plus(weight));
        List<Formula> lines = new ArrayList<>();
        lines.add(new Formula(leaf.name() + combination.name()));
        lines.add(new Formula(
                "q_Ed = floor + from above + own weight = {1} + {1} + {1} = {1} kN/m",
                combination.of(leaf.floor()), combination.of(leaf.above()), combination.of(weight), load));
        if (spreading < 1) {
            lines.add(new Formula(
                    "Point loads spread at 2:1 through the wall above it, which leaves {2} of the load", spreading));
        }
        boolean strengthened = Settings.is(subject.options(), Settings.LINTEL_SUPPORT, Settings.STRENGTHENED);
        LintelType type = LintelType.of(subject.options(), lintel);
        double depth = lintel.depth();
        return new Calculation(
                List.of(strength(lintel, depth, type, strengthened, load, lines), reaction(lintel, strengthened, load)),
                figures(lintel, courses(depth), type));
    }

    /** Returns what remains of the load once point loads high above have spread at 2:1, section 10. */
    private static double spreading(Lintel lintel) {
        double even = lintel.load().sum().total();
        double carried =
                lintel.startReaction().total() + lintel.endReaction().total() - lintel.selfWeight() * lintel.span();
        double top = lintel.extent().bottom() + MOST_COURSES * Core.COURSE;
        double points = 0;
        double spread = 0;
        for (PointLoad point : lintel.points()) {
            double room = Math.min(
                    point.station() - lintel.extent().from() + lintel.startBearing(),
                    lintel.extent().to() + lintel.endBearing() - point.station());
            double width = Math.min(
                    point.length() + Math.min(point.level(), lintel.extent().top()) - top, 2 * room);
            if (width > point.length() + Table.ROUNDING) {
                // The even load with the moment of that patch at mid-span also covers its shear at a support.
                double span = lintel.span();
                points += point.load().total();
                spread += point.load().total() * (width >= span ? 1 / width : (2 - width / span) / span);
            }
        }
        return points > 0 && points <= carried + 1e-6 && even > 0
                ? Math.min(1, 1 - points / carried + spread / even)
                : 1;
    }

    private static Check strength(
            Lintel lintel, double depth, LintelType type, boolean strengthened, double load, List<Formula> lines) {
        int courses = courses(depth);
        double span = lintel.span();
        Table table = type.table(lintel.cantilever());
        String clause = Core.GUIDE + type.section + ", table " + table.name();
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

    private static Check reaction(Lintel lintel, boolean strengthened, double load) {
        double length = lintel.cantilever() ? lintel.span() : lintel.span() / 2;
        return Checks.strength(
                "lintel-reaction",
                "Reaction of the governing leaf",
                Core.GUIDE + "9.1",
                load * length,
                strengthened ? STRENGTHENED_REACTION : REACTION,
                "kN",
                List.of(
                        new Formula("R_Ed = {1}·{2} = {1} kN", load, length, load * length),
                        new Formula(
                                "R_Rd = {0} kN on one leaf, from 9.1",
                                strengthened ? STRENGTHENED_REACTION : REACTION)));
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
