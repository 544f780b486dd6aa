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
    private final Subject subject;
    private final Members members;

    Trial(WallSystem system, Subject subject) {
        this.system = system;
        this.subject = subject;
        members = new Members(system, subject.demand());
    }

    public WallSystem system() {
        return system;
    }

    public WallDemand demand() {
        return subject.demand();
    }

    /** Returns the number of its piers and lintels, and one more for the wall as a whole. */
    public int members() {
        return members.whole() + 1;
    }

    /** Returns each member's checks with more settings laid over the wall's own. They are calculated when asked for. */
    public IntFunction<List<Check>> checks(Options more) {
        Bounds bounds = new Bounds(system, subject.with(more), members);
        return member -> bounds.cautious(member).checks();
    }

    /** Returns the unknowns that those settings would leave open. */
    public List<Unknown> unknowns(Options more) {
        Bounds bounds = new Bounds(system, subject.with(more), members);
        return system.unknowns(bounds.cautious()).stream()
                .filter(unknown -> unknown.open(bounds.given.options()))
                .toList();
    }
}
