package org.wallcheck.engine.internal.system;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.wallcheck.engine.internal.code.Combination;
import org.wallcheck.engine.internal.code.DesignLoad;
import org.wallcheck.engine.internal.demand.InPlane;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.OptionKey;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Formula;
import org.wallcheck.engine.result.Status;

/**
 * Checks a pier that braces the building, at its foot and in its own plane: shear, overturning and its compressed end.
 * The section takes no tension, but for what holds down its lifting end. Forces are in kN and lengths in m.
 */
public final class ShearWallChecks {
    public static final String TIE_DOWN = "tie_down";
    public static final OptionKey TIE_KEY = OptionKey.number(
            TIE_DOWN,
            0,
            5000,
            "design tension in kN of a tie down to the foundation at each end of each pier; none by default");

    private static final double[] TIES = {10, 20, 40, 80, 160, 320};
    private static final String SHEAR = "in-plane-shear";
    private static final String OVERTURNING = "overturning";

    /** What holds an end down acts in the middle of the last quarter: so far from the middle, in lengths. */
    private static final double TIE_ARM = 0.375;

    private final ShearSection section;
    private final InPlane demand;
    private final InPlane.Forces forces;
    private final double length;
    private final double ties;

    /** The design forces of one combination. The tie takes what keeps three quarters of the length compressed. */
    private record State(
            Combination combination,
            double load,
            double shear,
            double moment,
            double holdDown,
            double tie,
            double eccentricity) {}

    private ShearWallChecks(Subject subject, ShearSection section, InPlane demand, InPlane.Forces forces) {
        this.section = section;
        this.demand = demand;
        this.forces = forces;
        length = demand.length();
        ties = subject.options().number(TIE_DOWN, 0) + section.bars() * length / 4;
    }

    /** Returns the three checks. One that fails only on the cautious reading of the building is NOT_CHECKED. */
    public static List<Check> of(Subject subject, Pier pier, ShearSection section, InPlane demand) {
        List<Combination> combinations = subject.design().combinations();
        List<Check> checks = new ShearWallChecks(subject, section, demand, demand.forces()).checks(combinations);
        if (!Checks.anyFails(checks)) {
            return checks;
        }
        InPlane.Hope hope = demand.hope();
        if (hope != null
                && !Checks.anyFails(
                        new ShearWallChecks(subject, section, demand, hope.forces()).checks(combinations))) {
            return Checks.excused(checks, hope.condition());
        }
        // Vertical load helps, so a failure is not certain while some of it may be missing.
        Cause excuse = demand.relief() != null ? demand.relief() : pier.doubt();
        return excuse == null ? checks : Checks.excused(checks, excuse);
    }

    /** Returns whether a pier overturns in a combination as a free cantilever with nothing to hold it down. */
    public static boolean overturns(InPlane demand, Combination combination) {
        InPlane.Forces forces = demand.forces();
        return combination.wind() * forces.windMoment() + combination.earth() * forces.leanMoment()
                > combination.of(demand.load()) * demand.length() / 2;
    }

    /** Returns ever stronger ties, for a pier that braces and whose ends may lift. */
    public static List<Remedy> remedies(Subject subject, List<Check> checks) {
        boolean fails = checks.stream()
                .anyMatch(check -> check.status() == Status.FAIL
                        && (check.id().equals(SHEAR) || check.id().equals(OVERTURNING)));
        return DoubleStream.of(TIES)
                .filter(tie -> fails && tie > subject.options().number(TIE_DOWN, 0))
                .mapToObj(tie -> Remedies.setting(subject, FixCause.TIE_DOWN, TIE_DOWN, tie))
                .toList();
    }

    private List<Check> checks(List<Combination> combinations) {
        List<State> states = new ArrayList<>(combinations.size());
        combinations.forEach(combination -> states.add(state(combination)));
        return List.of(
                shear(worst(
                        states,
                        state -> state.shear
                                / last(section.shear().resistance(state.load + state.tie, compressed(state))))),
                overturning(worst(states, state -> state.moment / stabilising(state))),
                end(worst(states, this::onEnd)));
    }

    private static State worst(List<State> states, ToDoubleFunction<State> measure) {
        State worst = states.get(0);
        double greatest = Double.NEGATIVE_INFINITY;
        for (State state : states) {
            double value = measure.applyAsDouble(state);
            if (value >= greatest) {
                worst = state;
                greatest = value;
            }
        }
        return worst;
    }

    private static double last(List<Formula> lines) {
        return lines.get(lines.size() - 1).result();
    }

