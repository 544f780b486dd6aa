package org.wallcheck.engine.internal.system.masonry;

import java.util.ArrayList;
import java.util.List;
import org.wallcheck.engine.internal.code.Combination;
import org.wallcheck.engine.internal.code.HeadJoint;
import org.wallcheck.engine.internal.code.NationalChoices;
import org.wallcheck.engine.internal.code.NetSection;
import org.wallcheck.engine.internal.code.Panel;
import org.wallcheck.engine.internal.demand.CrossWall;
import org.wallcheck.engine.internal.demand.HeadLoad;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.system.Subject;
import org.wallcheck.engine.model.Material;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.result.Formula;

/** A pier's section and restraint under one reading of the model. Lengths are in m, loads in kN/m, strengths in MPa. */
final class MasonryPier {
    final Subject subject;
    final Pier pier;
    final Strength strength;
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

    private final double areaFactor;
    private final double creepFrom;

    MasonryPier(Subject subject, Pier drawn, Strength strength) {
        this.subject = subject;
        boolean ringed = subject.options().flag(Keys.RING_BEAMS, false);
        pier = ringed && drawn.extent().height() < drawn.height()
                ? drawn.withHeight(drawn.extent().height())
                : drawn;
        this.strength = strength;
        Options options = subject.options();
        thickness = subject.thickness();
        tiedLeaf = options.number(Keys.TIED_LEAF, 0);
        effectiveThickness = En1996.effectiveThickness(thickness, tiedLeaf, options.number(Keys.K_TEF, 1));
        headHeld = pier.head() != Pier.Head.FREE || options.flag(Keys.HEAD_HELD, false);
        panels = Panel.of(pier, this::stiffens);
        joint = new HeadJoint(
                pier,
                new HeadJoint.Detail(
                        thickness,
                        subject.wall().core().thickness(),
                        strength.kE() * strength.fk(),
                        options.number(Keys.FLOOR_BEARING, Double.NaN),
                        HeadJoint.usualBearing(thickness),
                        options.text(Keys.FLOOR_JOINT, "").equals("pinned")));
        net = NetSection.of(subject.demand(), pier, thickness);
        areaFactor = (free() ? En1996.smallSection(area()) : 1) * net.share();
        fd = strength.fd() * areaFactor;
        creepFrom = NationalChoices.number(subject.design().national(), NationalChoices.LAMBDA_C);
        for (Combination combination : subject.design().combinations()) {
            heads.add(head(combination));
        }
    }

    /** Returns whether no cross wall is part of its section. */
    boolean free() {
        return panels.get(0).heldEdges() == 0;
    }

    double area() {
        return Math.max(pier.length(), pier.joinedLength()) * thickness;
    }

    /** Returns the load in kN/m that crushes the section. */
    double squashLoad() {
        return 1000 * thickness * fd;
    }

    /** Returns the design load at a share of the way down from the head. */
    double axial(Combination combination, double down) {
        return combination.of(pier, down);
    }

    /** A clamping moment goes no further than the stress block of annex C(5). */
    private Head head(Combination combination) {
        HeadLoad load = combination.headLoad(pier);
        double axial = axial(combination, 0);
        double whole = joint.moment(load, combination);
        double resting = joint.clamped() ? joint.restingMoment(load, combination) : whole;
        double block = En1996.STRESS_BLOCK_ECCENTRICITY * thickness * axial;
        double moment = whole <= block ? whole : Math.max(block, resting);
        return new Head(
                combination, moment, resting, joint.clamped() && resting <= block, rho(axial > 0 ? moment / axial : 0));
    }

    /** Returns ρ_n of its least held panel, given the eccentricity at the head, 5.5.1.2(11). */
    private double rho(double headEccentricity) {
        if (!headHeld) {
            return 2;
        }
        boolean wellSeated = (pier.left() != null && pier.right() != null)
                || Math.min(joint.bearing(Side.LEFT), joint.bearing(Side.RIGHT)) >= thickness * 2 / 3 - 1e-9;
        boolean fixed = pier.head() == Pier.Head.CONCRETE
                && wellSeated
                && headEccentricity <= thickness / 4
                && !subject.options().text(Keys.FLOOR_JOINT, "").equals("pinned");
        double rho = 0;
        for (Panel panel : panels) {
            rho = Math.max(rho, En1996.rho(fixed ? 0.75 : 1, panel, pier.height(), thickness));
        }
        return rho;
    }

    /** Returns the section at mid-height under a load and a moment, 6.1.2.2. */
    Section middle(double load, double moment, double rho) {
        double effectiveHeight = rho * pier.height();
        double slenderness = effectiveHeight / effectiveThickness;
        double loading = eccentricity(load, moment) + net.eccentricity();
        double initial = En1996.initialEccentricity(effectiveHeight);
        double creep = slenderness > creepFrom
                ? En1996.creepEccentricity(strength.creep(), slenderness, thickness, loading + initial)
                : 0;
        double total = Math.max(loading + initial + creep, En1996.LEAST_ECCENTRICITY * thickness);
        double phi = En1996.phiMiddle(total, thickness, slenderness, strength.kE());
        return new Section(load, phi * squashLoad(), loading, initial, creep, total, phi, rho);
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
        return new Section(load, phi * squashLoad(), loading, initial, 0, total, phi, rho);
    }

    void addStrength(List<Formula> formulas) {
        if (strength.origin() != null) {
            formulas.add(strength.origin());
        }
        formulas.add(
                areaFactor == 1
                        ? new Formula("f_d = f_k/γ_M = {2}/{2} = {2} MPa", strength.fk(), strength.gammaM(), fd)
                        : new Formula(
                                "f_d = f_k/γ_M·(0.7 + 3A)·A_net/A = {2}/{2}·{2}·{2} = {2} MPa",
                                strength.fk(),
                                strength.gammaM(),
                                free() ? En1996.smallSection(area()) : 1,
                                net.share(),
                                fd));
    }

    private static double eccentricity(double load, double moment) {
        return moment <= 0 ? 0 : load > 0 ? moment / load : Double.POSITIVE_INFINITY;
    }

    /** The least length and thickness of a stiffening wall are those of 5.5.1.2(4). */
    private boolean stiffens(CrossWall wall) {
        String by = subject.options().text(Keys.STIFFENED_BY, "bearing");
        Material.Kind kind = wall.wall().material().kind();
        boolean solid = kind == Material.Kind.MASONRY
                || kind == Material.Kind.CONCRETE
                || (kind == Material.Kind.UNKNOWN && wall.wall().system() != null);
        return solid
                && (by.equals("all") || (by.equals("bearing") && wall.bearing()))
                && wall.length() >= pier.height() / 5
                && wall.wall().core().thickness() >= 0.3 * effectiveThickness;
    }

    /**
     * The head under one combination, with moments in kNm/m.
     *
     * @param resting the moment that stays when floors cease to clamp the wall
     * @param block whether the load may rest on the stress block
     */
    record Head(Combination combination, double moment, double resting, boolean block, double rho) {}

    /**
     * One section under one combination.
     *
     * @param loading the eccentricity from loads; the next two are from imperfection and creep
     */
    record Section(
            double load,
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
