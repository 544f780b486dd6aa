package org.wallcheck.engine.internal.system.izoblok;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wallcheck.engine.internal.code.Combination;
import org.wallcheck.engine.internal.code.DesignLoad;
import org.wallcheck.engine.internal.code.HeadJoint;
import org.wallcheck.engine.internal.code.Limits;
import org.wallcheck.engine.internal.demand.Floor;
import org.wallcheck.engine.internal.demand.Hanging;
import org.wallcheck.engine.internal.demand.HeadLoad;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.system.BlockPiers;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.result.Formula;

/** The moment M_z that the floors put into a pier's head, 4.4, in kNm/m. Floor and core are taken to share one modulus. */
final class Node {
    private final Pier pier;
    private final Make make;
    private final Bearings bearings;

    /** How far recesses move the middle of the core, in m. */
    private final double shift;

    private final double core;

    /** The longer span beside the wall, where the floor can hand it a moment. */
    private final @Nullable Floor main;

    private final @Nullable Floor other;

    Node(Pier pier, Bearings bearings, double shift) {
        this.pier = pier;
        this.bearings = bearings;
        this.shift = shift;
        make = bearings.make();
        core = make.core();
        Side side = span(pier.left()) >= span(pier.right()) ? Side.LEFT : Side.RIGHT;
        main = restrains(pier, make) && span(pier.floor(side)) > 0 ? pier.floor(side) : null;
        other = pier.floor(side.opposite());
    }

    /** Returns c, footnote 4. */
    static double stiffnessRatio(double span, double height, double core, double floor) {
        double ratio = core / floor;
        return span / height * ratio * ratio * ratio;
    }

    /** Returns m, footnote 4. */
    static double divisor(double c) {
        return 8 * (2 * c + 1) / c;
    }

    /** Returns whether the settings claim the partial fixity that table 1 rewards, and the model bears them out. */
    boolean partlyFixed() {
        return main != null && make.options().has(Make.JOINT);
    }

    String clause() {
        if (main == null) {
            return Block.GUIDE + "4.4.1 b and c";
        }
        if (other == null) {
            return Block.GUIDE + (make.is(Make.JOINT, Make.FIXED) ? "4.4.1 d" : "4.4.1 a");
        }
        return Block.GUIDE + (other.cantilever() ? "4.4.2" : "4.4.3");
    }

    /** Returns M_z, and adds its working to the lines if there are any. */
    double moment(Combination combination, HeadLoad load, @Nullable List<Formula> lines) {
        double moment = resting(combination, load, lines);
        if (main != null) {
            double restrained = restrained(main, combination, load, lines);
            if (lines != null) {
                lines.add(new Formula(
                        "M_z = max({2}, {2}) = {2} kNm/m, the greater of the two",
                        moment, restrained, Math.max(moment, restrained)));
            }
            moment = Math.max(moment, restrained);
        }
        double offset = pier.aboveEccentricity();
        if (offset > Block.ROUNDING) {
            double above = combination.of(load.above());
            if (lines != null) {
                lines.add(DesignLoad.of("N_a", combination, load.above()));
                lines.add(new Formula("e_a = {1} mm, the offset of the wall above", 1000 * offset));
                lines.add(new Formula(
                        "M_z = M_z + N_a·e_a = {2} + {1}·{1}/1000 = {2} kNm/m",
                        moment, above, 1000 * offset, moment + above * offset));
            }
            moment += above * offset;
        }
        return withRecesses(withHanging(moment, combination, load, lines), combination, load, lines);
    }

    /** What only the wall holds loads it at its face, and with its own moment. */
    private double withHanging(double moment, Combination combination, HeadLoad load, @Nullable List<Formula> lines) {
        Hanging hanging = pier.hanging();
        if (hanging == null) {
            return moment;
        }
        double hung = HeadJoint.hangingMoment(pier, combination);
        double force = combination.of(load.from(hanging.side()));
        double arm = Math.max(0, bearings.toFace(hanging.side()) - lever(hanging.side()));
        double sum = moment + hung + force * arm;
        if (lines != null) {
            lines.add(new Formula("M_h = {2} kNm/m (what hangs from the wall, about its face)", hung));
            lines.add(new Formula(
                    "M_z = M_z + M_h + F·c = {2} + {2} + {1}·{1}/1000 = {2} kNm/m, with its load F moved out by c to that face",
                    moment, hung, force, 1000 * arm, sum));
        }
        return sum;
    }

    private double withRecesses(double moment, Combination combination, HeadLoad load, @Nullable List<Formula> lines) {
        double force = combination.of(load.sum());
        if (lines != null && shift > 0) {
            lines.add(new Formula(
                    "M_z = M_z + N·e_n = {2} + {1}·{1}/1000 = {2} kNm/m, as recesses move the core's middle by e_n",
                    moment, force, 1000 * shift, moment + force * shift));
        }
        return moment + force * shift;
    }

    /** Case b, with variable load on one side only. */
    private double resting(Combination combination, HeadLoad load, @Nullable List<Formula> lines) {
        double greatest = -1;
        Side governing = Side.LEFT;
        for (Side side : Side.values()) {
            double moment = combination.of(load.from(side)) * lever(side)
                    - combination.permanent() * load.from(side.opposite()).permanent() * lever(side.opposite());
            if (moment > greatest) {
                greatest = moment;
                governing = side;
            }
        }
        if (lines != null) {
            Side far = governing.opposite();
            lines.add(DesignLoad.of("F_d", combination, load.from(governing)));
            for (Side side : Side.values()) {
                if (load.from(side).total() > 0) {
                    lines.add(new Formula(
                            side == Side.LEFT
                                    ? "e_l = t/2 − a/4 = {0}/2 − {0}/4 = {1} mm, for a bearing a"
                                    : "e_r = t/2 − a/4 = {0}/2 − {0}/4 = {1} mm, for a bearing a",
                            1000 * core,
                            1000 * bearing(side),
                            1000 * lever(side)));
                }
            }
            lines.add(new Formula(
                    "Resting floors: M_z = F_d·e − γ_G·G·e of the other side = ({1}·{1} − {2}·{1}·{1})/1000 = {2} kNm/m",
                    combination.of(load.from(governing)),
                    1000 * lever(governing),
                    combination.permanent(),
                    load.from(far).permanent(),
                    1000 * lever(far),
                    greatest));
        }
        return Math.max(0, greatest);
    }

