package org.wallcheck.engine.internal.path.carry;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.path.connect.Run;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.result.MemberLoads;

/**
 * A reaction on a wall's head: that of what spans an opening, of a beam or of a post.
 *
 * @param element null for the wall's own opening
 * @param load kN
 */
public record Concentrated(
        MemberLoads.Source.Way way, @Nullable Identity element, HeadFlows load) {
    /** Where it enters: a share of it in each column from the first on. */
    record Placed(Concentrated reaction, int first, List<Double> shares) {
        /** Returns the share of it that spreads to one column of a pier. */
        double shareAt(Run pier, Spread spread, int target) {
            double sum = 0;
            for (int column = Math.max(first, pier.first());
                    column < Math.min(first + shares.size(), pier.last());
                    column++) {
                sum += shares.get(column - first) * spread.share(column, target);
            }
            return sum;
        }
    }

    /** The share of a reaction that each m of a stretch takes. */
    public record Reaching(Concentrated reaction, double perMetre) {}
}
