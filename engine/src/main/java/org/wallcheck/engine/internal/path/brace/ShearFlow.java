package org.wallcheck.engine.internal.path.brace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.demand.InPlane;
import org.wallcheck.engine.internal.path.connect.Connections;
import org.wallcheck.engine.internal.path.geometry.Plan;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.internal.path.parts.Panel;
import org.wallcheck.engine.model.Point;

/**
 * Takes wind and lean down the building, storey by storey, on one reading of its floors. For each of the two axes there
 * are three cases: the wind off centre to either side, and the lean.
 */
final class ShearFlow {
    static final int CASES = 6;

    /** The wind's resultant may lie this share of the width off its place: the torsion of EN 1991-1-4 7.1.2. */
    private static final double OFF_CENTRE = 0.05;

    /** Favourable permanent load over wind, by their partial factors. */
    private static final double FACTORS = 0.9 / 1.5;

    private static final int MOST_ROUNDS = 20;

    /** A wall is softened while it takes this much more than it holds. */
    private static final double SETTLED = 1.03;

    private static final double SOFTEST = 1e-4;

    private final boolean stiffFloors;
    private final boolean coupled;

    /** By wall and case: the kN along its direction, and the kNm at its foot. */
    private final double[][] shears;

    private final double[][] moments;
    private final Map<Storey, Force[]> loads = new HashMap<>();
    private final Map<Panel, List<ShearWall>> byPanel = new HashMap<>();
    private final Connections connections;

    /**
     * Takes each storey's wind along its two axes.
     *
     * @param stiffFloors whether floors that are not concrete are rigid too
     * @param coupled whether the floors keep the walls from turning, so that each bends within its own storey
     */
    ShearFlow(
            Connections connections,
            List<Storey> storeys,
            Map<Storey, List<StoreyWind>> winds,
            boolean stiffFloors,
            boolean coupled) {
        this.connections = connections;
        this.stiffFloors = stiffFloors;
        this.coupled = coupled;
        int count = storeys.stream().mapToInt(storey -> storey.walls.size()).sum();
        shears = new double[count][CASES];
        moments = new double[count][CASES];
        for (Storey storey : storeys) {
            storey.walls.forEach(wall -> wall.pieces()
                    .forEach(piece -> byPanel.computeIfAbsent(piece.panel(), panel -> new ArrayList<>(2))
                            .add(wall)));
        }
        storeys.forEach(storey -> take(storey, Objects.requireNonNull(winds.get(storey))));
    }

    static int way(int loadCase) {
        return loadCase / 3;
    }

    static boolean isLean(int loadCase) {
        return loadCase % 3 == 2;
    }

    /** Returns what a storey's floor takes in a case, from its own wind and from above. */
    Force load(Storey storey, int loadCase) {
        return loadsOn(storey)[loadCase];
    }

    double shear(ShearWall wall, int loadCase) {
        return shears[wall.number()][loadCase];
    }

    /** Returns a wall's greatest shear with the wind along one axis. */
    double windShear(ShearWall wall, int way) {
        return wind(shears[wall.number()], way);
    }

    InPlane.Forces forces(ShearWall wall) {
        double[] shear = shears[wall.number()];
        double[] moment = moments[wall.number()];
        return new InPlane.Forces(wind(shear), wind(moment), lean(shear), lean(moment));
    }

    boolean isRigid(Storey storey) {
        return stiffFloors || storey.isHeavy();
    }

    private static double wind(double[] cases, int way) {
        return Math.max(Math.abs(cases[3 * way]), Math.abs(cases[3 * way + 1]));
    }

    private static double wind(double[] cases) {
        return Math.max(wind(cases, 0), wind(cases, 1));
    }

    private static double lean(double[] cases) {
        return Math.max(Math.abs(cases[2]), Math.abs(cases[5]));
    }

    private Force[] loadsOn(Storey storey) {
        return loads.computeIfAbsent(
                storey, key -> Collections.nCopies(CASES, Force.ZERO).toArray(new Force[0]));
    }

    private void add(@Nullable Storey storey, int loadCase, Force force) {
        if (storey != null && !isLean(loadCase)) {
            loadsOn(storey)[loadCase] = load(storey, loadCase).plus(force);
        }
    }

    private void take(Storey storey, List<StoreyWind> winds) {
        for (int loadCase = 0; loadCase < CASES; loadCase++) {
            StoreyWind wind = winds.get(way(loadCase));
            double offset = (loadCase % 3 == 0 ? 1 : -1) * OFF_CENTRE * wind.width.length();
            add(storey, loadCase, moved(wind.onHead, offset));
            handDown(storey, loadCase, moved(wind.onFoot, offset));
            if (isLean(loadCase)) {
                loadsOn(storey)[loadCase] = Force.at(
                        storey.weightCentre, storey.block.axis(way(loadCase)).times(storey.lean()));
            }
        }
        if (!storey.walls.isEmpty()) {
            share(storey, winds);
        }
        for (int loadCase = 0; loadCase < CASES; loadCase++) {
            Force rest = load(storey, loadCase);
            for (ShearWall wall : storey.walls) {
                Force force = wall.force(shear(wall, loadCase));
                add(storey.bases.get(wall.number()), loadCase, force);
                rest = rest.minus(force);
                moments[wall.number()][loadCase] += shear(wall, loadCase) * arm(wall);
            }
            handDown(storey, loadCase, rest);
        }
        if (!coupled) {
            storey.walls.forEach(wall -> handMomentDown(wall, storey.bases.get(wall.number())));
        }
    }

