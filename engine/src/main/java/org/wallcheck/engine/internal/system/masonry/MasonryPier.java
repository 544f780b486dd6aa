package org.wallcheck.engine.internal.system.masonry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.wallcheck.engine.internal.code.Annex;
import org.wallcheck.engine.internal.code.Combination;
import org.wallcheck.engine.internal.code.HeadJoint;
import org.wallcheck.engine.internal.code.Limits;
import org.wallcheck.engine.internal.code.NationalChoices;
import org.wallcheck.engine.internal.code.NetSection;
import org.wallcheck.engine.internal.code.Panel;
import org.wallcheck.engine.internal.demand.CrossWall;
import org.wallcheck.engine.internal.demand.HeadLoad;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.system.Heads;
import org.wallcheck.engine.internal.system.Subject;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.result.Formula;

/** A pier's section and restraint under one reading of the model. Lengths are in m, loads in kN/m, strengths in MPa. */
final class MasonryPier {
    static final String SMALL_PIER_ROWS = "small_pier";

    final Subject subject;
    final Pier pier;
    final Strength strength;
    final Annex annex;
    final double thickness;
    final double tiedLeaf;
    final double effectiveThickness;
    final boolean headHeld;
    final List<Panel> panels;
    final HeadJoint joint;
    final NetSection net;
    /** One for each combination. */
    final List<Head> heads = new ArrayList<>();
    /** f_d with the factors for a small section and for what is cut out of it. */
    final double fd;

    private final Band band;
    private final double smallSection;
    private final double creepFrom;

    MasonryPier(Subject subject, Pier drawn, Strength strength) {
        this(subject, drawn, strength, Band.of(strength.fk()));
    }

    MasonryPier(Subject subject, Pier drawn, Strength strength, Band band) {
        this.subject = subject;
        this.strength = strength;
        this.band = band;
        Options options = subject.options();
        pier = Heads.restrained(subject, drawn);
        annex = Annex.of(subject.design().path().basis().annex());
        thickness = subject.thickness();
        tiedLeaf = options.number(Keys.TIED_LEAF, 0);
        effectiveThickness = En1996.effectiveThickness(thickness, tiedLeaf, options.number(Keys.K_TEF, 1));
        headHeld = Heads.held(subject, pier);
        panels = Panel.of(pier, this::stiffens);
        joint = new HeadJoint(
                pier,
                new HeadJoint.Detail(
                        thickness,
                        subject.wall().core().thickness(),
                        strength.kE() * band.stiffness(),
                        options.number(Keys.FLOOR_BEARING, Double.NaN),
                        HeadJoint.usualBearing(thickness),
                        options.text(Keys.FLOOR_JOINT, "").equals("pinned")));
        net = NetSection.of(subject.demand(), pier, thickness);
        smallSection = free() ? smallSection() : 1;
        fd = band.fk() / strength.gammaM() * smallSection * net.share();
        creepFrom = NationalChoices.number(subject.design().national(), NationalChoices.LAMBDA_C);
        for (Combination combination : subject.design().combinations()) {
            heads.add(head(combination));
        }
    }

    /** Returns whether no cross wall is part of its section. */
    boolean free() {
        return panels.get(0).heldEdges() == 0;
    }

    /** Returns the load in kN/m that crushes the section. */
    double squashLoad() {
        return 1000 * thickness * fd;
    }

    /** Returns the design load at a share of the way down from the head. */
    double axial(Combination combination, double down) {
        return combination.of(pier, down);
    }

    /** Returns ρ_n of its least held panel, for ends that give ρ_2. */
    double rho(double rho2) {
        return headHeld ? En1996.rho(rho2, leastHeld(rho2), pier.height(), thickness) : 2;
    }

    /** Returns the section at mid-height under a load and a moment, 6.1.2.2. */
    Section middle(double load, double moment, double rho) {
        return middle(load, moment, rho, En1996.initialEccentricity(rho * pier.height()));
    }

    Section middle(double load, double moment, double rho, double initial) {
        double slenderness = rho * pier.height() / effectiveThickness;
        double loading = eccentricity(load, moment) + net.eccentricity();
        double creep = Limits.above(slenderness, creepFrom)
                ? En1996.creepEccentricity(strength.creep(), slenderness, thickness, loading + initial)
                : 0;
        double total = Math.max(loading + initial + creep, En1996.LEAST_ECCENTRICITY * thickness);
        double phi = En1996.phiMiddle(total, thickness, slenderness, strength.kE());
        return new Section(load, moment, phi * squashLoad(), loading, initial, creep, total, phi, rho);
    }

    /** Returns the section at the head or the foot; {@code block} allows the stress block of annex C(5). */
    Section end(double load, double moment, double rho, boolean block) {
        double loading = eccentricity(load, moment);
        double initial = En1996.initialEccentricity(rho * pier.height());
        double total = Math.max(loading + initial, En1996.LEAST_ECCENTRICITY * thickness);
        if (block) {
            total = Math.min(total, En1996.STRESS_BLOCK_ECCENTRICITY * thickness);
        }
        double phi = En1996.phiEnd(total, thickness);
        return new Section(load, moment, phi * squashLoad(), loading, initial, 0, total, phi, rho);
    }

