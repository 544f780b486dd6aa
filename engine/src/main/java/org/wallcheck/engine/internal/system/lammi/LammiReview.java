package org.wallcheck.engine.internal.system.lammi;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.wallcheck.engine.internal.demand.Lintel;
import org.wallcheck.engine.internal.demand.LoadPath;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.demand.WallDemand;
import org.wallcheck.engine.internal.system.FamilyNotes;
import org.wallcheck.engine.internal.system.Part;
import org.wallcheck.engine.internal.system.Review;
import org.wallcheck.engine.model.Options;
import org.wallcheck.engine.model.Wall;
import org.wallcheck.engine.result.Finding;

/** The rules for a whole building of Lammi blocks (sections 3 and 12), and the defaults that the checks relied on. */
final class LammiReview {
    /** The greatest distance in m between movement joints that the guide recommends. */
    private static final double JOINT_SPACING = 15;

    /** A wall needs a pier this long, in m, to stabilise anything. */
    private static final double STABILISING_PIER = 1;

    /** A wall drawn this much thinner or thicker than its block, in m, is not just the block with its finishes. */
    private static final double FINISHES = 0.06;

    private LammiReview() {}

    static Review of(String system, LoadPath path) {
        FamilyNotes notes = new FamilyNotes(path, LammiSystem.PREFIX);
        if (!notes.ledBy(system)) {
            return Review.NONE;
        }
        layout(notes, path);
        advice(notes);
        assumptions(notes, path);
        return notes.review(Map.of());
    }

    private static void layout(FamilyNotes notes, LoadPath path) {
        Set<Integer> tooLong = new HashSet<>();
        Set<Integer> unstable = new HashSet<>();
        for (Part part : Part.all(path)) {
            List<Part.Run> own = part.runs().stream()
                    .filter(run -> FamilyNotes.belongs(run.demand(), LammiSystem.PREFIX))
                    .toList();
            boolean stable = own.isEmpty() || stable(part);
            Map<Integer, Double> extents = new HashMap<>();
            for (Part.Run run : own) {
                Wall wall = run.demand().wall();
                double extent = extents.computeIfAbsent(run.heading(), heading -> Part.extent(own, run.direction()));
                if (Math.min(extent, wall.options().number(Settings.JOINT_SPACING, extent))
                        > JOINT_SPACING + Table.ROUNDING) {
                    tooLong.add(wall.id().key());
                }
                if (!stable) {
                    unstable.add(wall.id().key());
                }
            }
        }
        notes.find(
                "lammi-movement-joints",
                Finding.Severity.INFO,
                "Lammi walls run for more than 15 m without a movement joint. Consider joints through concrete and bars,"
                        + " with three stabilising walls in two directions between them, and set joint_spacing ("
                        + Core.GUIDE + "12).",
                wall -> tooLong.contains(wall.wall().id().key()));
        notes.find(
                "lammi-stabilising-walls",
                Finding.Severity.WARNING,
                "These Lammi walls are not joined to three stabilising walls in two directions. Show what keeps them"
                        + " from swaying (" + Core.GUIDE + "12).",
                wall -> unstable.contains(wall.wall().id().key()));
    }

    /** Gables and knee walls under a light roof are steadied by it, so only storeys on the ground or under a slab count. */
    private static boolean stable(Part part) {
        boolean counts = false;
        List<Part.Run> lines = new ArrayList<>();
        for (Part.Run run : part.runs()) {
            counts |= run.piers().stream().anyMatch(pier -> pier.grounded() || pier.head() == Pier.Head.CONCRETE);
            if (run.piers().stream().anyMatch(pier -> pier.joinedLength() >= STABILISING_PIER)
                    && lines.stream().noneMatch(line -> inLine(line, run))) {
                lines.add(run);
                if (lines.size() >= 3 && lines.stream().anyMatch(line -> !parallel(line, run))) {
                    return true;
                }
            }
        }
        return !counts;
    }

    private static boolean parallel(Part.Run one, Part.Run other) {
        return Math.abs(one.direction().cross(other.direction())) < 0.5;
    }

    private static boolean inLine(Part.Run one, Part.Run other) {
        return parallel(one, other)
                && Math.abs(one.direction().cross(other.start().minus(one.start()))) < 0.25;
    }

