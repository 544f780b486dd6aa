package org.wallcheck.engine.internal.system.lammi;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.wallcheck.engine.internal.demand.LoadPath;
import org.wallcheck.engine.internal.demand.Pier;
import org.wallcheck.engine.internal.system.BlockPiers;
import org.wallcheck.engine.internal.system.Checks;
import org.wallcheck.engine.internal.system.FamilyNotes;
import org.wallcheck.engine.internal.system.Part;
import org.wallcheck.engine.model.Axis;
import org.wallcheck.engine.model.Point;
import org.wallcheck.engine.result.Check;
import org.wallcheck.engine.result.Formula;
import org.wallcheck.engine.result.Status;

/**
 * Section 12: joints every 15 m, and three stabilising walls in two directions in each part between them. A joint is a
 * narrow gap that the model draws right through a storey, or one of those that joint_spacing spreads evenly along it.
 * Lengths are in m.
 */
final class MovementJoints {
    /** The greatest distance between joints that the guide recommends. */
    private static final double RECOMMENDED = 15;

    /** A wall needs a pier this long to stabilise anything. */
    private static final double STABILISING_PIER = 1;

    /** A narrower gap is a mortar joint or drawing slack. */
    private static final double NARROWEST_JOINT = 0.015;

    /** A cross wall this near to an even joint counts for the part beyond it. */
    private static final double AT_JOINT = 0.5;

    private static final String ID = "stabilising-walls";
    private static final String TITLE = "Stabilising walls between movement joints";

    /** By the walls' keys. */
    final Map<Integer, List<Check>> checks = new TreeMap<>();

    final Set<Integer> tooLong = new HashSet<>();

    /** The walls of a building without joints that has too few stabilising walls. The guide demands nothing of those. */
    final Set<Integer> unstable = new HashSet<>();

    /** The stretch of a storey along one of its axes that lies between two even joints. */
    private record Bay(Point axis, double from, double to) {
        /** Returns the share of a straight piece of wall that lies in it. */
        double share(Point start, Point end) {
            double low = Math.min(start.dot(axis), end.dot(axis));
            double high = Math.max(start.dot(axis), end.dot(axis));
            if (high - low < AT_JOINT) {
                return low + AT_JOINT >= from && low + AT_JOINT < to ? 1 : 0;
            }
            return Math.max(0, Math.min(high, to) - Math.max(low, from)) / (high - low);
        }
    }

    MovementJoints(LoadPath path) {
        for (Part part : Part.all(path)) {
            List<Part.Run> own = own(part.runs());
            if (!own.isEmpty()) {
                Point axis = BlockPiers.worst(own, Part.Run::length).direction();
                List<List<Part.Run>> parts = new ArrayList<>();
                split(part.runs(), axis).forEach(slice -> parts.addAll(split(slice, axis.left())));
                parts.forEach(runs -> review(runs, axis, parts.size() > 1));
            }
        }
    }

    private static List<Part.Run> own(List<Part.Run> runs) {
        return runs.stream()
                .filter(run -> FamilyNotes.belongs(run.demand(), LammiSystem.PREFIX))
                .toList();
    }

    /** Splits walls at each gap across an axis which breaks at least two lines of wall and which no wall spans. */
    private static List<List<Part.Run>> split(List<Part.Run> runs, Point axis) {
        List<Part.Run> sorted = new ArrayList<>(runs);
        sorted.sort(Comparator.comparingDouble(run -> -reach(run, axis.times(-1))));
        List<List<Part.Run>> slices = new ArrayList<>();
        int first = 0;
        double reached = reach(sorted.get(0), axis);
        for (int i = 1; i < sorted.size(); i++) {
            double gap = -reach(sorted.get(i), axis.times(-1)) - reached;
            if (gap >= NARROWEST_JOINT
                    && linesAlong(sorted.subList(first, i), axis) >= 2
                    && linesAlong(sorted.subList(i, sorted.size()), axis) >= 2) {
                slices.add(sorted.subList(first, i));
                first = i;
            }
            reached = Math.max(reached, reach(sorted.get(i), axis));
        }
        slices.add(sorted.subList(first, sorted.size()));
        return slices;
    }

    /** Returns how far a wall's body reaches along an axis. */
    private static double reach(Part.Run run, Point axis) {
        double half = Math.abs(run.direction().cross(axis))
                * run.demand().wall().shape().thickness()
                / 2;
        return Math.max(run.start().dot(axis), run.end().dot(axis)) + half;
    }

    private static long linesAlong(List<Part.Run> runs, Point axis) {
        return runs.stream()
                .filter(run -> parallel(run.direction(), axis))
                .map(run -> Math.round(axis.cross(run.start())))
                .distinct()
                .count();
    }

