package org.wallcheck.engine.internal.design;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.assess.Trial;
import org.wallcheck.engine.internal.demand.WallDemand;
import org.wallcheck.engine.internal.system.Unknown;
import org.wallcheck.engine.internal.system.WallSystem;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Status;

/** Tells whether one wall holds under a specification. One thread uses it at a time. */
final class WallTrial {
    private final Trial trial;

    /** The member that ended the last trial. It is tried first, as it is likely to end the next. */
    private int weakest;

    /** What kept checks from a verdict in the trials of the whole wall. */
    private final Set<Cause> doubts = new LinkedHashSet<>();

    /** A check of a member that does not pass. */
    record Open(int member, String check) {}

    WallTrial(Trial trial) {
        this.trial = trial;
    }

    Wall wall() {
        return trial.demand().wall();
    }

    WallSystem system() {
        return trial.system();
    }

    /** Returns the most that can be hoped of each setting which is still unknown and would help. */
    Options unknowns(Options settings) {
        Options hoped = Options.NONE;
        for (Unknown unknown : trial.unknowns(settings)) {
            hoped = hoped.with(unknown.hopes().get(unknown.hopes().size() - 1).settings());
        }
        return hoped;
    }

    /** Returns every check that does not pass. */
    Set<Open> open(Options settings) {
        IntFunction<List<Check>> checks = trial.checks(settings);
        Set<Open> open = new HashSet<>();
        for (int member = 0; member < trial.members(); member++) {
            open.addAll(open(member, checks));
            checks.apply(member).stream()
                    .filter(check -> check.status() == Status.NOT_CHECKED)
                    .map(Check::cause)
                    .filter(Objects::nonNull)
                    .forEach(doubts::add);
        }
        return open;
    }

    /** Returns the doubts that its trials met and that the load path has of it. */
    List<Cause> doubts() {
        WallDemand wall = trial.demand();
        List<@Nullable Cause> all = new ArrayList<>(doubts);
        all.addAll(wall.unreliable().values());
        wall.piers().forEach(pier -> all.add(pier.doubt()));
        wall.lintels().forEach(lintel -> all.add(lintel.doubt()));
        return all.stream().filter(Objects::nonNull).toList();
    }

    /** Returns whether every check passes but those that are excused. */
    boolean holds(Options settings, Set<Open> excused) {
        IntFunction<List<Check>> checks = trial.checks(settings);
        for (int i = 0; i < trial.members(); i++) {
            int member = (weakest + i) % trial.members();
            if (!excused.containsAll(open(member, checks))) {
                weakest = member;
                return false;
            }
        }
        return true;
    }

    /** Returns the greatest ratio of demand to resistance among the checks that fail, or 0 if none does. */
    double shortfall(Options settings) {
        IntFunction<List<Check>> checks = trial.checks(settings);
        double worst = 0;
        for (int member = 0; member < trial.members(); member++) {
            for (Check check : checks.apply(member)) {
                if (check.status() == Status.FAIL) {
                    double ratio = check.resistance() > 0 ? check.demand() / check.resistance() : Check.NO_RESISTANCE;
                    worst = Math.max(worst, Math.max(1, ratio));
                }
            }
        }
        return worst;
    }

    private static List<Open> open(int member, IntFunction<List<Check>> checks) {
        List<Open> open = new ArrayList<>(0);
        for (Check check : checks.apply(member)) {
            if (check.status() == Status.FAIL || check.status() == Status.NOT_CHECKED) {
                open.add(new Open(member, check.id()));
            }
        }
        return open;
    }
}
