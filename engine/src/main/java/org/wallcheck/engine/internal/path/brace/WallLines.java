package org.wallcheck.engine.internal.path.brace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.wallcheck.engine.internal.path.geometry.Rounding;
import org.wallcheck.engine.internal.path.geometry.Tolerance;
import org.wallcheck.engine.model.Point;

/** The lines of wall that run along the wind. A floor that is not rigid loads each by the width that is nearest to it. */
final class WallLines {
    /** Walls within this many m across the wind are one line. */
    private static final double ONE_LINE = 1 + Tolerance.EPSILON;

    /** The cosine of the greatest angle between a wall and the wind. */
    private static final double ALONG = 0.7;

    private final List<ShearWall> walls;
    private final Point along;
    private final Interval width;
    private final List<List<Integer>> lines = new ArrayList<>();
    private final List<Double> stations = new ArrayList<>();

    WallLines(List<ShearWall> walls, Point along, Interval width) {
        this.walls = walls;
        this.along = along;
        this.width = width;
        List<Integer> parallel = IntStream.range(0, walls.size())
                .filter(i -> Math.abs(cosine(i)) > ALONG)
                .boxed()
                .sorted(Comparator.comparingDouble(this::station))
                .toList();
        for (int wall : parallel) {
            if (lines.isEmpty()
                    || station(wall) > station(lines.get(lines.size() - 1).get(0)) + ONE_LINE) {
                lines.add(new ArrayList<>());
            }
            lines.get(lines.size() - 1).add(wall);
        }
        lines.forEach(line ->
                stations.add(line.stream().mapToDouble(this::station).average().orElseThrow()));
    }

    /** Returns how far the floor reaches past the outermost line, if that is more than it spans between them; else 0. */
    double overhang() {
        if (lines.isEmpty()) {
            return 0;
        }
        double first = stations.get(0);
        double last = stations.get(stations.size() - 1);
        double overhang = Math.max(first - width.from(), width.to() - last);
        return overhang > Math.max(last - first, Tolerance.OVERHANG) ? overhang : 0;
    }

    /** Returns each wall's shear. An inner line takes no more than its walls hold, and the floor spans past it. */
    double[] share(double push, double[] stiffnesses, double[] holds) {
        double[] shears = new double[walls.size()];
        for (int line = 0; line < lines.size(); line++) {
            boolean last = line + 1 == lines.size();
            double from = line == 0 ? width.from() : (stations.get(line - 1) + stations.get(line)) / 2;
            double to = last ? width.to() : (stations.get(line) + stations.get(line + 1)) / 2;
            double stiffness = 0;
            double held = 0;
            for (int wall : lines.get(line)) {
                stiffness += stiffnesses[wall] * cosine(wall) * cosine(wall);
                held += holds[wall] * Math.abs(cosine(wall));
            }
            double load = push * (to - from) / width.length();
            double taken = line == 0 || last ? load : Rounding.clamp(load, -held, held);
            for (int wall : lines.get(line)) {
                shears[wall] = taken * stiffnesses[wall] * cosine(wall) / stiffness;
            }
        }
        return shears;
    }

    private double cosine(int wall) {
        return walls.get(wall).direction().dot(along);
    }

    private double station(int wall) {
        return along.cross(walls.get(wall).middle());
    }
}
