package org.wallcheck.engine.internal.assess;

import java.util.List;
import java.util.function.IntFunction;
import org.wallcheck.engine.internal.demand.WallDemand;
import org.wallcheck.engine.internal.system.Subject;
import org.wallcheck.engine.internal.system.Unknown;
import org.wallcheck.engine.internal.system.WallSystem;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.result.Check;

/** One wall that is checked again and again under other settings, with every unknown at its cautious value. */
public final class Trial {
    private final WallSystem system;
    private final List<LoadCase> cases;

    private record LoadCase(Subject subject, Members members) {
        /** Its piers and lintels, and one more for the wall as a whole. */
        int count() {
            return members.whole() + 1;
        }
    }

    /** Takes the wall under each set of weights that it must hold, the heaviest first. */
    Trial(WallSystem system, List<Subject> subjects) {
        this.system = system;
        cases = subjects.stream()
                .map(subject -> new LoadCase(subject, new Members(system, subject.demand())))
                .toList();
    }

    public WallSystem system() {
        return system;
    }

    public WallDemand demand() {
        return cases.get(0).subject().demand();
    }

    /** Returns the number of its members, each counted once for every set of weights. */
    public int members() {
        return cases.stream().mapToInt(LoadCase::count).sum();
    }

    /** Returns each member's checks with more settings laid over the wall's own. They are calculated when asked for. */
    public IntFunction<List<Check>> checks(Options more) {
        List<Bounds> bounds = cases.stream().map(each -> bounds(each, more)).toList();
        return number -> {
            int which = 0;
            int member = number;
            while (member >= cases.get(which).count()) {
                member -= cases.get(which++).count();
            }
            return bounds.get(which).cautious(member).checks();
        };
    }

    /** Returns the unknowns that those settings would leave open. */
    public List<Unknown> unknowns(Options more) {
        Bounds bounds = bounds(cases.get(0), more);
        return system.unknowns(bounds.cautious()).stream()
                .filter(unknown -> unknown.open(bounds.given.options()))
                .toList();
    }

    private Bounds bounds(LoadCase loads, Options more) {
        return new Bounds(system, loads.subject().with(more), loads.members());
    }
}