    /** Returns t/4 for a floor on the whole core, and more for a shorter bearing, 3.6. */
    private double lever(Side side) {
        return core / 2 - bearing(side) / 4;
    }

    private double bearing(Side side) {
        return bearings.on(pier, side);
    }

    private double restrained(Floor floor, Combination combination, HeadLoad load, @Nullable List<Formula> lines) {
        double c = stiffnessRatio(floor.span(), pier.height(), core, floor.thickness());
        double m = divisor(c);
        double full = combination.of(floor.area()) * floor.span() * floor.span();
        double moment = full / m;
        if (lines != null) {
            lines.add(new Formula(
                    "c = L/h·(t/d)³ = {2}/{2}·({3}/{3})³ = {3}",
                    floor.span(), pier.height(), core, floor.thickness(), c));
            lines.add(new Formula("m = 8·(2·c + 1)/c = 8·(2·{3} + 1)/{3} = {1}", c, c, m));
            lines.add(DesignLoad.of("f_d", combination, floor.area()));
            lines.add(new Formula(
                    "M_m = f_d·L²/m = {2}·{2}²/{1} = {2} kNm/m",
                    combination.of(floor.area()), floor.span(), m, moment));
        }
        if (other != null) {
            double difference = difference(floor, other, combination, lines);
            double whole = moment;
            moment = other.cantilever() ? Math.min(12 * difference / m, whole) : difference;
            if (lines != null && other.cantilever()) {
                lines.add(new Formula(
                        "M = min(12·ΔM/m, M_m) = min(12·{2}/{1}, {2}) = {2} kNm/m", difference, m, whole, moment));
            }
        }
        double magnified = moment * BlockPiers.magnification(pier);
        if (make.is(Make.JOINT, Make.FIXED)) {
            // With no wall above, the wall below is alone in holding the floor.
            double share = pier.aboveOffset() == null ? (2 * c + 1) / (c + 1) / 2 : 0.5;
            if (lines != null) {
                lines.add(new Formula(
                        "Fixed: M_z = {2}·M·b/b^P = {2}·{2}·{2} = {2} kNm/m",
                        share, share, moment, BlockPiers.magnification(pier), share * magnified));
            }
            return share * magnified;
        }
        double clamping = combination.permanent() * load.sum().permanent() * core / 2;
        if (lines != null) {
            lines.add(new Formula(
                    "Clamped: M_z = 0.5·min(M·b/b^P, γ_G·G·t/2) = 0.5·min({2}·{2}, {2}·{1}·{3}/2) = {2} kNm/m",
                    moment,
                    BlockPiers.magnification(pier),
                    combination.permanent(),
                    load.sum().permanent(),
                    core,
                    Math.min(magnified, clamping) / 2));
        }
        return Math.min(magnified, clamping) / 2;
    }

    /** Returns ΔM of 4.4.2 or 4.4.3. */
    private static double difference(
            Floor field, Floor beyond, Combination combination, @Nullable List<Formula> lines) {
        if (!beyond.cantilever() && Limits.atMost(field.span() - beyond.span(), 0.2 * field.span())) {
            if (lines != null) {
                lines.add(new Formula(
                        "M = 0 kNm/m, as the spans of {2} and {2} m are within 20 %", field.span(), beyond.span()));
            }
            return 0;
        }
        double stiffness = beyond.cantilever() ? 6 : 1;
        double span = field.span() * field.span();
        double next = beyond.span() * beyond.span() * stiffness;
        double onField = combination.of(field.area());
        double onBeyond = combination.permanent() * beyond.area().permanent();
        double fieldAlone = combination.permanent() * field.area().permanent();
        double beyondFull = combination.of(beyond.area());
        if (beyond.cantilever()
                && Math.abs(fieldAlone * span - beyondFull * next) > Math.abs(onField * span - onBeyond * next)) {
            onField = fieldAlone;
            onBeyond = beyondFull;
        }
        double difference = Math.abs(onField * span - onBeyond * next) / 12;
        if (lines != null) {
            lines.add(new Formula(
                    beyond.cantilever()
                            ? "ΔM = |f·L² − 6·f'·L'²|/12 = |{2}·{2}² − 6·{2}·{2}²|/12 = {2} kNm/m, with variable load on the span or the cantilever"
                            : "M = |f_d·L² − g_d·L'²|/12 = |{2}·{2}² − {2}·{2}²|/12 = {2} kNm/m, with only permanent load on the shorter span",
                    onField,
                    field.span(),
                    onBeyond,
                    beyond.span(),
                    difference));
        }
        return difference;
    }

    /** Only a concrete slab restrains, and without bars it needs a wall above to clamp it. */
    private static boolean restrains(Pier pier, Make make) {
        return pier.head() == Pier.Head.CONCRETE
                && !make.is(Make.JOINT, Make.PINNED)
                && (make.is(Make.JOINT, Make.FIXED) || pier.aboveOffset() != null);
    }

    private static double span(@Nullable Floor floor) {
        return floor == null || floor.cantilever() ? 0 : floor.span();
    }
}
