package org.wallcheck.engine.internal.system.concrete;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.wallcheck.engine.internal.code.Combination;
import org.wallcheck.engine.internal.code.HeadJoint;
import org.wallcheck.engine.internal.code.Limits;
import org.wallcheck.engine.internal.code.NetSection;
import org.wallcheck.engine.internal.code.Panel;
import org.wallcheck.engine.internal.code.PlainConcrete;
import org.wallcheck.engine.internal.demand.CrossWall;
import org.wallcheck.engine.internal.demand.HeadLoad;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.system.Heads;
import org.wallcheck.engine.internal.system.LateralMoment;
import org.wallcheck.engine.internal.system.Subject;
import org.wallcheck.engine.result.Formula;

/** A concrete pier's restraint and first-order actions. Lengths are in m, loads in kN/m and moments in kNm/m. */
public final class ConcretePier {
    /** The share of an end moment that acts where the wall buckles, as in 5.8.8.2 with none at the other end. */
    private static final double EQUIVALENT_MOMENT = 0.6;

    final Subject subject;
    final Pier pier;
    final Mix mix;
    final NetSection net;
    final double thickness;
    final boolean held;
    /** l_0. */
    final double length;

    private final HeadJoint joint;
    private final double beta;

    /** Takes which cross walls are joined to the pier. */
    public ConcretePier(Subject subject, Pier pier, HeadJoint joint, Mix mix, Predicate<CrossWall> joined) {
        this.subject = subject;
        this.pier = pier;
        this.joint = joint;
        this.mix = mix;
        thickness = subject.thickness();
        net = NetSection.of(subject.demand(), pier, thickness);
        held = Heads.propped(subject, pier);
        // 12.6.5.1(3) says which cross walls brace.
        Predicate<CrossWall> braces = wall -> joined.test(wall)
                && Limits.atLeast(wall.wall().core().thickness(), thickness / 2)
                && Limits.atLeast(wall.length(), pier.height() / 5);
        double greatest = 0;
        for (Panel panel : Panel.of(pier, braces)) {
            greatest = Math.max(greatest, PlainConcrete.beta(panel.heldEdges(), panel.length(), pier.height()));
        }
        beta = held ? greatest : 2;
        length = beta * pier.height();
    }

    Combination governing(ToDoubleFunction<Combination> utilisation) {
        return Collections.max(subject.design().combinations(), Comparator.comparingDouble(utilisation));
    }

    double axial(Combination combination, double down) {
        return combination.of(pier, down);
    }

    /** Returns how far down it bends most: at mid-height, or at the foot under a free head. */
    double down() {
        return held ? 0.5 : 1;
    }

    LateralMoment lateral(Combination combination) {
        return LateralMoment.of(subject, pier, combination);
    }

    /** A clamping moment goes no further than cracks the joint to its middle. */
    double headMoment(Combination combination) {
        HeadLoad load = combination.headLoad(pier);
        double cracked = Math.max(axial(combination, 0) * thickness / 3, joint.restingMoment(load, combination));
        return Math.min(joint.moment(load, combination), cracked);
    }

    /** Returns the moment where it bends most, from the head and, if asked, from wind and soil. */
    double spanMoment(Combination combination, boolean lateral) {
        return (held ? EQUIVALENT_MOMENT : 1) * headMoment(combination)
                + (lateral ? lateral(combination).total() : 0);
    }

    /** Returns the least eccentricity of 6.1(4). */
    double leastEccentricity() {
        return Math.max(0.02, thickness / 30);
    }

    /** Adds the working of l_0 and of the imperfection. */
    void describeLength(List<Formula> lines) {
        lines.add(new Formula(
                held
                        ? "l_0 = β·l_w = {3}·{3} = {3} m, with β from table 12.1 for the edges that cross walls hold"
                        : "l_0 = β·l_w = {3}·{3} = {3} m, under a free head",
                beta,
                pier.height(),
                length));
        lines.add(new Formula(
                "e_imp = l_0/400 = {0}/400 = {2} mm", 1000 * length, 1000 * PlainConcrete.imperfection(length)));
    }

    /** Adds the working of {@link #headMoment}, as M_i. */
    void describeHead(Combination combination, List<Formula> lines) {
        HeadLoad load = combination.headLoad(pier);
        joint.describe(load, combination, lines);
        double moment = headMoment(combination);
        lines.add(
                moment == joint.moment(load, combination)
                        ? new Formula("M_i = {3} kNm/m (M_0, at the head)", moment)
                        : new Formula(
                                "M_i = max(N·t/3, M_r) = max({2}·{3}/3, {3}) = {3} kNm/m,"
                                        + " as the joint cracks; M_r is M_0 with s at 0",
                                axial(combination, 0), thickness, joint.restingMoment(load, combination), moment));
    }

    /** Adds the working of {@link #spanMoment}, as M. */
    void describeSpan(Combination combination, boolean lateral, List<Formula> lines) {
        describeHead(combination, lines);
        LateralMoment moment = lateral(combination);
        if (lateral) {
            moment.describe(lines);
        }
        lines.add(new Formula(
                "M = c·M_i + M_w + M_e = {1}·{3} + {3} + {3} = {3} kNm/m",
                held ? EQUIVALENT_MOMENT : 1,
                headMoment(combination),
                lateral ? moment.wind() : 0,
                lateral ? moment.earth() : 0,
                spanMoment(combination, lateral)));
    }
}
