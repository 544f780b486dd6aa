package org.wallcheck.engine.internal.assess;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.code.Combinations;
import org.wallcheck.engine.internal.code.NationalChoices;
import org.wallcheck.engine.internal.demand.LoadPath;
import org.wallcheck.engine.internal.demand.SlabDemand;
import org.wallcheck.engine.internal.demand.WallDemand;
import org.wallcheck.engine.internal.system.CommonKeys;
import org.wallcheck.engine.internal.system.Design;
import org.wallcheck.engine.internal.system.Review;
import org.wallcheck.engine.internal.system.Subject;
import org.wallcheck.engine.internal.system.Systems;
import org.wallcheck.engine.internal.system.WallSystem;
import org.wallcheck.engine.model.Building;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Unread;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.result.Assumption;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Figure;
import org.wallcheck.engine.result.Finding;
import org.wallcheck.engine.result.MaterialValues;
import org.wallcheck.engine.result.Result;
import org.wallcheck.engine.result.SlabResult;
import org.wallcheck.engine.result.Status;
import org.wallcheck.engine.result.Verdict;
import org.wallcheck.engine.result.WallLoads;
import org.wallcheck.engine.result.WallResult;
import org.wallcheck.work.Cores;

/** Checks every wall of a load path and gives the verdict. */
public final class Assessment {

    private final LoadPath path;
    private final Design design;
    private final Map<String, WallSystem> systems = new LinkedHashMap<>();

    private Assessment(LoadPath path, List<WallSystem> register) {
        this.path = path;
        Options national = NationalChoices.of(path.basis().annex(), path.basis().national());
        design = new Design(path, Combinations.of(national), national);
        register.forEach(system -> systems.put(system.id(), system));
        // A family may resolve more ids than it lists, as IZOBLOK does.
        path.walls().stream()
                .map(wall -> wall.wall().system())
                .filter(Objects::nonNull)
                .forEach(id -> systems.computeIfAbsent(
                        id, unlisted -> Systems.byId(unlisted).orElse(null)));
    }

    /** Takes how to get the loads of a changed building, on which fixes are proved; with null they are only reckoned. */
    public static Result of(LoadPath path, List<WallSystem> register, @Nullable Function<Building, LoadPath> takedown) {
        return new Assessment(path, register).result(takedown);
    }

    public static Result of(LoadPath path, List<WallSystem> register) {
        return of(path, register, null);
    }

    /** Returns an assessment from which single walls can be judged again. */
    public static Assessment on(LoadPath path, List<WallSystem> register) {
        return new Assessment(path, register);
    }

    /**
     * Judges one wall under other settings than its own, on the same loads. It seeks no fixes, and leaves out the rules
     * for the whole building.
     */
    public WallResult judge(WallDemand wall, Options options) {
        return assess(wall, options).result(List.of());
    }

    /** Returns the walls that a system checks, for trying specifications on, under their greatest and least weights. */
    public List<Trial> trials(Function<Building, LoadPath> takedown) {
        List<Assessment> cases = new ArrayList<>(List.of(this));
        if (UnsureWeights.matterIn(path)) {
            cases.add(new Assessment(takedown.apply(new UnsureWeights(path).lightest()), List.of()));
        }
        List<Trial> trials = new ArrayList<>();
        for (int number = 0; number < path.walls().size(); number++) {
            Wall wall = path.walls().get(number).wall();
            WallSystem system = systemOf(path.walls().get(number));
            if (system != null && !wall.options().has(CommonKeys.DESIGNED_ELSEWHERE)) {
                List<Subject> subjects = new ArrayList<>();
                for (Assessment each : cases) {
                    subjects.add(each.subject(each.path.walls().get(number), wall.options()));
                }
                trials.add(new Trial(system, subjects));
            }
        }
        return trials;
    }

    private Result result(@Nullable Function<Building, LoadPath> takedown) {
        List<AssessedWall> assessed = Fixes.of(bounded(takedown), this::asSet, design, takedown);

        List<Finding> findings = new ArrayList<>(path.findings());
        List<Assumption> assumptions = new ArrayList<>(path.assumptions());
        assumptions.addAll(BasisAssumptions.national(path.basis()));
        assumptions.addAll(BasisAssumptions.grades(assessed));
        Map<Integer, List<Check>> wallChecks = new HashMap<>();
        Map<Integer, List<Figure>> slabFigures = new HashMap<>();
        for (Review review : reviews(assessed)) {
            merge(review.wallChecks(), wallChecks);
            merge(review.slabFigures(), slabFigures);
            findings.addAll(review.findings());
            assumptions.addAll(review.assumptions());
        }

        List<WallResult> walls = new ArrayList<>();
        for (AssessedWall wall : assessed) {
            walls.add(wall.result(
                    wallChecks.getOrDefault(wall.demand().wall().id().key(), List.of())));
        }
        List<SlabResult> slabs = new ArrayList<>();
        for (SlabDemand demand : path.slabs()) {
            Identity id = demand.slab().id();
            slabs.add(new SlabResult(
                    id, demand.slab(), demand.loads(), slabFigures.getOrDefault(id.key(), List.of()), null));
        }
        for (Unread unread : path.building().unread()) {
            if (unread.kind() == Unread.Kind.WALL) {
                walls.add(unreadWall(unread));
            } else if (unread.kind() == Unread.Kind.SLAB) {
                slabs.add(new SlabResult(unread.id(), null, null, List.of(), unread.cause()));
            }
        }
        walls.sort(Comparator.comparingInt(wall -> wall.id().key()));
        slabs.sort(Comparator.comparingInt(slab -> slab.id().key()));
        return new Result(
                verdict(walls, findings),
                path.equilibrium(),
                List.copyOf(walls),
                List.copyOf(slabs),
                path.foundations(),
                List.copyOf(findings),
                List.copyOf(assumptions),
                path.stability(),
                materials(assessed));
    }

