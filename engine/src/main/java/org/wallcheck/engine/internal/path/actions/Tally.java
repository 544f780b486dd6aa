package org.wallcheck.engine.internal.path.actions;

import java.util.Arrays;

/** A row of flows that is still being added up. It stays inside the stage that made it. */
public final class Tally {
    final double[] amounts;

    public Tally(int size) {
        amounts = new double[size * Action.COUNT];
    }

    public void add(int place, Flow flow, double factor) {
        add(place, flow.amounts, 0, factor);
    }

    public void add(int place, Flows from, int source, double factor) {
        add(place, from.amounts, source, factor);
    }

    public void add(int place, Tally from, int source, double factor) {
        add(place, from.amounts, source, factor);
    }

    public void add(int place, Action action, double amount) {
        amounts[place * Action.COUNT + action.place()] += amount;
    }

    private void add(int place, double[] from, int source, double factor) {
        int count = Action.COUNT;
        for (int i = 0; i < count; i++) {
            amounts[place * count + i] += factor * from[source * count + i];
        }
    }

    public void clear(int place) {
        Arrays.fill(amounts, place * Action.COUNT, (place + 1) * Action.COUNT, 0);
    }

    /** Takes one action out of every place. */
    public void drop(Action action) {
        for (int at = action.place(); at < amounts.length; at += Action.COUNT) {
            amounts[at] = 0;
        }
    }

    public boolean isEmpty() {
        for (double amount : amounts) {
            if (amount != 0) {
                return false;
            }
        }
        return true;
    }

    public Flow get(int place) {
        return new Flow(Arrays.copyOfRange(amounts, place * Action.COUNT, (place + 1) * Action.COUNT));
    }

    /** Returns {@link Flow#severity()} of one place. */
    public double severity(int place) {
        return Flow.severity(amounts, place * Action.COUNT);
    }

    public Flows flows() {
        return new Flows(amounts.clone());
    }
}
