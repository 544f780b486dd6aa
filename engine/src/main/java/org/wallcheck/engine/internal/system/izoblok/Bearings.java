package org.wallcheck.engine.internal.system.izoblok;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wallcheck.engine.internal.code.Combination;
import org.wallcheck.engine.internal.code.Combinations;
import org.wallcheck.engine.internal.code.DesignLoad;
import org.wallcheck.engine.internal.code.Limits;
import org.wallcheck.engine.internal.code.PlainConcrete;
import org.wallcheck.engine.internal.demand.Band;
import org.wallcheck.engine.internal.demand.Floor;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.demand.PointLoad;
import org.wallcheck.engine.internal.demand.Section;
import org.wallcheck.engine.internal.system.Checks;
import org.wallcheck.engine.internal.system.Subject;
import org.wallcheck.engine.internal.system.section.Seats;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Formula;
import org.wallcheck.engine.result.Status;

/**
 * How floors, beams and posts rest on the core: 3.6 and 4.4.1 c. Lengths are in m.
 *
 * @param section as the wall is drawn; a thicker core that a fix tries is covered in the same proportion
 */
record Bearings(Subject subject, Make make, Section section) {
    /** The least bearing that any floor's maker allows, and that the setting takes. */
    static final double LEAST = 0.03;

    private static final String CLAUSE = Block.GUIDE + "4.4.1 c; EN 1992-1-1 6.7";

    /** Returns how far the load from one side reaches over the core: as set, as drawn, or else over all of it. */
    double on(Pier pier, Side side) {
        Floor floor = pier.floor(side);
        if (floor == null) {
            return pier.points().stream()
                    .filter(point -> point.share(side) == 1)
                    .mapToDouble(point -> covered(point.seat(), side))
                    .min()
                    .orElse(make.core());
        }
        boolean shared = !floor.through() && pier.floor(side.opposite()) != null;
        double bearing = make.options().number(Make.FLOOR_BEARING, drawn(pier, side));
        return Math.min(bearing, shared ? make.core() / 2 : make.core());
    }

    /** Returns the distance from the core's middle to one face of the blocks. */
    double toFace(Side side) {
        return Math.abs(section.body().edge(side) - section.left().middle()) + section.play();
    }

    /** Returns the check of 3.6, or none where the floors' maker has spoken or the model draws no bearing. */
    List<Check> floors(Pier pier) {
        List<Side> sides = Arrays.stream(Side.values())
                .filter(side -> pier.floor(side) != null)
                .toList();
        if (make.options().has(Make.FLOOR_BEARING)
                || sides.stream().allMatch(side -> Seats.of(subject.wall(), pier.floor(side), side) == null)) {
            return List.of();
        }
        // Floors that meet on an inner wall share its core.
        double needed = make.core() / sides.size();
        double shortest =
                sides.stream().mapToDouble(side -> drawn(pier, side)).min().orElseThrow();
        double bearing = Math.min(needed, shortest + Block.ROUNDING >= needed ? needed : shortest);
        Formula line = new Formula(
                sides.size() == 1
                        ? "a = {0} mm of the {0} mm core lie under the floor, behind any shell and insulation"
                        : "a = {0} mm of the {0} mm core lie under the shorter of two floors, which need half each",
                1000 * bearing,
                1000 * make.core());
        Check check = Checks.limit(
                "floor-bearing",
                "Bearing of the floor on the core",
                Block.GUIDE + "3.6",
                1000 * needed,
                1000 * bearing,
                "mm",
                List.of(line));
        if (check.status() == Status.PASS) {
            return List.of(check);
        }
        boolean possible = Limits.atLeast(bearing, LEAST);
        Cause cause = possible
                ? IzoblokCause.FLOOR_ON_PART_OF_CORE.helpedBy(Math.rint(1000 * bearing) / 1000)
                : IzoblokCause.FLOOR_OFF_THE_CORE.cause();
        return List.of(Checks.as(
                possible ? Status.NOT_CHECKED : Status.FAIL,
                cause.with("bearing", 1000 * bearing).with("core", 1000 * make.core()),
                check));
    }

    /**
     * Returns the check under a beam or a post. The loaded area spreads evenly, so only as far as the core's nearer
     * face and the wall's nearer free end. Ribs take their share of its length.
     *
     * @param room how far the wall runs on beside the bearing
     */
    Check under(PointLoad point, double room) {
        Combination combination = Combinations.governing(subject.design().combinations(), point.load());
        Band core = section.towards(point.offset() > section.left().middle() ? Side.RIGHT : Side.LEFT)
                .left();
        Band loaded = point.seat().within(core);
        String title = "Bearing under " + point.source().label();
        double force = combination.of(point.load());
        List<Formula> lines = new ArrayList<>(List.of(new Formula(combination.name())));
        lines.add(DesignLoad.force(combination, point.load()));
        if (loaded.width() <= Section.TOUCH) {
            return Seats.offTheCore(
                    Checks.strength("local-bearing", title, CLAUSE, force, 0, "kN", lines), point.source());
        }
        double across = scaled(loaded.width());
        double beside = scaled(Math.min(loaded.from() - core.from(), core.to() - loaded.to()));
        double k = Math.min(3, 1 + 2 * Math.min(beside / across, room / point.length()));
        double fcd = PlainConcrete.fcd(make.concrete(), subject.design().national());
        double resistance = 1000 * k * Columns.SHARE * point.length() * across * fcd;
        lines.add(new Formula(
                "a = {0} mm along the wall, and b = {0} mm of the core lie under it",
                1000 * point.length(), 1000 * across));
        lines.add(new Formula(
                "k = min(1 + 2·c_b/b, 1 + 2·c_a/a, 3) = min(1 + 2·{0}/{0}, 1 + 2·{0}/{0}, 3) = {2}, with c the concrete beside it",
                1000 * beside, 1000 * across, 1000 * room, 1000 * point.length(), k));
        lines.add(new Formula(
                "F_Rd = k·0.84·a·b·f_cd,pl = {2}·0.84·{0}·{0}·{2}/1000 = {1} kN",
                k, 1000 * point.length(), 1000 * across, fcd, resistance));
        return Checks.strength("local-bearing", title, CLAUSE, force, resistance, "kN", lines);
    }

    /** A floor that the model stops at the wall's face is taken to bear as 3.6 demands. */
    private double drawn(Pier pier, Side side) {
        Band seat = Seats.of(subject.wall(), pier.floor(side), side);
        return seat == null ? make.core() : covered(seat, side);
    }

    /** Where nothing shows which way the blocks face, the insulation is on the load's side. */
    private double covered(Band seat, Side side) {
        return scaled(seat.overlap(section.towards(side.opposite()).left()));
    }

    private double scaled(double drawn) {
        return drawn * make.core() / section.left().width();
    }
}
