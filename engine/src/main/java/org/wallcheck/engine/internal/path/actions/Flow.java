package org.wallcheck.engine.internal.path.actions;

import java.util.Arrays;
import org.wallcheck.engine.internal.demand.Actions;
import org.wallcheck.engine.result.Load;

/** An amount of every action: in kN, kN/m or kN/m², as its holder says. It may be negative. */
public final class Flow {
    public static final Flow ZERO = new Flow(new double[Action.COUNT]);

    private static final double VARIABLE_FACTOR = 1.5;

    final double[] amounts;

    Flow(double[] amounts) {
        this.amounts = amounts;
    }

    public static Flow of(Action action, double amount) {
        return ZERO.with(action, amount);
    }

    public double get(Action action) {
        return amounts[action.place()];
    }

    public double permanent() {
        return get(Action.PERMANENT);
    }

    public Flow with(Action action, double amount) {
        double[] changed = amounts.clone();
        changed[action.place()] = amount;
        return new Flow(changed);
    }

    public Flow plus(Flow other) {
        return plus(other, 1);
    }

    public Flow plus(Flow other, double factor) {
        double[] sum = new double[amounts.length];
        for (int i = 0; i < sum.length; i++) {
            sum[i] = amounts[i] + factor * other.amounts[i];
        }
        return new Flow(sum);
    }

    public Flow times(double factor) {
        return factor == 1 ? this : ZERO.plus(this, factor);
    }

    public boolean isZero() {
        for (double amount : amounts) {
            if (amount != 0) {
                return false;
            }
        }
        return true;
    }

    /** Returns the sum of what weighs. */
    public double total() {
        return permanent() + get(Action.IMPOSED) + get(Action.SNOW);
    }

    /** Returns a design value by expression 6.10 with no ψ, which serves to rank stretches of one wall. */
    public double severity() {
        return severity(amounts, 0);
    }

    static double severity(double[] amounts, int at) {
        return 1.35 * amounts[at + Action.PERMANENT.place()]
                + VARIABLE_FACTOR * (amounts[at + Action.IMPOSED.place()] + amounts[at + Action.SNOW.place()]);
    }

    public Load load() {
        return new Load(permanent(), get(Action.IMPOSED), get(Action.SNOW));
    }

    /** Returns what the checks read, with the reducible imposed load times α where it leads. A pull counts as no load. */
    public Actions actions(double alpha) {
        if (isZero()) {
            return Actions.ZERO;
        }
        double imposed = get(Action.IMPOSED);
        double pattern = Math.max(0, get(Action.PATTERN));
        double leading = imposed - (1 - alpha) * get(Action.REDUCIBLE) + pattern;
        double psi = imposed > 0 ? Math.max(0, Math.min(1, get(Action.ACCOMPANYING) / imposed)) : 1;
        // Load on other spans can lift a floor off its wall, but cannot pull the wall up.
        double lifted = Math.min(pattern, Math.max(0, permanent()) / VARIABLE_FACTOR);
        return new Actions(
                Math.max(0, permanent()),
                Math.max(0, imposed),
                Math.max(0, leading),
                Math.max(0, get(Action.ACCOMPANYING) + psi * pattern),
                Math.max(0, get(Action.SNOW)),
                Math.max(0, get(Action.UPLIFT)) + lifted);
    }

    @Override
    public String toString() {
        return Arrays.toString(amounts);
    }
}