    private void review(List<Part.Run> runs, Point axis, boolean drawn) {
        List<Part.Run> own = own(runs);
        Map<Integer, Double> extents = new HashMap<>();
        double spacing = Double.POSITIVE_INFINITY;
        for (Part.Run run : own) {
            double extent = extents.computeIfAbsent(run.heading(), heading -> Part.extent(own, run.direction()));
            double given = run.demand().wall().options().number(Settings.JOINT_SPACING, Double.POSITIVE_INFINITY);
            spacing = Math.min(spacing, given);
            if (Math.min(extent, given) > RECOMMENDED + Table.ROUNDING) {
                tooLong.add(key(run));
            }
        }
        // Gables and knee walls under a light roof are steadied by it.
        if (own.isEmpty()
                || runs.stream()
                        .flatMap(run -> run.piers().stream())
                        .noneMatch(pier -> pier.grounded() || pier.head() == Pier.Head.CONCRETE)) {
            return;
        }
        List<Bay> lengthwise = bays(own, axis, spacing);
        List<Bay> crosswise = bays(own, axis.left(), spacing);
        boolean even = lengthwise.size() * crosswise.size() > 1;
        int fewest = 3;
        for (Bay along : lengthwise) {
            for (Bay across : crosswise) {
                fewest = Math.min(fewest, stabilising(runs, along, across));
            }
        }
        for (Part.Run run : own) {
            if (drawn || even) {
                Check check = check(fewest, even, spacing, Math.max(lengthwise.size(), crosswise.size()));
                checks.computeIfAbsent(key(run), key -> new ArrayList<>()).add(check);
            } else if (fewest < 3) {
                unstable.add(key(run));
            }
        }
    }

    private static Check check(int fewest, boolean even, double spacing, int parts) {
        Formula line = even
                ? new Formula("Joints at most {1} m apart divide its length into {0} equal parts", spacing, parts)
                : new Formula("The model draws a joint through the storey");
        Formula rule =
                new Formula("Each part needs three lines of wall with a pier of 1 m, at most two of them parallel");
        Check check = Checks.limit(ID, TITLE, Core.GUIDE + "12", 3, fewest, "", List.of(line, rule));
        if (check.status() == Status.PASS) {
            return check;
        }
        return even
                ? Checks.as(
                        Status.NOT_CHECKED, LammiCause.JOINTS_NOT_PLACED.cause().with("spacing", spacing), check)
                : Checks.as(Status.FAIL, LammiCause.PART_NOT_STABILISED.cause(), check);
    }

    private static List<Bay> bays(List<Part.Run> own, Point axis, double spacing) {
        double start = own.stream()
                .mapToDouble(run -> Math.min(run.start().dot(axis), run.end().dot(axis)))
                .min()
                .orElseThrow();
        double extent = Part.extent(own, axis);
        int count = Math.max(1, (int) Math.ceil((extent - Table.ROUNDING) / spacing));
        List<Bay> bays = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double from = i == 0 ? Double.NEGATIVE_INFINITY : start + extent * i / count;
            bays.add(new Bay(axis, from, i == count - 1 ? Double.POSITIVE_INFINITY : start + extent * (i + 1) / count));
        }
        return bays;
    }

    /** Returns the lines of wall that stabilise a part: up to three, of which no more than two count if all are parallel. */
    private static int stabilising(List<Part.Run> runs, Bay along, Bay across) {
        List<Part.Run> lines = new ArrayList<>();
        for (Part.Run run : runs) {
            if (hasPier(run, along, across) && lines.stream().noneMatch(line -> inLine(line, run))) {
                lines.add(run);
                if (lines.size() >= 3
                        && lines.stream().anyMatch(line -> !parallel(line.direction(), run.direction()))) {
                    return 3;
                }
            }
        }
        return Math.min(2, lines.size());
    }

    private static boolean hasPier(Part.Run run, Bay along, Bay across) {
        Axis axis = run.demand().wall().shape().axis();
        for (Pier pier : run.piers()) {
            Point start = axis.pointAt(pier.extent().from());
            Point end = axis.pointAt(pier.extent().to());
            double share = Math.min(along.share(start, end), across.share(start, end));
            if ((share > 0.999 ? pier.joinedLength() : share * pier.length()) >= STABILISING_PIER - Table.ROUNDING) {
                return true;
            }
        }
        return false;
    }

    private static boolean parallel(Point one, Point other) {
        return Math.abs(one.cross(other)) < 0.5;
    }

    private static boolean inLine(Part.Run one, Part.Run other) {
        return parallel(one.direction(), other.direction())
                && Math.abs(one.direction().cross(other.start().minus(one.start()))) < 0.25;
    }

    private static int key(Part.Run run) {
        return run.demand().wall().id().key();
    }
}