    /** Assesses every wall under the greatest weights, and again under the least where some are unsure. */
    private List<AssessedWall> bounded(@Nullable Function<Building, LoadPath> takedown) {
        if (takedown == null || !UnsureWeights.matterIn(path)) {
            return assessAll();
        }
        UnsureWeights weights = new UnsureWeights(path);
        Supplier<LoadPath> lightest = Cores.beside(() -> takedown.apply(weights.lightest()));
        List<AssessedWall> heavy = assessAll();
        Assessment light = new Assessment(lightest.get(), List.of());
        light.systems.putAll(systems);
        return Cores.map(IntStream.range(0, heavy.size()).boxed().toList(), number -> {
            AssessedWall wall = heavy.get(number);
            WallDemand marked = weights.marked(wall, light.statuses(number, UnsureWeights.decided(wall)));
            return marked == null ? wall : assess(marked, marked.wall().options());
        });
    }

    private List<AssessedWall> assessAll() {
        return Cores.map(path.walls(), wall -> assess(wall, wall.wall().options()));
    }

    private Map<String, Status> statuses(int wall, Set<String> members) {
        WallDemand demand = path.walls().get(wall);
        WallSystem system = systemOf(demand);
        return system == null || members.isEmpty()
                ? Map.of()
                : WallAssessor.statuses(system, subject(demand, demand.wall().options()), members);
    }

    private Subject subject(WallDemand demand, Options options) {
        return new Subject(demand, options, demand.wall().core().thickness(), design);
    }

    private AssessedWall assess(WallDemand demand, Options options) {
        WallSystem system = systemOf(demand);
        if (system == null || options.has(CommonKeys.DESIGNED_ELSEWHERE)) {
            return AssessedWall.unchecked(demand, options);
        }
        return WallAssessor.assess(system, subject(demand, options));
    }

    private Bounds asSet(AssessedWall assessed) {
        WallDemand demand = assessed.demand();
        return new Bounds(
                Objects.requireNonNull(systemOf(demand)),
                subject(demand, demand.wall().options()));
    }

    private @Nullable WallSystem systemOf(WallDemand demand) {
        String id = demand.wall().system();
        return id == null || !demand.checked() ? null : systems.get(id);
    }

    private List<Review> reviews(List<AssessedWall> assessed) {
        Map<String, List<Subject>> bySystem = new HashMap<>();
        for (AssessedWall wall : assessed) {
            Subject subject = wall.subject();
            if (subject != null) {
                bySystem.computeIfAbsent(subject.wall().system(), id -> new ArrayList<>())
                        .add(subject);
            }
        }
        List<Review> reviews = new ArrayList<>();
        for (WallSystem system : systems.values()) {
            List<Subject> walls = bySystem.getOrDefault(system.id(), List.of());
            if (!walls.isEmpty() || system.reviewsEveryBuilding()) {
                reviews.add(system.review(walls, design));
            }
        }
        return reviews;
    }

    /** Works out each material once, at every grade that a wall of it is reported at. */
    private List<MaterialValues> materials(List<AssessedWall> assessed) {
        record Make(@Nullable String system, String family, Options given, Options shown, long millimetres) {}
        Map<Make, List<Subject>> alike = new LinkedHashMap<>();
        for (AssessedWall wall : assessed) {
            Subject subject = wall.subject();
            if (subject != null) {
                Wall drawn = subject.wall();
                Make make = new Make(
                        drawn.system(),
                        drawn.material().family(),
                        drawn.options(),
                        subject.options(),
                        Math.round(1000 * subject.thickness()));
                alike.computeIfAbsent(make, unused -> new ArrayList<>()).add(subject);
            }
        }
        return alike.values().stream()
                .map(walls -> new MaterialValues(
                        walls.stream().map(wall -> wall.wall().id()).toList(),
                        Objects.requireNonNull(systemOf(walls.get(0).demand())).materialValues(walls.get(0))))
                .toList();
    }

    private static <T> void merge(Map<Integer, List<T>> from, Map<Integer, List<T>> into) {
        from.forEach((key, items) -> into.merge(
                key,
                items,
                (first, second) ->
                        Stream.concat(first.stream(), second.stream()).toList()));
    }

    private static WallResult unreadWall(Unread unread) {
        return new WallResult(
                unread.id(),
                null,
                null,
                true,
                null,
                Status.NOT_CHECKED,
                null,
                WallLoads.NONE,
                List.of(),
                List.of(),
                List.of(),
                unread.cause());
    }

    private static Verdict verdict(List<WallResult> walls, List<Finding> findings) {
        if (walls.stream().anyMatch(wall -> wall.status() == Status.FAIL)
                || findings.stream().anyMatch(finding -> finding.severity() == Finding.Severity.ERROR)) {
            return Verdict.FAIL;
        }
        boolean complete = walls.stream().anyMatch(wall -> wall.status() != Status.NOT_APPLICABLE)
                && walls.stream().noneMatch(wall -> wall.status() == Status.NOT_CHECKED)
                && findings.stream().noneMatch(finding -> finding.rule().equals(LoadPath.STABILITY_OPEN));
        return complete ? Verdict.PASS : Verdict.INCOMPLETE;
    }
}