    /** The lean is unfavourable permanent load in every combination, as the earth's pressure is. */
    private State state(Combination combination) {
        double load = combination.of(demand.load());
        double shear = combination.wind() * forces.windShear() + combination.earth() * forces.leanShear();
        double moment = combination.wind() * forces.windMoment() + combination.earth() * forces.leanMoment();
        double holdDown = ties + Math.min(1, combination.permanent()) * demand.flanges();
        double tie = Math.max(0, Math.min(holdDown, (moment / length - load / 4) / (TIE_ARM + 0.25)));
        double eccentricity = load + tie > 0 ? (moment - TIE_ARM * length * tie) / (load + tie) : length / 2;
        return new State(combination, load, shear, moment, holdDown, tie, eccentricity);
    }

    private double compressed(State state) {
        return Math.max(0, Math.min(length, 3 * (length / 2 - state.eccentricity)));
    }

    private double stabilising(State state) {
        return length * (state.load / 2 + state.holdDown * (0.5 + TIE_ARM));
    }

    private double onEnd(State state) {
        double block = length - 2 * state.eccentricity;
        return block > 0 ? (state.load + state.tie) / block : Double.POSITIVE_INFINITY;
    }

    private List<Formula> opening(State state) {
        List<Formula> lines = new ArrayList<>(12);
        lines.add(state.combination.heading("in plane"));
        lines.add(DesignLoad.atFoot(state.combination, demand.load(), length));
        lines.add(new Formula(
                "M_Ed = γ_W·M_w + γ_G·M_lean = {2}·{2} + {2}·{2} = {2} kNm",
                state.combination.wind(),
                forces.windMoment(),
                state.combination.earth(),
                forces.leanMoment(),
                state.moment));
        return lines;
    }

    private List<Formula> withEccentricity(State state) {
        List<Formula> lines = opening(state);
        if (state.tie > 0) {
            lines.add(new Formula("T = {2} kN (what flanges, ties and bars hold down at the lifting end)", state.tie));
            lines.add(new Formula(
                    "x = (M_Ed − 0.375·l·T)/(N_Ed + T) = ({2} − 0.375·{2}·{2})/({2} + {2}) = {3} m",
                    state.moment, length, state.tie, state.load, state.tie, state.eccentricity));
        } else if (state.load > 0) {
            lines.add(new Formula("x = M_Ed/N_Ed = {2}/{2} = {3} m", state.moment, state.load, state.eccentricity));
        }
        return lines;
    }

    private Check shear(State state) {
        List<Formula> lines = withEccentricity(state);
        lines.add(new Formula(
                "V_Ed = γ_W·V_w + γ_G·V_lean = {2}·{2} + {2}·{2} = {2} kN",
                state.combination.wind(),
                forces.windShear(),
                state.combination.earth(),
                forces.leanShear(),
                state.shear));
        lines.add(new Formula(
                "l_c = max(0, min(l, 3·(l/2 − x))) = max(0, min({3}, 3·({3}/2 − {3}))) = {3} m",
                length, length, state.eccentricity, compressed(state)));
        lines.addAll(section.shear().resistance(state.load + state.tie, compressed(state)));
        return Checks.strength(
                SHEAR, "Shear in the wall's plane", section.shearClause(), state.shear, last(lines), "kN", lines);
    }

    private Check overturning(State state) {
        List<Formula> lines = opening(state);
        lines.add(
                state.holdDown > 0
                        ? new Formula(
                                "M_Rd = l·(N_Ed/2 + 0.875·T_max) = {2}·({2}/2 + 0.875·{2}) = {2} kNm, with T_max from flanges, ties and bars",
                                length, state.load, state.holdDown, stabilising(state))
                        : new Formula("M_Rd = N_Ed·l/2 = {2}·{2}/2 = {2} kNm", state.load, length, stabilising(state)));
        return Checks.strength(
                OVERTURNING,
                "Overturning in the wall's plane",
                "EN 1990 6.4.2",
                state.moment,
                stabilising(state),
                "kNm",
                lines);
    }

    private Check end(State state) {
        List<Formula> lines = withEccentricity(state);
        double load = state.load + state.tie;
        if (state.tie > 0) {
            lines.add(new Formula("N = N_Ed + T = {2} + {2} = {2} kN", state.load, state.tie, load));
        }
        lines.addAll(section.stripLines());
        double resistance = section.strip() * Math.max(0, length - 2 * state.eccentricity);
        lines.add(new Formula(
                "N_Rd = n_Rd·max(0, l − 2·x) = {1}·max(0, {3} − 2·{3}) = {1} kN",
                section.strip(), length, state.eccentricity, resistance));
        return Checks.strength(
                "compressed-end",
                "Compressed end of the bracing wall",
                section.endClause(),
                load,
                resistance,
                "kN",
                lines);
    }
}
