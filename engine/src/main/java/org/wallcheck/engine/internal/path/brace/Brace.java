package org.wallcheck.engine.internal.path.brace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.code.PeakPressure;
import org.wallcheck.engine.internal.code.StabilitySettings;
import org.wallcheck.engine.internal.demand.Actions;
import org.wallcheck.engine.internal.demand.InPlane;
import org.wallcheck.engine.internal.path.carry.Carried;
import org.wallcheck.engine.internal.path.connect.Connections;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.loading.Levels;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.internal.path.parts.Part;
import org.wallcheck.engine.internal.path.restrain.Restraint;
import org.wallcheck.engine.model.Basis;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Identity;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.model.Site;
import org.wallcheck.engine.result.Assumption;
import org.wallcheck.engine.result.Finding;
import org.wallcheck.engine.result.Formula;
import org.wallcheck.engine.result.Stability;
import org.wallcheck.work.Cores;

/** Shares wind and lean among the walls, on a cautious and on a hopeful reading of the floors. */
public final class Brace {
    private final Basis basis;
    private final Options settings;
    private final Levels levels;
    private final Map<Storey, List<StoreyWind>> winds = new HashMap<>();
    private final ShearFlow cautious;
    private final ShearFlow hopeful;
    private final Shortfalls shortfalls;
    private final Map<Panel, List<Bracing.BracedPier>> piers = new HashMap<>();

    private Brace(Connections connections, Ties ties, List<Storey> storeys, Levels levels, Basis basis) {
        this.levels = levels;
        this.basis = basis;
        settings = basis.stability();
        List<List<StoreyWind>> measured = Cores.map(
                storeys,
                storey -> List.of(
                        new StoreyWind(storey, storey.block.axis(0), basis),
                        new StoreyWind(storey, storey.block.axis(1), basis)));
        IntStream.range(0, storeys.size()).forEach(i -> winds.put(storeys.get(i), measured.get(i)));
        List<ShearFlow> flows = Cores.map(
                List.of(false, true),
                hope -> new ShearFlow(
                        connections,
                        storeys,
                        winds,
                        settings.flag(StabilitySettings.STIFF_FLOORS, hope),
                        settings.flag(StabilitySettings.COUPLED_WALLS, hope)));
        cautious = flows.get(0);
        hopeful = flows.get(1);
        shortfalls = new Shortfalls(connections, ties, levels, settings);
    }

    public static Bracing of(
            Connections connections, Restraint restraint, Carried carried, Levels levels, Basis basis) {
        Ties ties = new Ties(connections, restraint, carried);
        Storeys storeys = new Storeys(connections.parts(), ties);
        List<List<Identity>> together = storeys.all.stream()
                .map(storey -> storey.uprights.stream().map(Part::id).toList())
                .toList();
        if (basis.wind() <= 0 && basis.site().wind() == null) {
            Finding skipped =
                    new Finding("stability-unchecked", Finding.Severity.WARNING, List.of(), BraceCause.NO_WIND.cause());
            return new Bracing(storeys.blocks, Map.of(), together, Stability.NONE, List.of(skipped), List.of());
        }
        ShearWalls finder = new ShearWalls(connections, restraint, carried, ties, storeys);
        for (Storey storey : storeys.all) {
            if (!storey.isRoofSpace()) {
                storey.walls.addAll(finder.of(storey));
            }
        }
        return new Brace(connections, ties, storeys.all, levels, basis).result(storeys, together);
    }

    private Bracing result(Storeys storeys, List<List<Identity>> together) {
        boolean checked = !settings.has(StabilitySettings.DESIGNED_ELSEWHERE);
        List<Stability.Storey> plans = new ArrayList<>();
        for (Storey storey : storeys.all) {
            shortfalls.judge(storey, cautious, Objects.requireNonNull(winds.get(storey)));
            addPiers(storey, checked);
            if (!storey.isRoofSpace() && !storey.isShelter()) {
                plans.add(plan(storey));
            }
        }
        Cause elsewhere =
                BraceCause.ELSEWHERE.cause().with("reference", settings.text(StabilitySettings.DESIGNED_ELSEWHERE, ""));
        return new Bracing(
                storeys.blocks,
                piers,
                together,
                new Stability(List.copyOf(plans), windShears(storeys.all)),
                checked
                        ? shortfalls.findings()
                        : List.of(new Finding("stability-elsewhere", Finding.Severity.INFO, List.of(), elsewhere)),
                checked && !plans.isEmpty()
                        ? List.of(new Assumption(BraceCause.METHOD.cause(), "", List.of()))
                        : List.of());
    }