    void describeStrength(List<Formula> lines) {
        strength.describe(lines);
        if (band.fk() < strength.fk()) {
            lines.add(new Formula(
                    "f_k = {2} MPa (counted: at its full strength and stiffness the wall would draw more moment)",
                    band.fk()));
        }
        if (smallSection < 1) {
            lines.add(
                    new Formula("k_A = {3} (6.1.2.1(3) or the annex, for a section of {3} m²)", smallSection, area()));
        }
        lines.add(
                smallSection * net.share() == 1
                        ? new Formula("f_d = f_k/γ_M = {2}/{2} = {3} MPa", band.fk(), strength.gammaM(), fd)
                        : new Formula(
                                "f_d = f_k/γ_M·k_A·A_net/A = {2}/{2}·{3}·{3} = {3} MPa",
                                band.fk(), strength.gammaM(), smallSection, net.share(), fd));
    }

    /** Adds the working of the moment at the head, M_i. */
    void describeMoment(Head head, List<Formula> lines) {
        HeadLoad load = head.combination().headLoad(pier);
        joint.describe(load, head.combination(), lines);
        lines.add(
                head.moment() == joint.moment(load, head.combination())
                        ? new Formula("M_i = {3} kNm/m (M_0, at the head)", head.moment())
                        : new Formula(
                                "M_i = max(0.45·t·N, M_r) = max(0.45·{3}·{2}, {3}) = {3} kNm/m,"
                                        + " as the joint cracks; M_r is M_0 with s at 0",
                                thickness, axial(head.combination(), 0), head.resting(), head.moment()));
    }

    void describeRho(double rho2, List<Formula> lines) {
        lines.add(
                headHeld
                        ? En1996.rhoLine(rho2, leastHeld(rho2), pier.height(), thickness)
                        : new Formula("ρ_n = 2 (its head is free)"));
    }

    private double area() {
        return Math.max(pier.length(), pier.joinedLength()) * thickness;
    }

    private double smallSection() {
        Annex.Row national = annex.find(SMALL_PIER_ROWS);
        double recommended = En1996.smallSection(area());
        return national == null ? recommended : Math.min(recommended, 1 / interpolated(national.numbers(), area()));
    }

    /** Takes x and y in turn, by rising x. Beyond them it is level. */
    private static double interpolated(List<Double> pairs, double x) {
        for (int i = 2; i < pairs.size(); i += 2) {
            if (x < pairs.get(i)) {
                double share = Math.max(0, x - pairs.get(i - 2)) / (pairs.get(i) - pairs.get(i - 2));
                return pairs.get(i - 1) + share * (pairs.get(i + 1) - pairs.get(i - 1));
            }
        }
        return pairs.get(pairs.size() - 1);
    }

    private Panel leastHeld(double rho2) {
        return panels.size() == 1
                ? panels.get(0)
                : Collections.max(
                        panels, Comparator.comparingDouble(panel -> En1996.rho(rho2, panel, pier.height(), thickness)));
    }

    /** A clamping moment goes no further than the stress block of annex C(5). */
    private Head head(Combination combination) {
        HeadLoad load = combination.headLoad(pier);
        double axial = axial(combination, 0);
        double whole = joint.moment(load, combination);
        double resting = joint.clamped() ? joint.restingMoment(load, combination) : whole;
        double block = En1996.STRESS_BLOCK_ECCENTRICITY * thickness * axial;
        double moment = whole <= block ? whole : Math.max(block, resting);
        double rho2 = fixedEnds(axial > 0 ? moment / axial : 0) ? 0.75 : 1;
        return new Head(combination, moment, resting, joint.clamped() && resting <= block, rho2, rho(rho2));
    }

    /** Returns whether concrete floors fix its ends, given the eccentricity at the head, 5.5.1.2(11). */
    private boolean fixedEnds(double headEccentricity) {
        boolean wellSeated = (pier.left() != null && pier.right() != null)
                || Limits.atLeast(Math.min(joint.bearing(Side.LEFT), joint.bearing(Side.RIGHT)), thickness * 2 / 3);
        // A floor that passes over a wall without resting on it fixes nothing.
        return pier.head() == Pier.Head.CONCRETE
                && subject.demand().bearing()
                && wellSeated
                && Limits.atMost(headEccentricity, thickness / 4)
                && !subject.options().text(Keys.FLOOR_JOINT, "").equals("pinned");
    }

    private static double eccentricity(double load, double moment) {
        return moment <= 0 ? 0 : load > 0 ? moment / load : Double.POSITIVE_INFINITY;
    }

    /** The least length and thickness of a stiffening wall are those of 5.5.1.2(4). */
    private boolean stiffens(CrossWall wall) {
        return bonded(subject, wall)
                && Limits.atLeast(wall.length(), pier.height() / 5)
                && Limits.atLeast(wall.wall().core().thickness(), 0.3 * effectiveThickness);
    }

    /** Returns whether a cross wall is bonded or tied in. */
    static boolean bonded(Subject subject, CrossWall wall) {
        String by = subject.options().text(Keys.STIFFENED_BY, "bearing");
        Material.Kind kind = wall.wall().material().kind();
        boolean solid = kind == Material.Kind.MASONRY
                || kind == Material.Kind.CONCRETE
                || (kind == Material.Kind.UNKNOWN && wall.wall().system() != null);
        return solid && (by.equals("all") || (by.equals("bearing") && wall.bearing()));
    }

    /**
     * The head under one combination, with moments in kNm/m.
     *
     * @param resting the moment that stays when floors cease to clamp the wall
     * @param block whether the load may rest on the stress block
     */
    record Head(Combination combination, double moment, double resting, boolean block, double rho2, double rho) {}

    /**
     * One section under one combination.
     *
     * @param loading the eccentricity from loads; the next two are from imperfection and creep
     */
    record Section(
            double load,
            double moment,
            double resistance,
            double loading,
            double initial,
            double creep,
            double eccentricity,
            double phi,
            double rho) {
        double utilisation() {
            return load <= 0 ? 0 : load / resistance;
        }
    }
}
