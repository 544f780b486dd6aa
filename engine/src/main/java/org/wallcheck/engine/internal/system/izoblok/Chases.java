package org.wallcheck.engine.internal.system.izoblok;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.wallcheck.engine.internal.code.Limits;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.demand.Section;
import org.wallcheck.engine.internal.system.BlockPiers;
import org.wallcheck.engine.internal.system.Checks;
import org.wallcheck.engine.internal.system.section.Cut;
import org.wallcheck.engine.model.Side;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Formula;
import org.wallcheck.engine.result.Status;

/** A pier's chases and niches, 3.4. Those at one level add up. Lengths are in m. */
final class Chases {
    /** What chases may take of the core's section with no assessment, 3.4 a and c. */
    static final double FREE_SHARE = 0.03;

    private static final double FORMED_WIDTH = 0.25;

    /** The length of wall over which 3.4 a counts its columns. */
    private static final double METRE = 1;

    private final Pier pier;
    private final double core;
    private final String kind;
    private final List<Cut> cuts = new ArrayList<>();

    Chases(Wall wall, Pier pier, Make make, Section section) {
        this.pier = pier;
        core = make.core();
        kind = make.options().text(Make.CHASES, Make.CUT);
        for (Side side : Side.values()) {
            Cut.in(wall, section.towards(side).left(), pier).stream()
                    .filter(cut -> cut.side() == side)
                    .forEach(cuts::add);
        }
    }

    /** Returns b_max of a chase cut to a depth, 3.4 a: 3 % of the core in one metre of wall. */
    static double greatestCutWidth(double depth, double core) {
        return FREE_SHARE * 4 * Columns.WIDTH * core / depth;
    }

    /** Returns what they leave of the core for its resistance. Up to 3 % is within the guideline's own margin. */
    Cut.Remains remains() {
        Cut.Remains remains = Cut.remains(cuts, core, pier);
        return Limits.atMost(1 - remains.share(), FREE_SHARE) ? Cut.Remains.WHOLE : remains;
    }

    /** Returns the check of each limit that applies, the worst first. */
    List<Check> checks() {
        if (cuts.isEmpty()) {
            return List.of();
        }
        List<Cut> level = cuts.stream().filter(Chases::isLevel).toList();
        List<Cut> upright = cuts.stream().filter(cut -> !isLevel(cut)).toList();
        List<Check> checks = new ArrayList<>();
        if (!level.isEmpty()) {
            checks.add(level(level));
        }
        if (!upright.isEmpty()) {
            checks.addAll(kind.equals(Make.CUT) ? List.of(cutWidth(upright)) : formed(upright));
        }
        if (kind.equals(Make.CUT)) {
            checks.add(size("Depth of a cut chase", "3.4 a", deepest(cuts), core / 10, "d ≤ t/10 = {0} mm"));
        }
        checks.sort(Comparator.comparingInt(
                check -> check.status() == Status.FAIL ? 0 : check.status() == Status.PASS ? 2 : 1));
        return checks;
    }

    private static boolean isLevel(Cut cut) {
        return cut.extent().length() > cut.extent().height()
                && Limits.above(cut.extent().length(), FORMED_WIDTH);
    }

    /** Upright chases at their height weaken the same section. */
    private Check level(List<Cut> level) {
        double area = level.stream()
                .mapToDouble(cut -> area(cuts.stream()
                                .filter(other -> !isLevel(other)
                                        && other.extent().bottom()
                                                < cut.extent().top()
                                        && other.extent().top() > cut.extent().bottom()
                                        && !other.overlaps(cut))
                                .toList())
                        + area(cut.beside(level, core)))
                .max()
                .orElseThrow();
        double share = 100 * area / (core * pier.length());
        Formula line = new Formula(
                "Σ(d·b)/(t·L) = 100·{0}/({0}·{0}) = {1} %", 1e6 * area, 1000 * core, 1000 * pier.length(), share);
        return Checks.limit(
                "chase",
                "Core lost to horizontal chases",
                Block.GUIDE + "3.4 c",
                share,
                100 * FREE_SHARE,
                "%",
                List.of(line));
    }

    /** Chases within one metre count as one of the same area and the greatest of their depths. */
    private Check cutWidth(List<Cut> upright) {
        List<Cut> group = BlockPiers.worst(groups(upright), Chases::area);
        double depth = deepest(group);
        double allowed = greatestCutWidth(depth, core) * Math.min(1, pier.joinedLength() / METRE);
        return unlessAssessed(size(
                "Width of cut chases within a metre",
                "3.4 a",
                area(group) / depth,
                allowed,
                "Σb ≤ 0.03·n·b_i·t/d = {0} mm"));
    }

    private List<Check> formed(List<Cut> upright) {
        double width = groups(upright).stream()
                .mapToDouble(group -> group.stream().mapToDouble(Cut::width).sum())
                .max()
                .orElseThrow();
        double depth = deepest(upright);
        Check deep = kind.equals(Make.FORMED)
                ? size("Depth of a formed chase", "3.4 b", depth, core - 0.08, "d ≤ t − 80 = {0} mm")
                : size("Depth of a formed chase", "3.4 b", depth, core - 0.05, "d ≤ t − 50 = {0} mm");
        Check wide = size("Width of formed chases within a metre", "3.4 b", width, FORMED_WIDTH, "Σb ≤ {0} mm");
        return List.of(unlessAssessed(deep), unlessAssessed(wide));
    }

    /** Returns the chases at each one's level that begin within each metre from one of them. */
    private List<List<Cut>> groups(List<Cut> upright) {
        List<List<Cut>> groups = new ArrayList<>();
        for (Cut cut : upright) {
            List<Cut> level = cut.beside(upright, core);
            for (Cut first : level) {
                double from = first.extent().from();
                groups.add(level.stream()
                        .filter(other ->
                                other.extent().from() >= from && other.extent().from() < from + METRE - Block.ROUNDING)
                        .toList());
            }
        }
        return groups;
    }

    /** Two that lie back to back go as deep as both together. */
    private double deepest(List<Cut> some) {
        double deepest = 0;
        for (Cut cut : some) {
            double behind = cut.beside(cuts, core).stream()
                    .filter(other -> other.side() != cut.side() && other.overlaps(cut))
                    .mapToDouble(Cut::depth)
                    .max()
                    .orElse(0);
            deepest = Math.max(deepest, cut.depth() + behind);
        }
        return deepest;
    }

    private static double area(List<Cut> some) {
        return some.stream().mapToDouble(Cut::area).sum();
    }

    private static Check size(String title, String clause, double size, double allowed, String template) {
        List<Formula> lines = List.of(new Formula(template, 1000 * allowed));
        return Checks.limit("chase", title, Block.GUIDE + clause, 1000 * size, 1000 * allowed, "mm", lines);
    }

    private static Check unlessAssessed(Check check) {
        return Checks.excused(check, IzoblokCause.NEEDS_OWN_CALCULATION.cause());
    }
}
