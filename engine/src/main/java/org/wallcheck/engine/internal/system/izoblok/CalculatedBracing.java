package org.wallcheck.engine.internal.system.izoblok;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.code.Combination;
import org.wallcheck.engine.internal.code.Combinations;
import org.wallcheck.engine.internal.code.Limits;
import org.wallcheck.engine.internal.code.NationalChoices;
import org.wallcheck.engine.internal.code.StabilitySettings;
import org.wallcheck.engine.internal.demand.LoadPath;
import org.wallcheck.engine.internal.system.Checks;
import org.wallcheck.engine.internal.system.Part;
import org.wallcheck.engine.internal.system.ShearWallChecks;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Finding;
import org.wallcheck.engine.result.Formula;
import org.wallcheck.engine.result.Stability;

/** The calculation that 3.2.1 asks for where its spacing is not kept: that of the building under wind. */
final class CalculatedBracing {
    private final LoadPath path;
    private final Map<Identity, List<Stability.Storey>> storeys = new HashMap<>();
    private final Set<Identity> doubted = new HashSet<>();
    private final Combination least;

    CalculatedBracing(LoadPath path) {
        this.path = path;
        least = Combinations.of(
                        NationalChoices.of(path.basis().annex(), path.basis().national()))
                .stream()
                .filter(Combination::least)
                .findFirst()
                .orElseThrow();
        // A wind that is set lower than the default shows nothing.
        if (path.basis().site().wind() != null || Limits.atLeast(path.basis().wind(), Basis.DEFAULT.wind())) {
            for (Stability.Storey storey : path.stability().storeys()) {
                storey.walls()
                        .forEach(pier -> storeys.computeIfAbsent(pier.wall(), wall -> new ArrayList<>(1))
                                .add(storey));
            }
        }
        for (Finding finding : path.findings()) {
            if (finding.rule().equals(LoadPath.STABILITY_OPEN) || finding.rule().equals(LoadPath.STABILITY_FAILS)) {
                doubted.addAll(finding.elements());
            }
        }
    }

    /** Returns the check if the calculation shows a part to be braced, or else null. Its walls' strength is their own affair. */
    @Nullable
    Check check(Part part) {
        Stability.Storey storey = part.runs().stream()
                .flatMap(run -> storeys.getOrDefault(run.demand().wall().id(), List.of()).stream())
                .filter(each -> each.name().equals(part.storey()))
                .findFirst()
                .orElse(null);
        if (storey == null
                || path.basis().stability().has(StabilitySettings.DESIGNED_ELSEWHERE)
                || !part.runs().stream().allMatch(this::stands)) {
            return null;
        }
        double sway = 0;
        for (Stability.Direction direction : storey.directions()) {
            sway = Math.max(sway, Objects.requireNonNullElse(direction.sway(), Double.POSITIVE_INFINITY));
        }
        double limit = storey.directions().get(0).swayLimit();
        List<Formula> lines = List.of(
                new Formula(
                        "α = {3} (the storey's sway number; its walls brace it both ways, and none overturns)", sway),
                new Formula("α_max = {1} (EN 1996-1-1 5.4, unconfirmed)", limit));
        return Limits.atMost(sway, limit)
                ? Checks.limit(Bracing.ID, Bracing.TITLE, Block.GUIDE + "3.2.1, by calculation", sway, limit, "", lines)
                : null;
    }

    private boolean stands(Part.Run run) {
        return !doubted.contains(run.demand().wall().id())
                && run.piers().stream()
                        .flatMap(pier -> run.demand().bracing().getOrDefault(pier.id(), List.of()).stream())
                        .noneMatch(demand -> ShearWallChecks.overturns(demand, least));
    }
}