    private void addPiers(Storey storey, boolean checked) {
        Cause condition = condition(storey);
        Cause other = shortfalls.otherBracing(storey);
        Cause relief =
                other == null ? null : BraceCause.SHARED_WITH_OTHERS.cause().with("other", other);
        for (ShearWall wall : storey.walls) {
            InPlane demand = new InPlane(
                    wall.length(),
                    Actions.ZERO,
                    wall.flanges(),
                    cautious.forces(wall),
                    condition == null ? null : new InPlane.Hope(hopeful.forces(wall), condition),
                    relief);
            for (ShearWall.Piece piece : wall.pieces()) {
                piers.computeIfAbsent(piece.panel(), panel -> new ArrayList<>(2))
                        .add(new Bracing.BracedPier(piece.run(), wall.share(piece), demand, wall.load(), checked));
            }
        }
    }

    /** Returns what the hopeful reading takes for granted, or null if it is the cautious one. */
    private @Nullable Cause condition(Storey storey) {
        Options hoped = settings.has(StabilitySettings.COUPLED_WALLS)
                ? Options.NONE
                : Options.NONE.with(StabilitySettings.COUPLED_WALLS, true);
        if (cautious.isRigid(storey) != hopeful.isRigid(storey)) {
            return BraceCause.NEEDS_STIFF_FLOORS
                    .cause()
                    .resolvedBy(BraceCause.settledBy(hoped.with(StabilitySettings.STIFF_FLOORS, true)));
        }
        return hoped.values().isEmpty()
                ? null
                : BraceCause.NEEDS_COUPLING.cause().resolvedBy(BraceCause.settledBy(hoped));
    }

    /** A wall through several storeys gets the shear of its lowest one that braces. */
    private Map<Integer, Double> windShears(List<Storey> storeys) {
        Map<Integer, Double> shears = new HashMap<>();
        for (Storey storey : storeys) {
            Map<Integer, double[]> sums = new HashMap<>();
            for (ShearWall wall : storey.walls) {
                for (ShearWall.Piece piece : wall.pieces()) {
                    double[] sum = sums.computeIfAbsent(piece.panel().id().key(), key -> new double[ShearFlow.CASES]);
                    double sense = Math.signum(wall.direction().dot(piece.end().minus(piece.start())));
                    for (int loadCase = 0; loadCase < sum.length; loadCase++) {
                        sum[loadCase] += ShearFlow.isLean(loadCase)
                                ? 0
                                : sense * wall.share(piece) * cautious.shear(wall, loadCase);
                    }
                }
            }
            sums.forEach((key, sum) ->
                    shears.put(key, Arrays.stream(sum).map(Math::abs).max().orElseThrow()));
        }
        return Map.copyOf(shears);
    }

    private Stability.Storey plan(Storey storey) {
        List<Stability.Direction> directions = new ArrayList<>();
        List<Formula> working = new ArrayList<>();
        Point centre = storey.weightCentre;
        for (int way = 0; way < 2; way++) {
            Point along = storey.block.axis(way);
            // The two cases lie off centre to either side, so their sum lies on it.
            Force twice = cautious.load(storey, 3 * way).plus(cautious.load(storey, 3 * way + 1));
            double push = twice.push().dot(along);
            centre = push > Tolerance.EPSILON ? centre.plus(along.left(), -twice.torqueAbout(centre) / push) : centre;
            Formula sway = Sway.line(
                    "Sway " + (way + 1), storey, along, settings.flag(StabilitySettings.COUPLED_WALLS, false));
            working.add(windLine(storey, way, push / 2));
            if (sway != null) {
                working.add(sway);
            }
            directions.add(new Stability.Direction(
                    along, push / 2, storey.lean(), sway == null ? null : sway.result(), Sway.limit(storey)));
        }
        working.add(new Formula(
                "Lean = {0}/(100·√{1}) = {1}",
                storey.weight.total(), Math.max(1, storey.block.height()), storey.lean()));
        List<Stability.Share> shares = new ArrayList<>();
        for (ShearWall wall : storey.walls) {
            for (ShearWall.Piece piece : wall.pieces()) {
                double share = wall.share(piece);
                shares.add(new Stability.Share(
                        piece.panel().id(),
                        piece.start(),
                        piece.end(),
                        List.of(share * cautious.windShear(wall, 0), share * cautious.windShear(wall, 1))));
            }
        }
        Diaphragm floor = storey.walls.isEmpty() ? null : Diaphragm.uncracked(storey.walls);
        return new Stability.Storey(
                levels.name(levels.ofFoot(storey.foot())),
                storey.foot(),
                cautious.isRigid(storey),
                centre,
                floor == null || floor.unbraced() != null ? null : floor.centre(),
                List.copyOf(directions),
                List.copyOf(shares),
                List.copyOf(working));
    }

    /** Returns a storey's wind in kN as the pressure at the building's top times the area that stands for. */
    private Formula windLine(Storey storey, int way, double wind) {
        Site.Wind site = basis.site().wind();
        double pressure = site == null ? basis.wind() : PeakPressure.at(site, storey.block.height());
        return new Formula("Wind {0} = {2}·{1} = {1}", way + 1, pressure, pressure > 0 ? wind / pressure : 0, wind);
    }
}