    private static void advice(FamilyNotes notes) {
        notes.find(
                "lammi-module",
                Finding.Severity.INFO,
                "These Lammi walls have lengths, piers or openings off the 200 mm module, so blocks must be cut ("
                        + Core.GUIDE + "3).",
                wall -> !modular(wall));
        notes.find(
                "lammi-thickness",
                Finding.Severity.WARNING,
                "These walls are checked as whole Lammi blocks, but are drawn with another thickness.",
                wall -> Math.abs(wall.wall().shape().thickness() - width(wall)) > FINISHES
                        && Math.abs(wall.wall().core().thickness() - width(wall)) > FINISHES);
        notes.find(
                "lammi-leaf-offset",
                Finding.Severity.WARNING,
                "The wall above does not stand leaf on leaf, as the guide assumes. Each leaf is checked for all of its"
                        + " load; show how the load reaches the cores (" + Core.GUIDE + "5).",
                FamilyNotes.anyPier(Strut::offset));
        notes.find(
                "lammi-fire-rating",
                Finding.Severity.WARNING,
                "The FireRating of these walls names no time, so it was not compared with the blocks' REIM 60 ("
                        + Core.GUIDE + "13).",
                wall -> FireRating.unreadable(wall.wall().fireRating()));
    }

    private static double width(WallDemand wall) {
        return LammiSystem.ALL.stream()
                .filter(system -> system.id().equals(wall.wall().system()))
                .findFirst()
                .orElseThrow()
                .width();
    }

    /** Modules run from inner corners, and a wall may be drawn through none, one or both of its corners. */
    private static boolean modular(WallDemand wall) {
        for (Lintel lintel : wall.lintels()) {
            if (!FamilyNotes.modular(lintel.span(), Core.COURSE)
                    || !FamilyNotes.modular(lintel.openingHeight(), Core.COURSE)) {
                return false;
            }
        }
        for (Pier pier : wall.piers()) {
            int corners = (pier.startsAtOpening() ? 0 : 1) + (pier.endsAtOpening() ? 0 : 1);
            if (IntStream.rangeClosed(0, corners)
                    .noneMatch(drawn -> FamilyNotes.modular(pier.length() - drawn * width(wall), Core.COURSE))) {
                return false;
            }
        }
        return true;
    }

    private static void assumptions(FamilyNotes notes, LoadPath path) {
        String least = "the least in the " + Core.GUIDE;
        Predicate<WallDemand> retains = FamilyNotes.anyPier(Settings::retains);
        Predicate<WallDemand> opened = wall -> !wall.lintels().isEmpty();
        notes.assume("Concrete in Lammi blocks", "C25/30", least + "6", Settings.CONCRETE, "C30/37", wall -> true);
        notes.assume(
                "Horizontal bars in Lammi walls",
                "8@400 in each leaf",
                least + "11",
                Settings.HORIZONTAL_BARS,
                "8@200",
                wall -> true);
        notes.assume(
                "Upright bars in Lammi walls",
                "none, but 1 to 3 of 10 mm in each leaf of a free pier up to 1.6 m long, as given with the pier",
                least + "7.1, 7.4 and 11",
                Settings.BARS,
                "8@400",
                FamilyNotes.anyPier(pier -> !Settings.retains(pier)));
        notes.assume(
                "Upright bars in Lammi basement walls",
                "8@400 in each leaf",
                least + "8.2",
                Settings.BARS,
                "10@200",
                retains);
        notes.assume(
                "Foot of Lammi basement walls",
                "held by the starter bars of table 8",
                Core.GUIDE + "8.2",
                Settings.FOOT,
                "kerb",
                retains);
        notes.assume(
                "Lammi lintels", "plain, with 2 bars of 10 mm", least + "9.2", Settings.LINTEL, "stirrups", opened);
        notes.assume(
                "Supports of Lammi lintels",
                "30 kN on each leaf",
                least + "9.1",
                Settings.LINTEL_SUPPORT,
                "strengthened",
                opened);
        notes.assume(
                "Bearing of floors on Lammi walls",
                "on the nearer leaf: as drawn from 60 mm, else 100 mm",
                "the model, or a usual bearing; " + Core.GUIDE + "5",
                Settings.FLOOR_BEARING,
                0.08,
                FamilyNotes.anyPier(pier -> pier.left() != null || pier.right() != null));
        boolean small = Settings.smallHouse(Options.NONE, path);
        notes.assume(
                "Least Lammi pier",
                small ? "200 mm, as in a small house" : "400 mm",
                "the building's use and number of levels; " + Core.GUIDE + "7.4",
                Settings.SMALL_HOUSE,
                !small,
                FamilyNotes.anyPier(Strut::narrow));
        notes.assume(
                "Lammi LL500",
                "the leaves, weight and tables of LL400, 500 mm overall",
                "the guide names the block but gives no data for it",
                "system",
                "lammi-ll400",
                wall -> "lammi-ll500".equals(wall.wall().system()));
    }
}
