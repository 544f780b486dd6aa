package org.wallcheck.engine.internal.system.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.wallcheck.engine.internal.demand.Band;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.demand.Section;
import org.wallcheck.engine.internal.system.Checks;
import org.wallcheck.engine.model.Cause;
import org.wallcheck.engine.model.Extent;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.model.WallShape;
import org.wallcheck.engine.result.Check;

/**
 * What a chase or a niche takes out of one core. Lengths are in m.
 *
 * @param extent the recess's own, which may run on past the member
 * @param width along the member
 * @param depth into the core, behind any finish, shell and insulation
 */
public record Cut(Extent extent, Side side, double width, double depth) {
    /** A recess wholly within this of a member's top or bottom is a floor's seat or a frame's rebate. */
    private static final double EDGE = 0.05;

    /** Depths are read to a tenth of a mm, so that one drawn on a limit stays on it. */
    private static final double STEPS_PER_M = 10_000;

    /**
     * What is left of a core at its weakest level.
     *
     * @param share of its area
     * @param shift of its centroid across the wall, in m, to either side
     */
    public record Remains(double share, double shift) {
        public static final Remains WHOLE = new Remains(1, 0);
    }

    /** Returns the cuts into a core within a pier's clear height. */
    public static List<Cut> in(Wall wall, Band core, Pier pier) {
        if (wall.shape().recesses().isEmpty()) {
            return List.of();
        }
        Extent own = Objects.requireNonNullElse(pier.stretch(), pier.extent());
        List<Cut> cuts = in(wall, core, new Extent(own.from(), own.to(), own.bottom(), own.bottom() + pier.height()));
        cuts.removeIf(cut -> cut.isJunction(pier));
        return cuts;
    }

    /** Returns the cuts into a core within a part of the wall's elevation. */
    public static List<Cut> in(Wall wall, Band core, Extent member) {
        Band drawn = Band.around(-wall.core().offset(), wall.shape().thickness());
        List<Cut> cuts = new ArrayList<>();
        for (WallShape.Recess recess : wall.shape().recesses()) {
            Extent extent = recess.extent();
            double width = Math.min(member.to(), extent.to()) - Math.max(member.from(), extent.from());
            double depth = drawn.inFrom(recess.side(), 0, recess.depth()).overlap(core);
            depth = Math.rint(depth * STEPS_PER_M) / STEPS_PER_M;
            if (width > Section.TOUCH
                    && depth > 0
                    && extent.top() > member.bottom() + EDGE
                    && extent.bottom() < member.top() - EDGE) {
                cuts.add(new Cut(extent, recess.side(), width, depth));
            }
        }
        return cuts;
    }

    /** Returns what the cuts leave of a pier's core of a thickness, at its weakest place. */
    public static Remains remains(List<Cut> cuts, double thickness, Pier pier) {
        double share = 1;
        double shift = 0;
        for (Cut first : cuts) {
            List<Cut> level = first.beside(cuts, thickness);
            for (Extent stretch : pier.around(first.extent)) {
                double whole = thickness * stretch.length();
                double lost = 0;
                double moment = 0;
                for (Cut cut : level) {
                    double area = cut.depth
                            * Math.max(
                                    0,
                                    Math.min(stretch.to(), cut.extent.to())
                                            - Math.max(stretch.from(), cut.extent.from()));
                    lost += area;
                    moment += area * cut.side.sign() * (thickness - cut.depth) / 2;
                }
                share = Math.min(share, Math.max(0, 1 - lost / whole));
                shift = Math.max(shift, lost < whole ? Math.abs(moment) / (whole - lost) : 0);
            }
        }
        return cuts.isEmpty() ? Remains.WHOLE : new Remains(share, Math.min(shift, thickness / 2));
    }

    /** Returns its area in plan, in m². */
    public double area() {
        return width * depth;
    }

    /**
     * Returns the cuts that weaken the section at this one's bottom, itself among them. Load cannot swerve between two
     * that are less than the core's thickness apart in height, so those count together, unless one is over the other.
     */
    public List<Cut> beside(List<Cut> cuts, double thickness) {
        List<Cut> level = new ArrayList<>();
        for (Cut cut : cuts) {
            double gap = extent.bottom() - cut.extent.top();
            boolean under = gap >= 0 && cut.side == side && overlaps(cut);
            if (cut.extent.bottom() <= extent.bottom() + Section.TOUCH && gap < thickness && !under) {
                level.add(cut);
            }
        }
        return level;
    }

    /** Returns whether the two share some length of the wall. */
    public boolean overlaps(Cut other) {
        return Math.min(extent.to(), other.extent.to()) - Math.max(extent.from(), other.extent.from()) > Section.TOUCH;
    }

    /** Some exporters cut a wall back where another runs into it. */
    private boolean isJunction(Pier pier) {
        return extent.height() >= pier.height() - EDGE
                && pier.crossWalls().stream()
                        .anyMatch(cross -> cross.bearing()
                                && Math.abs(cross.station() - extent.middle()) + extent.length() / 2
                                        <= cross.wall().shape().thickness() / 2 + EDGE);
    }

    /** Returns a check that keeps a lintel from passing if a recess cuts its core, or else none. */
    public static List<Check> inLintel(Wall wall, Band core, Extent lintel, String clause) {
        double deepest = 0;
        for (Cut cut : in(wall, core, lintel)) {
            deepest = Math.max(deepest, cut.depth);
        }
        // A tenth of the core is what a cut chase may take anywhere, and leaves the bars their cover.
        if (deepest <= core.width() / 10 + 1 / STEPS_PER_M) {
            return List.of();
        }
        Cause cause = SectionCause.LINTEL_RECESSED.cause().with("depth", 1000 * deepest);
        return List.of(Checks.notChecked("lintel-recess", "Recess in the lintel", clause, cause));
    }
}