    /** Shares what passes through no wall among the storeys below, by the weight on each. The torque follows suit. */
    private void handDown(Storey storey, int loadCase, Force force) {
        Storey.Weight all =
                storey.standsOn.values().stream().reduce(Storey.Weight::plus).orElse(null);
        if (all == null) {
            return;
        }
        double torque = force.torqueAbout(all.moment().times(1 / all.total()));
        storey.standsOn.forEach((below, weight) -> {
            double share = weight.total() / all.total();
            Force push = Force.at(
                    weight.moment().times(1 / weight.total()), force.push().times(share));
            add(below, loadCase, new Force(push.push(), push.torque() + share * torque));
        });
    }

    private static Force moved(Force force, double offset) {
        return new Force(force.push(), force.torque() + offset * force.push().length());
    }

    private double arm(ShearWall wall) {
        return coupled ? wall.height() / 2 : wall.height();
    }

    /** A wall that opens over more than half its length softens, and the others take what it sheds. */
    private void share(Storey storey, List<StoreyWind> winds) {
        List<ShearWall> walls = storey.walls;
        double[] stiffnesses = walls.stream().mapToDouble(ShearWall::stiffness).toArray();
        double[] holds = walls.stream().mapToDouble(this::holds).toArray();
        List<WallLines> lines = isRigid(storey)
                ? List.of()
                : IntStream.range(0, 2)
                        .mapToObj(way -> new WallLines(walls, storey.block.axis(way), winds.get(way).width))
                        .toList();
        boolean settled = false;
        for (int round = 0; round < MOST_ROUNDS && !settled; round++) {
            Diaphragm floor = new Diaphragm(walls, stiffnesses);
            for (int loadCase = 0; loadCase < CASES; loadCase++) {
                Force rest = load(storey, loadCase);
                double[] direct = new double[walls.size()];
                if (!lines.isEmpty()) {
                    int way = way(loadCase);
                    direct = lines.get(way).share(rest.push().dot(storey.block.axis(way)), stiffnesses, holds);
                    for (int i = 0; i < direct.length; i++) {
                        rest = rest.minus(walls.get(i).force(direct[i]));
                    }
                }
                double[] shared = floor.share(rest);
                for (int i = 0; i < shared.length; i++) {
                    shears[walls.get(i).number()][loadCase] = direct[i] + shared[i];
                }
            }
            settled = !soften(walls, stiffnesses, holds);
        }
    }

    private boolean soften(List<ShearWall> walls, double[] stiffnesses, double[] holds) {
        boolean any = false;
        for (int i = 0; i < holds.length; i++) {
            double[] shear = shears[walls.get(i).number()];
            double ratio = (wind(shear) + lean(shear)) / holds[i];
            double softest = SOFTEST * walls.get(i).stiffness();
            if (ratio > 1 && stiffnesses[i] > softest) {
                stiffnesses[i] = Math.max(softest, stiffnesses[i] / ratio);
                any |= ratio > SETTLED;
            }
        }
        return any;
    }

    /** Returns the characteristic shear at which a wall's least load lies a third of its length off its middle. */
    private double holds(ShearWall wall) {
        double load = Math.max(
                Tolerance.EPSILON,
                wall.load().permanent() - wall.load().actions(1).uplift() / FACTORS);
        double moment = FACTORS * wall.length() * ((load + wall.flanges()) / 3 + wall.flanges() * 3 / 8);
        double[] fromAbove = moments[wall.number()];
        return Math.max(moment / 20, moment - wind(fromAbove) - lean(fromAbove)) / arm(wall);
    }

    /** The walls in line under it take its moment. Over an opening or a slab, it goes down as a push and a pull. */
    private void handMomentDown(ShearWall wall, @Nullable Storey base) {
        Set<Integer> seen = new HashSet<>();
        for (ShearWall lower : base == null ? List.<ShearWall>of() : under(wall, base)) {
            double cosine = lower.direction().dot(wall.direction());
            Point offset = lower.middle().minus(wall.middle());
            if (seen.add(lower.number())
                    && lower.number() > wall.number()
                    && Plan.parallel(lower.direction(), wall.direction())
                    && Math.abs(offset.cross(wall.direction()))
                            <= lower.panel().half() + wall.panel().half()) {
                double middle = offset.dot(wall.direction());
                double overlap = Math.min(wall.length() / 2, middle + lower.length() / 2)
                        - Math.max(-wall.length() / 2, middle - lower.length() / 2);
                // A short pier under a long wall feels the moment mostly as a change of its vertical load.
                double share = Math.max(0, overlap) / wall.length();
                for (int loadCase = 0; loadCase < CASES; loadCase++) {
                    moments[lower.number()][loadCase] += cosine * share * share * moments[wall.number()][loadCase];
                }
            }
        }
    }

    private List<ShearWall> under(ShearWall wall, Storey storey) {
        List<ShearWall> found = new ArrayList<>();

        double level = storey.foot() + Math.min(Tolerance.FLOOR_ZONE, storey.height() / 2);
        for (ShearWall.Piece piece : wall.pieces()) {
            for (Panel panel :
                    connections.parts().panelIndex().near(piece.panel().space().plan(), 0, level, level)) {
                found.addAll(byPanel.getOrDefault(panel, List.of()));
            }
        }
        return found;
    }
}
